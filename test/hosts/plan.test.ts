import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { extractText } from 'unpdf'
import { expect, onTestFinished, test } from 'vitest'
import { CASE_1 } from '../support/planner.ts'
import { rangertorn, tempFolder } from '../support/program.ts'

const AS_PUBLISHED = [CASE_1.train, '--tracks', '10,11,12,13,14', '--home', '10', '--pull-limit', '20']
const plan = (...args) => rangertorn('plan', ...args)
const json = (...args) => JSON.parse(plan(...args, '--json').stdout)
const textOf = async (pdf) =>
  (await extractText(new Uint8Array(readFileSync(pdf)), { mergePages: true })).text

function fileWith(name, content = '') {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  writeFileSync(join(folder.path, name), content)
  return join(folder.path, name)
}

test('"plan" gives trips that "--check" accepts, whichever end the train is written from', () => {
  const best = json('3 1 4 2 5 1 3', '--tracks', '1,2')
  expect(best).toMatchObject({ couplings: 4, uncouplings: 6, cost: 22, optimal: true })
  const turned = ['3 1 5 2 4 1 3', '--locomotive', 'left', '--tracks', '1-2']
  expect(json(...turned, '--check', fileWith('trips.txt', best.trips.join('\r\n')))).toMatchObject({
    ok: true,
    problems: [],
  })
})

test('the published plan fails its check, and is the table’s when the rest waits apart', async () => {
  const { status, stdout } = plan(...AS_PUBLISHED, '--check', CASE_1.printed)
  expect([status, stdout.slice(0, 24)]).toEqual([1, 'Trip 8 (10+18) reaches f'])
  const pdf = fileWith('list.pdf')
  const { trips, optimal } = json(...AS_PUBLISHED, '--rest-waits-apart', '--method', 'table', '--out', pdf)
  expect([trips.join(' '), optimal]).toEqual([CASE_1.printed, false])
  expect(await textOf(pdf)).toMatch(/Drop-down table[^]*cost 40[^]*10\+12 Take 12 wagons from track 10/)
})

test('a bill is sorted by its destinations, in the order that is given', async () => {
  const bill = fileWith('4711.csv', 'wagon,destination\nA,Boden\nB,Umeå')
  const sorted = (stations) => plan(bill, '--tracks', '1-2', '--stations', stations, '--json')
  expect(['Boden,Umeå', 'umeå,boden'].map((each) => JSON.parse(sorted(each).stdout).cost)).toEqual([4, 13])
  const pdf = fileWith('list.pdf')
  plan(bill, '--tracks', '1-2', '--stations', 'Umeå,Boden', '--out', pdf)
  expect(await textOf(pdf)).toMatch(/1 = Umeå, 2 = Boden[^]*1\+1 Take 1 wagon from track 1 1 1 B/)
  expect(sorted('Boden')).toMatchObject({ status: 2, stderr: expect.stringContaining('lacks Umeå') })
})

test('a fault in a file is named with its line, and an impossible task with its reason', () => {
  expect(plan(fileWith('train.txt', '# From the north\n4x3 2\n7y2'), '--tracks', '1-3')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/train.txt, line 3: "7y2" is no group/),
  })
  expect(plan('2 1', '--tracks', '1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('on one track'),
  })
})

test('trains are formed from wagons that are written by track, with minutes beside the cost', async () => {
  const task = ['1: 0 A2 B1 2: A1 0', '--tracks', '3-4', '--form-on', 'A=4']
  const pdf = fileWith('list.pdf')
  const { trips, minutes, trains, table } = json(...task, '--seconds', '0.2', '--out', pdf)
  expect([minutes > 0, trains[0], table]).toEqual([true, { train: 'A', track: 4, wagons: 2 }, null])
  expect(plan(...task, '--check', trips.join(' ')).stdout).toContain(
    `about ${minutes} min.\nTrain A is formed on track 4.`,
  )
  expect(await textOf(pdf)).toMatch(/Track 1: 0 A2 B1[^]*Train A is formed on track 4[^]*about \d+ min/)
})

test('a train is taken from the register’s tracks by its destinations', () => {
  const stock = fileWith('stock.csv', 'track,wagon,destination\n1,A,Mora\n1,B,Boden\n3,C,Umeå\n3,D,Mora')
  const data = ['--data', dirname(stock)]
  rangertorn('wagons', 'load', stock, ...data)
  const taking = (trains) =>
    plan(trains, '--from-register', '1,3', '--tracks', '5', '--seconds', '0.2', ...data)
  expect(taking('Umeå,Boden').stdout).toMatch(/Track 1: 0 2\nTrack 3: 1 0\n[^]*Optimiser: /)
  expect(taking('Umeå; Kiruna')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is for Kiruna'),
  })
})
