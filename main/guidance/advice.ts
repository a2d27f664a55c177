import type { Command } from '../../shared/commands.ts'
import { controlFor } from '../../shared/controls.ts'
import type { Hint } from '../../shared/indications.ts'
import { say, type MessageCode, type MessageParams } from '../../shared/message.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import type { StaffedPlant } from '../desks/interlocking/staffed-plant.ts'
import type { StationScene } from '../desks/interlocking/station-desk.ts'

/** A hint, with the command that it comes to. */
export interface Advice extends Hint {
  command: Command | null
}

/** The scene at a desk whose yard is simulated, as an exercise's is. */
export type SimulatedScene = HumpScene | StationScene

/** An interlocking, at a station or beside a hump. */
export interface PlantScene {
  shown: SimulatedScene['shown']
  staffed: StaffedPlant
}

export function advise(command: Command | null, code: MessageCode, params?: MessageParams): Advice {
  const job = command?.type === 'orderJob' && { job: command.job }
  return { command, control: command && controlFor(command), message: say(code, params), ...job }
}

export function turning(group: string): Advice {
  return advise({ type: 'setGroup', group, position: 'hump' }, 'hintGroup', { group })
}

export function waitingFor({ shown }: Pick<SimulatedScene, 'shown'>): MessageCode {
  return shown.telephone.lines.some(({ state }) => state === 'calling')
    ? 'hintWaitForAnswer'
    : 'hintWaitForCall'
}

export function plantIn(scene: SimulatedScene): StaffedPlant | null {
  return scene.kind === 'station' ? scene.staffed : scene.junction
}
