import { rmSync } from 'node:fs'
import { answer, readLog } from '../audit/reader.ts'
import { backUp } from '../log/backup.ts'

/** The share of the time that goes to the copying. */
const COPY_SHARE = 0.2

/** A copy that fails the check is kept, since it may be all that is left of the log. `progress` may throw, to cancel. */
export async function makeCheckedCopy(
  file: string,
  copy: string,
  progress: (share: number) => void,
): Promise<{ isSound: boolean }> {
  await readLog(file, ({ database }) => backUp(database, copy, (share) => progress(share * COPY_SHARE)))
  try {
    const check = await answer(copy, { type: 'verify' }, (share) =>
      progress(COPY_SHARE + share * (1 - COPY_SHARE)),
    )
    return { isSound: 'ok' in check && check.ok }
  } catch (error) {
    rmSync(copy, { force: true })
    throw error
  }
}
