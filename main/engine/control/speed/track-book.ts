import { at } from '../../../../shared/at.ts'
import { say } from '../../../../shared/message.ts'
import { stopLineM, type Layout, type Track } from '../../../../shared/yard/layout.ts'
import type { Field } from '../../field.ts'
import { lengthOfM, type Consist } from '../routing/consist.ts'
import type { Reporter } from '../routing/events.ts'
import { worseBy } from './drift.ts'
import {
  forecast,
  furthestM,
  speedAtMps,
  timeAtS,
  type Forecast,
  type Mover,
  type Start,
} from './forecast.ts'
import { TrolleyWork } from './trolley-work.ts'

export const ALONG_TRACK_STEP_M = 10
/** By then, whatever drives the wagons has closed them up. */
const CLOSED_UP_AFTER_MS = 15 * 60_000

export function isDriven({ hasTrolley, brake, dowty }: Track): boolean {
  return hasTrolley || brake?.kind === 'eddy' || dowty.some(({ boostersPerM }) => boostersPerM > 0)
}

/** What control knows of the wagons in one track: its free length to a section, and the latest cut that it counted in. */
export class TrackBook {
  readonly track: Track
  readonly trolley: TrolleyWork | null
  /** The forecast for the latest cut that was counted in, for as long as that cut is thought to roll. */
  latest: Forecast | null = null
  /** A cut was seen to stop before it was past the head, and nothing has moved it since. */
  hasCutAtHead = false
  private measuredM: number
  /** The free length that was measured at rest, less what has been counted in since. */
  private countedM = 0
  private countedAtMs = -Infinity
  private readonly layout: Layout
  private readonly field: Field
  private readonly reporter: Reporter

  constructor(layout: Layout, field: Field, track: Track, reporter: Reporter) {
    this.reporter = reporter
    this.layout = layout
    this.field = field
    this.track = track
    this.trolley = track.hasTrolley ? new TrolleyWork(track, field, layout.yard.physics.trolleyMostKg) : null
    this.measuredM = at(field.inputs.freeM, track.index)
  }

  /** No wagon will come to rest with its rear buffers nearer than this. */
  get leastObstacleM(): number {
    const { latest } = this
    const restM = latest ? furthestM(latest) - latest.consist.spanM - latest.consist.tailM : 0
    return Math.max(this.track.headM + this.measuredM, restM)
  }

  /** How far a cut may roll: to the wagons, or to a trolley that cannot take it along. */
  rollsToM({ massKg }: Consist): number {
    const { trolley, leastObstacleM } = this
    return trolley?.leavesBehind(massKg) ? Math.min(leastObstacleM, trolley.atM) : leastObstacleM
  }

  /** The length from the head on that is sure to be free once the wagons have come to rest. */
  get clearM(): number {
    return this.leastObstacleM - this.track.headM
  }

  /** What will be left of the track once its wagons have come to rest, or been closed up. */
  get roomM(): number {
    return Math.max(this.clearM, isDriven(this.track) ? this.countedM : 0)
  }

  /** What is measured while no wagon is in the track. */
  get emptyM(): number {
    const sectionM = this.layout.yard.physics.freeLengthStepM
    return Math.floor((stopLineM(this.track) - this.track.headM) / sectionM) * sectionM
  }

  /** The best guess: what is measured lies anywhere in its section. */
  get obstacleM(): number {
    const sectionM = this.layout.yard.physics.freeLengthStepM
    return Math.max(this.leastObstacleM, this.track.headM + this.measuredM + sectionM / 2)
  }

  /** All that has been counted in has been measured. */
  get isSettled(): boolean {
    return !this.latest && this.countedM === this.measuredM
  }

  /** The fastest that a cut would run up against the latest one, while that still rolls. */
  closingMps(behind: Forecast): number {
    const { latest } = this
    if (!latest) return 0
    const aheadM = behind.consist.noseM + latest.consist.tailM + latest.consist.spanM
    for (const [index, timeS] of behind.timesS.entries()) {
      const atM = behind.fromM + index * behind.stepM + aheadM
      if (atM >= furthestM(latest)) break
      if (timeAtS(latest, atM) > timeS) return at(behind.speedsMps, index) - speedAtMps(latest, atM)
    }
    return 0
  }

  /** A cut has passed the head. Where something drives wagons on, it is safer to expect it to stop early. */
  countIn(mover: Mover, start: Start, mayBeShort: boolean): void {
    const running = worseBy(mover.running, isDriven(this.track) ? 2 : 0)
    const untilM = (isDriven(this.track) ? this.leastObstacleM : this.obstacleM) - mover.consist.noseM
    const stepM =
      Math.max(1, untilM - start.atM) / Math.ceil(Math.max(1, untilM - start.atM) / ALONG_TRACK_STEP_M)
    this.latest = forecast({ ...mover, running }, start, () => Infinity, untilM - stepM / 2, stepM)
    this.countedM -= lengthOfM(mover.consist)
    this.countedAtMs = start.timeS * 1000
    this.measuredM = 0
    this.trolley?.countIn(mover.consist.massKg, mayBeShort)
  }

  /** `isHeadClear`: no cut that is on its way in is hiding the wagons beyond it. */
  glance(nowMs: number, isHeadClear: boolean, mayWind: boolean): void {
    const { track, latest, field, layout, trolley } = this
    if (isHeadClear) this.measuredM = at(field.inputs.freeM, track.index)
    if (field.inputs.crewInTrack[track.index]) this.countedAtMs = -Infinity
    if (field.inputs.crewInTrack[track.index]) trolley?.forgetLoads()
    const isPushedPastHead = trolley?.isPastHead
    if (field.inputs.crewInTrack[track.index] || isPushedPastHead) this.hasCutAtHead = false
    const isClosedUp = nowMs - this.countedAtMs > CLOSED_UP_AFTER_MS
    this.countedM = isClosedUp ? this.measuredM : Math.max(this.countedM, this.measuredM)
    if (latest && isHeadClear) {
      // A cut that is late leaving the nearest occupied section has stopped, or something else is there.
      const clearedM = track.headM + this.measuredM + 3 * layout.yard.physics.freeLengthStepM
      const isOverdue =
        timeAtS(latest, clearedM + latest.consist.spanM) < nowMs / 1000 && clearedM < furthestM(latest)
      const isAtRest = (latest.timesS.at(-1) ?? 0) < nowMs / 1000
      if (isOverdue || isAtRest || field.inputs.crewInTrack[track.index]) this.latest = null
    }
    if (!trolley) return
    const mayWork = mayWind && !field.inputs.crewInTrack[track.index]
    field.orders.winding[track.index] = mayWork ? trolley.wind(() => this.lookForGap()) : 0
  }

  private lookForGap(): void {
    const { track, field, layout } = this
    const leavesGap =
      this.countedM - at(field.inputs.freeM, track.index) > 2 * layout.yard.physics.freeLengthStepM
    if (leavesGap) this.reporter.tell('warning', say('trolleyGaveUp', { track: track.number }))
  }
}
