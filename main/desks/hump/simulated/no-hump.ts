import type { Job } from '../../../../shared/commands.ts'
import type { Message } from '../../../../shared/message.ts'
import { stopLineM } from '../../../../shared/yard/layout.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { whyAway } from '../../../engine/control/routing/trip.ts'
import { planSetIn } from '../../../engine/control/routing/trips.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'

/** The shunter stops short of the wagons ahead, and must still be in the track. */
const SPARE_M = 2

/** The desk must be ready for the trip, and so must the shunter, who looks at the yard itself. */
export function setIn(engine: Engine): Decision {
  const trip = planSetIn(engine.control)
  if ('code' in trip) return { refusal: trip }
  const { train, stock, crew } = engine.simulation
  const [first] = train.cuts
  const params = { track: trip.track.number, cut: trip.cut.number }
  if (train.speedMps !== 0) return refuse('stopFirst')
  if (first?.wagons[0]?.cut?.id !== trip.cut.id || stock.bodies.some((body) => !body.inTrack))
    return refuse('pointsNotClear', params)
  if (crew.inThePoints) return refuse('crewInThePoints')
  if (crew.isInTrack(params.track)) return refuse('crewInTrack', params)
  const inTrack = stock.onTrack(trip.track)
  if (inTrack.some(({ speedMps }) => speedMps !== 0)) return refuse('trackNotAtRest', params)
  const freeM = (inTrack.at(-1)?.rearM ?? stopLineM(trip.track)) - trip.track.fromM
  return freeM < first.lengthM + SPARE_M
    ? refuse('noRoomToSetIn', params)
    : allow(() => engine.startTrip(trip))
}

/** The crew keeps out of the pusher's way, unless something has derailed. */
export function obstacleToJob({ control }: Engine, job: Job): Message | null {
  const { trip } = control.router
  const isInTheWay = trip && ('track' in job ? job.track === trip.track.number : job.kind === 'fetch')
  return isInTheWay ? whyAway(trip) : null
}
