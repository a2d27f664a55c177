import { rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { verifyFile } from '../audit/checking/verify.ts'
import { backUp, backupFileIn } from '../log/backup.ts'
import { readLog } from '../log/reading.ts'
import type { JobContext, Jobs } from '../workers/jobs.ts'

/** The share of the time that goes to the copying. */
const COPY_SHARE = 0.2

export const backupJobs = {
  backUp: async (_, context) => {
    const copy = backupFileIn(dirname(context.file))
    return { file: copy, ...(await checkedCopy(copy, context)) }
  },
  checkedCopy: ({ copy }, context) => checkedCopy(copy, context),
} satisfies Partial<Jobs>

/** A copy that fails the check is kept, since it may be all that is left of the log. */
async function checkedCopy(copy: string, { file, progress }: JobContext): Promise<{ isSound: boolean }> {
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
}
