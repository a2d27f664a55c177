import { EXIT_SPEED_MPS, type RetarderSetting } from '../../../../shared/commands.ts'
import type { Braked } from '../../../../shared/indications.ts'
import { round } from '../../../../shared/numbers.ts'
import { RADAR_REACH_M } from '../../../../shared/yard/equipment.ts'
import { leadsThrough, type Layout, type Retarder } from '../../../../shared/yard/layout.ts'
import { Beams, STRONGEST_STEP } from '../../beams.ts'
import { STEP_S, type Field } from '../../field.ts'
import type { Reporter } from '../routing/events.ts'
import type { FollowedCut } from '../routing/followed-cut.ts'
import { RetarderWatch } from './retarder-watch.ts'
import { brakingN, capacityJ } from '../routing/consist.ts'
import { coastedMps, coastedSquared, GRIPS_AT_SHARE, LEAST_SHARE_OF_AIM, RESERVE_M } from './forecast.ts'
import type { Run } from './run.ts'

/** A reading this far from the cut's speed is of another cut, unless it lasts. */
const OTHER_CUT = { speedMps: 0.8, withinS: 0.4 }
/** Nearer an end of the beam than this, it is not sure which cut the radar has. */
const BEAM_EDGE_M = 0.5
/** Less than this is not worth a grip, which cannot be made much shorter than the beams' delay. */
const LEAST_SURPLUS_MPS = 0.06

/** One brake's buttons and its automatics, which let each cut out at the speed that is aimed for. */
export class Braking {
  setting: RetarderSetting = 'A'
  /** The exit speed is chosen for each cut. Otherwise it is the one that is set. */
  predicts = true
  exitSpeedMps: number = EXIT_SPEED_MPS.usual
  readonly retarder: Retarder
  readonly watch: RetarderWatch
  /** How the beams are thought to press. */
  readonly beams = new Beams()
  /** The cut in the beam of this brake's radar. */
  run: Run | null = null
  latest: Braked | null = null
  private hasEcho = false
  private echoS = 0
  private strangeS = 0
  private readonly layout: Layout
  private readonly field: Field
  private readonly reporter: Reporter

  constructor(layout: Layout, field: Field, retarder: Retarder, reporter: Reporter) {
    this.layout = layout
    this.field = field
    this.retarder = retarder
    this.reporter = reporter
    this.watch = new RetarderWatch(retarder, reporter)
  }

  get orderedStep(): number {
    return this.field.orders.retarderStep[this.retarder.index] ?? 0
  }

  get cut(): FollowedCut | null {
    return this.run?.cut ?? null
  }

  /** The cut's speed, by the radar. */
  get speedMps(): number | null {
    return this.run && this.hasEcho ? this.run.estimate.speedMps : null
  }

  /** For braking by hand: the speed at which to release the cut just now, so that it leaves at the speed that is aimed for. */
  get releaseAtMps(): number | null {
    const { run, retarder, layout } = this
    const aimMps = run?.aims.get(retarder) ?? Infinity
    if (!run || aimMps === Infinity) return null
    const exitM = retarder.toM + run.consist.spanM
    const atM = Math.min(exitM - 0.01, Math.max(retarder.fromM, run.estimate.atM))
    return Math.max(LEAST_SHARE_OF_AIM * aimMps, coastedMps(run.mover(layout), exitM, aimMps, atM))
  }

  get isIdle(): boolean {
    return this.run === null && this.setting === 'A' && this.beams.pressure === 0 && this.orderedStep === 0
  }

  isInBeam(run: Run): boolean {
    const { leg, fromM, toM } = this.retarder
    const hasLeft = run.lastAxleM >= toM || (run.cut.whole && run.cut.rear.fromM >= toM)
    return run.estimate.atM >= fromM - RADAR_REACH_M && !hasLeft && leadsThrough(run.leg, leg)
  }

  step(runs: readonly Run[]): void {
    const run = runs.find((each) => this.isInBeam(each)) ?? null
    if (run !== this.run) this.changeTo(run, runs)
    if (run) this.readRadar(run)
    const step = this.setting === 'A' ? (run ? this.automaticStep(run) : 0) : this.setting
    this.field.orders.retarderStep[this.retarder.index] = step
    if (run && step > 0 && this.setting === 'A') run.grippedBy.add(this.retarder)
  }

  private changeTo(run: Run | null, runs: readonly Run[]): void {
    const { run: gone, retarder } = this
    if (gone) {
      // Cuts that have run together weigh more than either, which says nothing of the brake.
      const isAlone = ![gone, ...runs].some(({ cut, leg }) => cut.caughtUp && leadsThrough(leg, retarder.leg))
      this.watch.cutGone(isAlone ? gone.estimate.grip : null)
      const aimMps = gone.aims.get(retarder)
      if (aimMps !== undefined && gone.grippedBy.has(retarder) && gone.lastAxleM > retarder.toM - 1) {
        const exitMps = this.hasEcho ? round(gone.estimate.speedMps, 2) : null
        this.latest = { cut: gone.cut.departures[0]?.cut?.id ?? null, aimMps: round(aimMps, 2), exitMps }
        this.reporter.braked(retarder, this.latest)
      }
    }
    run?.estimate.meetBrake(this.watch.usualGrip)
    this.run = run
    this.hasEcho = false
    this.echoS = this.strangeS = 0
  }

  private readRadar(run: Run): void {
    const { retarder } = this
    const { physics } = this.layout.yard
    const { estimate, cut, consist } = run
    const sinceM = estimate.speedMps * physics.radarDelayS
    const readingMps = this.field.inputs.radarMps[retarder.index] ?? null
    if (readingMps === null) {
      if (!this.hasEcho && this.isSurelyInBeam(run)) this.watch.missed(run)
      return
    }
    if (run.lastAxleM - sinceM > retarder.toM - BEAM_EDGE_M && estimate.speedMps > 1) return
    const nowMps = readingMps + estimate.accelerationMps2 * physics.radarDelayS
    const isStrange = Math.abs(nowMps - estimate.speedMps) > OTHER_CUT.speedMps
    this.strangeS = isStrange ? this.strangeS + STEP_S : 0
    if (isStrange && this.strangeS < OTHER_CUT.withinS) return
    // The radar is late, so at first it still has the cut that has just left.
    if (!this.hasEcho && (this.echoS += STEP_S) <= physics.radarDelayS + 2 * STEP_S) return
    this.hasEcho = true
    // While the force changes, the speed of a moment ago says less about the present one.
    const sdMps = physics.radarNoiseMps * (this.beams.pressure > 0 ? 1.5 : 1)
    estimate.seeSpeed(nowMps, sdMps)
    this.watch.seen((this.forceN(run) * STEP_S) / consist.inertiaKg)
    run.wasSeenAtHead = retarder.leg.track?.brake === retarder
    if (run.wasSeenAtHead) return
    cut.seenByRadar(estimate.speedMps)
    if (retarder !== retarder.leg.retarders[0]) return
    if (estimate.atM >= retarder.fromM) cut.entrySpeedMps ??= estimate.speedMps
    if (cut.entrySpeedMps !== null) cut.exitSpeedMps = estimate.speedMps
  }

  /** The circuits must bear out the reckoning: by the cut's front among the points, and by its rear in a track. */
  private isSurelyInBeam({ cut, estimate, lastAxleM }: Run): boolean {
    const { fromM, toM, leg } = this.retarder
    if (leg.track?.brake !== this.retarder)
      return cut.front.fromM >= fromM - RADAR_REACH_M && cut.front.fromM < toM && cut.enteredAtMs !== null
    const keepsUp = cut.reached !== null || lastAxleM <= cut.rear.toM
    return keepsUp && estimate.atM >= fromM - RADAR_REACH_M / 2 && estimate.speedMps > 2
  }

  /** What sound beams would be giving a cut now. */
  forceN({ consist, estimate }: Run): number {
    const { pressure } = this.beams
    return pressure > 0 ? brakingN(this.layout.yard.physics, consist, this.retarder, pressure, estimate) : 0
  }

  /** The least force that takes out the surplus energy over the axle-metres that are left. */
  private automaticStep(run: Run): number {
    const { retarder, orderedStep, layout } = this
    const { physics } = layout.yard
    const { estimate, consist } = run
    const aimMps = run.aims.get(retarder)
    const reachesM = estimate.atM + estimate.speedMps * physics.retarderDelayS
    if (aimMps === undefined || reachesM < retarder.fromM) return 0
    const brakingMps2 = (estimate.grip * this.forceN(run)) / consist.inertiaKg
    const releasedMps = Math.max(0, estimate.speedMps - (brakingMps2 * physics.retarderDelayS) / 2)
    const slackMps = orderedStep === 0 ? LEAST_SURPLUS_MPS : (brakingMps2 * STEP_S) / 2
    // Asked before the costly forecast, since a long cut may stand in the brake for a long time.
    if (releasedMps <= LEAST_SHARE_OF_AIM * aimMps + slackMps) return 0
    const exitM = Math.max(estimate.atM + 0.01, retarder.toM + consist.spanM)
    const squared = coastedSquared(run.mover(layout), estimate.atM, releasedMps, exitM)
    if (squared <= (aimMps + slackMps) ** 2) return 0

    const surplusJ = (consist.inertiaKg * (squared - aimMps ** 2)) / 2
    const then = { atM: reachesM, speedMps: (releasedMps + aimMps) / 2 }
    const workJ = (steps: number): number =>
      estimate.grip * capacityJ(physics, consist, retarder, then, RESERVE_M, steps)
    const isBlind = this.watch.trouble === 'noRadar'
    if (orderedStep === 0 && !isBlind && surplusJ < GRIPS_AT_SHARE * workJ(STRONGEST_STEP)) return 0
    if (retarder.kind === 'eddy') return STRONGEST_STEP
    let steps = 1
    while (steps < STRONGEST_STEP && workJ(steps) < surplusJ) steps++
    // The brake is eased only with something in hand, or the beams would flutter.
    return steps < orderedStep && workJ(steps) < 1.15 * surplusJ ? steps + 1 : steps
  }
}
