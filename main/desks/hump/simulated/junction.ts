import type { Signal } from '../../../../shared/commands.ts'
import type { Indications } from '../../../../shared/indications.ts'
import { say } from '../../../../shared/message.ts'
import { timeOf } from '../../../../shared/plant/time-of-day.ts'
import { named } from '../../../../shared/plant/track-plan.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import { PLANT_STEP_MS } from '../../../engine/interlocking/field.ts'
import type { Train } from '../../../engine/traffic/train.ts'
import { StaffedPlant, stepPlant, type PlantNews } from '../../interlocking/staffed-plant.ts'

const HUMP_ENGINE_M = 20

/** An interlocking beside a hump, over which the hump engine can pull its cut back. */
export class Junction extends StaffedPlant {
  /** Set from when the engine is sent until it is back on the lead. */
  pulled: Train | null = null
  repeater: Signal = 'stop'

  pullBack(train: string, lengthM: number): Decision {
    const { layout, traffic, nowMs } = this.plant
    const { pullBack } = layout.plant
    if (!pullBack) return refuse('notOnThisDesk')
    // A cut stays on the plant only if its engine then stands clear of it, beyond the last signal.
    const stands = pullBack.stands.map((id) => named(layout.stands, id, 'stand'))
    const reaches = (fromM: number): boolean =>
      stands.every((stand) => fromM + lengthM + HUMP_ENGINE_M > stand.fromM)
    const stand = stands.find(({ fromM, toM }) => reaches(fromM) && lengthM + 3 * HUMP_ENGINE_M < toM - fromM)
    if (!stand) return refuse('tooLongToPullBack', { train })
    const legs = [{ to: stand.id, by: 'dwarfs' } as const, { to: pullBack.from, by: 'callOn' } as const]
    const at = timeOf(traffic.timetable.minuteAt(nowMs))
    return allow(() => {
      this.pulled = traffic.send(
        { train, kind: 'shunt', lengthM: lengthM + HUMP_ENGINE_M, at, from: pullBack.from, legs },
        nowMs,
      )
      this.showRepeater('pull')
      this.shift.tell('info', say('pullBackBegun', { train }))
    })
  }

  /** The conductor signals the engine only the way that its move goes. */
  ask(signal: Exclude<Signal, 'stop'>): Decision {
    const isOnItsWayOut = this.pulled?.leg === 0
    if ((signal === 'pull') !== isOnItsWayOut)
      return refuse(isOnItsWayOut ? 'pullOutFirst' : 'pulledOutAlready')
    return allow(() => this.showRepeater(signal))
  }

  showRepeater(signal: Signal): void {
    this.repeater = this.pulled ? signal : 'stop'
  }

  /** What the repeater must show for the cut to move. Null while the repeater shows that. */
  get awaited(): 'pull' | 'quick' | null {
    const { pulled, repeater } = this
    if (!pulled) return null
    if (pulled.leg === 0) return repeater === 'pull' ? null : 'pull'
    return repeater === 'slow' || repeater === 'quick' ? null : 'quick'
  }

  /** `onLead` is given what the repeater showed, when the cut is back. */
  step(nowMs: number, onLead: (repeater: Signal) => void): PlantNews | null {
    if (nowMs % PLANT_STEP_MS !== 0) return null
    this.plant.traffic.heldByRepeater = this.awaited && this.pulled
    const news = stepPlant(this.plant)
    const { pulled, repeater } = this
    if (pulled && !this.plant.traffic.trains.includes(pulled)) {
      this.pulled = null
      this.showRepeater('stop')
      this.shift.tell('info', say('pullBackEnded', { train: pulled.service.train }))
      onLead(pulled.rails.length === 0 ? repeater : 'stop')
    }
    return news
  }

  indications(): Pick<Indications, 'plant' | 'pullBack'> {
    return { plant: this.plant.indications(), pullBack: this.pulled && { repeater: this.repeater } }
  }
}
