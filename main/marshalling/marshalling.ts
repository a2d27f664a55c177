import { traitOf } from '../../shared/command-table.ts'
import type { Command } from '../../shared/commands.ts'
import type { YardmasterCommand } from '../../shared/marshalling/commands.ts'
import type { DepartureList } from '../../shared/marshalling/departure-list.ts'
import type { Board, MarshallingIndication } from '../../shared/marshalling/office.ts'
import { departuresIn, tallyOf, type DepartStep } from '../../shared/marshalling/plan.ts'
import { MINUTE_MS, timeOf, type Run, type Timetable } from '../../shared/marshalling/timetable.ts'
import { say } from '../../shared/message.ts'
import { billedKey } from '../../shared/register/register.ts'
import { allow, refuse, type Decision } from '../engine/decision.ts'
import type { ArrivingTrain } from '../log/entries.ts'
import { amended, withRun } from './amendments.ts'
import { boardOf } from './board.ts'
import { Departing } from './departing.ts'
import { withNewPlan } from './missed-wagons.ts'
import { outlookOf, type Outlook } from './next-move.ts'
import { newsOf, PlanKeeper, type NewPlan } from './plan-keeper.ts'
import type { MarshallingPort } from './port.ts'
import {
  NO_TIMETABLE,
  noProgress,
  pruned,
  runsInHand,
  spanOf,
  startOf,
  type Kept,
  type Progress,
} from './progress.ts'
import { renumberedIn, withNumbers } from './renumbering.ts'
import { departuresSoFar, lateTrains } from './summaries.ts'
import { situationOf, type Situation } from './workload.ts'

/** A train that will be this much later than was last known calls for a better plan. */
const LATER_BY_MINUTES = 5

/** Works a timetable through one shift: its clock, its progress and its plan. It moves no wagon, but says what to press. */
export class Marshalling {
  timetable = NO_TIMETABLE
  isAutomatic = false
  /** Goes up with whatever a display may have to show. */
  revision = 0
  readonly departing: Departing
  /** Only `change` replaces it. */
  progress: Progress
  private offsetMs = 0
  /** Goes up with whatever, besides the register, the plan is made from. */
  private edits = 0
  private lateMinutes = 0
  private seen: { mark: string; outlook: Outlook; shown: MarshallingIndication } | null = null
  private readonly keeper: PlanKeeper
  private readonly port: MarshallingPort

  constructor(port: MarshallingPort, kept: Kept | null) {
    this.port = port
    this.keeper = new PlanKeeper(port.solve, kept?.plan ?? null)
    this.departing = new Departing(this, port, this.keeper)
    this.progress = kept?.progress ?? noProgress(this.nowMs)
    if (!kept) return
    this.timetable = kept.timetable
    if (!port.isLinked) this.offsetMs = kept.nowMs - port.deskMs()
  }

  /** The timetable's clock. A linked yard's is the desk's. A simulated yard's stands still while nobody is signed on. */
  get nowMs(): number {
    return this.port.deskMs() + this.offsetMs
  }

  get isInForce(): boolean {
    return this.timetable.rows.length > 0
  }

  get kept(): Kept {
    return { timetable: this.timetable, progress: this.progress, plan: this.keeper.plan, nowMs: this.nowMs }
  }

  get runs(): Run[] {
    return runsInHand(this.timetable, this.progress, this.nowMs)
  }

  /** Writes all that lasts, so that the log has it under this shift's clock. */
  keep(withTimetable: boolean): void {
    if (withTimetable) this.file('timetable', this.timetable)
    this.change(this.progress)
  }

  /** A new timetable starts a simulated yard's clock at its first train. An edited one goes on. */
  setTimetable(timetable: Timetable, isEdit: boolean): void {
    const { edition, method, closedTracks } = this.progress
    if (isEdit) this.followNumbers(timetable)
    this.timetable = timetable
    if (!isEdit) {
      const startMs = this.port.isLinked ? null : startOf(timetable)
      this.offsetMs = startMs === null ? 0 : startMs - this.port.deskMs()
      this.progress = { ...noProgress(this.nowMs), method, closedTracks }
      this.keeper.forget()
    }
    this.isAutomatic &&= this.isInForce
    this.progress = { ...this.progress, edition: edition + 1 }
    this.keeper.isAskedFor = true
    this.keep(true)
  }

  /** The queue of bills, the sorting plan or the rules may have changed. */
  hearPaperwork(): void {
    this.edits++
  }

  /** To be called after each command, and as time passes. Returns the departure that the signal box now consents to. */
  look(): Command | null {
    const { keeper, port } = this
    if (!this.isInForce) return null
    const isFree = port.isHumpFree()
    if (isFree && keeper.inHand) this.finishStep()
    const late = this.indication()?.lateMinutes ?? 0
    keeper.isAskedFor ||= isFree && late >= this.lateMinutes + LATER_BY_MINUTES
    if (!keeper.isUpTo(this.mark)) this.departing.withdrawChanged()
    // While cuts roll, the register changes with each of them, and nothing could be done about it yet.
    // Until the pusher has the wagons of a pull-out, a new plan would pull them out once more.
    const canReplan = (): boolean =>
      keeper.inHand?.kind !== 'pullOut' || port.register().wagons.some(({ place }) => place === 'hump')
    const isDue = isFree ? !keeper.isUpTo(this.mark) : (keeper.isAskedFor && canReplan()) || !keeper.situation
    if (isDue && !keeper.isPlanning) {
      this.revision++
      keeper.check(this.mark, this.situation(), (made) => this.hearPlan(made))
    }
    return this.departing.nowDue()
  }

  decide(command: YardmasterCommand): Decision {
    const { keeper, port } = this
    if (!this.isInForce) return refuse('noTimetable')
    switch (command.type) {
      case 'reportReady':
        return this.departing.reportReady(command)
      case 'planAnew':
        return allow(() => (keeper.isAskedFor = true))
      case 'workTimetable':
        return port.isLinked && command.on ? refuse('notOnLink') : allow(() => this.setAutomatic(command.on))
      case 'skipAhead': {
        const untilMs = port.isLinked ? null : this.view().outlook.waitsUntilMs
        if (untilMs === null || untilMs <= this.nowMs)
          return refuse(port.isLinked ? 'notOnLink' : 'nothingToWaitFor')
        return allow(() => {
          this.offsetMs += untilMs - this.nowMs
          this.change(this.progress, false)
          port.tell('info', say('clockSkipped', { time: timeOf(untilMs) }))
        })
      }
      default: {
        const progress = amended(command, this.progress, this.runs, this.situation())
        if ('code' in progress) return { refusal: progress }
        return allow(() => {
          keeper.isAskedFor = true
          this.change(progress)
        })
      }
    }
  }

  /** A command that has been accepted, just before it is carried out. `train` is the one that it brings. */
  accepted(command: Command, train: ArrivingTrain | undefined, byPlan: boolean): void {
    if (!this.isInForce) return
    if (this.isAutomatic && !byPlan && traitOf(command, 'takesOver')) {
      this.setAutomatic(false)
      this.port.tell('warning', say('timetableHandedBack'))
    }
    if (command.type === 'dispatchTrain') return this.departing.record(command.track)
    const { inHand } = this.keeper
    if (inHand?.kind === 'hump' && (train || command.type === 'withdrawTrain')) {
      this.keeper.inHand = null
      this.change(withRun(this.progress, inHand.run, { humpedAtMs: undefined }))
    }
    if (train) this.hearArrival(train)
    else if (command.type === 'drawOut' || command.type === 'confirmPullOut')
      this.keeper.begin((step) => step.kind === 'pullOut' && step.track === command.track, this.nowMs)
    this.revision += Number(this.keeper.inHand !== inHand)
  }

  hearArrival(
    { name, cuts, source }: Pick<ArrivingTrain, 'name' | 'cuts' | 'source'>,
    bills = this.keeper.situation?.bills,
  ): void {
    const pending = this.runs.filter(({ kind, run }) => {
      const { humpedAtMs, isCancelled } = this.progress.runs[run] ?? {}
      return kind === 'arrival' && humpedAtMs === undefined && !isCancelled
    })
    const arrival =
      pending.find(({ run }) => source !== undefined && bills?.get(run)?.version === source.version) ??
      pending.find(({ train }) => train === name)
    if (!arrival) return
    const { run, train } = arrival
    const { nowMs, keeper } = this
    const keys = cuts.flatMap(({ id, wagons }) => wagons.map((_, place) => billedKey(id, place)))
    keeper.begin((step) => step.kind === 'hump' && step.run === run, nowMs)
    keeper.inHand ??= { kind: 'hump', run, train, fromMs: nowMs, toMs: nowMs, moves: [] }
    const all = [...(this.progress.runs[run]?.keys ?? []), ...keys]
    this.change(
      withRun(this.progress, run, { keys: all, humpedAtMs: nowMs, wagons: keys.length }),
      true,
      keys,
    )
  }

  setAutomatic(on: boolean): void {
    this.revision += Number(on !== this.isAutomatic)
    this.isAutomatic = on
  }

  indication(): MarshallingIndication | undefined {
    return this.isInForce ? this.view().shown : undefined
  }

  board(): Board {
    const { keeper, nowMs } = this
    const [situation, plan] = [this.situation(), keeper.expected(nowMs)]
    const begun = keeper.inHand ? [{ ...keeper.inHand, toMs: keeper.humpFreeAtMs(nowMs) }] : []
    const past = [...this.progress.past, ...begun.map(spanOf)]
    const board = boardOf({
      ...this.kept,
      progress: { ...this.progress, past },
      plan,
      situation,
      runs: this.runs,
      problem: keeper.problem,
      atHump: keeper.inHand?.kind === 'hump' ? keeper.inHand.run : null,
      listFor: (step) => this.departing.listWith(step, step.wagons, situation),
    })
    return {
      ...board,
      tally: tallyOf({ steps: [...begun.map((step) => ({ ...step, fromMs: nowMs })), ...plan.steps] }),
    }
  }

  /** As it is booked, or once it is ready, as it stands. Null for a train that has left, or has no wagons. */
  listFor(run: string): DepartureList | null {
    const step = departuresIn(this.keeper.expected(this.nowMs)).find((each) => each.run === run)
    return step ? this.departing.listWith(step, step.wagons, this.situation()) : null
  }

  situation(): Situation {
    const { port, progress, runs, keeper } = this
    return situationOf({
      layout: port.layout,
      register: port.register(),
      bills: port.bills(),
      plan: port.sortingPlan(),
      rules: port.rules(),
      runs,
      progress,
      connectionMinutes: this.timetable.connectionMinutes,
      nowMs: keeper.humpFreeAtMs(this.nowMs),
    })
  }

  /** The day is part of it, since trains that repeat come into view day by day. */
  private get mark(): string {
    return `${this.port.revision()} ${this.edits} ${new Date(this.nowMs).getDate()}`
  }

  private view(): NonNullable<Marshalling['seen']> {
    const { keeper, port, nowMs, revision } = this
    const [isFree, isUpToDate] = [port.isHumpFree(), keeper.isUpTo(this.mark)]
    const minuteMs = nowMs - (nowMs % MINUTE_MS)
    const mark = `${revision} ${minuteMs} ${isFree} ${isUpToDate}`
    if (this.seen?.mark === mark && nowMs < (this.seen.outlook.waitsUntilMs ?? Infinity)) return this.seen
    const [{ situation }, plan] = [keeper, keeper.expected(nowMs)]
    const needsDecision = (step: DepartStep): boolean =>
      situation !== null && this.departing.listWith(step, step.wagons, situation).breaches.length > 0
    const canMove = situation && isFree && isUpToDate
    const outlook = canMove
      ? outlookOf(plan.steps, situation, nowMs, { isLinked: port.isLinked, needsDecision })
      : { next: null, waitsUntilMs: null }
    const late = lateTrains(plan, situation?.workload)
    const barred = Object.values(this.progress.runs).flatMap(({ ready }) => ready?.track ?? [])
    const shown = {
      revision,
      nowMs: minuteMs,
      next: outlook.next,
      isAutomatic: this.isAutomatic,
      isPlanning: isFree ? !isUpToDate : keeper.isPlanning,
      isDone: Boolean(canMove) && plan.steps.length === 0,
      departures: departuresSoFar(this.runs, this.progress),
      late: late.map(({ train }) => train),
      lateMinutes: Math.max(0, ...late.map(({ minutes }) => minutes)),
      barred: outlook.next?.bars === undefined ? barred : [...barred, outlook.next.bars],
    }
    return (this.seen = { mark, outlook, shown })
  }

  private hearPlan(made: NewPlan | null): void {
    const { keeper, port, nowMs } = this
    this.revision++
    this.lateMinutes = this.indication()?.lateMinutes ?? 0
    if (keeper.problem) port.tell('warning', keeper.problem)
    if (!made) return
    this.file('plan', made.plan)
    this.change(withNewPlan(this.progress, made, keeper.situation?.workload, nowMs), false)
    for (const news of newsOf(made)) port.tell(...news)
  }

  /** A train that has left is in the log under its number, so a row that takes its place is a new train. */
  private followNumbers(edited: Timetable): void {
    const { keeper, progress } = this
    const renumbered = renumberedIn(this.runs, runsInHand(edited, progress, this.nowMs))
    for (const id of renumbered.keys()) if (progress.runs[id]?.left) renumbered.delete(id)
    if (renumbered.size === 0) return
    this.progress = withNumbers(progress, renumbered)
    keeper.renumber(renumbered)
  }

  private finishStep(): void {
    const { inHand } = this.keeper
    this.keeper.inHand = null
    if (inHand)
      this.change({
        ...this.progress,
        past: [...this.progress.past, spanOf({ ...inHand, toMs: this.nowMs })],
      })
  }

  /** `coming` are the keys of wagons that the register is just about to get. */
  change(progress: Progress, bearsOnPlan = true, coming: readonly string[] = []): void {
    const keys = new Set([...coming, ...this.port.register().wagons.map(({ key }) => key)])
    this.progress = pruned(progress, runsInHand(this.timetable, progress, this.nowMs), keys, this.nowMs)
    this.revision++
    this.edits += Number(bearsOnPlan)
    this.file('progress', this.progress)
  }

  private file(part: 'timetable' | 'progress' | 'plan', content: object): void {
    this.port.note({ kind: 'marshalling', part, content, atMs: this.nowMs, owner: this.port.owner })
  }
}
