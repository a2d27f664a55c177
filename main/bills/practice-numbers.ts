import type { BillWagon } from '../../shared/bill.ts'
import { checkDigitOf } from '../../shared/bills/doubts.ts'
import { wagonNumberShown } from '../../shared/bills/text.ts'
import type { WagonMix } from '../../shared/bills/wagon-mix.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { Random } from '../engine/random.ts'

const DIGITS_BEFORE_CHECK = 11
/** Shares no factor with ten, so no two wagons of a train get the same serial number. */
const SERIAL_STEP = 1_234_567

/** Gives each wagon a made-up Swedish UIC number with a true check digit. */
export function giveNumbers(wagons: readonly BillWagon[], mix: WagonMix, random: Random): void {
  numberFrom(wagons, (wagon) => (mix === 'modern' ? startOfNumber(wagon) : '2174'), random)
}

/** For the wagons that a simulated yard begins with. Their numbers begin otherwise than a practice train's, so none comes twice. */
export function giveFillerNumbers(
  wagons: readonly BillWagon[],
  traffic: Yard['traffic'],
  random: Random,
): void {
  if (traffic !== 'coal') return numberFrom(wagons, ({ axles }) => (axles === 2 ? '2374' : '3374'), random)
  const first = Math.floor(random.uniform() * 1e6)
  for (const [index, wagon] of wagons.entries())
    wagon.id = `BO ${String((first + index * SERIAL_STEP) % 1e6).padStart(6, '0')}`
}

function numberFrom(
  wagons: readonly BillWagon[],
  startOf: (wagon: BillWagon) => string,
  random: Random,
): void {
  const firstSerial = Math.floor(random.uniform() * 1e7)
  for (const [index, wagon] of wagons.entries()) {
    const start = startOf(wagon)
    const serial = String(firstSerial + index * SERIAL_STEP).padStart(DIGITS_BEFORE_CHECK, '0')
    const eleven = start + serial.slice(start.length - DIGITS_BEFORE_CHECK)
    wagon.id = wagonNumberShown(eleven + checkDigitOf(eleven))
  }
}

/** 21 for single axles or 31 for bogies, 74 for Sweden, and then a type of about that build. */
function startOfNumber({ axles, lengthM }: BillWagon): string {
  if (axles === 2) return '2174245' // Hbbins, with sliding walls
  if (axles > 4) return '3174495' // Sggrss, articulated, for containers
  if (lengthM < 17.5) return '3174537' // Eanos, open
  return lengthM < 21.5 ? '3174455' : '3174278' // Sgns, for containers; Habbins, with sliding walls
}
