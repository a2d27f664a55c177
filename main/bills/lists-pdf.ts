import { at, last } from '../../shared/at.ts'
import { wordsIn, type PhraseCode, type Words } from '../../shared/audit/words.ts'
import {
  handlingOf,
  lengthOf,
  mustStayTogether,
  wagonsOf,
  weightOf,
  type Bill,
  type BillCut,
  type BillWagon,
} from '../../shared/bill.ts'
import type { Recipient } from '../../shared/bills/office.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { wagonNumberShown } from '../../shared/bills/text.ts'
import { figureIn } from '../../shared/language/figures.ts'
import { isDangerous } from '../../shared/goods/describe.ts'
import { distancesOfBill } from '../../shared/goods/findings.ts'
import { notesOn } from '../../shared/goods/notes.ts'
import type { Language } from '../../shared/office.ts'
import { GREY, INK, Paper, type Column } from '../paper.ts'

/** The type size for a list that is read out of doors, at arm's length. */
const LARGE_PT = 11
const NAMES_SHOWN = 4

interface Numbered extends BillCut {
  number: number
  /** The place of its first wagon in the train. */
  firstPlace: number
  /** After humping, for a cut that is not in its bill's track. */
  outcome: string | null
}

interface Sheet {
  paper: Paper
  words: Words
  cuts: Numbered[]
  plan: SortingPlan
  /** With one decimal, in the language's way. */
  figure(value: number): string
}

type Printed<Row> = [heading: PhraseCode, style: Column, cell: (row: Row) => string | number]

/** Each list begins a page of its own, since they go to different people. `reached` has a track for each cut. */
export async function listsPdf(
  bill: Pick<Bill, 'train' | 'cuts'> & { reached?: readonly (number | null)[] },
  lists: readonly Recipient[],
  plan: SortingPlan,
  language: Language,
): Promise<Uint8Array> {
  const words = wordsIn(language)
  const title = words('listTitle', { train: bill.train })
  const paper = await Paper.open(title, language)
  let place = 1
  const cuts = bill.cuts.map((cut, index) => ({
    ...cut,
    ...asHumped(words, cut, bill.reached?.[index]),
    number: index + 1,
    firstPlace: (place += cut.wagons.length) - cut.wagons.length,
  }))
  const figure = (value: number): string => figureIn(language, value, 1)
  const wagons = wagonsOf(bill)
  const size = {
    wagons: wagons.length,
    cuts: cuts.length,
    length: lengthOf(wagons),
    weight: weightOf(wagons),
  }
  const breaches = distancesOfBill(bill.cuts)
  const readers: Recipient[] = []
  for (const [index, recipient] of lists.entries()) {
    if (index > 0) paper.pdf.addPage()
    paper.row(
      [title, words(`list_${recipient}`)],
      [
        { bold: true, size: 16 },
        { width: 190, bold: true, size: 16, align: 'right' },
      ],
    )
    paper.row([`${words('listSize', size)} ${words(`listUse_${recipient}`)}`], [{ color: GREY }])
    if (bill.reached) paper.row([words('listAsReached')], [{ bold: true }])
    if (wagons.some(isDangerous)) paper.row([words('goodsRulesAreDefaults')], [{ color: GREY }])
    for (const { message } of breaches) paper.row([words(message.code, message.params)], [{ bold: true }])
    paper.rule(INK)
    paper.gap(4)
    LISTS[recipient]({ paper, words, cuts, plan, figure })
    while (readers.length < paper.pdf.bufferedPageRange().count) readers.push(recipient)
  }
  const printed = words('listPrinted', { time: new Date().toLocaleString('sv').slice(0, 16) })
  return paper.finish((page) => {
    const reader = at(readers, page - 1)
    const own = `${page - readers.indexOf(reader)} / ${readers.filter((each) => each === reader).length}`
    return [[`${title} · ${words(`list_${reader}`)} · ${printed}`, own]]
  })
}

/** `reached` is undefined before humping. */
function asHumped(words: Words, { track }: BillCut, reached = track): Pick<Numbered, 'track' | 'outcome'> {
  const code = reached === null ? 'listNotReached' : 'listBilledFor'
  return { track: reached, outcome: reached === track ? null : words(code, { track: trackOf({ track }) }) }
}

const LISTS: Record<Recipient, (sheet: Sheet) => void> = {
  tower: (sheet) =>
    table(sheet, sheet.cuts, [
      ['listCut', right(34), (cut) => cut.number],
      ['listTrack', { ...right(44), bold: true }, trackOf],
      ...sizeColumns(sheet),
      ['listDestination', { width: 110 }, ({ wagons }) => destinationsOf(wagons)],
      ['listHandling', { bold: true }, (cut) => remarksOn(sheet, cut)],
    ]),

  uncoupler: (sheet) =>
    table(
      sheet,
      sheet.cuts,
      [
        ['listCut', right(38), (cut) => cut.number],
        ['listWagons', { ...right(60), bold: true }, ({ wagons }) => wagons.length],
        ['listPartAfter', { width: 160, bold: true }, (cut) => partingOf(sheet, cut)],
        ['listTrack', right(44), trackOf],
        ['listHandling', { size: 9 }, (cut) => remarksOn(sheet, cut)],
      ],
      LARGE_PT,
    ),

  receivers: (sheet) => {
    for (const { track, wagons, cuts } of byTrack(sheet.cuts)) {
      trackHeading(sheet, track, wagons)
      table(sheet, wagonRows(cuts), [
        ['listCut', right(34), ({ cut, isFirst }) => (isFirst ? cut.number : '')],
        ...wagonColumns(sheet),
        ['listHandling', { bold: true }, (row) => remarksOnWagon(sheet, row)],
      ])
    }
  },

  yardmaster: (sheet) => {
    const { paper, words, plan } = sheet
    table(sheet, byTrack(sheet.cuts), [
      ['listTrack', { ...right(40), bold: true }, trackOf],
      ...sizeColumns(sheet),
      ['listEmpties', right(48), ({ wagons }) => wagons.filter(({ loaded }) => !loaded).length],
      ['listDestination', {}, ({ wagons }) => destinationsOf(wagons)],
      [
        'listNote',
        { width: 80, bold: true },
        ({ track }) => (plan.outOfUse.includes(track ?? 0) ? words('listOutOfUse') : ''),
      ],
    ])
    const special = wagonRows(sheet.cuts).filter((row) => remarksOnWagon(sheet, row) !== '')
    paper.heading(words('listSpecial'))
    wagonList(sheet, special)
  },

  shed: (sheet) => {
    const { shed } = sheet.plan
    const rows = wagonRows(sheet.cuts).filter(({ cut, wagon }) =>
      shed.length > 0 ? shed.includes(cut.track ?? 0) : wagon.loaded,
    )
    sheet.paper.row([
      shed.length > 0
        ? sheet.words('listShedTracks', { tracks: shed.join(', ') })
        : sheet.words('listNoShed'),
    ])
    sheet.paper.gap(4)
    wagonList(
      sheet,
      rows.sort((a, b) => (a.wagon.destination ?? '').localeCompare(b.wagon.destination ?? '', 'sv')),
    )
  },
}

interface WagonRow {
  cut: Numbered
  wagon: BillWagon
  place: number
  isFirst: boolean
}

function table<Row>(
  { paper, words }: Sheet,
  rows: readonly Row[],
  columns: Printed<Row>[],
  size?: number,
): void {
  paper.table(
    columns.map(([heading]) => words(heading)),
    rows.map((row) => columns.map(([, , cell]) => String(cell(row)))),
    columns.map(([, style]) => ({ size, ...style })),
    true,
  )
}

function wagonList(sheet: Sheet, rows: readonly WagonRow[]): void {
  if (rows.length === 0) return sheet.paper.row([sheet.words('listNone')])
  table(sheet, rows, [
    ['listTrack', { ...right(36), bold: true }, ({ cut }) => trackOf(cut)],
    ...wagonColumns(sheet),
    ['listHandling', { bold: true }, (row) => remarksOnWagon(sheet, row)],
  ])
}

function right(width: number): Column {
  return { width, align: 'right' }
}

function sizeColumns({ figure }: Sheet): Printed<Pick<BillCut, 'wagons'>>[] {
  return [
    ['listWagons', right(50), ({ wagons }) => wagons.length],
    ['listMetres', right(46), ({ wagons }) => figure(lengthOf(wagons))],
    ['listTonnes', right(50), ({ wagons }) => figure(weightOf(wagons))],
  ]
}

function wagonColumns({ words, figure }: Sheet): Printed<WagonRow>[] {
  return [
    ['listWagon', { width: 96 }, ({ wagon, place }) => nameOf(words, wagon, place)],
    ['listDestination', { width: 92 }, ({ wagon }) => wagon.destination ?? ''],
    ['listLoad', { width: 42 }, ({ wagon }) => words(wagon.loaded ? 'listLoaded' : 'listEmpty')],
    ['listMetres', right(34), ({ wagon }) => figure(wagon.lengthM)],
    ['listTonnes', right(38), ({ wagon }) => figure(wagon.weightT)],
  ]
}

function wagonRows(cuts: readonly Numbered[]): WagonRow[] {
  return cuts.flatMap((cut) =>
    cut.wagons.map((wagon, index) => ({ cut, wagon, place: cut.firstPlace + index, isFirst: index === 0 })),
  )
}

/** The cuts, grouped by track. Cuts with no track come last. */
function byTrack(all: readonly Numbered[]): (BillCut & { cuts: Numbered[] })[] {
  const tracks = [...new Set(all.map(({ track }) => track))].sort((a, b) => (a ?? Infinity) - (b ?? Infinity))
  return tracks.map((track) => {
    const cuts = all.filter((cut) => cut.track === track)
    return { track, cuts, wagons: wagonsOf({ cuts }) }
  })
}

function trackHeading({ paper, words }: Sheet, track: number | null, wagons: readonly BillWagon[]): void {
  const size = { wagons: wagons.length, length: lengthOf(wagons) }
  paper.heading(track === null ? words('listInNoTrack', size) : words('listComing', { track, ...size }))
}

function trackOf({ track }: Pick<BillCut, 'track'>): string {
  return String(track ?? '?')
}

function nameOf(words: Words, { id }: BillWagon, place: number): string {
  return id === null ? words('listPlace', { place }) : wagonNumberShown(id)
}

function destinationsOf(wagons: readonly BillWagon[]): string {
  const names = [...new Set(wagons.flatMap(({ destination }) => destination ?? []))]
  return names.slice(0, NAMES_SHOWN).join(', ') + (names.length > NAMES_SHOWN ? ' …' : '')
}

function partingOf({ words, cuts }: Sheet, cut: Numbered): string {
  const wagon = nameOf(words, last(cut.wagons), cut.firstPlace + cut.wagons.length - 1)
  const ahead = cuts
    .slice(0, cut.number - 1)
    .filter(({ track }) => track !== null && track === cut.track)
    .at(-1)
  const isCover = ahead !== undefined && last(ahead.wagons).handling === 'no-hump'
  if (handlingOf(cut.wagons) === 'no-hump') return words('listKeepCoupled', { wagon })
  if (isCover) return words('listKeepCoupledAsCover', { wagon })
  const behind = cuts[cut.number]
  return behind && mustStayTogether(last(cut.wagons), at(behind.wagons, 0))
    ? words('listNotHere', { wagon })
    : wagon
}

function remarksOnWagon(sheet: Sheet, { cut, wagon }: WagonRow): string {
  return remarksOn(sheet, { wagons: [wagon], outcome: cut.outcome })
}

function remarksOn({ words }: Sheet, { wagons, outcome }: Pick<Numbered, 'wagons' | 'outcome'>): string {
  return [outcome, notesOn(wagons, words)].filter(Boolean).join(' ')
}
