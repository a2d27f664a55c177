import { decodeHTML } from 'entities'
import { visit } from 'jsonc-parser'
import { z } from 'zod'
import { MOST_WAGONS } from '../../../../shared/bill.ts'
import { MOST_CELL_CHARS } from '../../../../shared/bills/schemas.ts'
import { tidyText } from '../../../../shared/bills/text.ts'
import { say } from '../../../../shared/message.ts'
import { rowOfCar, type JmriCar } from './jmri-cars.ts'
import { BillProblem, valid } from '../problem.ts'
import { checkCount, type FileInHand, type Row } from '../rows.ts'
import { MOST_LINE_CHARS } from '../table.ts'

/** JMRI writes names as HTML. */
const name = z
  .string()
  .max(MOST_CELL_CHARS)
  .transform((text) => tidyText(decodeHTML(text)))
  .nullish()
const figure = z.union([z.number(), z.string().max(20)]).nullish()
const place = z.object({ userName: name, name }).nullish()
const carSchema = z.looseObject({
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

/** Every car that the train picks up, in that order. */
export function manifestRows(text: string, value: unknown, inHand: FileInHand): Row[] {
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
      const stated = valid(carSchema, car, `locations[${stop}].cars.add[${index}].`)
      return rowOfCar(carOf(stated, line), isInFeet, inHand.warnings)
    })
}

function linesOfCars(text: string): number[] {
  const lines: number[] = []
  let depth = 0
  try {
    visit(text, {
      onObjectBegin: (_offset, _length, line, _column, pathOf) => {
        const path = ++depth === 4 ? pathOf() : []
        if (path.length === 5 && path[2] === 'cars' && path[3] === 'add') lines.push(line + 1)
      },
      onObjectEnd: () => void depth--,
    })
  } catch {
    throw new BillProblem('billTooIntricate')
  }
  return lines
}

/** A car and its load have several comments and flags, whose names differ between JMRI's releases. */
function carOf(car: z.infer<typeof carSchema>, line: number): JmriCar {
  const valuesUnder = (key: RegExp): unknown[] =>
    Object.entries(car).flatMap(([own, value]) => (key.test(own) ? [value] : []))
  return {
    line,
    id: car.name || [car.road, car.number].join(''),
    destination: car.destination?.userName || car.destination?.name,
    length: car.length,
    tons: car.weightTons,
    load: car.load,
    loadType: car.loadType,
    isNeverLighter: Boolean(car.caboose || car.passenger),
    isHazardous: valuesUnder(/hazardous/i).includes(true),
    kernel: car.kernel,
    comments: valuesUnder(/comment|message|msg/i).map((text) =>
      typeof text === 'string' ? plainComment(text) : null,
    ),
  }
}

/** JMRI colours a comment with HTML's tags. Each of its lines is a phrase. */
function plainComment(html: string): string {
  const text = decodeHTML(html.slice(0, MOST_LINE_CHARS)).replace(/<\/?(font|b|i)\b[^<>]*>/gi, '')
  return text
    .split(/\n|<br ?\/?>/i)
    .map(tidyText)
    .filter(Boolean)
    .join('; ')
}
