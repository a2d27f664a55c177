import type { Asker, Handlers, Reading, Request, RequestOf, Results } from '../../shared/office.ts'
import type { MessageCode } from '../../shared/message.ts'
import { Refusal } from '../user-error.ts'
import { readingsBy, type WorkerPool } from '../workers/pool.ts'
import { liveRegisterRequests } from './live-register.ts'
import { boardRequests } from './timetable-office.ts'
import type { Tower, TowerRequest } from './tower.ts'

/** The requests about a tower and its log. `run` does their jobs. */
export function deskRequests(tower: Tower, run: WorkerPool['run']): Handlers<TowerRequest | Reading['type']> {
  const readings = readingsBy(run)
  return {
    ...readings,
    ...tower.requests,
    ...liveRegisterRequests(tower.log.queries, () => tower.shift, readings),
    ...boardRequests(tower.seat, tower.log.queries, run),
    // Playback and the charts read the log alone, so a shift that is being worked must have its recording there.
    playback: async (request) => {
      if (!request.tower && request.shift === tower.shift?.id)
        await tower.shift.recording.reach(request.clockMs)
      return readings.playback(request)
    },
    charts: async (request) => {
      if (!request.tower && request.shift === tower.shift?.id) await tower.shift.recording.endReel()
      return readings.charts(request)
    },
  }
}

/** Rejects with a `Refusal`, which is `otherwise` for a request that has no handler. */
export async function handle<Type extends Request['type']>(
  handlers: Partial<Handlers>,
  request: RequestOf<Type> & { type: Type },
  asker?: Asker,
  otherwise: MessageCode = 'onlyReading',
): Promise<Results[Type]> {
  const handler = handlers[request.type] as Handlers[Type] | undefined
  if (!handler) throw new Refusal(otherwise)
  return ((await handler(request, asker)) ?? null) as Results[Type]
}
