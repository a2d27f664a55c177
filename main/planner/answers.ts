import type { Download } from '../../shared/bills/office.ts'
import type { BestPlan, PlannerQuestion } from '../../shared/planner/office.ts'
import { optimise, withinSeconds } from './optimiser.ts'
import { tripsPdf } from './trips-pdf.ts'

/** A search that is cancelled gives the best plan that it has found. */
export async function answerAboutTrips(
  request: PlannerQuestion,
  progress: (share: number) => void,
  isCancelled: () => boolean,
): Promise<BestPlan | Download> {
  if (request.type === 'printTrips') {
    const name = `plan-${request.train.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 40)}.pdf`
    return { name, base64: Buffer.from(await tripsPdf(request)).toString('base64') }
  }
  const budget = withinSeconds(request.seconds, progress)
  return optimise(request.task, (states) => (isCancelled() ? 1 : budget(states)))
}
