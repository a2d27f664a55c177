import { at } from '../../../../shared/at.ts'
import { HARMFUL_MPS } from '../../../../shared/audit/report.ts'
import type { Severity } from '../../../../shared/indications.ts'
import { say, type Message, type MessageParams } from '../../../../shared/message.ts'
import { round } from '../../../../shared/numbers.ts'
import type { YardEvent } from '../../../engine/simulation/events.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'

/** Twice the handbook's limit: a blow that is heard in the tower. The log has every coupling. */
const HEARD_MPS = 2

export interface News {
  severity: Severity
  message: Message
}

/** After an impact the harm is done, and control holds the next cut for that track if it must. */
export function stopsPusher({ severity, message }: News): boolean {
  return severity === 'alarm' && !['hardCoupling', 'ranToEnd'].includes(message.code)
}

/** What the men in the simulated yard would report of an event. */
export function newsOf(event: YardEvent): News | null {
  switch (event.kind) {
    case 'coupled': {
      const { striking, speedMps, track } = event
      if (speedMps <= HEARD_MPS) return null
      const message = say('hardCoupling', {
        ...naming(striking),
        ...(track !== null && { place: 'track', track }),
        speed: round(speedMps, 1),
      })
      return { severity: speedMps > HARMFUL_MPS.coupling ? 'alarm' : 'warning', message }
    }
    case 'derailed':
      return {
        severity: 'alarm',
        message: say(event.wagon.cut ? 'derailment' : 'wagonDerailed', {
          cut: cutOf(event.wagon),
          point: event.point,
        }),
      }
    case 'sideCollision': {
      const params = { cut: cutOf(event.striking), other: cutOf(event.struck), point: event.point }
      return { severity: 'alarm', message: say(event.struck.cut ? 'sideCollision' : 'struckWagon', params) }
    }
    case 'ranToEnd':
      return {
        severity: event.speedMps > HARMFUL_MPS.stopBlock ? 'alarm' : 'warning',
        message: say('ranToEnd', {
          ...naming(event.wagon),
          track: event.track,
          speed: round(event.speedMps, 1),
        }),
      }
    case 'pusherHeld':
      return { severity: 'alarm', message: say('pusherHeld') }
    // Control has been told, and says so itself.
    case 'setDown':
    case 'coupledOn':
    case 'pusherBack':
      return null
    // The uncoupler rings about these.
    case 'leftCoupled':
    case 'brakesDrag':
      return null
    case 'jobFailed':
      return { severity: 'warning', message: say('fetchFailed', { track: event.track }) }
    case 'jobDone':
      return { severity: 'info', message: jobDone(event) }
  }
}

function jobDone({
  job,
  moved,
  wagons,
  takenAway,
  byVisitor,
}: Extract<YardEvent, { kind: 'jobDone' }>): Message {
  if (byVisitor && 'track' in job) return say('engineHasCoupled', { track: job.track, wagons })
  if ('track' in job) return say(job.kind === 'pull' ? 'pulled' : 'closedUp', { track: job.track, wagons })
  const { number, track } = at(moved, 0)
  return say(takenAway ? 'takenForRepair' : 'fetched', { cut: number, track, wagons })
}

/** By the wagon's number where it has one, and otherwise by its cut. */
function naming(wagon: Wagon): MessageParams {
  const number = wagon.billed.id
  return { cut: cutOf(wagon), ...(number ? { by: 'number', wagon: number } : wagon.cut && { by: 'cut' }) }
}

function cutOf({ cut }: Wagon): number | string {
  return cut?.number ?? '?'
}
