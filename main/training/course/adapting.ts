import { parseDocument } from 'yaml'
import { at } from '../../../shared/at.ts'
import { hasLevers, magazinesAt } from '../../../shared/hump/desks.ts'
import { layOut, type Layout, type Point } from '../../../shared/yard/layout.ts'
import { yardFileText } from '../../../shared/yard/office.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import type { Exercise } from './exercise.ts'
import { readExercise } from './read-exercise.ts'

// The general lessons are written for Gävle, with `names` for their tracks and points. Here those are chosen for any hump.

type Names = Record<string, string | number>

/** The first lesson has the whole of its train stored before it begins. */
const FIRST_TRAIN_CUTS = 4

/** Null where the yard has no room for the lesson. */
const NAMES: Record<string, (layout: Layout) => Names | null> = {
  'first-train': (layout) =>
    hasLevers(layout.yard) || magazinesAt(layout.yard) >= FIRST_TRAIN_CUTS
      ? named(spread(numbersOf(layout), FIRST_TRAIN_CUTS))
      : null,
  'emergency-stop': (layout) => named(spread(numbersOf(layout), 5)),
  misroute: (layout) => named(spread(numbersOf(layout), 4)),
  /** Only the third cut is to pass the point whose circuit fails. */
  override: (layout) => {
    const point = failingPoint(layout)
    const apart = numbersOf(layout).filter((track) => !point.lieToward.has(track))
    const beyond = numbersOf(layout).filter((track) => point.lieToward.get(track) === 'minus')
    if (apart.length < 2) return null
    const others = spread(apart, 3)
    const tracks = [...others.slice(0, 2), at(beyond, 0), at(others, 2)]
    return { ...named(tracks), point: point.id, circuit: point.circuit.id }
  },
}

export function adaptsTo(lesson: string, yard: Yard): boolean {
  return Object.hasOwn(NAMES, lesson) && Boolean(NAMES[lesson]?.(layOut(yard)))
}

/** An adapted lesson is named after its yard, since a table of results may have it beside Gävle's. */
export function namesAt({ id, title }: Exercise, yard: Yard): Pick<Exercise, 'id' | 'title'> {
  return {
    id: `${id}@${yard.id}`,
    title: { en: `${yard.name}: ${title.en}`, sv: `${yard.name}: ${title.sv}` },
  }
}

/** The adapted file has the yard in it, so that the log has the lesson whole. */
export function adapt(lesson: Exercise, yard: Yard): Exercise {
  const file = parseDocument(lesson.source)
  file.set('names', NAMES[lesson.id]?.(layOut(yard)))
  file.set('yardFile', yardFileText(yard))
  const adapted = readExercise(
    lesson.file,
    Buffer.from(file.toString({ blockQuote: 'literal', lineWidth: 0 })),
  )
  return { ...adapted, ...namesAt(lesson, yard) }
}

const numbersOf = ({ tracks }: Layout): number[] => tracks.map(({ number }) => number).sort((a, b) => a - b)

function named(tracks: readonly number[]): Names {
  return Object.fromEntries(tracks.map((track, place) => [`track${place + 1}`, track]))
}

/** From all over the yard, and so that two cuts in a row part early. A small yard's tracks come more than once. */
function spread(tracks: readonly number[], count: number): number[] {
  const half = Math.ceil(tracks.length / 2)
  const sides = [tracks.slice(0, half), tracks.slice(half)]
  return Array.from({ length: count }, (_, place) => {
    const side = at(sides, place % 2)
    return at(side, Math.floor((side.length * place) / count))
  })
}

/** The one nearest the hump that most of the yard can be reached without. */
function failingPoint({ points, tracks }: Layout): Point {
  const byDistance = [...points].sort((a, b) => a.tipM - b.tipM)
  return (
    byDistance.find(({ lieToward }) => lieToward.size * 2 <= tracks.length) ??
    at(byDistance, points.length - 1)
  )
}
