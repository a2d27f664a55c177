import { reading, type Jobs } from '../workers/jobs.ts'
import { progressReport } from './records/progress-pdf.ts'
import { debriefOf, progressOf } from './records/progress.ts'

export const trainingJobs = {
  progress: reading((queries, { trainee }) => progressOf(queries, trainee)),
  debrief: reading((queries, { attempt }) => debriefOf(queries, attempt)),
  progressReport: reading((queries, job) => progressReport(queries, job.trainee, job.language, job.course)),
} satisfies Partial<Jobs>
