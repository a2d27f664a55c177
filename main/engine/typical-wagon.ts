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
