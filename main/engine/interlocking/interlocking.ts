import { at } from '../../../shared/at.ts'
import type { SignalLever } from '../../../shared/plant/commands.ts'
import { isProceed, type AreaState } from '../../../shared/plant/indications.ts'
import type { Area, PlantLayout, Route } from '../../../shared/plant/layout.ts'
import type { Setting } from '../../../shared/plant/route-table.ts'
import type { Signal } from '../../../shared/plant/track-plan.ts'
import type { Lie } from '../../../shared/yard/layout.ts'
import { aspectOf } from './aspects.ts'
import { PLANT_STEP_MS, type PlantField, type Report } from './field.ts'
import { holdOnGates } from './obstacles.ts'
import { follow, isSpent, MANUAL_RELEASE_MS, type RouteLock } from './route-lock.ts'
import { isRunTowards, isUnderWay } from './under-way.ts'
import { Watch } from './watch.ts'

/** Pure control: it reads the field's inputs, writes its orders, and knows nothing else of the railway. */
export class Interlocking {
  readonly layout: PlantLayout
  readonly field: PlantField
  readonly watch: Watch
  nowMs = 0
  locks: RouteLock[] = []
  /** For each signal: the route of a main signal whose lever is thrown. */
  readonly mains: (Route | null)[]
  /** For each lever: how it stands, and until when its scotch block is held. */
  readonly stands: Lie[]
  readonly heldUntilMs: number[]
  /** For each area: until when it is shut off. Null while the shunters have it. */
  readonly shutUntilMs: (number | null)[]
  /** For each crossing: something has passed since the gates were lowered. */
  readonly isPassed: boolean[]
  /** What others have agreed to. A route may need some. */
  consents: string[] = []
  private readonly before: boolean[]
  /** A signal comes after those that it rests on. */
  private readonly inOrder: Signal[]

  constructor(layout: PlantLayout, field: PlantField) {
    this.layout = layout
    this.field = field
    this.watch = new Watch(layout, field)
    this.mains = layout.signals.map(() => null)
    this.stands = [...field.orders.lies]
    this.heldUntilMs = layout.levers.map(() => 0)
    this.shutUntilMs = layout.areas.map(() => 0)
    this.isPassed = layout.crossings.map(() => false)
    this.before = [...field.inputs.occupied]
    const rankOf = ({ kind, after }: Signal): number => (kind === 'main' ? 2 : after ? 1 : 0)
    this.inOrder = [...layout.signals].sort((a, b) => rankOf(a) - rankOf(b))
  }

  step(): Report[] {
    this.nowMs += PLANT_STEP_MS
    const reports = this.watch.step(this.nowMs)
    if (this.field.inputs.powerOn) {
      this.followMovements()
      this.raiseGates()
    } else this.freeze()
    this.showAspects()
    return reports
  }

  /** The route that a signal has set, and that no movement has entered. */
  lockFrom(signal: Signal): RouteLock | undefined {
    return this.locks.find(({ route, isEntered }) => route.signal === signal && !isEntered)
  }

  leverOf(signal: Signal): SignalLever {
    if (signal.kind === 'main') return this.mains[signal.index] ? 'clear' : 'stop'
    return this.lockFrom(signal)?.lever ?? 'stop'
  }

  stateOf({ index }: Area): AreaState {
    const untilMs = at(this.shutUntilMs, index)
    return untilMs === null ? 'shunters' : untilMs > this.nowMs ? 'returning' : 'machine'
  }

  /** The points are proved to lie so, and nobody can move them on the ground. */
  isInPlace({ lever: { index }, lie }: Setting): boolean {
    const { inputs, orders } = this.field
    const isAtRest = !orders.driving[index] && !orders.released[index]
    return isAtRest && inputs.detected[index] === lie && orders.lies[index] === lie
  }

  /** To be called after each command too, so that a signal never outlasts its conditions. */
  showAspects(): void {
    const { aspects, departure } = this.field.orders
    for (const signal of this.inOrder) {
      const { index } = signal
      const lock = signal.kind === 'main' ? undefined : this.lockFrom(signal)
      aspects[index] = aspectOf(this, signal, lock)
      if (!isProceed(aspects[index])) {
        this.mains[index] = null
        departure[index] = false
      } else if (lock) this.noteCleared(lock)
    }
  }

  private noteCleared(lock: RouteLock): void {
    lock.hasCleared = true
    for (const { lever, lie } of lock.route.points) {
      if (lever.holdS > 0 && lie === 'minus')
        this.heldUntilMs[lever.index] = this.nowMs + PLANT_STEP_MS + lever.holdS * 1000
    }
  }

  private followMovements(): void {
    const { nowMs, before } = this
    const { occupied } = this.field.inputs
    const passing = this.locks.filter(({ isEntered, hasPassed }) => isEntered && !hasPassed)
    for (const lock of this.locks) {
      // A lever thrown again while a movement is passing its signal falls back for that same movement.
      const twin = !lock.isEntered && passing.find(({ route }) => route === lock.route)
      follow(lock, occupied, before, nowMs)
      if (twin && lock.isEntered) lock.seen = lock.seen.map((isSeen, index) => isSeen || at(twin.seen, index))
    }
    for (const lock of this.locks) {
      if (lock.endsMs !== null && isUnderWay(this, lock)) lock.endsMs = nowMs + MANUAL_RELEASE_MS
      if (lock.holdEndsMs === null) continue
      if (isRunTowards(this, lock)) lock.holdEndsMs = nowMs + MANUAL_RELEASE_MS
      else if (nowMs >= lock.holdEndsMs) lock.heldBy = lock.holdEndsMs = null
    }
    if (this.locks.some((lock) => isSpent(lock, nowMs)))
      this.locks = this.locks.filter((lock) => !isSpent(lock, nowMs))
    for (let index = 0; index < before.length; index++) before[index] = occupied[index] === true
  }

  private raiseGates(): void {
    const { inputs, orders } = this.field
    for (const crossing of this.layout.crossings) {
      const { index, rails } = crossing
      if (!orders.gatesDown[index]) continue
      if (rails.some(({ circuit }) => inputs.occupied[circuit])) this.isPassed[index] = true
      else if (this.isPassed[index] && !holdOnGates(this, crossing))
        orders.gatesDown[index] = this.isPassed[index] = false
    }
  }

  /** With no power the circuits say nothing, so nothing is released, and no signal clears again by itself. */
  private freeze(): void {
    for (const lock of this.locks) {
      lock.lever = 'stop'
      lock.changedMs = this.nowMs
      if (lock.endsMs !== null) lock.endsMs = this.nowMs + MANUAL_RELEASE_MS
      if (lock.holdEndsMs !== null) lock.holdEndsMs = this.nowMs + MANUAL_RELEASE_MS
    }
  }
}
