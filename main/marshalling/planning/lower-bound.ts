import { formedCount, type Block, type Outbound } from './blocks.ts'
import type { YardState } from './yard-state.ts'

/** No plan that humps the arrivals in their order, and is on time, has fewer pull-outs. */
export function lowerBoundFor({ tracks, arrivals, trains }: YardState): number {
  const coming = arrivals.flatMap(({ blocks }) => blocks)
  const mostM = Math.max(...tracks.map(({ roomM }) => roomM))
  const standing = tracks.filter(
    ({ blocks }) => blocks.some(({ train }) => train) && formedCount(blocks) < blocks.length,
  ).length
  return spellsOf(trains)
    .map((spell) => {
      const asTheyCome = spell.map((train) => coming.filter((block) => block.train === train))
      const byChains = Math.max(
        ...asTheyCome.map((blocks) => Math.ceil(Math.log2(Math.max(1, chainsIn(blocks))))),
      )
      const byLength = Math.ceil(
        asTheyCome.reduce((all, blocks) => all + lengthOutOfTurn(blocks), 0) / mostM - 1e-9,
      )
      return Math.max(byChains, byLength)
    })
    .reduce((all, pulls, spell) => (spell === 0 ? Math.max(all, pulls) : all + pulls), standing)
}

/** Trains can share no pull-out across a time when all before have left, and no wagon of the others has come. */
function spellsOf(trains: readonly Outbound[]): Outbound[][] {
  const spells: Outbound[][] = []
  let firstComesMs = Infinity
  for (const train of [...trains].reverse()) {
    if (spells.length === 0 || train.departure.atMs <= firstComesMs) spells.unshift([])
    spells[0]?.unshift(train)
    firstComesMs = Math.min(firstComesMs, ...train.blocks.map(({ arrivesAtMs }) => arrivesAtMs ?? -Infinity))
  }
  return spells
}

/** How many times the wagons must be gone through, front to back, to pick them up in station order. */
function chainsIn(blocks: readonly Block[]): number {
  let [chains, reached] = [1, -1]
  for (const station of [...new Set(blocks.map((block) => block.station))].sort((a, b) => a - b)) {
    const places = blocks.flatMap((block, place) => (block.station === station ? place : []))
    const passed = places.filter((place) => place < reached)
    if (passed.length > 0) chains++
    reached = Math.max(...(passed.length > 0 ? passed : places))
  }
  return chains
}

/** A wagon must be humped again if one for an earlier station comes after it. */
function lengthOutOfTurn(blocks: readonly Block[]): number {
  let [lengthM, earliest] = [0, Infinity]
  for (const { station, lengthM: ownM } of [...blocks].reverse()) {
    if (station > earliest) lengthM += ownM
    earliest = Math.min(earliest, station)
  }
  return lengthM
}
