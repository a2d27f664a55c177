import { at } from '../../shared/at.ts'
import type { Site } from '../../shared/site.ts'
import type { Layout } from '../../shared/yard/layout.ts'

// How a saved desk of release 0.8.0 numbers the objects of its engine.

/** For each object by its number: its class, and its items or fields. Another object is written as `[its number]`. */
export type Dump = Record<number, [kind: string, contents: unknown[] | Record<string, unknown>]>

/** Returns the root, which comes first. Maps become lists of keys and values by turns, and sets become lists. */
export function revive(dump: Dump, constant: (number: number) => object | undefined): unknown {
  const objects = new Map<number, object>(
    Object.entries(dump).map(([number, [, contents]]) => [Number(number), Array.isArray(contents) ? [] : {}]),
  )
  const valueOf = ([to]: unknown[]): unknown =>
    typeof to === 'number' ? (objects.get(to) ?? constant(to)) : undefined
  for (const [number, object] of objects) {
    for (const [name, value] of Object.entries(dump[number]?.[1] ?? {}))
      Reflect.set(object, name, Array.isArray(value) ? valueOf(value) : value)
  }
  return [...objects.values()][0]
}

export function pairsIn<Key, Value>(items: unknown[]): Map<Key, Value> {
  return new Map(
    items.flatMap((key, place) => (place % 2 === 0 ? [[key as Key, items[place + 1] as Value]] : [])),
  )
}

/** The number that `field` refers to, in each object that has the field `mark`. */
function numbersIn(dump: Dump, mark: string, field: string): number[] {
  return Object.values(dump).flatMap(([, contents]) =>
    mark in contents ? (Reflect.get(contents, field) as [number]) : [],
  )
}

/**
 * A dump leaves the layout out, and knows its parts only by number. They were numbered list after list: legs, points,
 * circuits, brakes and tracks. The hump's leg and the first point had been met before, and keep no place in theirs.
 */
export function partsIn(dump: Dump, { hump, legs, points, circuits, brakes }: Layout): [number, object][] {
  const [firstTrack = NaN] = numbersIn(dump, 'measuredM', 'track')
  const firstLeg = firstTrack - brakes.length - circuits.length - (points.length - 1) - (legs.length - 1)
  return [
    ...legs.filter((leg) => leg !== hump).map((leg, place): [number, object] => [firstLeg + place, leg]),
    ...numbersIn(dump, 'stuckAt', 'point').map((number, index): [number, object] => [
      number,
      at(points, index),
    ]),
  ]
}

/** The timetable's services were numbered in the order of the yard file. */
export function servicesIn(dump: Dump, { plant }: Site): [number, object][] {
  const first = Math.min(
    ...numbersIn(dump, 'startMinute', 'services').flatMap((list) => (dump[list]?.[1] as number[][]).flat()),
  )
  return (plant?.timetable ?? []).map((service, place) => [first + place, service])
}
