import type { PlantCommand } from '../../../shared/plant/commands.ts'
import { railsLeadingTo } from '../../../shared/plant/reach.ts'
import { settingsAlong } from '../../../shared/plant/route-table.ts'
import { railBeyond, type Rail } from '../../../shared/plant/track-plan.ts'
import type { Plant } from '../assemblies/plant.ts'
import { distanceTo, legOf, type Train } from '../traffic/train.ts'
import { isDenied, lay } from './laying.ts'
import type { Round } from './round.ts'

/**
 * Sees to the track between a train and its next signal. A train that passed a signal at caution may find
 * gates up. One that passed it at stop, or whose route has been released by hand, has nothing locked.
 */
export function stretchFor(round: Round, train: Train): PlantCommand[] {
  const { plant, claimed } = round
  const { box, layout } = plant
  const rails = legOf(train).by === 'hand' ? [] : stretchOf(plant, train)
  const settings = settingsAlong(rails, train.heading)
  const crossings = layout.crossings.filter(
    (crossing) => distanceTo(train, crossing.atM) > 0 && crossing.rails.some((rail) => rails.includes(rail)),
  )
  const commands = settings.flatMap((setting) => (isDenied(round, setting) ? [] : lay(box, setting)))
  for (const each of [...crossings, ...settings.map(({ lever }) => lever)]) claimed.add(each)
  return [
    ...commands,
    ...crossings.map(({ id }) => ({ type: 'setGates', crossing: id, down: true }) as const),
  ]
}

/** The rails from a train's front to its next signal, by the points as ordered where they lead it right. */
export function stretchOf({ box }: Plant, { rails: [front], heading, bound }: Train): Rail[] {
  const leading = railsLeadingTo(bound, heading)
  const rails: Rail[] = []
  for (let rail = front; rail && leading.has(rail);) {
    rails.push(rail)
    const joint = rail[heading]
    if (joint.signal[heading]) break
    const ordered = railBeyond(joint, heading, box.field.orders.lies[joint.lever?.index ?? -1] ?? null)
    rail = ordered && leading.has(ordered) ? ordered : joint.rails[heading].find((each) => leading.has(each))
  }
  return rails
}
