import { at } from '../../../shared/at.ts'
import type { MachineCommand } from '../../../shared/plant/commands.ts'
import type { MachineIndications } from '../../../shared/plant/indications.ts'
import type { PlantLayout } from '../../../shared/plant/layout.ts'
import type { Crossing, Lever, Signal } from '../../../shared/plant/track-plan.ts'
import { place } from '../../words.ts'

// Each lever has two positions, so a click or its typed name always means the other one.

export function throwLever({ id, index, kind }: Lever, { levers }: MachineIndications): MachineCommand {
  const { stands, released } = at(levers, index)
  if (kind === 'hand') return { type: 'releaseLever', lever: id, on: !released }
  return { type: 'setLever', lever: id, lie: stands === 'plus' ? 'minus' : 'plus' }
}

export function throwSignal({ id, index }: Signal, { signals }: MachineIndications): MachineCommand {
  return { type: 'setSignal', signal: id, to: at(signals, index).lever === 'stop' ? 'clear' : 'stop' }
}

export function throwGates({ id, index }: Crossing, { gates }: MachineIndications): MachineCommand {
  return { type: 'setGates', crossing: id, down: !at(gates, index).down }
}

/** After a signal's name, "-" takes it back or releases its route, and "+" works its second button. */
export function typedCommand(
  layout: PlantLayout,
  machine: MachineIndications,
  typed: string,
): MachineCommand | null {
  const [, name, sign] = /^(.*?)([+-]?)$/.exec(typed) ?? []
  const isNamed = ({ id }: { id: string }): boolean =>
    [id, place(id)].some((each) => each.toUpperCase() === name)
  const [lever, signal, crossing] = [
    layout.levers.find(isNamed),
    layout.signals.find(isNamed),
    layout.crossings.find(isNamed),
  ]
  const area = layout.areas.find(isNamed)
  if (area && !sign)
    return { type: 'setArea', area: area.id, given: machine.areas[area.index] !== 'shunters' }
  if (lever && sign) return { type: 'setLever', lever: lever.id, lie: sign === '+' ? 'plus' : 'minus' }
  if (lever) return throwLever(lever, machine)
  if (!signal) return crossing && !sign ? throwGates(crossing, machine) : null
  if (!sign) return throwSignal(signal, machine)
  if (sign === '-') return { type: 'setSignal', signal: signal.id, to: 'stop' }
  if (signal.callOn) return { type: 'setSignal', signal: signal.id, to: 'callOn' }
  return { type: 'lightDeparture', signal: signal.id }
}
