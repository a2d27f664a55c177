import { at } from '../../../shared/at.ts'
import type { Severity } from '../../../shared/indications.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { Tally } from '../../../shared/plant/indications.ts'
import type { PlantLayout } from '../../../shared/plant/layout.ts'
import { entryNamed, placeNamed } from '../../../shared/plant/reach.ts'
import type { Service } from '../../../shared/plant/schema.ts'
import { opposite, type Joint } from '../../../shared/plant/track-plan.ts'
import { PLANT_STEP_MS, type PlantField, type Report } from '../interlocking/field.ts'
import { Apparatus } from './apparatus.ts'
import { areTouching } from './contacts.ts'
import { workByHand } from './hand-work.ts'
import { admit, run } from './running.ts'
import { Timetable } from './timetable.ts'
import { isInside, isOver, type Train } from './train.ts'

const CREWS_LOOK_EVERY_MS = 5000

/** The railway behind an interlocking's field: it obeys the orders, writes the inputs, and judges what happens. */
export class Traffic {
  readonly layout: PlantLayout
  readonly field: PlantField
  readonly apparatus: Apparatus
  readonly timetable: Timetable
  readonly tally: Tally = { trains: 0, completed: 0, collisions: 0, derailments: 0, signalsPassedAtStop: 0 }
  nowMs = 0
  /** The trains that are inside or soon due, in the order in which they are due. */
  trains: Train[] = []
  /** The hump engine's cut, while the hump repeater does not show for the way that it is to go. */
  heldByRepeater: Train | null = null
  private nextId = 1
  private reports: Report[] = []

  constructor(layout: PlantLayout, field: PlantField, seed: number) {
    this.layout = layout
    this.field = field
    this.apparatus = new Apparatus(layout, field)
    this.timetable = new Timetable(layout.plant, seed)
  }

  step(): Report[] {
    const nowMs = (this.nowMs += PLANT_STEP_MS)
    const announced = this.timetable.announce(nowMs)
    if (announced) this.send(announced.service, announced.dueMs)
    if (nowMs % CREWS_LOOK_EVERY_MS === 0) workByHand(this)
    for (const { joints } of this.apparatus.move()) {
      for (const joint of joints)
        for (const train of this.trains)
          if (!train.isWrecked && isOver(train, joint)) this.derail(train, joint)
    }
    for (const train of this.trains) {
      if (train.isWrecked || nowMs < train.dueMs) continue
      if (isInside(train)) run(this, train)
      else if (this.trains.find((each) => each.from === train.from && !isInside(each)) === train)
        admit(this, train)
    }
    this.findCollisions()
    this.apparatus.sense(this.trains)
    return this.reports.splice(0)
  }

  send(service: Service, dueMs: number): Train {
    const from = entryNamed(this.layout, service.from)
    const train: Train = {
      id: this.nextId++,
      service,
      from,
      dueMs,
      leg: 0,
      bound: placeNamed(this.layout, at(service.legs, 0).to),
      heading: opposite(from.side),
      lengthM: service.lengthM,
      frontM: from.joint.atM,
      rails: [],
      speedMps: 0,
      pace: from.use === 'in' ? 'line' : 'caution',
      waitsUntilMs: 0,
      called: [],
      awaitsDeparture: false,
      hasSetOut: false,
      hold: null,
      heldSinceMs: dueMs,
      permittedPast: null,
      trippedBy: null,
      isWrecked: false,
    }
    this.tally.trains++
    this.trains = [...this.trains, train].sort((a, b) => a.dueMs - b.dueMs)
    return train
  }

  /** Takes back the timetable's trains that are not due yet. Extras stay. */
  cancelAnnounced(): void {
    const kept = this.trains.filter(
      ({ dueMs, service }) => dueMs <= this.nowMs || !this.layout.plant.timetable.includes(service),
    )
    this.tally.trains -= this.trains.length - kept.length
    this.trains = kept
  }

  remove(train: Train, news: Message): void {
    this.trains = this.trains.filter((each) => each !== train)
    this.tell('info', news)
  }

  derail(train: Train, { lever }: Joint): void {
    wreck(train)
    this.tally.derailments++
    const params = { train: train.service.train, lever: lever?.id ?? '' }
    this.tell('alarm', say(lever ? 'trainDerailed' : 'trainOverran', params))
  }

  tell(severity: Severity, message: Message): void {
    this.reports.push({ severity, message })
  }

  private findCollisions(): void {
    for (const one of this.trains) {
      if (one.speedMps === 0) continue
      const other = this.trains.find((each) => each !== one && areTouching(one, each))
      if (!other) continue
      wreck(one)
      wreck(other)
      this.tally.collisions++
      this.tell('alarm', say('trainsCollided', { train: one.service.train, other: other.service.train }))
    }
  }
}

function wreck(train: Train): void {
  Object.assign(train, { isWrecked: true, speedMps: 0, hold: null })
}
