import { say, type Message } from '../../../shared/message.ts'
import { isInPlant } from '../../../shared/plant/faults.ts'
import type { Plant } from '../../engine/assemblies/plant.ts'
import type { Decision } from '../../engine/decision.ts'
import { PLANT_STEP_MS } from '../../engine/interlocking/field.ts'
import type { Train } from '../../engine/traffic/train.ts'
import { placeOfFault } from '../../lasting/following.ts'
import type { AnyFault, LastingYard } from '../../lasting/format.ts'

type Parts = Pick<LastingYard, 'faults' | 'traffic'>

/** `own` is a movement that belongs to the hump, and lasts with that. */
export function lastingOfPlant({ traffic, nowMs }: Plant, own?: Train | null): Parts {
  const trains = traffic.trains.flatMap((train) =>
    train !== own && train.dueMs <= nowMs ? train.service.train : [],
  )
  return {
    faults: [...traffic.apparatus.faults],
    traffic: { clockMs: nowMs, hasTimetable: traffic.timetable.isOn, trains },
  }
}

/** The plant must be new. The kept trains come in again from their ends, to signals at stop. */
export function takeUpPlant(
  plant: Plant,
  { faults, traffic: kept }: Parts,
  tell: (message: Message) => void,
): void {
  const { traffic, box, layout } = plant
  for (const fault of faults)
    if (isInPlant(fault)) takeUpFault(traffic.apparatus.decide(fault, true), fault, tell)
  if (!kept) return
  const nowMs = (traffic.nowMs = box.nowMs = kept.clockMs - (kept.clockMs % PLANT_STEP_MS))
  for (let next = traffic.timetable.announce(nowMs); next; next = traffic.timetable.announce(nowMs))
    if (next.dueMs > nowMs && kept.hasTimetable) traffic.send(next.service, next.dueMs)
  traffic.timetable.isOn = kept.hasTimetable
  for (const train of kept.trains) {
    const service = layout.plant.timetable.find((each) => each.train === train)
    if (service) traffic.send(service, nowMs)
    tell(say(service ? 'keptTrainComesAgain' : 'notKeptTrain', { train }))
  }
}

export function takeUpFault(decision: Decision, fault: AnyFault, tell: (message: Message) => void): void {
  if ('carryOut' in decision) decision.carryOut()
  else tell(say('notKeptFault', { place: placeOfFault(fault) }))
}
