import { MOST_ID_CHARS } from '../../shared/yard/id.ts'
import { yardFileText } from '../../shared/yard/office.ts'
import type { Queries } from '../log/queries.ts'
import { decodeText } from '../text.ts'

/** By id: the name that each yard had in its latest shift. The log keeps a counter, bills and wagons under each id. */
export type LoggedYards = ReadonlyMap<string, string>

export function loggedYards(queries: Queries): LoggedYards {
  const rows = queries.all<{ id: string; name: string | null }>(
    `SELECT yard AS id, iif(json_valid(json), json ->> 'name', NULL) AS name
     FROM (SELECT yard, yard_sha256, max(id) FROM shifts GROUP BY yard) LEFT JOIN yards ON sha256 = yard_sha256`,
  )
  return new Map(rows.map(({ id, name }) => [id, name ?? '']))
}

/** "aby", or else "aby-2", "aby-3" and so on. */
export function firstFreeId(wanted: string, taken: ReadonlySet<string>): string {
  let id = wanted
  for (let count = 2; taken.has(id); count++) id = numbered(wanted, `-${count}`)
  return id
}

/** Whether `firstFreeId` could have made the id from the wanted one. */
export function isNumbered(id: string, wanted: string): boolean {
  const [ending] = /-\d+$/.exec(id) ?? []
  return ending !== undefined && id === numbered(wanted, ending)
}

function numbered(wanted: string, ending: string): string {
  return wanted.slice(0, MOST_ID_CHARS - ending.length) + ending
}

/** A valid yard's file, with another id. */
export function withId(bytes: Uint8Array, id: string): Uint8Array {
  const fields = JSON.parse(decodeText(bytes)?.text ?? '') as { design?: object }
  return Buffer.from(
    yardFileText({ ...fields, id, ...(fields.design && { design: { ...fields.design, id } }) }),
  )
}
