import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { timetableCsv } from '../../main/marshalling/papers/tables.ts'
import { readTimetable } from '../../main/marshalling/reading/read-timetable.ts'
import { workbook } from '../support/bills.ts'
import { arrival, DAY, departure, timetableOf } from '../support/night.ts'
import { ROOT } from '../support/program.ts'

const NOON_MS = new Date(`${DAY}T12:00`).getTime()
const read = (content) => readTimetable('t.csv', Buffer.from(content), NOON_MS)
const rowsIn = async (content) => (await read(content)).timetable.rows
const NIGHT = [arrival('1', '18:00'), departure('2', '03:30', 'ÅB', { maxLengthM: 500.5 })]

test.each([
  ['plain', 'train,arrives,departs,stations,max_length_m\n1,18:00,,,\n2,,03:30,Å > B,500.5'],
  [
    'as Swedish Excel saves it',
    Buffer.from(
      'Natt\r\n\r\nTåg;Ankomst;Avgång;Stationer;Max längd (m)\r\n1;18.00;;;\r\n2;;3.30;Å, B;500,5\r\n;;;;\r\n',
      'latin1',
    ),
  ],
  [
    'with tabs and a twelve-hour clock',
    Buffer.from(
      '\ufeffTrain\tETA\tETD\tStops\tMax length\n1\t6:00 PM\n2\t\t3:30:00 AM\tÅ > B\t500.5',
      'utf16le',
    ),
  ],
  [
    'with dates',
    `train,arrives,departs,stations,max_length_m\n1,${DAY} 18:00,,,\n2,,12.1.2027 03:30,Å>B,500.5`,
  ],
])('a timetable is read %s', async (_, content) => {
  expect(await rowsIn(content)).toEqual(NIGHT)
})

test.each(['4 202', '4\u00a0202', '4.202', '4202,0', '４２０２'])(
  'the train number %s is 4202',
  async (train) => {
    expect(await rowsIn(`train;arrives\n${train};18:00`)).toEqual([arrival('4202', '18:00')])
  },
)

test('an arrival that the order of the rows puts after every departure is pointed out', async () => {
  const { warnings } = await read('train,arrives,departs,stations\n2,,21:00,A\n1,18:00,,')
  expect(warnings).toEqual([{ code: 'timetableNextDay', params: { file: 't.csv', line: 3, train: '1' } }])
})

test('a workbook is read, with its times as shares of a day', async () => {
  const Night = [
    ['train', 'arrives', 'departs', 'stations', 'max_length_m'],
    [1, 0.75],
    [2, null, 3.5 / 24, 'Å > B', 500.5],
  ]
  expect(await rowsIn(await workbook({ Cover: [['Gävle']], Night }))).toEqual(NIGHT)
})

test.each(['en', 'sv'])('a timetable with repeats reads back from its CSV in %s', async (language) => {
  const timetable = timetableOf(arrival('1', '18:00', { weekdays: [1, 3, 5], bill: 'north.csv' }), {
    ...departure('2', '03:30', '', { maxWeightT: 1200, leastBrakePercent: 61 }),
    stations: ['Malmö, Gbg'],
  })
  expect((await read(timetableCsv(timetable, language))).timetable).toEqual(timetable)
})

test('the example night has eight arrivals, and ten departures the morning after', async () => {
  const rows = await rowsIn(readFileSync(join(ROOT, 'examples/night/timetable.csv')))
  expect(rows.map(({ kind, date }) => `${kind} ${date}`)).toEqual([
    ...Array(8).fill(`arrival ${DAY}`),
    ...Array(10).fill('departure 2027-01-12'),
  ])
})

test.each([
  [',19:00,,,', 'timetableNoTrain'],
  ['2,,,A,', 'timetableNoTime'],
  ['2,19:75,,,', 'timetableBadTime'],
  ['2,,03:00,,', 'timetableNoStations'],
  ['2,,03:00,A > B > a,', 'timetableLineStationTwice'],
  ['2,,03:00,A,long', 'timetableBadFigure'],
  ['2,,03:00,A,B,C,500', 'timetableCellCount'],
  ['1,19:00,,,', 'timetableLinesClash'],
])('the line "%s" is refused, with its number', async (line, code) => {
  await expect(
    read(`train,arrives,departs,stations,max_length_m\n1,18:00,,,\n${line}`),
  ).rejects.toMatchObject({
    reason: { code, params: { file: 't.csv', line: 3 } },
  })
})
