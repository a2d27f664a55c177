import type { Job } from '../commands.ts'

/** What a job of the crew is done to. The crew takes one job at a time for each. */
export function subjectOf(job: Job): string {
  return 'cut' in job ? `cut ${job.cut}` : `track ${job.track}`
}
