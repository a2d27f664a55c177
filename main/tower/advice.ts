import type { Command } from '../../shared/commands.ts'
import { controlFor } from '../../shared/controls.ts'
import type { Hint, Indications } from '../../shared/indications.ts'
import { say, type MessageCode, type MessageParams } from '../../shared/message.ts'
import type { TelephoneIndication } from '../../shared/telephone.ts'
import type { Engine } from '../engine/engine.ts'
import type { Outside } from '../telephone/outside.ts'
import type { Sorting } from './sorting.ts'

/** A hint, with the command that it comes to. */
export interface Advice extends Hint {
  command: Command | null
}

/** What hints are made from. */
export interface Scene {
  shown: Omit<Indications, 'hint'> & { telephone: TelephoneIndication }
  engine: Engine
  outside: Outside
  sorting: Sorting
}

export function advise(command: Command | null, code: MessageCode, params?: MessageParams): Advice {
  return { command, control: command && controlFor(command), message: say(code, params) }
}

export function turning(group: string): Advice {
  return advise({ type: 'setGroup', group, position: 'hump' }, 'hintGroup', { group })
}

export function waitingFor({ shown }: Scene): MessageCode {
  return shown.telephone.lines.some(({ state }) => state === 'calling')
    ? 'hintWaitForAnswer'
    : 'hintWaitForCall'
}
