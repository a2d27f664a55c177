import { strFromU8, strToU8, unzipSync, Zip, zipSync } from 'fflate'
import { readFileSync } from 'node:fs'
import { crc32, deflateRawSync } from 'node:zlib'
import writeWorkbook from 'write-excel-file/node'
import { readBill } from '../../main/bills/read-bill.ts'
import { inEnglish } from '../../shared/message.ts'
import { fixture } from './program.ts'

export const SMALL = readFileSync(fixture('small.csv'), 'utf8')
export const SMALL_CELLS = SMALL.trim()
  .split('\n')
  .map((line) => line.split(','))

/** Throws the problem, in words. */
export async function read(content, options = {}) {
  const reading = await readBill('train.csv', Buffer.from(content), options)
  if (!reading.ok) throw new Error(inEnglish(reading.problem))
  return reading.bill
}

export const shapeOf = ({ cuts }) => cuts.map(({ track, wagons }) => `${track}x${wagons.length}`).join(' ')
export const warningsOf = ({ warnings }) => warnings.map(inEnglish)
export const asFile = (content, fileName = 'train.csv') => ({
  fileName,
  base64: Buffer.from(content).toString('base64'),
})

/** Each sheet is a list of rows. Figures become numbers, as they do when typed. */
export function workbook(sheets) {
  const typed = (cell) => (/^\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell === '' ? null : cell)
  return writeWorkbook(
    Object.entries(sheets).map(([sheet, rows]) => ({ sheet, data: rows.map((row) => row.map(typed)) })),
  ).toBuffer()
}

/** Packed by Node's zlib, which is ten times as quick as fflate for a huge file. */
function zipOfOne(filename, bytes) {
  const parts = []
  const zip = new Zip((_, part) => parts.push(part))
  const file = { filename, size: bytes.length, crc: crc32(bytes), compression: 8 }
  zip.add(file)
  file.ondata(null, deflateRawSync(bytes, { level: 1 }), true)
  zip.end()
  return Buffer.concat(parts)
}

export function withSheetChanged(bytes, change, name = 'xl/worksheets/sheet1.xml') {
  const parts = unzipSync(bytes)
  return zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) })
}

/** `more` goes into the wagon's operational data. */
export const tafWagon = (position, more = '', number = position) =>
  `<WagonData><WagonNumberFreight>${number}</WagonNumberFreight><WagonTrainPosition>${position}</WagonTrainPosition>
   <WagonOperationalData>${more}<TotalLoadWeight>17500</TotalLoadWeight></WagonOperationalData>
   <WagonTechData><LengthOverBuffers>1230</LengthOverBuffers><WagonNumberOfAxles>2</WagonNumberOfAxles>
   <WagonWeightEmpty>11000</WagonWeightEmpty></WagonTechData></WagonData>`

export const tafMessage = (...sections) =>
  `<TrainCompositionMessage xmlns="urn:any"><OperationalTrainNumber>88</OperationalTrainNumber>
   ${sections.map((wagons) => `<TrainCompositionJourneySection>${wagons.join('\n')}</TrainCompositionJourneySection>`).join('')}
   </TrainCompositionMessage>`

export const jmriCar = (name, more = {}) => ({
  name,
  length: 14,
  weightTons: 42,
  load: 'L',
  destination: { userName: 'Mill' },
  ...more,
})

export const jmriManifest = (unit, ...stops) =>
  JSON.stringify(
    { userName: 'Local', locations: stops.map((add) => ({ length: { unit }, cars: { add, remove: [] } })) },
    null,
    1,
  )

const rowsOf = (count) =>
  Array.from({ length: count }, (_, index) =>
    [`W${index}`, 1 + (index % 24), `Town ${index % 24}`, 12.3, 28.5, 2, 'yes', 'normal'].map(String),
  )
const tableOf = (count) => [SMALL_CELLS[0], ...rowsOf(count)]

/** A bill of so many wagons, in each form. */
export const BILL_OF = {
  CSV: (count) => tableOf(count).join('\n'),
  'aligned text': (count) =>
    tableOf(count)
      .map((row) => row.map((cell) => cell.padEnd(14)).join(''))
      .join('\n'),
  XLSX: (count) => workbook({ Bill: tableOf(count) }),
  shorthand: (count) =>
    rowsOf(count)
      .map(([, track], index) => track + (index % 20 === 19 ? '\n' : ' '))
      .join(''),
  'TAF TSI': (count) => tafMessage(Array.from({ length: count }, (_, index) => tafWagon(index + 1))),
  JMRI: (count) =>
    jmriManifest(
      'Meters',
      rowsOf(count).map(([name]) => jmriCar(name)),
    ),
}

const NEARLY_TEN_MB = 9_900_000
const filled = (piece) => piece.repeat(NEARLY_TEN_MB / piece.length)
const smallBook = () => workbook({ Bill: SMALL_CELLS })
const withRow = async (row) =>
  withSheetChanged(await smallBook(), (xml) => xml.replace('</sheetData>', `${row}</sheetData>`))

/** Files past the limits, each with the code of its refusal. */
export const TOO_MUCH = {
  'a file of 11 MB': ['billTooLarge', () => 'x'.repeat(11e6)],
  'half a million wagons': ['billTooManyWagons', () => `track,wagon\n${filled('7,123456789012\n')}`],
  '2,001 long rows': ['billTooManyWagons', () => `track,note2\n${`7,${'x'.repeat(3900)}\n`.repeat(2001)}`],
  'a count of a billion': ['billNotWhole', () => '7x1000000000'],
  'counts that add up': ['billTooManyWagons', () => '7x2000 8x2000\n'.repeat(900)],
  'one endless line': ['billLineTooLong', () => filled('7,')],
  'millions of blank lines': ['billTooManyLines', () => `track\n${filled('\n')}7`],
  'a thousand columns': [
    'billTooManyColumns',
    () => `track${',a'.repeat(1900)}\n${`7${',b'.repeat(1900)}\n`.repeat(2000)}`,
  ],
  '2,001 rows of 100 columns': [
    'billTooManyWagons',
    () =>
      `track${',a'.repeat(99)}\n${`7${',bb bb bb bb bb bb bb bb bb bb bb bb bb'.repeat(99)}\n`.repeat(2001)}`,
  ],
  'XML entities': [
    'billEntities',
    () => '<!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;&a;">]><a>&b;</a>',
  ],
  'millions of elements': ['billTooIntricate', () => `<a>${filled('<b/>')}</a>`],
  'deep XML': ['billTooIntricate', () => `${'<a>'.repeat(100_000)}${'</a>'.repeat(100_000)}`],
  '2,001 wagons of XML': ['billTooManyWagons', () => BILL_OF['TAF TSI'](2001)],
  'millions of JSON values': ['billTooIntricate', () => `{"locations":[${filled('{},')}{}]}`],
  'deep JSON': ['billTooIntricate', () => `{"locations":[],"a":${'['.repeat(500_000)}`],
  'a workbook that unpacks to 200 MB': [
    'billUnpacksTooLarge',
    () => zipOfOne('xl/workbook.xml', Buffer.alloc(2e8, ' ')),
  ],
  'a cell in the far corner': [
    'billUnpacksTooLarge',
    () => withRow('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
  ],
  'a row number in disguise': ['billWorkbookDamaged', () => withRow('<row r="1e9"><c><v>1</v></c></row>')],
  'a workbook of 2,001 wagons': ['billTooManyWagons', () => BILL_OF.XLSX(2001)],
}

/** A file of test/fixtures/bills. */
export const readSample = (name) => read(readFileSync(fixture(`bills/${name}`)))
