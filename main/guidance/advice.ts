import type { Command } from '../../shared/commands.ts'
import { controlFor } from '../../shared/controls.ts'
import type { Hint, Indications, StationIndications } from '../../shared/indications.ts'
import { say, type MessageCode, type MessageParams } from '../../shared/message.ts'
import type { TelephoneIndication } from '../../shared/telephone.ts'
import type { Engine } from '../engine/assemblies/engine.ts'
import type { Outside } from '../telephone/outside.ts'
import type { Connections } from '../desks/hump/simulated/connections/connections.ts'
import type { Junction } from '../desks/hump/simulated/junction.ts'
import type { PlantWork } from '../desks/interlocking/staffed-plant.ts'
import type { Sorting } from '../desks/hump/simulated/sorting.ts'

/** A hint, with the command that it comes to. */
export interface Advice extends Hint {
  command: Command | null
}

type BeforeHint<Whole> = Omit<Whole, 'hint'> & { telephone: TelephoneIndication }

/** What hints are made from, at a hump. */
export interface Scene {
  shown: BeforeHint<Indications>
  engine: Engine
  outside: Outside
  sorting: Sorting
  connections: Connections
  junction: Junction | null
}

export interface StationScene {
  shown: BeforeHint<StationIndications>
  work: PlantWork
}

export type AnyScene = Scene | StationScene

/** An interlocking, at a station or beside a hump. */
export interface PlantScene {
  shown: AnyScene['shown']
  work: PlantWork
}

export function advise(command: Command | null, code: MessageCode, params?: MessageParams): Advice {
  return { command, control: command && controlFor(command), message: say(code, params) }
}

export function turning(group: string): Advice {
  return advise({ type: 'setGroup', group, position: 'hump' }, 'hintGroup', { group })
}

export function waitingFor({ shown }: Pick<AnyScene, 'shown'>): MessageCode {
  return shown.telephone.lines.some(({ state }) => state === 'calling')
    ? 'hintWaitForAnswer'
    : 'hintWaitForCall'
}

export function plantIn(scene: AnyScene): PlantWork | null {
  return 'work' in scene ? scene.work : scene.junction
}
