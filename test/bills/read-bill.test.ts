import iconv from 'iconv-lite'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readBill } from '../../main/bills/read-bill.ts'
import { lengthOf, wagonsOf, weightOf } from '../../shared/bill.ts'
import { read, shapeOf, SMALL, SMALL_CELLS, warningsOf } from '../support/bills.ts'
import { ROOT } from '../support/program.ts'

const [, ...ROWS] = SMALL_CELLS
const first = async (content, options) => wagonsOf(await read(content, options))[0]
/** Short bills leave figures out, which is warned of too. */
const otherWarnings = ({ warnings }) =>
  warningsOf({ warnings: warnings.filter(({ code }) => !code.endsWith('Assumed')) })
const under = (heading, change = (row) => row, separator = ';') =>
  [heading, ...ROWS.map((row) => change(row).join(separator))].join('\n')

test('neighbours for one track form a cut', async () => {
  const bill = await read(SMALL)
  expect([shapeOf(bill), lengthOf(wagonsOf(bill)), weightOf(wagonsOf(bill))]).toEqual([
    '7x2 2x1 24x1 9x2',
    72.9,
    179.7,
  ])
  expect(wagonsOf(bill)[2]).toEqual({
    id: '21 74 3183 560-2',
    destination: 'Luleå',
    lengthM: 12.3,
    weightT: 30,
    axles: 2,
    loaded: true,
    handling: 'careful',
  })
  expect(bill).toMatchObject({ train: 'train', warnings: [] })
})

test('the reference train has 50 wagons in 35 cuts', async () => {
  const bill = await read(readFileSync(join(ROOT, 'examples/reference-train.csv')))
  expect([wagonsOf(bill).length, bill.cuts.length, bill.warnings]).toEqual([50, 35, []])
})

test('a bill that is silent means a two-axle wagon of 10.5 m', async () => {
  expect(wagonsOf(await read('track,loaded\n1,\n2,no'))).toMatchObject([
    { id: null, lengthM: 10.5, axles: 2, loaded: true, weightT: 28, handling: 'normal' },
    { loaded: false, weightT: 11 },
  ])
})

test('wagons with no track are read, each as a cut, unless they must stay together', async () => {
  expect(shapeOf(await read('wagon,track\n101,\n102,\n'))).toBe('nullx1 nullx1')
  expect(shapeOf(await read('destination,together\nBoden,a\nBoden,a\nBoden,\n'))).toBe('nullx2 nullx1')
})

describe('a row for each cut', () => {
  test('has a count, and a cut column parts neighbours for one track', async () => {
    expect(shapeOf(await read('cut,cars,track\n1,2,7\n2,1,7\n2,3,7\n'))).toBe('7x2 7x4')
  })

  test('may list its wagons, and give their total length', async () => {
    const bill = await read('Släpp;Antal vagnar;Spår;Vagnnr;Total längd (m);Vikt (t)\n1;2;7;101, 102;24,6;30')
    expect(wagonsOf(bill)).toMatchObject([{ id: '101', lengthM: 12.3, weightT: 30 }, { id: '102' }])
    expect(otherWarnings(bill)).toEqual([expect.stringContaining('"Vikt (t)" was read as being for each')])
  })
})

describe('the same bill, as people save it', () => {
  const swedish = under(
    'Vagnnr;Spår;Destination;Längd (m);Vikt (t);Axlar;Last;Hantering',
    ([id, track, to, m, t, axles, loaded, handling]) => [
      id,
      track,
      to,
      m.replace('.', ','),
      t.replace('.', ','),
      axles,
      loaded === 'yes' ? 'Lastad' : 'tom',
      handling === 'careful' ? 'Försiktig växling' : '',
    ],
  )
  const inKg = (group) =>
    under(
      'wagon;track;destination;Length, mm;WEIGHT KG;axles;L/E;handling',
      ([id, track, to, m, t, axles, loaded, handling]) => [
        id,
        track.padStart(2, '0'),
        to,
        ...[m, t].map((figure) => String(Math.round(figure * 1000)).replace(/\B(?=\d{3}$)/, group)),
        axles,
        loaded === 'yes' ? 'L' : 'E',
        handling.toUpperCase(),
      ],
    )
  const padded = (pad) => SMALL_CELLS.map((row) => row.map(pad).join('').trimEnd()).join('\n')
  test.each(
    Object.entries({
      'with a byte-order mark and CRLF': '\ufeff' + SMALL.replaceAll('\n', '\r\n'),
      'with CR alone': SMALL.replaceAll('\n', '\r'),
      'with semicolons and decimal commas': SMALL.replaceAll(',', ';').replaceAll('.', ','),
      'as UTF-16 with tabs': Buffer.from('\ufeff' + SMALL.replaceAll(',', '\t'), 'utf16le'),
      'as UTF-32': iconv.encode(SMALL, 'utf-32be', { addBOM: true }),
      'with every cell quoted': SMALL.replace(/[^,\n]+/g, '"$&"'),
      'with spaces after the commas': SMALL.replaceAll(',', ', '),
      'with blank lines and a heading in capitals': SMALL.replace(/.*/, (line) =>
        line.toUpperCase(),
      ).replaceAll('\n', '\n\n'),
      'with accents as separate marks': SMALL.normalize('NFD'),
      'in Swedish, from Windows': iconv.encode(swedish, 'windows-1252'),
      'with the columns reversed': SMALL_CELLS.map((row) => [...row].reverse()).join('\n'),
      'in kg and mm': inKg(''),
      'with thousands parted by spaces': inKg('\u00a0'),
      'with thousands parted by points': inKg('.'),
      'with thousands parted by commas': inKg(','),
      'with units in the cells': under(SMALL_CELLS[0].join(';').replace(/_[mt]/g, ''), (row) =>
        row.with(3, `${row[3]} m`).with(4, `${row[4]}t`),
      ),
      'with a line of units': SMALL.replace(/_[mt]/g, '').replace('\n', '\n,,,(m),(t),,,\n'),
      'with whole numbers as 7.0 and 1.23E+01': SMALL.replace(',7,', ',7.0,').replace('12.3', '1.23E+01'),
      'with a right sum': `${SMALL}\nSumma,,,72.9,179.7,14,,`,
      'with a sum that has no label': `${SMALL},,,73,180,,,`,
      'with the heading and a subtotal on each page': SMALL.replace(
        /(?=21 74 3183)/,
        `Subtotal,,,21.3,39,4,,\n\f${SMALL_CELLS[0]}\n`,
      ),
      'with a million empty rows': SMALL + ',,,,,,,\n'.repeat(1e6),
      'with empty last cells left out': SMALL.replaceAll(',normal', ''),
      'with the line that tells Excel the separator': `sep=,\n${SMALL}`,
      'with a running number': `Nr,${SMALL_CELLS.map((row, index) => (index ? [index, row] : row)).join('\n')}`,
      'as a table in a code fence': `\`\`\`\n${SMALL_CELLS.map((row) => `| ${row.join(' | ')} |`)
        .toSpliced(1, 0, '|---|---|')
        .join('\n')}\n\`\`\``,
      'aligned to the left': padded((cell, place) => cell.padEnd(place === 0 ? 17 : 12)),
      'aligned to the right, with rules': padded((cell) => cell.padStart(18)).replace(
        '\n',
        '\n-------- ------\n',
      ),
    }),
  )('%s', async (_, content) => expect(await read(content)).toEqual(await read(SMALL)))

  test.each(['cp850', 'macintosh'])('in Swedish, in %s', async (encoding) => {
    const { cuts, warnings } = await read(iconv.encode(`${swedish}\r\n\x1a`, encoding))
    expect([cuts, warnings[0].params.encoding]).toEqual([(await read(SMALL)).cuts, encoding])
  })
})

test('aligned text may have empty cells, a title and a sum', async () => {
  const bill = await read(`RANGERSEDEL TÅG 4711

VAGN NR          SPÅR DESTINATION    VIKT T  ANM
21 74 1645 609-3    7 Gävle norra      28,5
21 74 4176 100-4                       10,5  EJ ÖVER VALL
SUMMA                                  39,0`)
  expect(bill).toMatchObject({ train: '4711', cuts: [{ track: 7 }, { track: null }] })
  expect(otherWarnings(bill)).toEqual([])
  expect(wagonsOf(bill)).toMatchObject([
    { id: '21 74 1645 609-3', destination: 'Gävle norra', weightT: 28.5 },
    { destination: null, handling: 'no-hump' },
  ])
})

test.each([
  ['217416456093.0', '217416456093'],
  ['2,17416456093E+11', '217416456093'],
  ['217,416,456,093', '217416456093'],
  ['="017416456097"', '017416456097'],
  ['17416456097', '017416456097'],
  ["'217416456093", '217416456093'],
])('a spreadsheet’s %s is wagon %s', async (cell, id) => {
  expect(await read(`wagon;track\n${cell};7`)).toMatchObject({ warnings: [], cuts: [{ wagons: [{ id }] }] })
})

test('tare and load add up, and no load is an empty wagon', async () => {
  expect(wagonsOf(await read('spår;Egenvikt (kg);Last (kg)\n1;11.000;17.500\n1;10 500;0'))).toMatchObject([
    { weightT: 28.5, loaded: true },
    { weightT: 10.5, loaded: false },
  ])
})

test('figures under "Last" are the load', async () => {
  expect(await first('spår;tara;last\n1;11;17,5')).toMatchObject({ weightT: 28.5, loaded: true })
})

test.each([
  ['Do not hump', { handling: 'no-hump' }],
  ['får ej gå över vall', { handling: 'no-hump' }],
  ['Careful; no humping.', { handling: 'no-hump' }],
  ['UN 1203 bensin, växlas försiktigt', { handling: 'careful', danger: 'UN 1203 bensin' }],
  ['får ej rangeras över vall', { handling: 'no-hump' }],
  ['DNH', { handling: 'no-hump' }],
  ['Endast med lok', { handling: 'no-hump' }],
  ['explosives', { danger: 'explosives' }],
  ['får ej skiljas', { handling: 'normal', together: 'together' }],
])('the remark "%s" is understood', async (remark, wagon) => {
  expect(await first(`track\tremarks\n7\t${remark}`)).toMatchObject(wagon)
})

test.each([
  'Spår;Farligt gods\n2;UN 1017 ej över vall',
  'Spår;Vagn\n2;A1 EJ ÖVER VALL',
  'Spår;Destination\n2;Ånge (ej över vall)',
])('a restriction in a cell that is for something else is obeyed: %j', async (content) => {
  const bill = await read(content)
  expect([wagonsOf(bill)[0].handling, bill.warnings[0].code]).toEqual(['no-hump', 'billRestrictionInCell'])
})

test('several UIC numbers in a cell are as many wagons', async () => {
  const bill = await read('Spår;Vagn\n7;21 74 8526 913-8, 21 74 0031 271-6\n3;A')
  expect([shapeOf(bill), wagonsOf(bill)[1].id]).toEqual(['7x2 3x1', '21 74 0031 271-6'])
})

test('positions with a gap still give the order', async () => {
  const bill = await read('Plats;Vagn;Spår\n4;A;2\n1;B;3\n2;C;4')
  expect([shapeOf(bill), warningsOf(bill)[0]]).toEqual(['3x1 4x1 2x1', expect.stringContaining('position 3')])
})

test('a count in words is checked', async () => {
  const codes = async (note) => (await read(`Vagn;Spår\nA;2\nB;3\n${note}`)).warnings.map(({ code }) => code)
  expect(await codes('Antal vagnar: 3')).toContain('billWagonsDiffer')
  expect(await codes('Totalt 3 vagnar;')).toContain('billWagonsDiffer')
  expect(await codes('Antal vagnar: 2')).not.toContain('billWagonsDiffer')
})

describe('whatever is guessed, doubted or passed over is owned up to', () => {
  test.each([
    ['Exported by hand\ntrack\n3', 'line 1: "Exported by hand" was taken for a note'],
    [
      'wagon,track\n1,3\nPrinted 2026-01-14 12:00,',
      'line 3: "Printed 2026-01-14 12:00" was taken for a note',
    ],
    ['Vagn;Spår;Mål\nA;2;X\n2026-12-23;;', 'line 3: "2026-12-23" was taken for a note'],
    ['Vagn;Spår;Mål\nA;2;X\nTel 026-123456;;', 'was taken for a note'],
    ['Tåg 4711 (börjar från loket)\nSpår\n2', 'suggests that the list starts at the pusher'],
    ['track,colour\n3,red', 'the column "colour" is not known'],
    ['track,,wagon\n3,red,1', 'the column "2" is not known'],
    ['track,weight,weight_t\n3,heavy,20', 'the column "weight" is not known'],
    ['wagon,nr,track\n1,55,3\n2,12,4', 'the column "nr" is not known'],
    ['spår,last\n3,Timmer\n4,tom', 'the column "last" names goods'],
    ['track,weight\n3,28500', 'the column "weight" has no unit, and was read as kg'],
    ['track,length\n3,40', 'the column "length" has no unit, and was read as m'],
    ['track,anm\n3,ny broms', 'line 2: a remark has words that are not known'],
    ['track,length\n1,50', 'the column "length" has no unit, and was read as ft'],
    ['track,weight_t,axles\n1,280,2', 'line 2: 280 t is more than 2 axles can carry'],
    ['track,sth\n1,fort\n2,-', 'line 2: sth is no figure that a wagon can have'],
    ['wagon,track,weight_t\n1,1,20\nTotal,,45', 'line 3: the sum of weight_t is given as 45'],
    ['wagon,track\n21 81 2471 217-4,1', 'line 2: the check digit of 21 81 2471 217-4 should be 3'],
    [
      'wagon,track\n21 81 2471 217-3,1\n218124712173,2',
      'line 3: wagon 218124712173 is repeated: it is also number 1',
    ],
    ['wagon;track\n2,17416E+11;1', 'line 2: a spreadsheet has rounded'],
    ['track,together\n1,a\n1,', 'line 2: the wagon must stay with others (a)'],
    ['pos,track\n2,5\n1,6', 'put in the order of their positions'],
    [
      iconv.encode('track,destination\n3,Łódź', 'windows-1250'),
      'is not Unicode, and was read as windows-1252',
    ],
    [
      Buffer.concat([Buffer.from('track,destination\n3,Luleå\n'), Buffer.from('3,Umeå', 'latin1')]),
      'read as UTF-8 + windows-1252',
    ],
  ])('%s', async (content, warning) => {
    expect(otherWarnings(await read(content))).toEqual([expect.stringContaining(warning)])
  })

  test('a restriction under an unknown heading is obeyed', async () => {
    const bill = await read('track,Special instr.\n3,NO HUMP')
    expect([wagonsOf(bill)[0].handling, bill.warnings[0].code]).toEqual(['no-hump', 'billColumnAsRemarks'])
  })

  test('but not without end', async () => {
    expect(warningsOf(await read(`wagon,track\n${'1,1\n'.repeat(61)}`)).slice(50)).toEqual([
      'train.csv: 10 further warnings.',
    ])
  })
})

describe('the user’s word', () => {
  test('names the columns of a file with no heading, or a foreign one', async () => {
    const columns = ['wagon', '', 'track', 'weight_kg']
    for (const heading of ['', 'Vaunu;Väri;Raide;Paino\n'])
      expect((await read(`${heading}101;rot;7;28500`, { columns })).cuts).toMatchObject([
        { track: 7, wagons: [{ id: '101', weightT: 28.5 }] },
      ])
  })

  test('names the code page', async () => {
    const bytes = iconv.encode('track,destination\n3,Łódź', 'windows-1250')
    expect(await first(bytes, { encoding: 'windows-1250' })).toMatchObject({ destination: 'Łódź' })
    await expect(read(bytes, { encoding: 'klingon' })).rejects.toThrow('"klingon" is no known encoding')
  })

  test('is asked for with the lines as they were understood', async () => {
    const { seen } = await readBill('x', Buffer.from('Tåg 5\nspår,vikt kg,färg\n7,28000,röd\n8,tung,blå'))
    expect(seen.table.columns).toEqual(['track', 'weight_kg', ''])
    expect(seen.table.lines.map(({ role }) => role)).toEqual(['title', 'heading', 'wagon', 'wagon'])
  })
})

test.each([
  ['', 'train.csv is empty'],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0', 'is neither text nor an XLSX workbook'],
  ['Vaunu,Raide\n1,2\n3,4', 'no heading that names a track'],
  ['1,2,7\n2,1,2\n', 'no heading that names a track'],
  ['track\n\n', 'has no wagons'],
  ['track,Spår\n1,2', 'line 1: two columns are named "track"'],
  ['track,destination\n1,A\n2,"B\n3,C', 'line 3: a quotation mark'],
  ['track,destination\n1,"A\n2,B"\n3,C', 'line 2: a quotation mark'],
  ['track,length_m,weight_t\n1,12,3,28', 'line 2: the heading has 3 columns, but this line has 4'],
  ['track,length_m,weight_t\n1,12.3,28\n2,9', 'line 3: the heading has 3 columns, but this line has 2'],
  ['track\n1\n\n2.5', 'line 4: track is "2.5", but must be a whole number'],
  ['track,weight_t\n1,28000', 'line 2: weight_t is "28000", but must be a number from 4 to 1200'],
  ['track,length\n1,500', 'line 2: length is "500", but must be a number from 6 to 150'],
  ['track;Längd\n1;12-mar', 'line 2: Längd is "12-mar". A spreadsheet seems to have made a date'],
  [
    'Tåg 4711 - vagn 2 ej över vall\nVagn;Spår\nA1;2',
    'line 1: "Tåg 4711 - vagn 2 ej över vall" forbids humping',
  ],
  ['Vagn;Spår;Anm\nA1;2;\nEJ ÖVER VALL;;', 'line 3: "EJ ÖVER VALL" forbids humping'],
  ['Antal;Spår;Vagn\n3;7;217485269138, 217400312716', 'the count is 3, but 2 wagon numbers'],
  ['wagon,track,weight_t\n1,1,20\n,,35', 'line 3: there is neither a wagon number nor a track'],
  ['track,length_m,wheelbase_m\n1,9,12', 'line 2: the axles do not fit'],
  ['cut,track\n1,1\n1,2', 'line 3: cut 1 has wagons for different tracks'],
  ['pos,track\n1,1\n1,2', 'line 3: two wagons have position 1'],
  ['Train 1\nwagon,track\n5,1\nTrain 2\nwagon,track\n6,1', 'line 4: train 2 begins here, after train 1'],
  ['track,cars\n1,1500\n2,501', 'line 3: a train can have at most 2000 wagons'],
  [
    'Wagon  Track  Destination\n1234567890 7 Upper Mill',
    'line 2: the text does not stand under the headings',
  ],
])('%j is refused with its cause', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause)
})
