import { say } from '../../shared/message.ts'
import { emptyRegister, type Place, type Register } from '../../shared/register/register.ts'
import type { LastingWagon, LastingWagons } from '../lasting/format.ts'

/**
 * The register for a yard that a release before 0.11.0 has left, and which has none. Its wagons are given their keys.
 * `atMs` is when that yard was last worked.
 */
export function registerFromLasting(
  { standing, atHump, unplaced = [] }: LastingWagons,
  atMs: number,
): Register {
  const placed = [
    ...standing.flatMap((string) =>
      string.wagons.map((each): [LastingWagon, Place] => [
        each,
        'track' in string && !unplaced.includes(each.cut?.id ?? 0) ? string.track : 'unlocated',
      ]),
    ),
    ...atHump.map((each): [LastingWagon, Place] => [each, 'hump']),
  ]
  const story = [{ atMs, message: say('stepBeforeRegister') }]
  const counted = new Map<number, number>()
  const wagons = placed.map(([lasting, place], index) => {
    const { billed, cut } = lasting
    const placeInCut = counted.get(cut?.id ?? 0) ?? 0
    counted.set(cut?.id ?? 0, placeInCut + 1)
    lasting.key = `#s1.${index}`
    // One batch, so that no wagon is dropped for having the number of another.
    return {
      key: lasting.key,
      wagon: billed,
      place,
      cut,
      placeInCut,
      billedFor: cut?.track ?? null,
      batch: 1,
      story,
    }
  })
  return { ...emptyRegister(), wagons, batches: 1, isComplete: true }
}
