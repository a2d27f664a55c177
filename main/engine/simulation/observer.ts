import { at, last } from '../../../shared/at.ts'
import type { BilledCut } from '../../../shared/bill.ts'
import { clearsLastPoint, type Body } from './body.ts'
import type { YardEvent } from './events.ts'
import type { Simulation } from './simulation.ts'
import type { Wagon } from './wagon.ts'

/** What became of a cut, from the simulation's truth. What did not happen is null. */
export interface CutOutcome {
  cut: BilledCut
  crestAtMs: number | null
  /** When the cut cleared its last point's fouling mark, or stopped short of it. */
  endedAtMs: number | null
  reached: number | null
  entrySpeedMps: number | null
  exitSpeedMps: number | null
  /** Out of the last retarder among the points, where it passes several. */
  lastExitMps: number | null
  /** Out of the brake at the head of its track. */
  trackExitMps: number | null
  couplingSpeedMps: number | null
  stalled: boolean
  derailed: boolean
  /** The cut ran into the cut ahead before that one was in its track. */
  caughtUp: boolean
  /** The cut fouled its track's far end, or drove the wagons ahead of it there. */
  overran: boolean
  /** How fast the cut, or the wagons that it drove on, hit the stop block. */
  stopBlockMps: number | null
  /** The crew fetched the cut, or put it back on the rails. */
  fetched: boolean
}

interface Watched {
  outcome: CutOutcome
  wagons: Wagon[]
  /** The track that each wagon has cleared into. */
  reached: Map<Wagon, number>
}

/** A body rolls where nothing is timed: past the crest, off the retarder's ends, short of the last mark. */
function isBetweenMarks({ speedMps, frontM, rearM, leg }: Body): boolean {
  const spans = (markM: number | undefined): boolean =>
    markM !== undefined && rearM < markM && markM <= frontM
  const [retarder] = leg.retarders
  const isAtLastMark = leg.track !== null && frontM >= (leg.origin?.point.foulingM ?? 0)
  return (
    speedMps > 0 &&
    rearM > 0 &&
    !isAtLastMark &&
    !spans(retarder?.fromM) &&
    !spans(retarder?.toM) &&
    !spans(leg.retarders.at(-1)?.toM)
  )
}

/** More than a cut moves between two looks. */
const JUST_PAST_M = 1

/** Counts results from where the wagons really are. It shares no code with control. */
export class Observer {
  private readonly simulation: Simulation
  private readonly watched = new Map<number, Watched>()
  private readonly changed = new Set<CutOutcome>()

  constructor(simulation: Simulation) {
    this.simulation = simulation
  }

  watch(cut: BilledCut, wagons: Wagon[]): void {
    const outcome: CutOutcome = {
      cut,
      crestAtMs: null,
      endedAtMs: null,
      reached: null,
      entrySpeedMps: null,
      exitSpeedMps: null,
      lastExitMps: null,
      trackExitMps: null,
      couplingSpeedMps: null,
      stalled: false,
      derailed: false,
      caughtUp: false,
      overran: false,
      stopBlockMps: null,
      fetched: false,
    }
    this.watched.set(cut.id, { outcome, wagons, reached: new Map() })
  }

  /** A yard is handed on from shift to shift, so the cuts that have left it, or been billed anew, must not pile up here. */
  forgetDeparted(): void {
    const { stock, train } = this.simulation
    const here = new Set([...stock.bodies, ...train.cuts].flatMap(({ wagons }) => wagons))
    for (const [id, { wagons }] of this.watched) {
      if (!wagons.some((wagon) => here.has(wagon) && wagon.cut?.id === id)) this.watched.delete(id)
    }
  }

  outcomeOf(cut: number): CutOutcome | undefined {
    return this.watched.get(cut)?.outcome
  }

  /** The outcomes that have news since the last call. */
  takeChanged(): CutOutcome[] {
    if (this.changed.size === 0) return []
    const changed = [...this.changed]
    this.changed.clear()
    return changed
  }

  /** The distance from a cut to the wagons ahead of it, or null if it has none. */
  gapM(cut: number): number | null {
    const watched = this.watched.get(cut)
    const first = watched?.wagons[0]
    if (!first || watched.outcome.reached === null) return null
    const { stock } = this.simulation
    const body = stock.bodies.find(({ wagons }) => wagons.includes(first))
    if (!body?.leg.track) return null
    if (body.wagons[0] !== first) return 0
    const inTrack = stock.onTrack(body.leg.track)
    const ahead = inTrack[inTrack.indexOf(body) - 1]
    return ahead ? ahead.rearM - body.frontM : null
  }

  step(nowMs: number, events: readonly YardEvent[]): void {
    const { sensed, train, shunter } = this.simulation
    for (const body of sensed) {
      const pastEndM = body.firstAxleM - (body.leg.track?.toM ?? Infinity)
      if (body.speedMps > 0 && pastEndM >= 0 && pastEndM < JUST_PAST_M) this.noteOverrun(body, null)
      // A metre past the mark, since a body is looked at only after it has moved.
      if (!clearsLastPoint(body.leg, body.rearM - 1)) this.look(body, nowMs, true)
      else if (!body.settled) this.timeOutOfBrake(body)
    }
    for (const body of train.cuts) {
      if (body.frontM < 0) break
      // The cuts behind a no-hump one go down with it and come back, and are not humped by that.
      if (shunter.ride && body !== shunter.cut && !body.derailed) continue
      this.look(body, nowMs, body.derailed)
    }
    for (const event of events) this.hear(event)
  }

  private look(body: Body, nowMs: number, isFree: boolean): void {
    if (isBetweenMarks(body)) return
    for (const [index, wagon] of body.wagons.entries()) {
      const watched = wagon.cut && this.watched.get(wagon.cut.id)
      if (body.speedMps < 0) watched?.reached.delete(wagon)
      if (!watched || watched.reached.has(wagon)) continue
      const { outcome, wagons } = watched
      const frontM = body.wagonFrontM(index)
      const retarder = body.leg.retarders[0]
      if (wagon === wagons[0]) {
        if (frontM >= 0) outcome.crestAtMs ??= nowMs
        if (retarder && frontM - at(wagon.axleOffsetsM, 0) >= retarder.fromM)
          outcome.entrySpeedMps ??= body.speedMps
      }
      if (wagon === last(wagons) && retarder && frontM - last(wagon.axleOffsetsM) >= retarder.toM) {
        outcome.exitSpeedMps ??= body.speedMps
        const { toM } = last(body.leg.retarders)
        const pastM = frontM - last(wagon.axleOffsetsM) - toM
        if (pastM >= 0 && pastM <= JUST_PAST_M) outcome.lastExitMps = body.speedMps
      }
      if (body.leg.track && clearsLastPoint(body.leg, frontM - wagon.lengthM) && !wagon.derailed) {
        this.arrive(watched, wagon, body.leg.track.number, nowMs)
      } else if (isFree && body.speedMps === 0 && outcome.endedAtMs === null) {
        outcome.endedAtMs = nowMs
        outcome.stalled = !body.wagons.some((each) => each.derailed && each.cut === wagon.cut)
        this.changed.add(outcome)
      }
    }
  }

  /** An overrun is put down to the latest cut in the string. */
  private noteOverrun({ wagons }: Body, stopBlockMps: number | null): void {
    const cut = wagons.filter((wagon) => wagon.cut && this.watched.has(wagon.cut.id)).at(-1)?.cut
    const outcome = cut && this.outcomeOf(cut.id)
    if (!outcome) return
    outcome.overran = true
    if (stopBlockMps !== null) outcome.stopBlockMps = Math.max(outcome.stopBlockMps ?? 0, stopBlockMps)
  }

  private timeOutOfBrake(body: Body): void {
    const toM = body.leg.track?.brake?.toM
    if (toM === undefined || body.rearM > toM || body.lastAxleM < toM) return
    const { cut } = last(body.wagons)
    const outcome = cut && this.outcomeOf(cut.id)
    if (outcome) outcome.trackExitMps ??= body.speedMps
  }

  /** A cut that was parted in two has reached the wrong track if any of its wagons has. */
  private arrive({ outcome, wagons, reached }: Watched, wagon: Wagon, track: number, nowMs: number): void {
    reached.set(wagon, track)
    if (reached.size < wagons.length) return
    outcome.reached = [...reached.values()].find((each) => each !== outcome.cut.track) ?? track
    outcome.endedAtMs = nowMs
    this.changed.add(outcome)
  }

  private hear(event: YardEvent): void {
    if (event.kind === 'coupled') {
      if (event.striking.cut === event.struck.cut) return
      this.note(event.striking, (outcome) => {
        if (!event.inTrack) outcome.caughtUp = true
        outcome.couplingSpeedMps = Math.max(outcome.couplingSpeedMps ?? 0, event.speedMps)
      })
    } else if (event.kind === 'derailed' || event.kind === 'sideCollision') {
      for (const wagon of event.kind === 'derailed' ? [event.wagon] : [event.striking, event.struck]) {
        this.note(wagon, (outcome) => (outcome.derailed = true))
      }
    } else if (event.kind === 'ranToEnd') {
      const { stock, train } = this.simulation
      const body = [...stock.bodies, ...train.cuts].find(({ wagons }) => wagons.includes(event.wagon))
      if (body) this.noteOverrun(body, event.speedMps)
    } else if (event.kind === 'jobDone' && 'cut' in event.job) {
      const outcome = this.outcomeOf(event.job.cut)
      if (outcome) outcome.fetched = true
    }
  }

  private note(wagon: Wagon, change: (outcome: CutOutcome) => void): void {
    const outcome = wagon.cut && this.outcomeOf(wagon.cut.id)
    if (!outcome) return
    change(outcome)
    this.changed.add(outcome)
  }
}
