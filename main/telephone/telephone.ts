import type { TelephoneCommand } from '../../shared/commands.ts'
import { say } from '../../shared/message.ts'
import { loudspeakerGroups, type TelephoneIndication } from '../../shared/telephone.ts'
import type { EngineEvent } from '../engine/assemblies/engine.ts'
import { allow, refuse } from '../engine/decision.ts'
import { STEP_S } from '../engine/field.ts'
import type { Surroundings } from './answers.ts'
import type { FarEnd, Said } from './far-end.ts'
import { Outside } from './outside.ts'
import { Panel } from './panel.ts'
import type { Switchboard } from './switchboard.ts'

const STEPS_PER_GLANCE = 25
const SIREN_S = 4

/** The telephone panel of a hump tower, which also has loudspeakers and a siren. */
export class Telephone extends Panel {
  readonly outside: Outside
  private sirenS = 0
  private steps = 0
  private readonly yard: Surroundings

  constructor(yard: Surroundings, board: Switchboard, others: FarEnd[]) {
    const outside = new Outside(yard, board)
    super(yard.engine.layout.yard, board, [...others, outside])
    this.yard = yard
    this.outside = outside
  }

  override decide(command: TelephoneCommand): Said {
    const { board, outside } = this
    switch (command.type) {
      case 'announce': {
        const { announcement, groups } = command
        const known = loudspeakerGroups(this.yard.engine.layout.yard)
        const group = groups.find((each) => !known.includes(each))
        if (group !== undefined) return refuse('noSuchLoudspeakers', { group })
        return allow(() => {
          board.log('loudspeakers', 'operator', say(`announce_${announcement}`, { groups: groups.join() }))
          if (outside.hear(announcement, groups).length === 0)
            board.log('loudspeakers', 'desk', say('nobodyInEarshot'))
        })
      }
      case 'siren':
        return allow(() => {
          this.sirenS = SIREN_S
          board.log('siren', 'operator', say('sirenSounded'))
          outside.hear('siren', [])
        })
      default:
        return super.decide(command)
    }
  }

  step(events: readonly EngineEvent[]): void {
    for (const event of events) this.outside.notice(event)
    this.outside.forgetClearPoints()
    if (++this.steps % STEPS_PER_GLANCE !== 0) return
    const forS = STEPS_PER_GLANCE * STEP_S
    this.sirenS = Math.max(0, this.sirenS - forS)
    this.work(forS)
  }

  get isSilent(): boolean {
    return this.board.lines.length === 0 && this.sirenS === 0
  }

  override indication(startMs: number): TelephoneIndication {
    return Object.assign(super.indication(startMs), { siren: this.sirenS > 0 })
  }
}
