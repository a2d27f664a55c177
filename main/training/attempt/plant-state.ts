import type { PlantCommand } from '../../../shared/plant/commands.ts'
import { named } from '../../../shared/plant/track-plan.ts'
import type { Plant } from '../../engine/assemblies/plant.ts'
import type { SimulatedScene } from '../../guidance/advice.ts'

/** Points or gates are on their way to where they were ordered. */
export function isSettling({ shown: { plant } }: SimulatedScene): boolean {
  return (
    plant !== undefined &&
    (plant.levers.some(
      ({ detected, ordered, failed, released }) => detected !== ordered && !failed && !released,
    ) ||
      plant.gates.some(({ down, booms, failed }) => down && booms !== 'down' && !failed))
  )
}

/** Whether the machine stands as the command would leave it. */
export function standsSoAtPlant({ box, layout, blocks }: Plant, command: PlantCommand): boolean {
  const { orders } = box.field
  switch (command.type) {
    case 'setLever': {
      const { index } = named(layout.levers, command.lever, 'lever')
      return orders.lies[index] === command.lie && box.stands[index] === command.lie
    }
    case 'releaseLever':
      return orders.released[named(layout.levers, command.lever, 'lever').index] === command.on
    case 'setSignal':
      return box.leverOf(named(layout.signals, command.signal, 'signal')) === command.to
    case 'lightDeparture':
      return orders.departure[named(layout.signals, command.signal, 'signal').index] === true
    case 'setGates':
      return orders.gatesDown[named(layout.crossings, command.crossing, 'crossing').index] === command.down
    case 'setArea':
      return (box.stateOf(named(layout.areas, command.area, 'area')) === 'shunters') === command.given
    case 'setBoard':
      return orders.boards[layout.plant.boards.findIndex(({ id }) => id === command.board)] === command.form
    case 'askBlock':
      return blocks.some(({ name }) => name === command.block)
    default:
      return false
  }
}
