import { format } from 'date-fns/format'
import { wordsIn, type Words } from '../../shared/audit/words.ts'
import type { BillWagon } from '../../shared/bill.ts'
import { figureIn } from '../../shared/language/figures.ts'
import { goodsText, isDangerous, treatmentParam } from '../../shared/goods/describe.ts'
import type { Language } from '../../shared/language/languages.ts'
import {
  cautionsOf,
  caveatsOf,
  dangerousGoods,
  dangerousPlace,
  dangerousPosition,
  numberText,
  placeParams,
  purposeText,
} from '../../shared/register/describe.ts'
import { dangerousIn, listYard, type ListedPlace, type ListedTrack } from '../../shared/register/lists.ts'
import type { ExpectedTrain, YardPicture } from '../../shared/register/office.ts'
import { converted } from '../../shared/language/units.ts'
import { GREY, INK, Paper, RED } from '../paper.ts'

// The register on paper: the fire brigade's list, and the list of each track.

const STRIP_PT = 7

export async function dangerousPdf(
  picture: YardPicture,
  expected: readonly ExpectedTrain[],
  language: Language,
): Promise<Uint8Array> {
  const words = wordsIn(language, picture.yard.units)
  const yard = listYard(picture)
  const rows = dangerousIn(yard, expected)
  const paper = await begin(picture, words('dangerousTitle'), language, words)
  paper.row([words('dangerousCount', { count: rows.length })], [{ bold: true, size: 11 }])
  paper.gap(4)
  if (rows.length > 0)
    paper.table(
      (['dangerousWhere', 'dangerousPosition', 'listWagon', 'goodsHeading', 'listLoad'] as const).map(
        (code) => words(code),
      ),
      rows.map((row) => [
        dangerousPlace(row, words),
        dangerousPosition(row, words),
        numberText(row.wagon, words),
        dangerousGoods(row, words),
        words('dangerousLoad', { loaded: row.wagon.loaded ? 'yes' : 'no', weight: row.wagon.weightT }),
      ]),
      [{ width: 84, bold: true }, { width: 118 }, { width: 92 }, { bold: true }, { width: 72 }],
      true,
    )
  paper.row([words('dangerousDistances')], [{ color: GREY }])
  drawTracks(paper, yard.tracks, words)
  return finish(paper, picture, words('dangerousTitle'), words)
}

/** Every track to scale, so that one who does not know the yard can count tracks and wagons. */
function drawTracks(paper: Paper, tracks: readonly ListedTrack[], words: Words): void {
  const { pdf } = paper
  const [left, width] = [paper.left + 24, paper.width - 24]
  const ptPerM = width / Math.max(...tracks.map(({ roomM, lengthM }) => Math.max(roomM, lengthM)))
  paper.needs(60 + tracks.length * (STRIP_PT + 4))
  paper.heading(words('dangerousSketch'))
  paper.row(
    ['', words('farEnd'), words('humpEnd')],
    [{ width: 24 }, { color: GREY, size: 7 }, { width: 100, color: GREY, size: 7, align: 'right' }],
  )
  for (const { place, wagons, roomM } of tracks) {
    const { y } = pdf
    paper.row([String(place)], [{ size: 7, bold: true }])
    pdf.rect(left, y + STRIP_PT / 2, roomM * ptPerM, 0.4).fill(GREY)
    for (const { wagon, fromM } of wagons)
      pdf
        .rect(left + fromM * ptPerM, y, wagon.lengthM * ptPerM - 0.8, STRIP_PT)
        .fill(isDangerous(wagon) ? INK : '#d5d9d3')
    pdf.y = y + STRIP_PT + 4
  }
}

export async function tracksPdf(
  picture: YardPicture,
  only: number | undefined,
  language: Language,
): Promise<Uint8Array> {
  const words = wordsIn(language, picture.yard.units)
  const { tracks, hump, unlocated } = listYard(picture)
  const title = only === undefined ? words('trackListTitle') : words('oneTrackTitle', { track: only })
  const paper = await begin(picture, title, language, words)
  const others = only === undefined ? [hump, unlocated].filter(({ wagons }) => wagons.length > 0) : []
  for (const listed of [...tracks.filter(({ place }) => place === (only ?? place)), ...others])
    list(paper, listed, picture, language, words)
  return finish(paper, picture, title, words)
}

function list(
  paper: Paper,
  listed: ListedPlace | ListedTrack,
  { yard }: YardPicture,
  language: Language,
  words: Words,
): void {
  const { place, wagons, lengthM, weightT } = listed
  const size = words('placeSize', {
    count: wagons.length,
    length: Math.round(lengthM),
    weight: Math.round(weightT),
  })
  paper.heading(
    [words('placeName', placeParams(place)), 'use' in listed && purposeText(listed, words), size]
      .filter(Boolean)
      .join(' · '),
  )
  if (wagons.length === 0) return
  const figure = (value: number, unit: 'm' | 't'): string =>
    figureIn(language, converted(value, unit, yard.units).value, 1)
  const [metres, tonnes] = (['m', 't'] as const).map((unit) => converted(0, unit, yard.units).name)
  paper.table(
    [
      words(typeof place === 'number' ? 'listFromFarEnd' : 'listNumberInTrain'),
      words('listWagon'),
      words('listDestination'),
      metres ?? '',
      tonnes ?? '',
      words('listNote'),
    ],
    wagons.map((each) => [
      String(each.position),
      numberText(each.wagon, words),
      each.wagon.destination ?? '',
      figure(each.wagon.lengthM, 'm'),
      figure(each.wagon.weightT, 't'),
      [...notesOn(each.wagon, words), ...cautionsOf(each, words)].join('. '),
    ]),
    [
      { width: 48, align: 'right' },
      { width: 96 },
      { width: 90 },
      { width: 38, align: 'right' },
      { width: 40, align: 'right' },
      {},
    ],
  )
}

function notesOn(wagon: BillWagon, words: Words): string[] {
  const handling =
    wagon.handling !== 'normal' && words('treatment', { treatment: treatmentParam(wagon.handling) })
  return [goodsText(wagon), handling, !wagon.loaded && words('listEmpty')].filter((note): note is string =>
    Boolean(note),
  )
}

async function begin(picture: YardPicture, title: string, language: Language, words: Words): Promise<Paper> {
  const paper = await Paper.open(title, language)
  paper.row(
    [title, picture.yard.name],
    [
      { bold: true, size: 18 },
      { width: 170, bold: true, size: 11, align: 'right' },
    ],
  )
  if (picture.atMs !== null)
    paper.row([
      words(picture.record === undefined ? 'registerLastChanged' : 'registerAsItWas', {
        time: timeText(picture.atMs),
      }),
    ])
  for (const caveat of caveatsOf(picture, words)) paper.row([caveat], [{ bold: true, color: RED }])
  paper.rule(INK)
  paper.gap(4)
  return paper
}

function finish(paper: Paper, { yard }: YardPicture, title: string, words: Words): Promise<Uint8Array> {
  const printed = words('listPrinted', { time: timeText(Date.now()) })
  return paper.finish((page, pages) => [
    [`${title} · ${yard.name} · ${printed}`, words('pageOf', { page, pages })],
  ])
}

function timeText(atMs: number): string {
  return format(atMs, 'yyyy-MM-dd HH:mm:ss')
}
