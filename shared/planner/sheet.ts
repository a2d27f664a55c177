import { at } from '../at.ts'
import type { Ranked } from './drop-down.ts'
import { isAscending, runsOf, type Trip } from './task.ts'
import { addTrip } from './trip-list.ts'

/** Stands for the place where the rest waits apart. No track has this number. */
export const APART = 0

/** A column of the list of trips: a section of the train, a further round, or the making up. */
export interface Part {
  kind: 'section' | 'round' | 'makeUp'
  number: number
}

export interface Table {
  /** In the order in which they are pulled, each with its groups far end first. */
  sections: { station: number; cars: number; row: number }[][]
  /** For each row: its track, and where it goes when a shared track is parted with no new table. */
  rows: { track: number; then?: number }[]
  part: Part
}

/** The paper that the table method is worked on: where the cars stand, and the tables and trips so far. */
export class Sheet {
  readonly tables: Table[] = []
  readonly trips: (Trip & { part: Part })[] = []
  /** The most cars that each track has had. */
  readonly peaks = new Map<number, number>()
  private readonly tracks = new Map<number, Ranked[]>()
  private held: Ranked[] = []
  private part: Part = { kind: 'section', number: 0 }

  on(track: number): Ranked[] {
    const cars = this.tracks.get(track) ?? []
    this.tracks.set(track, cars)
    return cars
  }

  get isReadyToMakeUp(): boolean {
    return [...this.tracks.values()].every((cars) => isAscending(cars.map(({ rank }) => rank)))
  }

  begin(kind: Part['kind']): void {
    this.part = { kind, number: kind === this.part.kind ? this.part.number + 1 : 1 }
  }

  /** The table belongs to the part that is begun next, or has just been. */
  drawTable(sections: readonly Ranked[][], rows: readonly Ranked[][], tracks: Table['rows']): void {
    const rowOf = (car: Ranked): number => rows.findIndex((row) => row.includes(car))
    const groupsIn = (section: Ranked[]): Table['sections'][number] =>
      runsOf(section, (ahead, next) => ahead.rank !== next.rank).map((run) => ({
        station: at(run, 0).station,
        cars: run.length,
        row: rowOf(at(run, 0)),
      }))
    const part = { ...this.part, number: Math.max(1, this.part.number) }
    this.tables.push({ sections: sections.map(groupsIn), rows: tracks, part })
  }

  couple(track: number, cars: number): void {
    this.held.unshift(...this.on(track).splice(this.on(track).length - cars))
    addTrip(this.trips, { track, couples: true, cars, part: this.part })
  }

  /** Leaves all that the locomotive holds, each car on the track of its row. */
  drop(rows: readonly Ranked[][], tracks: readonly number[]): void {
    for (const car of this.held.splice(0)) {
      const track = at(
        tracks,
        rows.findIndex((row) => row.includes(car)),
      )
      this.peaks.set(track, Math.max(this.peaks.get(track) ?? 0, this.on(track).push(car)))
      addTrip(this.trips, { track, couples: false, cars: 1, part: this.part })
    }
  }

  /** Takes the last station's cars first. Where two tracks end in it, the one that has nothing else. */
  makeUp(): void {
    this.begin('makeUp')
    const nearest = (cars: Ranked[] = []): number => cars.at(-1)?.rank ?? -1
    for (;;) {
      const [first, second] = [...this.tracks]
        .filter(([, cars]) => cars.length > 0)
        .sort(([, a], [, b]) => nearest(b) - nearest(a) || at(b, 0).rank - at(a, 0).rank)
      if (!first) return
      this.couple(first[0], first[1].filter(({ rank }) => rank >= nearest(second?.[1])).length)
    }
  }
}
