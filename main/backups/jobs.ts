import { rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { verifyFile } from '../audit/verify.ts'
import { backUp, backupFileIn } from '../log/backup.ts'
import { readLog } from '../log/reading.ts'
import { reading, type Jobs } from '../workers/jobs.ts'

/** The share of the time that goes to the copying. */
const COPY_SHARE = 0.2

export const backupJobs = {
  backUp: reading(async ({ database }, _, { file, progress }) => {
    const copy = backupFileIn(dirname(file))
    await backUp(database, copy, progress)
    return { file: copy }
  }),
  /** A copy that fails the check is kept, since it may be all that is left of the log. */
  checkedCopy: async ({ copy }, { file, progress }) => {
    await readLog(file, ({ database }) => backUp(database, copy, (share) => progress(share * COPY_SHARE)))
    try {
      const check = await verifyFile(copy, {
        progress: (share) => progress(COPY_SHARE + share * (1 - COPY_SHARE)),
      })
      return { isSound: check.ok }
    } catch (error) {
      rmSync(copy, { force: true })
      throw error
    }
  },
} satisfies Partial<Jobs>
