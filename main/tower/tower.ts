import { inspect } from 'node:util'
import { commandSchema, type Answer, type Command, type Rate } from '../../shared/commands.ts'
import { describeIssues } from '../../shared/describe-issues.ts'
import type { Indications } from '../../shared/indications.ts'
import { inEnglish, say, type Message } from '../../shared/message.ts'
import type { Override } from '../engine/control/automatic-panel.ts'
import { decide as decideAtDesk } from '../engine/control/desk.ts'
import { deskIndications } from '../engine/control/indications.ts'
import { storeRoutes } from '../engine/control/setup-panel.ts'
import { allow, refuse, type Decision } from '../engine/decision.ts'
import { Engine, type EngineEvent } from '../engine/engine.ts'
import { STEP_MS } from '../engine/field.ts'
import type { CutOutcome } from '../engine/simulation/observer.ts'
import { lookOut } from '../engine/simulation/window.ts'
import type { ArrivingTrain, Happening } from '../log/entries.ts'
import type { Log, Shift, ShiftPlan } from '../log/log.ts'
import { nextStep } from './hints.ts'
import { Journal } from './journal.ts'
import { Trains } from './trains.ts'
import { newsOf } from './yard-news.ts'

/** What a command puts on disk besides itself. */
type Decided = Decision<{ override?: Override; train?: ArrivingTrain }>

const MOST_MALFORMED_CHARS = 500

/** One shift at one desk: the engine and the log behind the commands and indications of the contract. */
export class Tower {
  /** How fast a host should let time pass. */
  rate: Rate = 1
  readonly engine: Engine
  private readonly plan: ShiftPlan
  private readonly shift: Shift
  private readonly journal: Journal
  private readonly trains: Trains
  private owedMs = 0

  constructor(log: Log, plan: ShiftPlan, wallMs: () => number = Date.now) {
    this.plan = plan
    this.shift = log.startShift(plan, wallMs())
    this.engine = new Engine(plan.yard, plan.conditions, this.shift.counterAtStart)
    this.journal = new Journal(log, this.shift.id, { wallMs, clockMs: () => this.engine.nowMs })
    this.trains = new Trains(this.engine, this.journal, plan.conditions.seed, log.nextCutId)
  }

  /** A command is on disk before it takes effect. Only a stop goes ahead without the disk. */
  command(input: unknown): Answer {
    const parsed = commandSchema.safeParse(input)
    const decision: Decided = parsed.success
      ? this.decide(parsed.data)
      : refuse('malformedCommand', {
          cause: describeIssues(parsed.error).join('; ').slice(0, MOST_MALFORMED_CHARS),
        })
    const happenings = describe(input, parsed.data, decision)
    this.journal.flush(happenings)
    if (this.journal.failure) {
      this.stopPusher()
      if (!parsed.success || !isStop(parsed.data)) return this.refused(this.journal.failure)
      for (const happening of happenings) this.journal.note(happening)
    }
    if ('refusal' in decision) return this.refused(decision.refusal)

    decision.carryOut()
    if (decision.override) {
      const { point, lie, counter } = decision.override
      this.journal.tell(
        'warning',
        say(lie === 'plus' ? 'overrideToPlus' : 'overrideToMinus', { point, counter }),
      )
    }
    for (const event of this.engine.react()) this.hear(event)
    this.flush()
    return { accepted: true }
  }

  /** Lets the yard's time pass, in whole steps; the rest is carried over. */
  advance(forMs: number): void {
    for (this.owedMs += forMs; this.owedMs >= STEP_MS; this.owedMs -= STEP_MS) {
      for (const event of this.engine.step()) this.hear(event)
      const crewInTheWay = this.engine.control.isPushing && this.trains.crewInTheWay
      if (crewInTheWay) this.halt(crewInTheWay)
      for (const outcome of this.engine.observer.takeChanged()) {
        this.journal.note({ kind: 'outcome', outcome: { ...outcome } })
      }
    }
    this.flush()
  }

  indications(): Indications {
    const { control, simulation, layout, nowMs } = this.engine
    const { operator, yard, conditions } = this.plan
    const { id, startedAtMs } = this.shift
    const shown = {
      ...deskIndications(control),
      ...lookOut(simulation, layout),
      yard,
      shift: { id, startedAtMs, operator, simulated: true, weather: conditions.weather },
      clock: { clockMs: nowMs - (nowMs % 1000), rate: this.rate },
      train: this.trains.sheet?.indication(control) ?? null,
      notices: this.journal.notices,
    }
    return { ...shown, hint: nextStep(shown, this.engine) }
  }

  /** What really became of each cut of the latest train. */
  outcomes(): CutOutcome[] {
    return this.trains.sheet?.cuts.flatMap(({ id }) => this.engine.observer.outcomeOf(id) ?? []) ?? []
  }

  /** Nobody is watching, so the pusher must not go on. Rolling cuts keep their routes. */
  displayLost(): void {
    const wasMoving = this.engine.control.signal !== 'stop'
    this.stopPusher()
    this.engine.control.overrideUntilMs = 0
    this.journal.tell(wasMoving ? 'alarm' : 'info', say('displayLost'))
    this.flush()
  }

  /** Returns why the end of the shift could not be logged, or null if it was. */
  endShift(): Message | null {
    this.stopPusher()
    for (const event of this.engine.stop()) this.hear(event)
    this.journal.note({ kind: 'shiftEnd', counter: this.engine.control.overrideCounter })
    this.flush()
    return this.journal.failure
  }

  private decide(command: Command): Decided {
    const { control, simulation } = this.engine
    const { trains } = this
    switch (command.type) {
      case 'loadBill':
        return trains.load(command.fileName, Buffer.from(command.base64, 'base64'))
      case 'loadPracticeTrain':
        return trains.practise()
      case 'withdrawTrain':
        return trains.withdraw()
      case 'storeFromBill':
        return storeRoutes(control, (id) => trains.sheet?.cutWith(id)?.track ?? 0)
      case 'setRate':
        return allow(() => (this.rate = command.rate))
      case 'setFault':
        return simulation.faults.decide(command.fault, command.present)
      case 'orderJob':
        if ('cut' in command.job && control.signal !== 'stop') return refuse('stopFirst')
        return simulation.crew.decide(command.job)
      case 'signal': {
        if (command.signal !== 'stop' && !trains.isAtHump) return refuse('noTrain')
        const decision = decideAtDesk(control, command)
        if (command.signal === 'stop' || 'refusal' in decision) return decision
        if (simulation.crew.inThePoints) return refuse('crewInThePoints')
        const isPush = command.signal !== 'pull'
        const obstacle = trains.derailment(isPush) ?? (isPush ? trains.crewInTheWay : null)
        return obstacle ? { refusal: obstacle } : decision
      }
      case 'pressKey': {
        const difference = trains.sheet?.differenceFrom(control, command.key)
        return andThen(
          decideAtDesk(control, command),
          () => difference && this.journal.tell('warning', difference),
        )
      }
      case 'setOverride':
        // Sped up, the button would be up again before the hand had reached the point's switch.
        return andThen(decideAtDesk(control, command), () => command.down && this.rate > 1 && (this.rate = 1))
      default:
        return decideAtDesk(control, command)
    }
  }

  private hear(event: EngineEvent): void {
    const { sheet } = this.trains
    sheet?.hear(event)
    if (event.kind === 'passage') {
      this.journal.note(event)
      const misroute = sheet?.misrouteOf(event.passage)
      if (misroute) this.journal.tell('alarm', misroute)
    } else if (event.kind === 'report') {
      const { severity, message } = event
      // That a wreck stands still must not take the place of the alarm for its derailment.
      const isOldNews = message.code === 'stall' && sheet?.isDerailed(message.params.cut)
      this.journal.tell(isOldNews ? 'info' : severity, message)
    } else {
      const news = newsOf(event)
      if (news?.severity === 'alarm') this.halt(news.message)
      else if (news) this.journal.tell(news.severity, news.message)
    }
  }

  private halt(alarm: Message): void {
    this.stopPusher()
    this.journal.tell('alarm', alarm)
  }

  private flush(): void {
    this.journal.flush()
    if (this.journal.failure) this.stopPusher()
  }

  private stopPusher(): void {
    this.engine.control.field.orders.signal = 'stop'
  }

  private refused(reason: Message): Answer {
    this.journal.show('refusal', reason)
    return { accepted: false, reason, text: inEnglish(reason) }
  }
}

function andThen(decision: Decided, afterwards: () => unknown): Decided {
  if ('refusal' in decision) return decision
  return allow(() => {
    decision.carryOut()
    afterwards()
  })
}

function isStop(command: Command): boolean {
  return command.type === 'signal' && command.signal === 'stop'
}

/** A bill's bytes are kept with the bill, and not a second time with its command. */
function describe(input: unknown, command: Command | undefined, decision: Decided): Happening[] {
  const type = command?.type ?? 'malformed'
  const json = command
    ? JSON.stringify({ ...command, base64: undefined })
    : JSON.stringify(inspect(input, { breakLength: Infinity }).slice(0, MOST_MALFORMED_CHARS))
  if ('refusal' in decision) return [{ kind: 'command', type, json, refusal: decision.refusal }]
  const { override, train } = decision
  return [
    { kind: 'command', type, json, refusal: null, override },
    ...(train ? [{ kind: 'bill', train } as const] : []),
  ]
}
