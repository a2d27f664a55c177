import { at } from '../../shared/at.ts'
import {
  isAtHump,
  type DeskIndications,
  type Notice,
  type Shown,
  type WagonString,
} from '../../shared/indications.ts'
import { round } from '../../shared/numbers.ts'
import {
  differences,
  PUSHER_WAY,
  skateManWay,
  trolleyWay,
  type Path,
  type Picture,
  type Reel,
} from '../../shared/playback/reel.ts'
import { Way } from './way.ts'

/** The message line needs no more, and the log has them all. */
const NOTICES_RECORDED = 8
const WAGON_TOLERANCE_M = 0.5
const WALKER_TOLERANCE_M = 3

interface Series {
  path: Path
  frames: number[]
  values?: unknown[]
}

/** Takes down what the desk shows, as the differences from one look to the next. */
export class Recorder {
  private picture: Picture
  private first: Picture
  /** The lamps, where they have been seen since the rest of the picture. */
  private lamps: DeskIndications | null = null
  private frames: { clockMs: number; cause: number }[]
  private readonly series = new Map<string, Series>()
  /** A string of wagons goes by its number, which is quicker to look up than its text. */
  private ways = new Map<string | number, Way>()
  private inView: (string | number)[] = []
  private clockMs: number
  /** The record of the latest thing done from outside the yard, such as a command. */
  cause = 0
  private causeSeen = 0

  constructor(clockMs: number, shown: Shown) {
    this.clockMs = clockMs
    this.picture = this.first = pictureOf(shown, shown.notices.at(-1)?.id ?? 0)
    this.frames = [{ clockMs, cause: this.cause }]
    this.follow(shown)
  }

  get fromMs(): number {
    return this.frames[0]?.clockMs ?? 0
  }

  /** Whether it has seen anything change since the last reel. */
  get hasNews(): boolean {
    return this.frames.length > 1 || [...this.ways.values()].some(({ hasMoved }) => hasMoved)
  }

  seeAll(clockMs: number, shown: Shown): void {
    const before = this.withLamps()
    const { notices, actedAfterNotice } = before
    const hasActed = this.cause !== this.causeSeen
    this.causeSeen = this.cause
    this.picture = pictureOf(
      shown,
      hasActed ? (Object.values(notices).at(-1)?.id ?? 0) : actedAfterNotice,
      before,
    )
    this.compare(clockMs, before, this.picture)
    this.follow(shown)
  }

  seeLamps(clockMs: number, lamps: DeskIndications): void {
    const before = this.lamps ?? partOf(this.picture, lamps)
    this.compare(clockMs, before, (this.lamps = lamps))
  }

  /** Ends the reel at the latest `seeAll`. The next one begins with its last picture. */
  cut(): Reel {
    const { first, frames, clockMs } = this
    const series = [...this.series].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each)
    const ways = [...this.ways.values()].map((way) => way.knots())
    const reel: Reel = {
      fromMs: this.fromMs,
      toMs: clockMs,
      first,
      frameMs: differences(frames.map((frame) => frame.clockMs)),
      frameCause: differences(frames.map((frame) => frame.cause)),
      changes: {
        paths: series.map(({ path }) => path),
        values: series.map(({ values }) => values ?? null),
        frames: series.map((each) => differences(each.frames)),
      },
      ways: {
        ids: [...this.ways.keys()].map(String),
        timesMs: ways.map((knots) => differences(knots.map(({ timeMs }) => timeMs))),
        placesDm: ways.map((knots) => differences(knots.map(({ placeDm }) => placeDm))),
      },
    }
    this.first = this.withLamps()
    this.frames = [{ clockMs, cause: this.cause }]
    this.series.clear()
    this.ways = new Map(
      [...this.ways].flatMap(([id, way]) => (this.inView.includes(id) ? [[id, way.goOn()]] : [])),
    )
    return reel
  }

  private withLamps(): Picture {
    if (this.lamps) this.picture = { ...this.picture, ...this.lamps }
    this.lamps = null
    return this.picture
  }

  private compare(clockMs: number, before: object, after: object): void {
    const frame = this.frames.length
    let hasChanged = false
    diff(before, after, [], (path, value) => {
      hasChanged = true
      const key = seriesKey(path, value === undefined)
      let series = this.series.get(key)
      if (!series)
        this.series.set(
          key,
          (series = { path: [...path], frames: [], values: value === undefined ? undefined : [] }),
        )
      series.frames.push(frame)
      series.values?.push(value)
    })
    if (hasChanged) this.frames.push({ clockMs, cause: this.cause })
    this.clockMs = clockMs
  }

  private follow(shown: Shown): void {
    if (!isAtHump(shown)) return
    const { standing, moving, pusher, skateMen, trolleys = [] } = shown
    this.inView = []
    const pass = (id: string | number, placeM: number, toleranceM: number): void => {
      let way = this.ways.get(id)
      if (!way) this.ways.set(id, (way = new Way(toleranceM)))
      this.inView.push(id)
      way.pass(this.clockMs, placeM)
    }
    for (const { id, frontM } of standing) pass(id, frontM, WAGON_TOLERANCE_M)
    for (const { id, frontM } of moving) pass(id, frontM, WAGON_TOLERANCE_M)
    if (pusher) pass(PUSHER_WAY, pusher.frontM, WAGON_TOLERANCE_M)
    for (const [index, { atM }] of skateMen.entries()) pass(skateManWay(index), atM, WALKER_TOLERANCE_M)
    for (const { track, atM } of trolleys) pass(trolleyWay(track), atM, WALKER_TOLERANCE_M)
  }
}

const NO_WINDOW = { standing: [], moving: [], pusher: null, skateMen: [], trolleys: [] }

function pictureOf(shown: Shown, actedAfterNotice: number, before?: Picture): Picture {
  const whole = isAtHump(shown) ? shown : { ...NO_WINDOW, ...shown }
  const { clock, standing, moving, pusher, skateMen, trolleys = [], notices } = whole
  const picture = {
    ...whole,
    // A reel is JSON, which leaves these out. A copy that lacked them would take twenty times as long to make.
    yard: undefined,
    clock: undefined,
    standing: undefined,
    moving: undefined,
    pusher: undefined,
    actedAfterNotice,
    rate: clock.rate,
    strings: stringsOf(standing, moving, before?.strings),
    skateMen: skateMen.map(({ track }) => track),
    trolleys: trolleys.map(({ track }) => track),
    pusherMps: pusher && round(pusher.speedMps, 1),
    notices: latestOf(notices),
  }
  return picture
}

function partOf(picture: Picture, lamps: DeskIndications): object {
  const part: Record<string, unknown> = { ...lamps }
  for (const key in part) part[key] = picture[key as keyof Picture]
  return part
}

// Objects with numbers for keys are slow to make and to compare, so the next two hand out an unchanged one again.

const stringCounts = new WeakMap<Picture['strings'], number>()

function stringsOf(
  standing: WagonString[],
  moving: WagonString[],
  before: Picture['strings'] = {},
): Picture['strings'] {
  const asSeen = (
    { id, leg, number, wagons }: WagonString,
    isStanding: boolean,
  ): Picture['strings'][string] | null => {
    const seen = before[id]
    return seen?.wagons === wagons &&
      seen.leg === leg &&
      seen.number === number &&
      seen.isStanding === isStanding
      ? seen
      : null
  }
  const count = standing.length + moving.length
  const isUnchanged =
    stringCounts.get(before) === count &&
    standing.every((string) => asSeen(string, true)) &&
    moving.every((string) => asSeen(string, false))
  if (isUnchanged) return before
  const strings: Picture['strings'] = {}
  for (const list of [standing, moving]) {
    const isStanding = list === standing
    for (const string of list) {
      const { id, leg, number, wagons } = string
      strings[id] = asSeen(string, isStanding) ?? { leg, number, wagons, isStanding }
    }
  }
  stringCounts.set(strings, count)
  return strings
}

const latestNotices = new WeakMap<Notice[], Picture['notices']>()

function latestOf(notices: Notice[]): Picture['notices'] {
  const latest =
    latestNotices.get(notices) ??
    Object.fromEntries(notices.slice(-NOTICES_RECORDED).map((notice) => [notice.id, notice]))
  latestNotices.set(notices, latest)
  return latest
}

/** Sorted by this key, like things come together, which packs better. */
function seriesKey(path: Readonly<Path>, isRemoval: boolean): string {
  let key = `${path[0]},${path.length},`
  for (let depth = 2; depth < path.length; depth++) key += `${path[depth]},`
  return `${key}${path[1] ?? ''},${isRemoval}`
}

type Report = (path: Readonly<Path>, value: unknown) => void

/** Reports the smallest places that differ. A list that has changed its length is reported whole. */
function diff(before: unknown, after: unknown, path: Path, report: Report): void {
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    for (let index = 0; index < after.length; index++) {
      if (before[index] !== after[index]) diffAt(index, before[index], after[index], path, report)
    }
  } else if (isRecord(before) && isRecord(after)) {
    const keys = Object.keys(after)
    const keysBefore = Object.keys(before)
    if (areSame(keys, keysBefore)) {
      // Going by place is several times quicker than looking each key up, and this runs all through a shift.
      const was = Object.values(before)
      const is = Object.values(after)
      for (let index = 0; index < is.length; index++) {
        if (was[index] !== is[index]) diffAt(at(keys, index), was[index], is[index], path, report)
      }
    } else {
      for (const key of new Set([...keysBefore, ...keys])) {
        if (before[key] !== after[key]) diffAt(key, before[key], after[key], path, report)
      }
    }
  } else report(path, after)
}

function diffAt(key: string | number, before: unknown, after: unknown, path: Path, report: Report): void {
  path.push(key)
  diff(before, after, path, report)
  path.pop()
}

function areSame(keys: string[], others: string[]): boolean {
  if (keys.length !== others.length) return false
  for (let index = 0; index < keys.length; index++) if (keys[index] !== others[index]) return false
  return true
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
