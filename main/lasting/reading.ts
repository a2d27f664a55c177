import { gunzipSync } from 'node:zlib'
import type { Command } from '../../shared/commands.ts'
import { say, type MessageCode, type MessageParams } from '../../shared/message.ts'
import type { Register } from '../../shared/register/register.ts'
import type { Site } from '../../shared/site.ts'
import { billedCuts } from '../log/bill-queries.ts'
import type { Queries } from '../log/queries.ts'
import { followFact, type YardFact } from './following.ts'
import type { LastingWagon, LastingWagons, LastingYard } from './format.ts'

/** A lasting yard, and the record and the time of its shift that it holds for. */
export interface YardAtRecord {
  yard: LastingYard
  record: number
  clockMs: number
}

interface Row {
  seq: number
  clockMs: number
  parts: Buffer | null
  command: string | null
  train: string | null
  cut: number | null
  reached: number | null
  code: MessageCode | null
  params: string | null
}

/**
 * The yard as a shift's last record left it. A shift of release 0.8.0 has no yard in the log, and needs `from`.
 * Null if there is nothing to start from. Its wagons have yet to get their facts, by `takeFactsFrom`.
 */
export function readLastingYard(
  queries: Queries,
  shift: number,
  site: Site,
  from?: YardAtRecord | null,
): LastingYard | null {
  const rows = queries.all<Row>(
    `SELECT seq, clock_ms AS clockMs, parts, iif(refusal IS NULL, json, NULL) AS command, train,
       iif(ended_ms IS NULL, NULL, cut) AS cut, reached, code, params
     FROM records LEFT JOIN yard_states USING (seq) LEFT JOIN commands USING (seq) LEFT JOIN bills USING (seq)
       LEFT JOIN outcomes USING (seq) LEFT JOIN events USING (seq)
     WHERE shift = ? AND seq > ? AND kind NOT IN ('reason', 'review') ORDER BY seq`,
    shift,
    from?.record ?? 0,
  )
  let [yard, clockMs] = [from?.yard ?? null, from?.clockMs ?? 0]
  for (const row of rows) {
    if (yard?.traffic) yard.traffic.clockMs += row.clockMs - clockMs
    clockMs = row.clockMs
    const fact = factIn(queries, row)
    if (row.parts) yard = { ...yard, ...(JSON.parse(gunzipSync(row.parts).toString()) as LastingYard) }
    else if (yard && fact) followFact(yard, fact, site)
  }
  return yard
}

function factIn(queries: Queries, { seq, command, train, cut, reached, code, params }: Row): YardFact | null {
  if (command !== null) return { kind: 'command', command: JSON.parse(command) as Command }
  if (train !== null) return { kind: 'bill', train, cuts: billedCuts(queries, seq, train) }
  if (cut !== null) return { kind: 'outcome', cut, reached }
  return code && { kind: 'event', message: say(code, JSON.parse(params ?? '{}') as MessageParams) }
}

/** Gives the wagons that were stored with only a key the facts that the register has for them. */
export function takeFactsFrom({ wagons: registered }: Register, { standing, atHump }: LastingWagons): void {
  const facts = new Map(registered.map(({ key, wagon }) => [key, wagon]))
  for (const each of [...standing.flatMap(({ wagons }) => wagons), ...atHump]) {
    const billed = facts.get(each.key ?? '') ?? (each as Partial<LastingWagon>).billed
    if (!billed) throw new RangeError(`The register lacks wagon ${each.key}`)
    each.billed = billed
  }
}
