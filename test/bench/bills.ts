import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readBill } from '../../main/bills/read-bill.ts'
import { MOST_WAGONS } from '../../shared/bill.ts'
import { BILL_OF, TOO_MUCH } from '../support/bills.ts'
import { BIN, tempFolder } from '../support/program.ts'
import { atMost, percentile, plain } from './figure.ts'
import { REPORT_PEAK } from './processes.ts'

const READINGS = 9

async function readingMs(content) {
  const bytes = Buffer.from(content)
  const times = []
  for (let reading = 0; reading < READINGS; reading++) {
    const startMs = performance.now()
    if (!(await readBill('bill', bytes)).ok) throw new Error('The bill was refused')
    times.push(performance.now() - startMs)
  }
  return percentile(times, 0.5)
}

async function speedFigures(form, billOf) {
  const usualMs = await readingMs(await billOf(100))
  const [tenthMs, mostMs] = [
    await readingMs(await billOf(MOST_WAGONS / 10)),
    await readingMs(await billOf(MOST_WAGONS)),
  ]
  return [
    atMost(`${form}: 100 wagons`, usualMs, 50, 'ms'),
    plain(`${form}: 2,000 wagons`, mostMs, 'ms'),
    atMost(`${form}: ten times the wagons take`, mostMs / tenthMs, 15, 'times as long'),
  ]
}

/** The whole command, with the start of Node. */
function runBill(...args) {
  const startMs = performance.now()
  const { status, stdout } = spawnSync(process.execPath, ['--import', REPORT_PEAK, BIN, 'bill', ...args], {
    encoding: 'utf8',
  })
  const peakKb = Number(/^(\d+) kB/m.exec(stdout)?.[1])
  return { status, seconds: (performance.now() - startMs) / 1000, peakMb: peakKb / 1024 }
}

async function refusalFigures() {
  const folder = tempFolder()
  const runs = []
  for (const [name, [, make]] of Object.entries(TOO_MUCH)) {
    const file = join(folder.path, 'bill')
    writeFileSync(file, await make())
    const { status, ...cost } = runBill(file)
    if (status !== 2) throw new Error(`${name} was not refused`)
    runs.push({ name, ...cost })
  }
  folder.remove()
  const worst = (of) => runs.toSorted((a, b) => b[of] - a[of])[0]
  return [
    atMost(`Slowest of ${runs.length} refusals (${worst('seconds').name})`, worst('seconds').seconds, 1, 's'),
    atMost(`Most memory (${worst('peakMb').name})`, worst('peakMb').peakMb, 200, 'MB'),
  ]
}

/** The lists of 500 wagons whose destinations are 290 characters long, by the whole command. */
function printingFigures() {
  const folder = tempFolder()
  const [file, out] = [join(folder.path, 'bill.csv'), join(folder.path, 'lists.pdf')]
  const [spaced, unbroken] = [' ', 'x'].map((between) => {
    const nameOf = (wagon) =>
      Array.from({ length: 29 }, (_, word) => `Town${10_000 + wagon * 29 + word}`).join(between)
    const rows = Array.from({ length: 500 }, (_, wagon) => `${1 + (wagon % 24)},${nameOf(wagon)}x`)
    writeFileSync(file, `track,destination\n${rows.join('\n')}`)
    const { status, ...cost } = runBill(file, '--out', out)
    if (status !== 0) throw new Error('The lists were not printed')
    return cost
  })
  folder.remove()
  return [
    plain('Lists of 500 long names, with spaces', spaced.seconds, 's'),
    atMost('The same names unbroken take', unbroken.seconds / spaced.seconds, 1.5, 'times as long'),
    atMost('The same names unbroken need', unbroken.peakMb / spaced.peakMb, 1.5, 'times the memory'),
  ]
}

export async function billFigures() {
  const figures = []
  for (const [form, billOf] of Object.entries(BILL_OF)) figures.push(...(await speedFigures(form, billOf)))
  return [...figures, ...(await refusalFigures()), ...printingFigures()]
}
