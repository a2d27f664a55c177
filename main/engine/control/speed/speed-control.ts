import { at } from '../../../../shared/at.ts'
import { say } from '../../../../shared/message.ts'
import { RADAR_REACH_M } from '../../../../shared/yard/equipment.ts'
import { leadsThrough, trackNumbered, type Layout, type Retarder } from '../../../../shared/yard/layout.ts'
import { STEP_MS } from '../../field.ts'
import { lengthOfM } from '../routing/consist.ts'
import type { FollowedCut } from '../routing/followed-cut.ts'
import type { Routing } from '../routing/router.ts'
import { runsFreeAtM } from './aims.ts'
import { Braking } from './braking.ts'
import { Drift, worseBy } from './drift.ts'
import { Estimate } from './estimate.ts'
import { aimsFor, chooseAims } from './exit-speeds.ts'
import { coastedMps, forecast } from './forecast.ts'
import { leadAway } from './leading-away.ts'
import type { Planning } from './planning.ts'
import { PushPlan } from './push-plan.ts'
import { Run } from './run.ts'
import { TrackBook } from './track-book.ts'

/** Planning is done twice a second, a part in each of these steps, so that no one step is long. */
const STEPS_PER_PLAN = 25
const TURN = { tracks: 1, aims: 5, push: 10, leading: 15 }
const FAR_FROM_BRAKES_EVERY_MS = 2000
/** A cut that has stood this long short of its track's head is left to the trolley. */
const LEFT_AFTER_S = 10
/** The cuts behind plan as if a cut ran this much worse, since its curves may take more than usual. */
const FOR_CURVES = 0.0003
const FIRST_SPEED_SD_MPS = 0.3

function isDueForPlan({ leg, estimate, plannedAtMs }: Run, nowMs: number): boolean {
  const isNear = (brake: Retarder): boolean =>
    estimate.atM > brake.fromM - RADAR_REACH_M && estimate.atM < brake.toM
  return leg.brakes.some(isNear) || nowMs - plannedAtMs >= FAR_FROM_BRAKES_EVERY_MS
}

/** Follows how each cut runs, and plans the brakes, the pusher and the trolleys from that. */
export class SpeedControl implements Planning {
  /** The rolling cuts, in the order in which they left the hump. */
  runs: Run[] = []
  /** As the layout's brakes. */
  readonly brakings: Braking[]
  readonly books: TrackBook[]
  readonly drift: Drift
  readonly push: PushPlan
  /** The brakings that have work in hand. A retarder with buttons always has. */
  private busy: Braking[]
  readonly control: Routing
  private readonly layout: Layout

  constructor(control: Routing) {
    const { layout, field, reporter } = control
    this.control = control
    this.layout = layout
    this.brakings = layout.brakes.map((brake) => new Braking(layout, field, brake, reporter))
    this.busy = [...this.brakings]
    this.books = layout.tracks.map((track) => new TrackBook(layout, field, track, reporter))
    this.drift = new Drift(layout.yard.physics.gravityMps2)
    this.push = new PushPlan(this)
  }

  brakingAt({ index }: Retarder): Braking {
    return at(this.brakings, index)
  }

  step(): void {
    const { control, layout } = this
    const { retarderDelayS } = layout.yard.physics
    const turn = (control.nowMs / STEP_MS) % STEPS_PER_PLAN
    if (turn === TURN.tracks)
      this.busy = this.brakings.filter(
        ({ isIdle, retarder }) => !isIdle || retarder.index < layout.retarders.length,
      )
    const { busy } = this
    for (const braking of busy) braking.beams.step(braking.orderedStep, retarderDelayS)
    for (const run of this.runs) this.follow(run, busy)
    for (const cut of control.tracker.cuts) this.takeUp(cut)

    if (turn === TURN.tracks) this.glanceAtTracks()
    if (turn === TURN.aims) for (const run of this.runs) if (isDueForPlan(run, control.nowMs)) this.plan(run)
    if (turn === TURN.leading) for (const run of this.runs) if (leadAway(this, run)) this.plan(run)
    this.push.step(turn === TURN.push)

    for (const run of this.runs) {
      const brake = run.leg.track?.brake
      if (!brake || run.estimate.atM < brake.fromM - RADAR_REACH_M) continue
      if (!busy.includes(this.brakingAt(brake))) busy.push(this.brakingAt(brake))
    }
    for (const braking of busy) braking.step(this.runs)
    for (const run of this.runs) this.seeOut(run)
  }

  /** The length that is left in a track, once the cuts ahead of `behind` are in. */
  roomM(book: TrackBook, behind: Run): number {
    let roomM = book.roomM
    for (const run of this.runs) {
      if (run === behind) break
      if (run.leg === book.track.leg) roomM -= lengthOfM(run.consist)
    }
    return roomM
  }

  plan(run: Run): void {
    const { control, layout } = this
    if (!run.cut.reached) run.leg = this.legOf(run.cut)
    run.plannedAtMs = control.nowMs
    chooseAims(this, run)
    const mover = run.mover(layout)
    const running = worseBy(mover.running, 1)
    running.resistance += FOR_CURVES
    run.foreseen = forecast({ ...mover, running }, run.start(control.nowMs), aimsFor(run))
  }

  private follow(run: Run, busy: readonly Braking[]): void {
    const { control, layout } = this
    let brakingN = 0
    for (const braking of busy)
      if (braking.beams.pressure > 0 && run.leg.brakes.includes(braking.retarder))
        brakingN += braking.forceN(run)
    run.roll(layout, brakingN, control.crest.trainSpeedMps)
    if (run.hasLeftCircuits) return
    if (run.readCircuits(layout, control.circuits, control.nowMs)) run.leg = this.legOf(run.cut)
    run.hasLeftCircuits = run.cut.reached !== null
  }

  private takeUp(cut: FollowedCut): void {
    const { control } = this
    const known = this.runs.find((each) => each.cut === cut)
    if (known?.countedAs === cut.counted) return
    const { consist, isWeighed } = control.crest.consistOf(cut.axleList, !cut.whole)
    const run = known ?? this.begin(cut, consist)
    Object.assign(run, { consist, isWeighed, countedAs: cut.counted })
    if (!known) this.plan(run)
  }

  private begin(cut: FollowedCut, consist: Run['consist']): Run {
    const { layout } = this
    const [leg, running] = [this.legOf(cut), this.drift.expected(consist)]
    const mover = { layout, consist, leg, running }
    const atM = cut.front.fromM
    const pushedMps = this.push.freedAtMps(at(cut.departures, 0))
    const speedMps = coastedMps(mover, Math.min(atM - 0.01, runsFreeAtM(mover)), pushedMps, atM)
    const run = new Run(
      cut,
      new Estimate(atM + (speedMps * STEP_MS) / 2000, speedMps, FIRST_SPEED_SD_MPS, running),
      consist,
      leg,
    )
    this.runs.push(run)
    return run
  }

  private legOf(cut: FollowedCut): Run['leg'] {
    const { points, hasLevers } = this.control
    const ahead = points.legAhead(cut)
    const billed = hasLevers && trackNumbered(this.layout, cut.departures[0]?.cut?.billTrack ?? 0)?.leg
    if (billed && leadsThrough(billed, ahead)) return billed
    return points.trackAhead(cut.route, ahead)?.leg ?? ahead
  }

  /** A cut is followed until it is past its track's head, or the circuits have given it up short of that. */
  private seeOut(run: Run): void {
    const { control, layout } = this
    const { cut, consist, estimate, leg } = run
    const track = cut.reached
    const isMeasured =
      estimate.atM >= (leg.track?.brake?.fromM ?? leg.track?.headM ?? Infinity) ||
      (track && run.standingS > 0)
    if (isMeasured && !run.hasTaught && cut.whole && !cut.caughtUp) {
      run.hasTaught = true
      this.drift.learn(consist, estimate)
    }
    if (!track && control.tracker.cuts.includes(cut)) return
    if (track && run.lastAxleM < track.headM && run.standingS < LEFT_AFTER_S) return
    this.runs = this.runs.filter((each) => each !== run)
    if (!track) return
    // Reckoning may carry a slow cut on, where a sound radar has never had it.
    const isUnseen =
      track.brake && !run.wasSeenAtHead && this.brakingAt(track.brake).watch.trouble !== 'noRadar'
    const isShort = isUnseen || run.lastAxleM < track.headM
    if (isShort)
      control.reporter.tell('warning', say('stoppedAtHead', { cut: cut.name, track: track.number }))
    const book = at(this.books, track.index)
    book.hasCutAtHead ||= isShort
    book.countIn(run.mover(layout), run.start(control.nowMs), isShort || !run.wasSeenAtHead)
  }

  glanceAtTracks(): void {
    const { nowMs, crest, field } = this.control
    const { trip, nextRoute } = this.control.router
    // The pusher sets a no-hump cut only into a track that is at rest.
    const next = crest.next?.cut
    const awaited =
      trip?.track.number ?? (next?.handling === 'no-hump' && !next.staysCoupled ? nextRoute.track : null)
    for (const book of this.books) {
      const { leg, headM, number } = book.track
      const isHeadClear = !this.runs.some(
        (run) => run.leg === leg && run.estimate.atM > headM - RADAR_REACH_M,
      )
      book.glance(
        nowMs,
        isHeadClear,
        number !== awaited && !this.control.uncovered.has(number) && !field.inputs.emergencyStop,
      )
    }
  }
}
