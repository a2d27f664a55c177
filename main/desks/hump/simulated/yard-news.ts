import { at } from '../../../../shared/at.ts'
import type { Severity } from '../../../../shared/indications.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { round } from '../../../../shared/numbers.ts'
import type { YardEvent } from '../../../engine/simulation/events.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'

/** Three times the handbook's limit: a blow that is heard in the tower. The log has the speed of every coupling. */
const CRASH_MPS = 3

/** What the men in the simulated yard would report of an event. An alarm stops the pusher. */
export function newsOf(event: YardEvent): { severity: Severity; message: Message } | null {
  switch (event.kind) {
    case 'coupled': {
      const params = { cut: cutOf(event.striking), speed: round(event.speedMps, 1) }
      return event.speedMps > CRASH_MPS ? { severity: 'warning', message: say('hardCoupling', params) } : null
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
        severity: 'warning',
        message: say('ranToEnd', { track: event.track, speed: round(event.speedMps, 1) }),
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

function cutOf({ cut }: Wagon): number | string {
  return cut?.number ?? '?'
}
