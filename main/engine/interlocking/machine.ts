import { at } from '../../../shared/at.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { MachineCommand } from '../../../shared/plant/commands.ts'
import { isProceed } from '../../../shared/plant/indications.ts'
import type { Area } from '../../../shared/plant/layout.ts'
import type { Crossing, Lever, Signal } from '../../../shared/plant/track-plan.ts'
import type { Lie } from '../../../shared/yard/layout.ts'
import { allow, andThen, refuse, type Decision } from '../decision.ts'
import type { Interlocking } from './interlocking.ts'
import { holdOnGates, lockOnLever, routeIn } from './obstacles.ts'
import { throwSignalLever } from './signal-levers.ts'

/** Shunters need this long to stop, once their dwarfs have come back to life. */
const AREA_RETURN_MS = 30_000

/** `idle` says why a lever that has been moved does nothing. */
export type MachineDecision = Decision<{ idle?: Message }>

export function decideAtMachine(box: Interlocking, command: MachineCommand): MachineDecision {
  const needsNoPower = command.type === 'setBoard' || (command.type === 'setSignal' && command.to === 'stop')
  if (!box.field.inputs.powerOn && !needsNoPower) return refuse('plantHasNoPower')
  return andThen(decide(box, command), () => box.showAspects())
}

function decide(box: Interlocking, command: MachineCommand): MachineDecision {
  const { levers, signals, crossings, areas, plant } = box.layout
  switch (command.type) {
    case 'setLever':
      return having(levers, command.lever, (lever) => throwLever(box, lever, command.lie))
    case 'releaseLever':
      return having(levers, command.lever, (lever) => release(box, lever, command.on))
    case 'setSignal':
      return having(signals, command.signal, (signal) => throwSignalLever(box, signal, command.to))
    case 'lightDeparture':
      return having(signals, command.signal, (signal) => lightDeparture(box, signal))
    case 'setGates':
      return having(crossings, command.crossing, (crossing) => workGates(box, crossing, command.down))
    case 'setArea':
      return having(areas, command.area, (area) => (command.given ? give(box, area) : takeBack(box, area)))
    case 'setBoard':
      return having(plant.boards, command.board, (board) =>
        allow(() => (box.field.orders.boards[plant.boards.indexOf(board)] = command.form)),
      )
  }
}

function having<Item extends { id: string }>(
  items: readonly Item[],
  id: string,
  decideOn: (item: Item) => MachineDecision,
): MachineDecision {
  const item = items.find((each) => each.id === id)
  if (item) return decideOn(item)
  if (items.length === 0) return refuse('notOnThisDesk')
  return refuse('notOnMachine', { name: id, names: items.map((each) => each.id).join(', ') })
}

function throwLever(box: Interlocking, lever: Lever, lie: Lie): MachineDecision {
  const { index, id, kind } = lever
  const { inputs, orders } = box.field
  if (kind !== 'motor') return refuse(kind === 'hand' ? 'leverIsHand' : 'leverIsSpring', { lever: id })
  const stand = (): Lie => (box.stands[index] = lie)
  if (box.stands[index] !== orders.lies[index])
    return lie === orders.lies[index] ? allow(stand) : refuse('leverPutBackFirst', { lever: id })
  const isUnchanged = lie === orders.lies[index]
  if (isUnchanged && !orders.released[index] && (orders.driving[index] || inputs.detected[index] === lie))
    return refuse('leverStandsSo', { lever: id })
  const refusal = lockOnLever(box, lever)
  // On a push-button panel a lever has no lock of its own. It moves, and is dead until it has been put back.
  if (refusal)
    return box.layout.plant.panel === 'pushButtons' && !isUnchanged
      ? { ...allow(stand), idle: refusal }
      : { refusal }
  return allow(() => {
    orders.lies[index] = stand()
    orders.driving[index] = true
    box.watch.leverAmissMs[index] = null
  })
}

function release(box: Interlocking, lever: Lever, on: boolean): Decision {
  const { released } = box.field.orders
  if (lever.kind !== 'hand') return refuse('leverNotHand', { lever: lever.id })
  const area = box.layout.areas.find((each) => each.levers.includes(lever) && box.stateOf(each) !== 'machine')
  if (area) return refuse('leverInArea', { lever: lever.id, area: area.id })
  if (released[lever.index] === on) return refuse('leverStandsSo', { lever: lever.id })
  const refusal = on ? lockOnLever(box, lever) : unproved(box, [lever])
  if (refusal) return { refusal }
  return allow(() => (on ? (released[lever.index] = true) : lockAsItLies(box, lever)))
}

function unproved({ field }: Interlocking, levers: readonly Lever[]): Message | null {
  const lever = levers.find(({ index }) => field.inputs.detected[index] === null)
  return lever ? say('leverUnproved', { lever: lever.id }) : null
}

function lockAsItLies({ field: { inputs, orders }, stands }: Interlocking, { index }: Lever): void {
  orders.released[index] = false
  stands[index] = orders.lies[index] = inputs.detected[index] ?? at(orders.lies, index)
}

function lightDeparture({ field: { orders } }: Interlocking, { id, index, departure }: Signal): Decision {
  if (!departure) return refuse('noDepartureSignal', { signal: id })
  if (!isProceed(orders.aspects[index])) return refuse('departureNeedsProceed', { signal: id })
  return allow(() => (orders.departure[index] = true))
}

function workGates(box: Interlocking, crossing: Crossing, down: boolean): Decision {
  const { gatesDown } = box.field.orders
  const { index, id } = crossing
  if (gatesDown[index] === down) return refuse('gatesStandSo', { crossing: id })
  const refusal = !down && holdOnGates(box, crossing)
  if (refusal) return { refusal }
  return allow(() => {
    gatesDown[index] = down
    box.isPassed[index] = false
    box.watch.gatesAmissMs[index] = null
  })
}

function give(box: Interlocking, area: Area): Decision {
  const { id, index, guards, levers } = area
  if (box.stateOf(area) === 'shunters') return refuse('areaStandsSo', { area: id })
  const route = routeIn(box, area)
  if (route) return refuse('areaHasRoute', { area: id, route: route.name })
  const open = guards.find((guard) => !box.isInPlace(guard))
  if (open)
    return refuse(open.lie === 'plus' ? 'areaNeedsPlus' : 'areaNeedsMinus', {
      area: id,
      lever: open.lever.id,
    })
  for (const lever of levers) {
    const heldMs = at(box.heldUntilMs, lever.index) - box.nowMs
    if (heldMs > 0) return refuse('leverHeld', { lever: lever.id, seconds: Math.ceil(heldMs / 1000) })
    if (box.field.orders.driving[lever.index]) return refuse('leverUnproved', { lever: lever.id })
  }
  return allow(() => {
    box.shutUntilMs[index] = null
    for (const lever of levers) box.field.orders.released[lever.index] = true
  })
}

function takeBack(box: Interlocking, area: Area): Decision {
  if (box.stateOf(area) !== 'shunters') return refuse('areaStandsSo', { area: area.id })
  const refusal = unproved(box, area.levers)
  if (refusal) return { refusal }
  return allow(() => {
    box.shutUntilMs[area.index] = box.nowMs + AREA_RETURN_MS
    for (const lever of area.levers) lockAsItLies(box, lever)
  })
}
