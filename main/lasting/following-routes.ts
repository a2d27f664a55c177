import { lookUp, type ByCommand, type Command } from '../../shared/commands.ts'
import { magazinesAt } from '../../shared/hump/desks.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { LastingRoutes, LastingWagon } from './format.ts'
import { magazineAfter, withoutEmptyEnd } from './stock-taking.ts'

// How the stored routes follow the setup panel's and the plug board's commands, and the cuts that use them up.

export function cutsAtHump(atHump: readonly LastingWagon[]): NonNullable<LastingWagon['cut']>[] {
  return atHump.flatMap(({ cut }, index) => (cut && cut.id !== atHump[index - 1]?.cut?.id ? cut : []))
}

export function followSetup(
  routes: LastingRoutes,
  command: Command,
  atHump: LastingWagon[],
  yard: Yard,
): void {
  const count = magazinesAt(yard)
  const placeOf = (magazine: number): number => magazineAfter(magazine, 1 - routes.releaseAt, count) - 1
  const store = (place: number, track: number | null): void => {
    routes.tracks[place] = track
    routes.tracks = withoutEmptyEnd(routes.tracks)
    if (track !== null) routes.storeAt = magazineAfter(routes.releaseAt, place + 1, count)
  }
  const changes: Partial<ByCommand<unknown>> = {
    setMode: ({ mode }) => (routes.mode = mode),
    cancelOne: () => store(placeOf(routes.storeAt), null),
    cancelAll: () => {
      routes.tracks = []
      startAfreshIfEmpty(routes, yard)
    },
    plug: ({ row, track }) => store(placeOf(row), track),
    pressKey: ({ key }) => {
      const place = placeOf(routes.storeAt)
      if (routes.mode === 'Mv') routes.storeAt = key
      // A loaded magazine takes no key, so this one has been released by a cut that still rolls.
      if (routes.mode === 'Ma') store(routes.tracks[place] ? place + count : place, key)
    },
    storeFromBill: () => {
      for (const [place, { track }] of cutsAtHump(atHump).slice(0, count).entries())
        if (!routes.tracks[place]) store(place, track)
    },
  }
  lookUp(changes, command)
}

/** The cut at that place among those at the hump has gone. */
export function release(routes: LastingRoutes, place: number, yard: Yard): void {
  if (!routes.tracks[place]) return
  routes.tracks = withoutEmptyEnd(routes.tracks.filter((_, each) => each !== place))
  routes.releaseAt = magazineAfter(routes.releaseAt, 1, magazinesAt(yard))
}

export function startAfreshIfEmpty(routes: LastingRoutes, { desk }: Yard): void {
  if (routes.tracks.length > 0) return
  if (desk.kind === 'plugBoard') routes.releaseAt = 1
  routes.storeAt = routes.releaseAt
}
