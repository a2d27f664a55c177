import { at } from '../at.ts'
import type { Indications, StationIndications, WagonString } from '../indications.ts'
import {
  PUSHER_WAY,
  runningSums,
  skateManWay,
  trolleyWay,
  type Path,
  type Picture,
  type Reel,
} from './reel.ts'

interface Change {
  path: Path
  value: unknown
}

export interface Frame {
  clockMs: number
  /** The record of the latest thing done from outside the yard, such as a command. */
  cause: number
}

export type Projection = (Omit<Indications, 'yard'> | Omit<StationIndications, 'yard'>) &
  Pick<Picture, 'actedAfterNotice'>

/** Shows a reel at any moment. What has not changed since the last call is the same object. */
export class Projector {
  readonly frames: Frame[]
  readonly reel: Reel
  private readonly changes: Change[][]
  private readonly ways: Map<string, { timesMs: number[]; placesDm: number[] }>
  private picture: Picture
  private frame = 0
  private listed?: { of: Picture['notices']; notices: Indications['notices'] }
  private standing: WagonString[] = []

  constructor(reel: Reel) {
    const causes = runningSums(reel.frameCause)
    this.reel = reel
    this.picture = reel.first
    this.frames = runningSums(reel.frameMs).map((clockMs, frame) => ({
      clockMs,
      cause: at(causes, frame),
    }))
    this.changes = this.frames.map(() => [])
    const { changes, ways } = reel
    for (const [place, path] of changes.paths.entries()) {
      for (const [index, frame] of runningSums(at(changes.frames, place)).entries()) {
        at(this.changes, frame).push({ path, value: changes.values[place]?.[index] })
      }
    }
    this.ways = new Map(
      ways.ids.map((id, index) => [
        id,
        { timesMs: runningSums(at(ways.timesMs, index)), placesDm: runningSums(at(ways.placesDm, index)) },
      ]),
    )
  }

  /** The frame that was showing at a time. With a record's number, commands logged after it are left out. */
  frameAt(clockMs: number, record = Infinity): number {
    const isLater = (frame: Frame): boolean =>
      frame.clockMs > clockMs || (frame.clockMs === clockMs && frame.cause > record)
    const next = this.frames.findIndex(isLater)
    return next < 0 ? this.frames.length - 1 : Math.max(0, next - 1)
  }

  show(clockMs: number, frame = this.frameAt(clockMs)): Projection {
    const { rate, strings, skateMen, trolleys, pusherMps, notices, ...asShown } = this.windTo(frame)
    const moving: WagonString[] = []
    const standing: WagonString[] = []
    for (const [id, { isStanding, ...string }] of Object.entries(strings)) {
      const { frontM, speedMps } = this.place(id, clockMs)
      if (isStanding) standing.push({ id: Number(id), ...string, frontM, speedMps: 0 })
      else moving.push({ id: Number(id), ...string, frontM, speedMps })
    }
    if (!standsAlike(standing, this.standing)) this.standing = standing
    if (this.listed?.of !== notices) this.listed = { of: notices, notices: Object.values(notices) }
    const shift = { clock: { clockMs: clockMs - (clockMs % 1000), rate }, notices: this.listed.notices }
    if (!('setup' in asShown)) return { ...asShown, ...shift }
    return {
      ...asShown,
      ...shift,
      standing: this.standing,
      moving,
      pusher: pusherMps === null ? null : { ...this.place(PUSHER_WAY, clockMs), speedMps: pusherMps },
      skateMen: skateMen.map((track, index) => ({
        track,
        atM: this.place(skateManWay(index), clockMs).frontM,
      })),
      ...(trolleys && {
        trolleys: trolleys.map((track) => ({ track, atM: this.place(trolleyWay(track), clockMs).frontM })),
      }),
    }
  }

  windTo(frame: number): Picture {
    if (frame < this.frame) [this.picture, this.frame] = [this.reel.first, 0]
    const copies = new Set<unknown>()
    while (this.frame < frame) {
      for (const { path, value } of at(this.changes, ++this.frame)) {
        this.picture = withValue(this.picture, path, value, copies) as Picture
      }
    }
    return this.picture
  }

  private place(id: string, clockMs: number): { frontM: number; speedMps: number } {
    const { timesMs = [], placesDm = [] } = this.ways.get(id) ?? {}
    const next = timesMs.findIndex((timeMs) => timeMs > clockMs)
    if (next <= 0) return { frontM: (placesDm.at(next) ?? 0) / 10, speedMps: 0 }
    const [fromMs, fromDm] = [at(timesMs, next - 1), at(placesDm, next - 1)]
    const dmPerMs = (at(placesDm, next) - fromDm) / (at(timesMs, next) - fromMs)
    return { frontM: (fromDm + dmPerMs * (clockMs - fromMs)) / 10, speedMps: dmPerMs * 100 }
  }
}

function standsAlike(a: readonly WagonString[], b: readonly WagonString[]): boolean {
  const isSame = ({ wagons, frontM }: WagonString, index: number): boolean =>
    wagons === b[index]?.wagons && frontM === b[index].frontM
  return a.length === b.length && a.every(isSame)
}

/**
 * `whole` with one place changed, or removed if `value` is undefined. What has been shown must not change, so each
 * part on the way is copied, but only once in a winding: `copies` are the ones that nobody has seen yet.
 */
function withValue(whole: unknown, path: Path, value: unknown, copies: Set<unknown>, depth = 0): unknown {
  const key = path[depth]
  if (key === undefined) return value
  const copy = (
    copies.has(whole) ? whole : Array.isArray(whole) ? [...whole] : { ...(whole as object) }
  ) as Record<string, unknown>
  copies.add(copy)
  const after = withValue(copy[key], path, value, copies, depth + 1)
  if (after === undefined) Reflect.deleteProperty(copy, key)
  else copy[key] = after
  return copy
}
