import { at } from '../../../shared/at.ts'
import type { Block } from './blocks.ts'
import type { Forming, Wave } from './wave.ts'

/*
 * A block's path is the passes that it goes over the hump in, the last first. After its own pass come END and its place
 * there. Blocks reach their train's track in the order of their paths, compared as words are. So a train comes out
 * right if each block's path is above those of all lower ranks. With room enough, the lowest such paths are the
 * binary numbers that Jacob, Márton, Maue and Nunkesser give to a train's chains, and no paths need fewer pull-outs.
 */
export type Path = readonly number[]
export type Paths = Map<Block, Path>

const END = -1
const BEFORE_ALL: Path = [END]

export function passesOf(path: Path): number[] {
  return path.slice(0, -2).reverse()
}

export function compare(a: Path, b: Path): number {
  for (let digit = 0; digit < a.length && digit < b.length; digit++)
    if (a[digit] !== b[digit]) return at(a, digit) - at(b, digit)
  return a.length - b.length
}

/** The blocks of one rank of one train that are not yet in place. */
export interface Group {
  forming: Forming
  blocks: Block[]
  /** The group's place among its train's groups, and their count. */
  level: number
  of: number
}

export class PathFinder {
  /** For each train, in order. */
  readonly groups: Group[][]
  readonly origins = new Map<Block, [pass: number, place: number]>()
  private readonly wave: Wave
  private roomM: number[] = []

  constructor(wave: Wave) {
    this.wave = wave
    for (const [pass, { blocks }] of wave.passes.entries())
      for (const [place, block] of blocks.entries()) this.origins.set(block, [pass, place])
    this.groups = wave.formings.map((forming) => {
      const left = forming.train.blocks.filter((block) => this.origins.has(block))
      const ranks = [...new Set(left.map(({ rank }) => rank))]
      return ranks.map((rank, level) => ({
        forming,
        level,
        of: ranks.length,
        blocks: left.filter((block) => block.rank === rank),
      }))
    })
  }

  /** Gives the groups their lowest paths, in this order. `mostPulls` is for each block. Null if the room runs out. */
  find(groups: readonly Group[], mostPulls: number): Paths | null {
    this.roomM = this.wave.passes.map(({ roomM }) => roomM + 1e-6)
    const paths: Paths = new Map()
    const highest = new Map<Forming, Path>()
    for (const { forming, blocks } of groups) {
      const above = highest.get(forming) ?? BEFORE_ALL
      let own = above
      for (const block of blocks) {
        const path = this.lowest(block, above, forming.opens, mostPulls)
        if (!path) return null
        this.take(block, path, 1)
        paths.set(block, path)
        if (compare(path, own) > 0) own = path
      }
      highest.set(forming, own)
    }
    return paths
  }

  /** For the paths that have just been found: each block is humped as seldom as its neighbours' paths allow. */
  shorten(paths: Paths): void {
    const pathsOf = (group: Group | undefined): Path[] =>
      (group?.blocks ?? []).map((block) => paths.get(block) ?? []).sort(compare)
    for (const groups of this.groups)
      for (const { forming, blocks, level } of [...groups].reverse()) {
        const [above = BEFORE_ALL, below] = [pathsOf(groups[level - 1]).at(-1), pathsOf(groups[level + 1])[0]]
        for (const block of blocks) {
          let path = paths.get(block) ?? []
          this.take(block, path, -1)
          for (let pulls = 0; pulls < path.length - 3; pulls++) {
            const shorter = this.lowest(block, above, forming.opens, pulls)
            if (shorter && (!below || compare(shorter, below) < 0)) path = shorter
          }
          this.take(block, path, 1)
          paths.set(block, path)
        }
      }
  }

  pathOf(block: Block, ...pulls: number[]): Path {
    const [origin, place] = this.origins.get(block) ?? [0, 0]
    return [...pulls, origin, END, place]
  }

  private take(block: Block, path: Path, times: 1 | -1): void {
    for (let digit = 0; digit < path.length - 3; digit++)
      this.roomM[at(path, digit)] = at(this.roomM, at(path, digit)) - times * block.lengthM
  }

  private lowest(block: Block, above: Path, opens: number, mostPulls: number): Path | null {
    const { passes } = this.wave
    const [origin, place] = this.origins.get(block) ?? [0, 0]
    const path: number[] = []
    /** For each pass: with so few pull-outs left, the block is known not to reach it. */
    const unreached: number[] = []
    // `isLevel`: the digits so far are those of `above`.
    const extend = (from: number, to: number, isLevel: boolean, pullsLeft: number): boolean => {
      const digit = isLevel ? (above[path.length] ?? END) : END
      for (let pass = Math.max(from, origin, digit); pass < to; pass++) {
        const staysLevel = pass === digit
        if (pass === origin) {
          if (!staysLevel || (above[path.length + 1] === END && place > at(above, path.length + 2)))
            return path.push(origin, END, place) > 0
          continue
        }
        if (pullsLeft === 0) return false
        if (at(this.roomM, pass) < block.lengthM || (unreached[pass] ?? -1) >= pullsLeft) continue
        path.push(pass)
        if (extend(at(passes, pass).opens, pass, staysLevel, pullsLeft - 1)) return true
        path.pop()
        if (!staysLevel) unreached[pass] = pullsLeft
      }
      return false
    }
    return extend(opens, passes.length, true, mostPulls) ? path : null
  }
}
