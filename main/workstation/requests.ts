import type { Handlers, Request, RequestOf, Results } from '../../shared/office.ts'
import { linkedYards } from '../../shared/settings.ts'
import { Refusal } from '../user-error.ts'
import type { WorkerPool } from '../workers/pool.ts'
import { verdictOn } from '../yards/appraise.ts'
import { readYardFile } from '../yards/yard-file.ts'
import type { Housekeeping } from './housekeeping.ts'
import { liveRegisterRequests } from './live-register.ts'
import { boardRequests } from './timetable-office.ts'
import type { Tower, TowerRequest } from './tower.ts'

/** The whole map from request to handler. With no tower, what needs one is left out. */
export function handlersOf(
  tower: Tower | null,
  workers: WorkerPool,
  housekeeping: Housekeeping,
): Partial<Handlers> {
  const { backups } = housekeeping
  const { readings } = workers
  const anywhere: Omit<Handlers, TowerRequest> = {
    ...readings,
    ...housekeeping.requests,
    checkYard: ({ base64 }) => verdictOn(readYardFile(Buffer.from(base64, 'base64'))),
    backUp: (request) => backups?.backUpNow() ?? readings.backUp(request),
    cancel: ({ job }) => void (job === 'backUp' && backups ? backups.cancel() : workers.cancel(job)),
  }
  if (!tower) return anywhere
  return {
    ...anywhere,
    ...tower.requests,
    ...liveRegisterRequests(tower.log.queries, () => tower.shift, readings),
    ...boardRequests(tower.seat, tower.log.queries, (job) => workers.run(job)),
    signOff: async (request) => {
      const kind = tower.shift?.plan.kind
      await tower.requests.signOff(request)
      if (kind === 'duty') void backups?.afterSignOff()
    },
    // The program does not start while its settings link a yard that is not there.
    removeYard: (request) => {
      if (linkedYards(housekeeping.state).includes(request.yard)) throw new Refusal('notOnLink')
      return tower.requests.removeYard(request)
    },
    // Playback and the charts read the log alone, so a shift that is being worked must have its recording there.
    playback: async (request) => {
      if (request.shift === tower.shift?.id) await tower.shift.recordUpTo(request.clockMs)
      return readings.playback(request)
    },
    charts: async (request) => {
      if (request.shift === tower.shift?.id) await tower.shift.endReel()
      return readings.charts(request)
    },
  }
}

/** Rejects with a `Refusal`. */
export async function handle<Type extends Request['type']>(
  handlers: Partial<Handlers>,
  request: RequestOf<Type> & { type: Type },
): Promise<Results[Type]> {
  const handler = handlers[request.type] as Handlers[Type] | undefined
  if (!handler) throw new Refusal('onlyReading')
  return ((await handler(request)) ?? null) as Results[Type]
}
