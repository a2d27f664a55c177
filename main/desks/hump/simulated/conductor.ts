import type { Signal } from '../../../../shared/commands.ts'
import { say } from '../../../../shared/message.ts'
import { allow, type Decision } from '../../../engine/decision.ts'
import type { Tell } from '../../desk.ts'

type Wish = Exclude<Signal, 'stop'>

/** Our assumption of how long the conductor takes to look down the yard, and turn his switch. */
const ANSWERS_AFTER_MS = 3000

/** The man in the shelter on the hump, who works its signal. The tower can ask him, and put it to stop. */
export class Conductor {
  asked: Wish | null = null
  private dueMs = 0
  private readonly give: (signal: Signal) => Decision
  private readonly tell: Tell

  constructor(give: Conductor['give'], tell: Tell) {
    this.give = give
    this.tell = tell
  }

  ask(signal: Wish, nowMs: number): Decision {
    const decision = this.give(signal)
    if ('refusal' in decision) return decision
    return allow(() => {
      this.asked = signal
      this.dueMs = nowMs + ANSWERS_AFTER_MS
    })
  }

  /** A stop, whoever gave it, calls off what the conductor was asked. */
  forget(): void {
    this.asked = null
  }

  step(nowMs: number): void {
    const { asked } = this
    if (!asked || nowMs < this.dueMs) return
    this.asked = null
    const decision = this.give(asked)
    if ('refusal' in decision) return this.tell('warning', decision.refusal)
    decision.carryOut()
    this.tell('info', say(`conductorGave_${asked}`))
  }
}
