import { at } from '../../../shared/at.ts'
import type { Block } from './blocks.ts'
import { compare, PathFinder, type Paths } from './paths.ts'
import type { Wave } from './wave.ts'

/**
 * The classic method: each train's first station goes to its own track, and every train's n-th station to shared
 * tracks, which are pulled out in turn. `first` is the first of the wave's extra pull-outs. Null if they are too few.
 */
export function simultaneousPaths(wave: Wave, first: number): Paths | null {
  const finder = new PathFinder(wave)
  const byArrival = (a: Block, b: Block): number => compare(finder.pathOf(a), finder.pathOf(b))
  const paths: Paths = new Map()
  const levels: Block[][] = []
  for (const groups of finder.groups) {
    let [level, before] = [0, undefined as Block | undefined]
    for (const { blocks, forming } of groups) {
      const [block, isOpen] = [
        at(blocks, 0),
        blocks.every((each) => at(finder.pathOf(each), 0) >= forming.opens),
      ]
      // The protective distance may ask for an order within a station, too.
      if (before ? before.station !== block.station || byArrival(before, block) > 0 : !isOpen) level++
      ;(levels[level] ??= []).push(...blocks)
      before = block
    }
  }
  for (const block of levels[0] ?? []) paths.set(block, finder.pathOf(block))
  let pass = first - 1
  for (const blocks of levels.slice(1)) {
    let roomM = 0
    for (const block of blocks.sort(byArrival)) {
      if (block.lengthM > roomM) roomM = wave.passes[++pass]?.roomM ?? 0
      const origin = at(finder.pathOf(block), 0)
      if ((roomM -= block.lengthM) < 0 || origin < at(wave.passes, pass).opens) return null
      paths.set(block, finder.pathOf(block, pass))
    }
  }
  return paths
}
