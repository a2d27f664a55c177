import { wordsIn } from '../../shared/audit/words.ts'
import {
  NO_OFFSETS,
  TABLES,
  hasOffsets,
  writeOffsets,
  type Offsets,
  type Table,
} from '../../shared/link/device-tables.ts'
import type { Language } from '../../shared/office.ts'
import { layOut } from '../../shared/yard/layout.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { csvOf } from '../csv.ts'
import { Paper } from '../paper.ts'
import { referenceOf } from './protocol.ts'
import { checkRoom, registerMapOf } from './register-map.ts'

export interface WiringRow {
  table: Table
  address: number
  reference: string
  tag: string
  meaning: string
}

export interface WiringList {
  yard: string
  name: string
  mapId: number[]
  /** Only where there are any. The addresses have them added. */
  offsets?: Offsets
  wires: WiringRow[]
}

export function wiringList(yard: Yard, language: Language, offsets = NO_OFFSETS): WiringList {
  const words = wordsIn(language)
  const map = registerMapOf(layOut(yard))
  checkRoom(map, offsets)
  const wires = TABLES.flatMap((table) =>
    map[table].map(({ tag, meaning }, place) => ({
      table,
      address: offsets[table] + place,
      reference: referenceOf(table, offsets[table] + place, offsets[table] + map[table].length),
      tag,
      meaning: words(meaning.code, meaning.params),
    })),
  )
  return { yard: yard.id, name: yard.name, mapId: map.id, ...(hasOffsets(offsets) && { offsets }), wires }
}

/** The list in words, for paper or a terminal. */
export function wiringText(
  { name, mapId, offsets, wires }: WiringList,
  language: Language,
): { title: string; about: string[]; headings: string[]; parts: { heading: string; rows: string[][] }[] } {
  const words = wordsIn(language)
  return {
    title: words('wiringTitle', { yard: name }),
    about: [
      words('wiringAbout', { id: mapId.join(' ') }),
      ...(offsets ? [words('wiringOffsets', { offsets: writeOffsets(offsets) })] : []),
      words('wiringWarning'),
    ],
    headings: [words('wiringAddress'), words('wiringReference'), words('wiringTag'), words('wiringMeaning')],
    parts: TABLES.map((table) => ({
      heading: words(`wiring_${table}`),
      rows: wires
        .filter((wire) => wire.table === table)
        .map(({ address, reference, tag, meaning }) => [String(address), reference, tag, meaning]),
    })),
  }
}

export async function wiringPdf(list: WiringList, language: Language): Promise<Uint8Array> {
  const { title, about, headings, parts } = wiringText(list, language)
  const paper = await Paper.open(title, language)
  paper.row([title], [{ bold: true, size: 15 }])
  for (const line of about) paper.row([line])
  for (const { heading, rows } of parts) {
    paper.heading(heading)
    paper.table(headings, rows, [{ width: 50, align: 'right' }, { width: 62 }, { width: 120 }, {}], true)
  }
  return paper.finish((page, pages) => [[`${title} · ${list.mapId.join(' ')}`, `${page} / ${pages}`]])
}

/** No cell begins with a name from the yard file, so none can be taken for a formula. */
export function wiringCsv({ wires }: WiringList, language: Language): string {
  return csvOf(wires, ['table', 'address', 'reference', 'tag', 'meaning'], language, (text) => text)
}
