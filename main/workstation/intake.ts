import { asStop, PUSHER, traitOf } from '../../shared/command-table.ts'
import { commandSchema, type Answer, type Command } from '../../shared/commands.ts'
import { say, type Message } from '../../shared/message.ts'
import type { Reply } from '../../shared/office.ts'
import { checkInput, isWithinLimits } from '../checked-input.ts'

/** For each sender. A socket is no longer read long before this, so it is what holds for a window. */
export const MOST_WAITING_INPUTS = 10_000
/** A stop lets this many of its sender's own commands go first, so that a short script keeps its order. */
const KEPT_IN_ORDER = 8

/** Anything that stands for one display or program. */
export type Sender = object

/** Takes an input that has waited. */
type Waiting = () => void

/** One queue for each sender, served by turns. */
type Queues = Map<Sender, Waiting[]>

/**
 * Where commands and requests wait for the tower's thread. Stops go first, and the senders take turns. One input is
 * taken at a time, and between two of them the sockets are read and the clock ticks.
 */
export class Intake {
  private readonly urgent: Queues = new Map()
  private readonly usual: Queues = new Map()
  /** For each thing that has been stopped: the number of its latest stop. */
  private readonly stoppedAt = new Map<string, number>()
  /** Inputs are numbered as they come. */
  private arrivals = 0
  private nextTurn: NodeJS.Immediate | null = null

  /** `give` is told if a later stop has overtaken the command, which must then be refused. Null if the queue is full. */
  command(
    sender: Sender,
    input: unknown,
    give: (obstacle: Message | null) => Answer,
  ): Promise<Answer> | null {
    const stop = isWithinLimits(input) ? asStop(input) : null
    return this.enqueue(sender, stop, (number) => {
      const command = stop ?? checkInput(commandSchema, input).data
      const moved = command && traitOf(command, 'moves')
      if (moved && stop) this.noteStop(moved, number)
      const isOvertaken = moved && !stop && number < (this.stoppedAt.get(moved) ?? 0)
      return give(isOvertaken ? say('overtakenByStop') : null)
    })
  }

  /** Null if the queue is full. */
  request(sender: Sender, ask: () => Promise<Reply>): Promise<Reply> | null {
    return this.enqueue(sender, null, ask)
  }

  /** The pusher has been stopped with no command, as for a lost display. What waits must not start it again. */
  notePusherStopped(): void {
    this.noteStop(PUSHER, ++this.arrivals)
  }

  /** What waits is dropped, and never answered. */
  close(): void {
    this.urgent.clear()
    this.usual.clear()
  }

  private noteStop(moved: string, number: number): void {
    this.stoppedAt.set(moved, Math.max(number, this.stoppedAt.get(moved) ?? 0))
  }

  private enqueue<Result>(
    sender: Sender,
    stop: Command | null,
    take: (number: number) => Result | Promise<Result>,
  ): Promise<Result> | null {
    const [urgent, usual] = [this.urgent.get(sender) ?? [], this.usual.get(sender) ?? []]
    const haltsSomething = stop !== null && traitOf(stop, 'moves') !== null
    if ((haltsSomething ? urgent : usual).length >= MOST_WAITING_INPUTS) return null
    const number = ++this.arrivals
    let waiting!: Waiting
    const answered = new Promise<Result>((resolve) => (waiting = () => resolve(take(number))))
    if (stop && urgent.length + usual.length <= KEPT_IN_ORDER) urgent.push(...usual.splice(0), waiting)
    else if (haltsSomething) urgent.unshift(waiting)
    else usual.push(waiting)
    keep(this.urgent, sender, urgent)
    keep(this.usual, sender, usual)
    if (!this.nextTurn) this.takeTurn()
    return answered
  }

  private takeTurn(): void {
    const queues = this.urgent.size > 0 ? this.urgent : this.usual
    const [first] = queues
    this.nextTurn = first ? setImmediate(() => this.takeTurn()) : null
    if (!first) return this.stoppedAt.clear()
    const [sender, queue] = first
    const waiting = queue.shift()
    queues.delete(sender)
    keep(queues, sender, queue)
    waiting?.()
  }
}

function keep(queues: Queues, sender: Sender, queue: Waiting[]): void {
  if (queue.length > 0) queues.set(sender, queue)
  else queues.delete(sender)
}
