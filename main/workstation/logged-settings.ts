import type { Installation } from '../../shared/settings.ts'
import { loggedSetting } from '../audit/setting-changes.ts'
import type { Log } from '../log/log.ts'
import { arrange, type Flags } from '../settings/arrangement.ts'
import { USUAL_SETTINGS } from '../settings/read-settings.ts'

const LOGGED = ['link', 'backups', 'dataFolder', 'inbox'] as const

function bearingOnAudit(chosen: Installation, flags: Flags): Record<(typeof LOGGED)[number], unknown> {
  const { folder, daily, atSignOff, keep } = chosen.backups
  return {
    link: arrange(chosen, flags, '').link,
    backups: { folder, daily, atSignOff, keep },
    dataFolder: chosen.dataFolder,
    inbox: flags.inbox ?? chosen.inbox,
  }
}

/** Logs each setting that is not as the log last had it. `by` is null at a start, which finds flags and an edited file. */
export function logSettings(log: Log, chosen: Installation, flags: Flags, by: string | null): void {
  const [usual, now] = [bearingOnAudit(USUAL_SETTINGS, {}), bearingOnAudit(chosen, flags)]
  const changes = LOGGED.map((setting) => {
    const logged = loggedSetting(log.queries, setting)
    return {
      kind: 'settingChange',
      setting,
      before: logged === undefined ? usual[setting] : logged,
      after: now[setting],
      by,
    } as const
  }).filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after))
  if (changes.length > 0) log.fileTogether(changes)
}
