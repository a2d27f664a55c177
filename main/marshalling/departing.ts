import type { Command, CommandOf } from '../../shared/commands.ts'
import type { DepartureList } from '../../shared/marshalling/departure-list.ts'
import { departuresIn, minutesLate, READY_BEFORE_MS, type DepartStep } from '../../shared/marshalling/plan.ts'
import { timeOf, type Run } from '../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../shared/message.ts'
import { mustStay } from '../../shared/register/register.ts'
import { trackNumbered } from '../../shared/yard/layout.ts'
import { allow, refuse, type Decision } from '../engine/decision.ts'
import { withRun } from './amendments.ts'
import { listOf, standingFor } from './listing.ts'
import type { PlanKeeper } from './plan-keeper.ts'
import type { MarshallingPort } from './port.ts'
import { spanOf, type Progress } from './progress.ts'
import { trackBeside, type Situation } from './workload.ts'

interface NightInHand {
  readonly nowMs: number
  readonly runs: Run[]
  readonly progress: Progress
  situation(): Situation
  change(progress: Progress): void
}

/** A formed train's way out of the yard: it is reported ready, and then leaves. */
export class Departing {
  private readonly night: NightInHand
  private readonly port: MarshallingPort
  private readonly keeper: PlanKeeper

  constructor(night: NightInHand, port: MarshallingPort, keeper: PlanKeeper) {
    this.night = night
    this.port = port
    this.keeper = keeper
  }

  /** The departure that the signal box now consents to. */
  nowDue(): Command | null {
    const { port } = this
    const [run, { ready } = {}] =
      Object.entries(this.night.progress.runs).find(
        ([, own]) => own.ready && own.ready.leavesAtMs <= this.night.nowMs,
      ) ?? []
    const train = ready && !port.isLinked && this.night.runs.find((each) => each.run === run)?.train
    return ready && train ? { type: 'dispatchTrain', train, track: ready.track, wagons: ready.keys } : null
  }

  /** Rule O4: only a train that is ready leaves, and never early. */
  obstacleToDispatch({ train, track, wagons }: CommandOf<'dispatchTrain'>): Message | null {
    const { ready } = this.night.progress.runs[this.readyOn(track) ?? ''] ?? {}
    if (
      !ready ||
      ready.keys.join() !== wagons.join() ||
      this.night.runs.find(({ run }) => run === this.readyOn(track))?.train !== train
    )
      return say('trainIsNotReady', { train })
    return this.night.nowMs < ready.leavesAtMs
      ? say('notBeforeTime', { train, time: timeOf(ready.leavesAtMs) })
      : null
  }

  listWith(step: DepartStep, names: readonly string[], situation: Situation): DepartureList {
    const { layout, isLinked } = this.port
    return listOf(
      step,
      names,
      { situation, plan: this.keeper.plan, yard: layout.yard, isSimulated: !isLinked },
      this.night.progress.runs[step.run],
    )
  }

  reportReady({ run, decision: why }: CommandOf<'reportReady'>): Decision {
    const { port } = this
    const { nowMs } = this.night
    const [step, situation] = [
      departuresIn(this.keeper.plan).find((each) => each.run === run),
      this.night.situation(),
    ]
    if (!step) return refuse('noSuchRun')
    const { train, track } = step
    const names = standingFor(step, situation)
    const other = this.night.runs.find((each) => each.run === this.readyOn(track))
    if (other) return refuse('trainIsReady', { train: other.train })
    if (names.length === 0) return refuse('trainHasNoWagons', { train, track })
    if (port.register().wagons.some(({ place, cut }) => place === 'hump' && cut?.track === track))
      return refuse('cutIsComing')
    if (this.needsBar(track)) return refuse('barFirst', { track })
    const { breaches, missed, dueMs } = this.listWith(step, names, situation)
    if (breaches.length > 0 && why === undefined)
      return refuse('trainNeedsDecision', { train, count: breaches.length })
    // Nobody at a linked desk sees when the brake test began.
    const leavesAtMs = port.isLinked ? dueMs : Math.max(dueMs, nowMs + READY_BEFORE_MS)
    const decision = why !== undefined && breaches.length > 0 ? { by: port.operator, why } : undefined
    const keys = names.map((name) => situation.registered.get(name)?.key ?? name)
    return allow(() => {
      this.night.change(
        withRun(this.night.progress, run, { ready: { track, leavesAtMs, keys, breaches, missed, decision } }),
      )
      for (const breach of breaches) port.tell('warning', breach)
      if (decision)
        port.tell('warning', say('trainLeavesByDecision', { train, count: breaches.length, ...decision }))
      port.tell(
        'info',
        say('trainReportedReady', { train, track, wagons: names.length, time: timeOf(leavesAtMs) }),
      )
    })
  }

  /** Two tracks that share their last point cannot both be barred. */
  needsBar(number: number): boolean {
    const { layout, isBarred } = this.port
    const track = trackNumbered(layout, number)
    const beside = track && trackBeside(layout, track)
    return isBarred(number) === false && !(beside && isBarred(beside.number) && this.readyOn(beside.number))
  }

  withdrawChanged(): void {
    const ready = Object.entries(this.night.progress.runs).flatMap(([run, own]) =>
      own.ready ? { run, ...own.ready } : [],
    )
    for (const { run, track, keys } of ready) {
      const standing = this.port
        .register()
        .wagons.filter(({ place, wagon }) => place === track && !mustStay(wagon))
      if (standing.map(({ key }) => key).join() === keys.join()) continue
      this.night.change(withRun(this.night.progress, run, { ready: undefined }))
      this.port.tell(
        'warning',
        say('trainNoLongerReady', {
          train: this.night.runs.find((each) => each.run === run)?.train ?? '?',
          track,
        }),
      )
    }
  }

  record(track: number): void {
    const { port } = this
    const { nowMs, progress } = this.night
    const [run = '', situation] = [this.readyOn(track), this.night.situation()]
    const { train = '?', ready } = situation.workload.departures.find((each) => each.run === run) ?? {}
    const step: DepartStep = {
      kind: 'depart',
      run,
      train,
      track,
      fromMs: nowMs - READY_BEFORE_MS,
      toMs: nowMs,
      wagons: ready?.wagons ?? [],
    }
    const list = { ...this.listWith(step, step.wagons, situation), state: 'left' as const }
    const left = { track, atMs: nowMs, wagons: list.wagons.length, missed: list.missed.length }
    this.keeper.begin((each) => each.kind === 'depart' && each.run === run, nowMs)
    port.note({ kind: 'departure', list })
    this.night.change({
      ...withRun(progress, run, { ready: undefined, lost: undefined, left }),
      past: [...progress.past, spanOf(step)],
    })
    const late = minutesLate(nowMs, list.dueMs)
    port.tell(
      late > 0 ? 'warning' : 'info',
      say(port.isLinked ? 'trainConfirmedLeft' : 'trainDeparted', {
        train,
        track,
        wagons: left.wagons,
        late,
      }),
    )
  }

  private readyOn(track: number): string | undefined {
    return Object.keys(this.night.progress.runs).find(
      (run) => this.night.progress.runs[run]?.ready?.track === track,
    )
  }
}
