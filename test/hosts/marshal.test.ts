import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { rangertorn, ROOT, tempFolder } from '../support/program.ts'

function folderWith(files) {
  const folder = tempFolder()
  onTestFinished(() => folder.remove())
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder.path, name), text)
  return folder.path
}

const marshalIn = (folder, ...more) => rangertorn('marshal', join(folder, 't.csv'), '--data', folder, ...more)
const TIMETABLE = 'train,arrives,departs,bill,stations\n1,18:00,,north.csv,\n9,,21:00,,A > B'

test('"marshal" works a night, accounts for every wagon and writes the lists', () => {
  const folder = folderWith({ 't.csv': TIMETABLE, 'north.csv': 'wagon,destination\nB1,B\nZ1,Z\nA1,A' })
  const report = JSON.parse(marshalIn(folder, '--json', '--lists', join(folder, 'lists')).stdout)
  expect(report).toMatchObject({
    simulated: true,
    pullOuts: 1,
    rollIns: 4,
    remaining: ['Z1'],
    misrouted: 0,
    departures: [{ train: '9', lateMinutes: 0, wagons: ['A1', 'B1'], brakePercent: null }],
    leftBehind: [{ id: 'Z1', cause: 'No coming train serves Z.' }],
  })
  expect(report.steps.map(({ kind }) => kind)).toEqual(['hump', 'pullOut', 'depart'])
  expect(readdirSync(join(folder, 'lists')).map((name) => name.slice(-3))).toEqual(['csv', 'pdf'])
  expect(rangertorn('audit', 'verify', '--data', folder).status).toBe(0)
})

test('"marshal --plan-only" plans the example night at its lower bound, and logs nothing', () => {
  const folder = folderWith({})
  const { stdout } = rangertorn(
    'marshal',
    join(ROOT, 'examples/night/timetable.csv'),
    '--plan-only',
    '--json',
    '--data',
    folder,
  )
  const { pullOuts, lowerBound, ...plan } = JSON.parse(stdout)
  expect(plan).toMatchObject({ late: [], leftBehind: [] })
  expect(pullOuts).toBe(lowerBound)
  expect(readdirSync(folder)).toEqual([])
})

test('"marshal" names a bill that is missing', () => {
  expect(marshalIn(folderWith({ 't.csv': TIMETABLE }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('north.csv'),
  })
})

test('"marshal" refuses a wagon that comes with two trains', () => {
  const folder = folderWith({
    't.csv': `${TIMETABLE}\n2,19:00,,north.csv,`,
    'north.csv': 'wagon,destination\nB1,B',
  })
  expect(marshalIn(folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('wagon B1 comes with both train 1 and train 2'),
  })
})
