import { defaultWagon } from '../../../../shared/bill.ts'
import { clamp } from '../../../../shared/numbers.ts'
import type { Physics } from '../../../../shared/physics.ts'
import { WEIGH_CONTACTS_KG } from '../../field.ts'
import type { CountedAxle } from './crest.ts'
import { consistOf, type Consist, type KnownWagon } from './consist.ts'

/** The weigh rail has only four classes, so the bill's weight stands as far as its class bears it out. */
export function asWeighed(
  physics: Physics,
  axles: readonly CountedAxle[],
): { consist: Consist; isWeighed: boolean } {
  const wagons = new Map<KnownWagon, KnownWagon>()
  for (const { wagon, contacts } of axles) {
    if (wagons.has(wagon)) continue
    const boundT = (contact: number, otherwise: number): number =>
      ((WEIGH_CONTACTS_KG[contact] ?? otherwise) * wagon.axles) / 1000
    const weightT = contacts
      ? clamp(wagon.weightT, boundT(contacts - 1, 0), boundT(contacts, Infinity))
      : wagon.weightT
    wagons.set(wagon, { ...wagon, weightT })
  }
  const isCareful = axles.some(({ departure }) => departure.cut?.handling === 'careful')
  return {
    consist: consistOf(physics, wagons.size > 0 ? [...wagons.values()] : [defaultWagon()], isCareful),
    isWeighed: axles.every(({ contacts }) => contacts !== 0),
  }
}
