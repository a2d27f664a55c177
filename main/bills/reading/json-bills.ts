import { decodeHTML } from 'entities'
import { visit } from 'jsonc-parser'
import { z } from 'zod'
import { MOST_WAGONS, wagonsOf, type BillCut } from '../../../shared/bill.ts'
import { doubtsAbout } from '../../../shared/bills/doubts.ts'
import { billSchema, MOST_CELL_CHARS } from '../../../shared/bills/schemas.ts'
import { tidyText } from '../../../shared/bills/text.ts'
import { describeIssues } from '../../../shared/describe-issues.ts'
import { say } from '../../../shared/message.ts'
import { parseJson } from '../../json.ts'
import { countOf } from '../../text.ts'
import { cutsIn } from './cuts.ts'
import { BillProblem } from './problem.ts'
import { checkCount, type Cell, type FileInHand, type Row } from './rows.ts'

const MOST_VALUES = 400_000
/** JMRI gives a car's weight when loaded, and counts an empty one as a third of that. */
const EMPTY_SHARE = 1 / 3

/** JMRI writes names as HTML. */
const name = z
  .string()
  .max(MOST_CELL_CHARS)
  .transform((text) => tidyText(decodeHTML(text)))
  .nullish()
const figure = z.union([z.number(), z.string().max(20)]).nullish()
const place = z.object({ userName: name, name }).nullish()
const carSchema = z.object({
  name,
  road: name,
  number: name,
  length: figure,
  weightTons: figure,
  load: name,
  loadType: name,
  hazardous: z.boolean().nullish(),
  caboose: z.boolean().nullish(),
  passenger: z.boolean().nullish(),
  kernel: name,
  destination: place,
})
const stopSchema = z.object({
  length: z.object({ unit: name }).nullish(),
  cars: z.object({ add: z.array(z.unknown()).nullish() }).nullish(),
})
const manifestSchema = z.object({ userName: name, name, locations: z.array(z.unknown()).max(MOST_WAGONS) })

/** A JMRI Operations manifest, or what `rangertorn bill --json` has printed. */
export function readJsonBill(text: string, inHand: FileInHand): BillCut[] {
  if (countOf(/[[{,]/g, text, MOST_VALUES) > MOST_VALUES) throw new BillProblem('billTooIntricate')
  const parsed = parseJson(text)
  if (!('value' in parsed)) throw new BillProblem('billNotJson', parsed)
  const { value } = parsed
  const has = (key: string): boolean => typeof value === 'object' && value !== null && key in value
  if (has('locations')) return cutsIn(manifestRows(text, value, inHand), inHand.warnings)
  if (!has('cuts')) throw new BillProblem('billNotManifest')

  if (countOf(/\{/g, text) > 3 * MOST_WAGONS || countOf(/,/g, text) > 20 * MOST_WAGONS)
    checkCount(Infinity, 1)
  inHand.seen.form = 'json'
  const bill = valid(billSchema, value, '')
  inHand.train = bill.train
  for (const { kind, index, params } of doubtsAbout(wagonsOf(bill)))
    inHand.warnings.push(say(`wagon${kind}`, { place: index + 1, ...params }))
  return bill.cuts
}

function valid<Value>(schema: z.ZodType<Value>, value: unknown, where: string): Value {
  const parsed = schema.safeParse(value)
  if (parsed.success) return parsed.data
  throw new BillProblem('billWrongField', {
    cause: where + (describeIssues(parsed.error)[0] ?? '').slice(0, 200),
  })
}

/** Every car that the train picks up, in that order. */
function manifestRows(text: string, value: unknown, inHand: FileInHand): Row[] {
  const manifest = valid(manifestSchema, value, '')
  const stops = manifest.locations.map((stop, index) => valid(stopSchema, stop, `locations[${index}].`))
  const isInFeet = /^f/i.test(stops.find(({ length }) => length?.unit)?.length?.unit ?? 'feet')
  const pickUps = stops.map(({ cars }) => cars?.add ?? [])
  const count = pickUps.filter(({ length }) => length > 0).length
  inHand.train = manifest.userName || manifest.name || null
  if (count > 1) inHand.warnings.push(say('billSeveralPickUps', { count }))
  if (isInFeet) inHand.warnings.push(say('billFeetAndTons'))
  const lines = linesOfCars(text)
  return pickUps
    .flatMap((cars, stop) => cars.map((car, index) => ({ car, stop, index })))
    .map(({ car, stop, index }, number) => {
      const line = lines[number] ?? 1
      checkCount(number + 1, line)
      return {
        line,
        cells: cellsOf(valid(carSchema, car, `locations[${stop}].cars.add[${index}].`), isInFeet),
      }
    })
}

function linesOfCars(text: string): number[] {
  const lines: number[] = []
  try {
    visit(text, {
      onObjectBegin: (_offset, _length, line, _column, pathOf) => {
        const path = pathOf()
        if (path.length === 5 && path[2] === 'cars' && path[3] === 'add') lines.push(line + 1)
        return path.length < 5
      },
    })
  } catch {
    throw new BillProblem('billTooIntricate')
  }
  return lines
}

function cellsOf(car: z.infer<typeof carSchema>, isInFeet: boolean): Row['cells'] {
  const cell = (heading: string, value: unknown, unit?: Cell['unit']): Cell | undefined =>
    value ? { heading, text: String(value), unit } : undefined
  const isEmpty = /^(e|empty|mt|mty)$/i.test(car.loadType || car.load || '')
  const isLighter = isEmpty && !car.caboose && !car.passenger && Number(car.weightTons) > 0
  // A car that has been given no weight has 0.
  const tons = isLighter ? (Number(car.weightTons) * EMPTY_SHARE).toFixed(1) : car.weightTons
  return {
    wagon: cell('name', car.name || [car.road, car.number].join('')),
    destination: cell('destination', car.destination?.userName || car.destination?.name),
    length: cell('length', car.length, isInFeet ? 'ft' : 'm'),
    weight: cell('weightTons', Number(tons) === 0 ? null : tons, isInFeet ? 'short_tons' : 't'),
    loaded: cell('load', isEmpty ? 'no' : 'yes'),
    danger: cell('hazardous', car.hazardous && 'hazardous'),
    together: cell('kernel', car.kernel),
  }
}
