import type { BillWagon } from '../../../shared/bill.ts'
import type { Command } from '../../../shared/commands.ts'
import type { ShownWagon } from '../../../shared/register/lists.ts'
import { numberOf } from '../../../shared/register/numbers.ts'

export type MarkAction = 'hold' | 'release' | 'defective' | 'repaired' | 'readdress'
export type Action = MarkAction | 'move' | 'setOut' | 'left' | 'facts'

/** What has been filled in. Each action reads its own. */
export interface Answers {
  destination: string
  /** 0 is "unlocated". */
  track: number
  /** Null is nearest the hump. */
  index: number | null
  train: string
}

/** The name by which a hint points at an action. */
export const CONTROLS: Partial<Record<Action, Command['type']>> = {
  hold: 'holdWagons',
  release: 'holdWagons',
  defective: 'markDefective',
  repaired: 'markDefective',
  readdress: 'readdressWagons',
  setOut: 'setOut',
}

export function markActionsFor(wagons: readonly { wagon: BillWagon }[]): MarkAction[] {
  const having = (mark: 'held' | 'defect'): boolean[] => wagons.map(({ wagon }) => wagon[mark] !== undefined)
  const offered = (mark: 'held' | 'defect', on: MarkAction, off: MarkAction): MarkAction[] => [
    ...(having(mark).includes(false) ? [on] : []),
    ...(having(mark).includes(true) ? [off] : []),
  ]
  return [...offered('held', 'hold', 'release'), ...offered('defect', 'defective', 'repaired'), 'readdress']
}

export function markCorrection(
  action: MarkAction,
  destination: string,
): { type: 'holdWagons' | 'markDefective'; on: boolean } | { type: 'readdressWagons'; destination: string } {
  if (action === 'readdress') return { type: 'readdressWagons', destination }
  const type = action === 'hold' || action === 'release' ? 'holdWagons' : 'markDefective'
  return { type, on: action === 'hold' || action === 'defective' }
}

/** `names` are the wagons' numbers or keys. */
export function commandFor(
  action: Exclude<Action, 'facts'>,
  names: string[],
  answers: Answers,
  why: string,
): Command {
  const { destination, track, index, train } = answers
  if (action === 'setOut') return { type: 'setOut', wagon: names[0] ?? '', track }
  if (action === 'left')
    return { type: 'signOutWagons', wagons: names, train: train.trim() || undefined, why }
  if (action === 'move')
    return { type: 'moveWagons', wagons: names, track: track || null, index: index ?? undefined, why }
  return { ...markCorrection(action, destination), wagons: names, why }
}

/** A lesson and the log name a wagon by its number. Only one that shares its number, or has none, goes by its key. */
export function nameIn(
  all: readonly Pick<ShownWagon, 'key' | 'wagon'>[],
  { key, wagon }: ShownWagon,
): string {
  const number = numberOf(wagon)
  const isOwn = number !== null && all.every((other) => other.key === key || numberOf(other.wagon) !== number)
  return (isOwn && wagon.id) || key
}
