import type { BillWagon } from '../../shared/bill.ts'
import { round } from '../../shared/numbers.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { Random } from './random.ts'

/** A wagon of the reference train: two-axle, 9 m or 12.3 m in equal shares, two in three loaded. */
export function typicalWagon(random: Random, traffic?: Yard['traffic']): BillWagon {
  if (traffic === 'coal') return coalCar(random)
  const lengthM = random.uniform() < 0.5 ? 9 : 12.3
  const loaded = random.uniform() < 2 / 3
  const weightT = round(loaded ? 22 + 10 * random.uniform() : 9.5 + 2 * random.uniform(), 1)
  return { id: null, destination: null, lengthM, weightT, axles: 2, loaded, handling: 'normal' }
}

/** Our assumption: loaded hoppers of the 50-ton and the 70-ton class, in equal shares. */
function coalCar(random: Random): BillWagon {
  const [lengthM, wheelbaseM, leastT] = random.uniform() < 0.5 ? [11, 7.3, 66] : [13.4, 9.6, 84]
  const weightT = round(leastT + 10 * random.uniform(), 1)
  return {
    id: null,
    destination: null,
    lengthM,
    weightT,
    axles: 4,
    wheelbaseM,
    loaded: true,
    handling: 'normal',
  }
}

/** Today's wagons. Each figure is drawn evenly from its range. */
const MODERN_KINDS = [
  { share: 0.15, axles: 2, lengthM: [12, 15], emptyT: [12, 15], loadedT: [25, 42] },
  { share: 0.75, axles: 4, lengthM: [14, 23], emptyT: [20, 28], loadedT: [55, 90] },
  { share: 0.1, axles: 6, lengthM: [26, 30], emptyT: [27, 32], loadedT: [60, 120] },
] as const
const MODERN_SHARE_LOADED = 0.6

export function modernWagon(random: Random): BillWagon {
  let left = random.uniform()
  const kind = MODERN_KINDS.find(({ share }) => (left -= share) < 0) ?? MODERN_KINDS[1]
  const within = ([least, most]: readonly [number, number]): number =>
    round(least + (most - least) * random.uniform(), 1)
  const loaded = random.uniform() < MODERN_SHARE_LOADED
  const [lengthM, weightT] = [within(kind.lengthM), within(loaded ? kind.loadedT : kind.emptyT)]
  return { id: null, destination: null, lengthM, weightT, axles: kind.axles, loaded, handling: 'normal' }
}
