import type { PlannerQuestion } from '../../shared/planner/office.ts'
import type { Jobs } from '../workers/jobs.ts'

export const plannerJobs: Jobs<PlannerQuestion['type']> = {
  /** A search that is cancelled gives the best plan that it has found. */
  planTrips: async ({ task, seconds }, { show, isCancelled }) => {
    const { optimise, withinSeconds } = await import('./optimiser.ts')
    const budget = withinSeconds(seconds, show)
    return optimise(task, (states) => (isCancelled() ? 1 : budget(states)))
  },
  printTrips: async (job) => {
    const pdf = await (await import('./trips-pdf.ts')).tripsPdf(job)
    const name = `plan-${job.train.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 40)}.pdf`
    return { name, base64: Buffer.from(pdf).toString('base64') }
  },
}
