import { stringify } from 'csv-stringify/sync'
import { Document } from 'yaml'
import type { Bill, BillWagon } from '../../../shared/bill.ts'
import { statedWagon } from '../../../shared/goods/ruling.ts'
import { DAY_MS, type Run, type Timetable } from '../../../shared/marshalling/timetable.ts'
import { WEATHERS, type Weather } from '../../../shared/physics.ts'
import type { StockTrack } from '../../../shared/register/register.ts'
import type { Site } from '../../../shared/site.ts'
import { yardFileText } from '../../../shared/yard/office.ts'
import { readSite } from '../../../shared/yard/read.ts'
import { SHIPPED_SITES } from '../../../shared/yards/index.ts'
import { BILL_COLUMNS, cellsOf, cellText, type Cells } from '../../bills/bill-csv.ts'
import type { Marshalling } from '../../marshalling/marshalling.ts'
import { timetableCsv } from '../../marshalling/papers/tables.ts'
import { runsInHand } from '../../marshalling/progress.ts'
import type { NightTexts } from '../../workers/jobs.ts'

// Things in the yard, as an exercise file writes them.

export const YAML_STYLE = { blockQuote: 'literal', lineWidth: 0, flowCollectionPadding: false } as const

/** Stands in for a title and a brief until the author has written them. */
export const UNWRITTEN = '?'

/** A file that can be read, and that has the given fields besides. */
export function fileWith(site: Site, fields: object): string {
  const shipped = readSite(SHIPPED_SITES.get(site.id))
  const isShipped = shipped.ok && JSON.stringify(shipped.yard) === JSON.stringify(site)
  return new Document({
    format: 1,
    id: 'draft',
    kind: 'exercise',
    title: UNWRITTEN,
    brief: UNWRITTEN,
    yard: site.id,
    ...fields,
    steps: [{ until: ['all reported'], hints: true }],
    // The yard goes with the file, which can then be passed on, and is not spoilt when the yard is changed.
    yardFile: isShipped ? undefined : yardFileText(site),
  }).toString(YAML_STYLE)
}

/** With only the columns that have something in them. */
function tableText(rows: Cells[]): string {
  const columns = BILL_COLUMNS.filter((column) => rows.some((row) => (row[column] ?? '') !== ''))
  return stringify(rows, {
    columns,
    header: true,
    quoted_match: /[;\t]/,
    cast: { string: (text, { column }) => cellText(text, column) },
  })
}

const statedCells = (wagon: BillWagon): Cells => cellsOf(statedWagon(wagon))

export function billText({ train, cuts }: Pick<Bill, 'train' | 'cuts'>): string {
  return tableText(
    cuts.flatMap(({ track, wagons }, place) =>
      wagons.map((wagon) => ({
        ...statedCells(wagon),
        cut: track === null ? null : place + 1,
        track,
        train,
      })),
    ),
  )
}

export function stockText(tracks: readonly StockTrack[]): string {
  return tableText(
    tracks.flatMap(({ track, wagons }) => wagons.map((wagon) => ({ ...statedCells(wagon), track }))),
  )
}

export function weatherText({ temperatureC, headWindMps, snow, heavySnow, fog }: Weather): string {
  const season = Object.entries(WEATHERS).find(
    ([, usual]) => usual.temperatureC === temperatureC && usual.headWindMps === headWindMps,
  )?.[0]
  const air = season ?? `${temperatureC}${headWindMps === 0 ? '' : ` wind ${headWindMps}`}`
  return [air, snow && 'snow', heavySnow && 'heavySnow', fog && 'fog'].filter(Boolean).join(' ')
}

export function nightTexts(timetable: Timetable, bills: readonly Pick<Bill, 'train' | 'cuts'>[]): NightTexts {
  return {
    timetable: timetableCsv(timetable, 'en').replace(/^\ufeff|\r/g, ''),
    bills: Object.fromEntries(bills.map((bill) => [bill.train, billText(bill)])),
  }
}

/** The trains of the next day that have yet to be humped or to leave. Undefined if none is to leave. */
export function restOfNight(marshalling: Marshalling): NightTexts | undefined {
  const { timetable, progress, nowMs } = marshalling.kept
  const { bills } = marshalling.situation()
  const toCome = runsInHand(timetable, progress, nowMs).filter(({ run, kind }) => {
    const { isCancelled, left, humpedAtMs } = progress.runs[run] ?? {}
    return !isCancelled && !left && (kind === 'departure' || (humpedAtMs === undefined && bills.has(run)))
  })
  const runs = toCome.filter(({ atMs }) => atMs < (toCome[0]?.atMs ?? 0) + DAY_MS)
  if (!runs.some(({ kind }) => kind === 'departure')) return undefined
  const billOf = ({ run, train }: Run): Pick<Bill, 'train' | 'cuts'>[] =>
    [bills.get(run) ?? []].flat().map(({ bill }) => ({ train, cuts: bill.cuts }))
  const rows = runs.map((run) => ({ ...run, weekdays: undefined, bill: undefined }))
  return nightTexts({ ...timetable, rows }, runs.flatMap(billOf))
}
