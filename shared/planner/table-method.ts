import { at, last } from '../at.ts'
import { say, type Message } from '../message.ts'
import { sum } from '../numbers.ts'
import { check } from './check.ts'
import { dropDown, sectionsOf, type Ranked } from './drop-down.ts'
import { APART, Sheet, type Part, type Table } from './sheet.ts'
import {
  isPlain,
  MOST_TRIPS,
  ranksOf,
  runsOf,
  type Plan,
  type SortingTrack,
  type Task,
  type Trip,
} from './task.ts'

export interface TablePlan extends Plan {
  /** The position to pull out: how many cars stand beyond the first section. */
  position: number
  tables: Table[]
  parts: (Part & { trips: Trip[] })[]
}

/** The plan by the drop-down table, checked, or why that method has none. */
export function planByTable(task: Task): TablePlan | Message {
  if (!isPlain(task)) return say('tableNeedsOneTrain')
  const sides = task.tracks.filter(({ number }) => number !== task.home)
  const meanM = sum(task.cars, ({ lengthM }) => lengthM) / task.cars.length
  const roomOf = ({ cars = Infinity, lengthM = Infinity }: SortingTrack): number =>
    Math.min(task.cars.length, cars, lengthM / meanM)
  const longest = [...sides].sort((a, b) => roomOf(b) - roomOf(a))
  let hasLackedRoom = false
  // Where a row is too long for its track, the longest rows get the longest tracks, and then the shortest is left out.
  for (let count = sides.length; count >= Math.min(1, sides.length); count--) {
    const listed = sides.filter((side) => longest.indexOf(side) < count).map(({ number }) => number)
    const first = new TableWork(task, listed)
    if (!first.isDone) break
    const byPeak = [...listed].sort(
      (a, b) => (first.sheet.peaks.get(b) ?? 0) - (first.sheet.peaks.get(a) ?? 0),
    )
    const fitted = new TableWork(
      task,
      listed.map((side) => at(longest, byPeak.indexOf(side)).number),
    )
    const plan = [first.plan(), fitted.plan()].find(({ trips }) => check(task, trips).ok)
    if (plan) return plan
    hasLackedRoom = true
  }
  // Where the first section needs no trip, nothing can be made to wait apart.
  if (task.restWaitsApart) return planByTable({ ...task, restWaitsApart: false })
  return say(hasLackedRoom ? 'tableLacksRoom' : 'tableLacksTracks')
}

class TableWork {
  readonly sheet = new Sheet()
  readonly isDone: boolean
  private position = 0
  private waitsApart = false
  private readonly home: number
  private readonly sides: number[]
  private readonly pullLimit: number

  constructor(task: Task, sides: number[]) {
    this.home = task.home
    this.sides = sides
    this.pullLimit = task.pullLimit ?? Infinity
    const ranks = ranksOf(task)
    const train = task.cars.map(({ station, staysWithNext }, place) => ({
      station,
      staysWithNext,
      rank: at(ranks, place),
    }))
    this.isDone = this.breakUp(train, task.restWaitsApart ?? false) && this.sheet.trips.length < MOST_TRIPS
    if (this.isDone) this.sheet.makeUp()
  }

  plan(): TablePlan {
    const { position, waitsApart, sheet } = this
    const parts = runsOf(sheet.trips, (ahead, next) => ahead.part !== next.part).map((run) => ({
      ...at(run, 0).part,
      trips: run.map(({ track, couples, cars }) => ({
        track: track === APART ? this.home : track,
        couples,
        cars,
      })),
    }))
    return { position, waitsApart, tables: sheet.tables, parts, trips: parts.flatMap(({ trips }) => trips) }
  }

  /** The position to pull out is just beyond the furthest car for the first station, if the pull limit lets it be. */
  private breakUp(train: Ranked[], mayWaitApart: boolean): boolean {
    const { sheet, home, pullLimit } = this
    const sorted = train.map(({ rank }) => rank).sort((a, b) => a - b)
    const inPlace = leading(train, ({ rank }, place) => rank === sorted[place])
    const position = train.findIndex(({ rank }) => rank === 0)
    const [rest, first] = [train.slice(0, position), train.slice(position)]
    const byPaper = [first, ...sectionsOf(rest, pullLimit)]
    const staying = leading(first, ({ rank }) => rank === 0)
    // The first trip must be from the home track, so something has to be pulled there.
    this.waitsApart =
      mayWaitApart && position > 0 && staying < first.length && first.length - staying <= pullLimit
    sheet.on(APART).push(...(this.waitsApart ? rest : []))
    sheet.on(home).push(...(this.waitsApart ? first : train))

    const greedy = sectionsOf(train.slice(inPlace), pullLimit)
    const isByPaper = position > 0 && first.length <= pullLimit && byPaper.length <= greedy.length
    const sections = this.waitsApart ? byPaper : greedy.length === 1 ? [train] : isByPaper ? byPaper : greedy
    this.position = train.length - at(sections, 0).length
    const isHomeFree = this.waitsApart || sections.length === 1
    const pull = (rows: Ranked[][], tracks: number[]): void => {
      for (const [index, section] of sections.entries()) {
        sheet.begin('section')
        sheet.couple(this.waitsApart && index > 0 ? APART : home, section.length)
        sheet.drop(rows, tracks)
      }
    }
    return this.sort(sections, isHomeFree ? [home, ...this.sides] : this.sides, pull)
  }

  /** `pull` brings the sections, and drops their rows on the tracks that it is given. */
  private sort(
    sections: Ranked[][],
    free: number[],
    pull: (rows: Ranked[][], tracks: number[]) => void,
  ): boolean {
    const { sheet, home, sides, pullLimit } = this
    const rows = dropDown(sections.flat())
    const dropOn = (tracks: number[], then: number[] = []): void => {
      const shown = tracks.map((track, row) =>
        (then[row] ?? track) === track ? { track } : { track, then: then[row] },
      )
      sheet.drawTable(sections, rows, shown)
      pull(rows, tracks)
    }
    // The home track is free for the last section in any case.
    const late = free.includes(home)
      ? -1
      : rows.findIndex((row) => row.every((car) => last(sections).includes(car)))
    const direct = late < 0 ? free : [...free.slice(0, late), home, ...free.slice(late)]
    if (rows.length <= direct.length) {
      dropOn(direct.slice(0, rows.length))
      return true
    }

    // Every other row shares the last row's track, and is then put behind the row before it.
    const extra = rows.length - free.length
    const isParted = (row: number): boolean => row % 2 === 1 && row < 2 * extra
    const ends = rows.map((_, row) => free[row < 2 * extra ? Math.floor(row / 2) : row - extra] ?? APART)
    const shared = rows.filter((_, row) => isParted(row) || row === rows.length - 1).flat()
    if (extra < free.length && shared.length <= pullLimit) {
      dropOn(
        ends.map((track, row) => (isParted(row) ? last(free) : track)),
        ends,
      )
      sheet.begin('round')
      sheet.couple(last(free), shared.length)
      sheet.drop(rows, ends)
      return true
    }

    // The rows take the tracks in turn. Gathered up again, the train has a row for each time round.
    const all = [home, ...sides]
    if (sides.length > 0 && free.includes(home) && sections.flat().length <= pullLimit) {
      dropOn(rows.map((_, row) => at(all, row % all.length)))
      const gathered = all.flatMap((track) => sheet.on(track))
      sheet.begin('round')
      for (const track of [...all].reverse()) sheet.couple(track, sheet.on(track).length)
      return this.sort([gathered], all, (again, tracks) => sheet.drop(again, tracks))
    }

    if (sides.length < 2) return false
    const tracks = spread(rows.length, free.includes(home) ? home : null, sides)
    dropOn(tracks)
    return this.partOneByOne(pilesOf(rows, tracks, home))
  }

  /**
   * The train is too long to be gathered up, so neighbouring rows have shared tracks. The earliest stations are
   * parted first, each time with a new table, whose first row goes behind the finished cars on the home track.
   */
  private partOneByOne(piles: Pile[]): boolean {
    const { sheet, home, sides, pullLimit } = this
    for (let pile = piles.shift(); pile && !sheet.isReadyToMakeUp; pile = piles.shift()) {
      if (sheet.trips.length > MOST_TRIPS) return false
      const from = pile.track
      const sections = sectionsOf(sheet.on(from).slice(-pile.cars), pullLimit)
      const rows = dropDown(sections.flat())
      const others = sides.filter((side) => side !== from || sections.length === 1)
      const tracks = spread(
        rows.length,
        home,
        others.sort((a, b) => sheet.on(a).length - sheet.on(b).length),
      )
      sheet.begin('round')
      if (rows.length > 1)
        sheet.drawTable(
          sections,
          rows,
          tracks.map((track) => ({ track })),
        )
      for (const section of sections) {
        sheet.couple(from, section.length)
        sheet.drop(rows, tracks)
      }
      piles.unshift(...pilesOf(rows, tracks, home))
    }
    return true
  }
}

/** The nearest cars on a track. */
interface Pile {
  track: number
  cars: number
}

function leading<Item>(items: readonly Item[], holds: (item: Item, place: number) => boolean): number {
  const end = items.findIndex((item, place) => !holds(item, place))
  return end < 0 ? items.length : end
}

/** A track for each row: `first` for the first, if there is one, and the others evenly, with neighbours together. */
function spread(rows: number, first: number | null, tracks: readonly number[]): number[] {
  const others = first === null ? rows : rows - 1
  const used = Math.min(others, tracks.length)
  const shared = Array.from({ length: others }, (_, row) => at(tracks, Math.floor((row * used) / others)))
  return first === null ? shared : [first, ...shared]
}

function pilesOf(rows: readonly Ranked[][], tracks: readonly number[], home: number): Pile[] {
  return [...new Set(tracks)].flatMap((track) =>
    track === home ? [] : { track, cars: rows.filter((_, row) => tracks[row] === track).flat().length },
  )
}
