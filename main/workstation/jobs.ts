import { auditJobs } from '../audit/jobs.ts'
import { backupJobs } from '../backups/jobs.ts'
import { billJobs } from '../bills/jobs.ts'
import { collectionJobs } from '../collection/jobs.ts'
import { readLogFacts } from '../diagnostics/log-facts.ts'
import { marshallingJobs } from '../marshalling/jobs.ts'
import { plannerJobs } from '../planner/jobs.ts'
import { registerJobs } from '../register/jobs.ts'
import { trainingJobs } from '../training/jobs.ts'
import type { JobContext, JobOf, JobResults, Jobs, WorkerJob } from '../workers/jobs.ts'

const JOBS: Jobs = {
  ...auditJobs,
  ...collectionJobs,
  ...backupJobs,
  ...billJobs,
  ...marshallingJobs,
  ...plannerJobs,
  ...registerJobs,
  ...trainingJobs,
  playDraft: async (job, context) => (await import('./trial.ts')).trialOf(job, context.progress),
  logFacts: (_, { file }) => readLogFacts(file),
}

/** Does a job on the calling thread, which is a worker's. */
export async function doJob<Type extends WorkerJob['type']>(
  job: JobOf<Type> & { type: Type },
  context: JobContext,
): Promise<JobResults[Type]> {
  return (JOBS[job.type] as Jobs[Type])(job, context)
}
