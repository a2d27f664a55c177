import type { Queries } from '../log/queries.ts'
import { parsedOr } from './moments.ts'
import type { Span } from './shifts.ts'

/** By the cut's id. */
type Tracks = Map<number | null, number>

/** The track that each cut was given when its own had been taken out of the yard file. */
export function replacedTracksIn(queries: Queries, { first, last }: Span): Tracks {
  const rows = queries.all<{ params: string }>(
    `SELECT params FROM events WHERE seq BETWEEN ? AND ? AND code = 'keptCutForOtherTrack' ORDER BY seq`,
    first,
    last,
  )
  const changes = rows.map(({ params }) => parsedOr(params, { id: 0, track: 0 }))
  return new Map(changes.map(({ id, track }) => [id, track]))
}

/** The latest track that the operator gave each cut on purpose, in place of its bill's. */
export function reroutesIn(queries: Queries, { first, last }: Span): Tracks {
  const rows = queries.all<{ json: string }>(
    `SELECT json FROM commands WHERE seq BETWEEN ? AND ? AND type = 'reroute' AND refusal IS NULL ORDER BY seq`,
    first,
    last,
  )
  const commands = rows.map(({ json }) => parsedOr<{ cuts?: number[]; track?: number }>(json, {}))
  return new Map(
    commands.flatMap(({ cuts, track = 0 }) => [cuts ?? []].flat().map((cut) => [cut, track] as const)),
  )
}
