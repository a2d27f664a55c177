import { format } from 'date-fns/format'
import { statfs } from 'node:fs/promises'
import os from 'node:os'
import { basename, dirname } from 'node:path'
import { wordsIn, type PhraseCode } from '../../shared/audit/words.ts'
import type { SettingsState } from '../../shared/settings.ts'
import { VERSION } from '../package.ts'
import { causeOf } from '../user-error.ts'
import type { LogFacts } from '../workers/jobs.ts'
import { anonymised } from './anonymise.ts'
import type { ErrorBook } from './error-book.ts'

export interface DiagnosticSources {
  /** What only the host knows, such as its displays. */
  host: object
  account: string
  settings: SettingsState | { problem: string }
  logFile: string
  logFacts: Promise<LogFacts>
  errors: ErrorBook
}

export function diagnosticsName(): string {
  return `rangertorn-diagnostics-${format(Date.now(), 'yyyy-MM-dd-HHmmss')}.json`
}

/** The text of the file for support. It is needed most when things are broken, so what cannot be read is only noted. */
export async function diagnose(sources: DiagnosticSources): Promise<string> {
  const { host, account, settings, logFile, errors } = sources
  const facts = await sources.logFacts.catch((error: unknown) => ({ problem: causeOf(error) }))
  const { names, alarms, ...log } = { names: [], alarms: [], ...facts }
  const freeBytes = await statfs(dirname(logFile)).then(
    ({ bavail, bsize }) => bavail * bsize,
    () => null,
  )
  const words = wordsIn('en')
  const personal = {
    settings,
    log: { file: logFile, ...log, freeBytes },
    alarms: alarms.map(({ wallMs, shift, code, params }) => ({
      time: new Date(wallMs).toISOString(),
      shift,
      code,
      text: words(code as PhraseCode, params),
    })),
    errors: errors.latest,
  }
  const { node, v8, electron, chrome } = process.versions
  const report = {
    made: new Date().toISOString(),
    versions: { rangertorn: VERSION, node, v8, electron, chrome },
    system: systemFacts(),
    host,
    ...anonymised(personal, [...names, account, basename(os.homedir())]),
  }
  return `${JSON.stringify(report, null, 2)}\n`
}

function systemFacts(): object {
  const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions()
  const processors = os.cpus()
  return {
    platform: process.platform,
    release: os.release(),
    version: os.version(),
    architecture: process.arch,
    processor: processors[0]?.model,
    cores: processors.length,
    memoryBytes: os.totalmem(),
    freeMemoryBytes: os.freemem(),
    locale,
    timeZone,
  }
}
