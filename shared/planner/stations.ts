import type { BillWagon } from '../bill.ts'
import { destinationKey } from '../bills/plan.ts'
import type { BillLine } from '../bills/lines.ts'
import { wagonNumberShown } from '../bills/text.ts'
import { stationSchema, type Car } from './task.ts'

/** What a wagon is sorted by: its destination, or else its bill's track. Empty if it has neither. */
export function placeOf({ wagon, track }: BillLine): string {
  return wagon.destination ?? String(track ?? '')
}

function isNumber(place: string): boolean {
  return /^\d+$/.test(place) && stationSchema.safeParse(Number(place)).success
}

/** Places that are all numbers are their own stations. Names need an order. */
export function areNumbered(lines: readonly BillLine[]): boolean {
  return lines.every((line) => isNumber(placeOf(line)))
}

/** Each place once, as a first guess at their order: by the bill's tracks, and otherwise as they come. */
export function placesIn(lines: readonly BillLine[]): string[] {
  const byTrack = [...lines].sort((a, b) => (a.track ?? 0) - (b.track ?? 0))
  const places = new Map<string, string>()
  for (const place of byTrack.map(placeOf))
    if (!places.has(destinationKey(place))) places.set(destinationKey(place), place)
  return [...places.values()]
}

/** `order` names stations 1, 2 and so on. A wagon whose place it lacks gets station 0. */
export function carsOf(lines: readonly BillLine[], order: readonly string[] | null): Car[] {
  const keys = order?.map(destinationKey)
  return lines.map((line) => ({
    station: keys ? keys.indexOf(destinationKey(placeOf(line))) + 1 : Number(placeOf(line)),
    lengthM: line.wagon.lengthM,
  }))
}

/** How the printed list names real wagons. */
export function namesOf(lines: readonly BillLine[]): { id: string; place: string; wagon: BillWagon }[] {
  return lines.map((line) => ({
    id: wagonNumberShown(line.wagon.id ?? ''),
    place: placeOf(line),
    wagon: line.wagon,
  }))
}
