import { format } from 'date-fns/format'
import { wordsIn } from '../../../shared/audit/words.ts'
import { figureIn } from '../../../shared/language/figures.ts'
import { goodsText, treatmentParam } from '../../../shared/goods/describe.ts'
import type { Language } from '../../../shared/language/languages.ts'
import { totalsOf, type DepartureList } from '../../../shared/marshalling/departure-list.ts'
import { departureFacts } from '../../../shared/marshalling/describe.ts'
import { numberText } from '../../../shared/register/describe.ts'
import { converted } from '../../../shared/language/units.ts'
import { GREY, INK, Paper, RED } from '../../paper.ts'

/** The list that the driver is handed. */
export async function departurePdf(list: DepartureList, language: Language): Promise<Uint8Array> {
  const { train, yard, state, breaches, decision } = list
  const words = wordsIn(language, yard.units)
  const title = words('departureTitle', { train })
  const paper = await Paper.open(title, language)
  paper.row(
    [title, yard.name],
    [
      { bold: true, size: 18 },
      { width: 150, bold: true, size: 11, align: 'right' },
    ],
  )
  paper.row(
    [words(`departureState_${state}`, { time: timeText(list.leavesAtMs) })],
    [state === 'planned' ? { bold: true, color: RED } : {}],
  )
  if (list.isSimulated) paper.row([words('departureSimulated')], [{ bold: true, color: RED }])
  paper.rule(INK)
  paper.gap(3)
  for (const fact of departureFacts(list, words, language))
    paper.row(fact, [{ width: 112, color: GREY }, { bold: true }])
  if (breaches.length > 0) paper.heading(words('departureBreaches'))
  for (const { code, params } of breaches) paper.row([words(code, params)], [{ bold: true, color: RED }])
  if (decision) paper.row([words('departureDecision', { ...decision })], [{ bold: true }])
  paper.gap(10)

  const figure = (value: number | null | undefined, unit: 'm' | 't'): string =>
    typeof value === 'number' ? figureIn(language, converted(value, unit, yard.units).value, 1) : '?'
  const [metres = '', tonnes = ''] = (['m', 't'] as const).map((unit) => converted(0, unit, yard.units).name)
  const wagons = list.wagons.map(({ wagon }) => wagon)
  const totals = totalsOf(wagons)
  const right = (width: number): { width: number; align: 'right' } => ({ width, align: 'right' })
  const columns = [
    right(24),
    { width: 94 },
    { width: 78 },
    right(34),
    right(38),
    right(42),
    right(48),
    right(36),
    {},
  ]
  paper.table(
    [
      words('listNumberInTrain'),
      words('listWagon'),
      words('listDestination'),
      words('departureAxles'),
      metres,
      tonnes,
      words('departureBraked', { unit: tonnes }),
      'km/h',
      words('listNote'),
    ],
    wagons.map((wagon, place) => [
      ...[String(place + 1), numberText(wagon, words), wagon.destination ?? '', String(wagon.axles)],
      ...[
        figure(wagon.lengthM, 'm'),
        figure(wagon.weightT, 't'),
        figure(wagon.brakedWeightT, 't'),
        String(wagon.topSpeedKmh ?? '?'),
      ],
      [
        goodsText(wagon),
        wagon.handling !== 'normal' && words('treatment', { treatment: treatmentParam(wagon.handling) }),
        !wagon.loaded && words('listEmpty'),
      ]
        .filter(Boolean)
        .join('. '),
    ]),
    columns,
    true,
  )
  paper.row(
    [
      ...[
        '',
        words('departureTotal', { count: wagons.length }),
        '',
        String(totals.axles),
        figure(totals.lengthM, 'm'),
      ],
      ...[
        figure(totals.weightT, 't'),
        figure(totals.brakedWeightT, 't'),
        String(totals.topSpeedKmh ?? '?'),
        '',
      ],
    ],
    columns.map((column) => ({ ...column, bold: true })),
  )
  paper.row([words('departureOrder')], [{ color: GREY }])
  paper.needs(60)
  paper.gap(34)
  paper.rule(INK)
  paper.row(
    [words('departureSignBrakes'), words('departureSignDriver')],
    [{ color: GREY }, { width: paper.width / 2, color: GREY }],
  )
  const printed = words('listPrinted', { time: timeText(Date.now()) })
  return paper.finish((page, pages) => [
    [`${title} · ${yard.name} · ${printed}`, words('pageOf', { page, pages })],
  ])
}

function timeText(atMs: number): string {
  return format(atMs, 'yyyy-MM-dd HH:mm')
}
