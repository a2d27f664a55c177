import { chromium } from '@playwright/test'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { openWorkstation } from '../../main/hosts/open-workstation.ts'
import { serveDesk } from '../../main/hosts/web/server.ts'
import { browserOptions } from '../../scripts/find-browser.ts'
import { Desk } from '../support/desk.ts'
import { queryLog, ROOT, tempFolder } from '../support/program.ts'
import { SCREEN } from './desk.ts'
import { atMost, percentile, plain } from './figure.ts'

const BILL = join(ROOT, 'examples/reference-train.csv')
/** Both processes read the same clock. */
const nowMs = () => Number(process.hrtime.bigint()) / 1e6

/** Notes each circuit in the step in which control finds it occupied. */
function listenTo({ circuits }) {
  const heard = []
  const read = circuits.read.bind(circuits)
  circuits.read = () => {
    read()
    for (const { index } of circuits.justOccupied) heard.push({ circuit: index, atMs: nowMs() })
  }
  return heard
}

/** A reference train in real time. The simulator is another process, and a browser shows the desk. */
export async function linkFigures() {
  const folder = tempFolder()
  const device = fork(join(import.meta.dirname, 'timed-device.ts'), [BILL])
  const [{ port }] = await once(device, 'message')
  const truth = []
  device.on('message', (event) => truth.push(event))
  const { workstation, end } = openWorkstation({
    data: folder.path,
    weather: 'summer',
    fill: 0,
    link: { host: '127.0.0.1', port, unit: 1 },
  })
  const server = await serveDesk(0, () => workstation)
  const browser = await chromium.launch(browserOptions())
  const page = await browser.newPage({ viewport: SCREEN, locale: 'en-GB' })
  const { shift } = workstation.tower
  const heard = listenTo(shift.desk.engine.control)

  const desk = new Desk(page)
  await page.goto(server.address)
  await page.getByText('In contact').waitFor()
  await desk.openBill(BILL)
  await desk.press('Store from bill')
  await desk.switchOn()
  await page.getByRole('switch', { name: 'Drive by radio' }).click()
  const startedMs = nowMs()
  for (let hint; hint?.message.code !== 'hintOpenBill'; await sleep(1000)) {
    hint = shift.indications().hint
    if (hint.control === 'signal:quick') await desk.press('Push quicker')
    if (nowMs() - startedMs > 1_200_000) throw new Error(`The train was not humped: ${hint.message.code}`)
  }
  const seconds = (nowMs() - startedMs) / 1000
  const alarms = queryLog(folder.path, "SELECT code FROM events WHERE severity = 'alarm'")
  const [{ astray }] = queryLog(folder.path, 'SELECT total(reached IS NOT ordered) AS astray FROM passages')
  // Time for the last cuts to couple.
  await sleep(60_000)
  await browser.close()
  end()
  server.close()
  device.disconnect()
  folder.remove()

  const occupied = truth.filter(({ kind }) => kind === 'occupied')
  const delaysMs = occupied.map(
    ({ circuit, atMs }) =>
      (heard.find((each) => each.circuit === circuit && each.atMs >= atMs)?.atMs ?? Infinity) - atMs,
  )
  const couplings = truth.filter(({ kind, inTrack }) => kind === 'coupled' && inTrack)
  return [
    plain('Link: circuits that became occupied', occupied.length),
    plain('Link: from occupied to control, median', percentile(delaysMs, 0.5), 'ms'),
    atMost('Link: from occupied to control, 99th percentile', percentile(delaysMs, 0.99), 50, 'ms'),
    plain('Link: from occupied to control, slowest', Math.max(...delaysMs), 'ms'),
    plain('Link: the train took', seconds, 's'),
    atMost('Link: cuts astray', astray, 0),
    { what: 'Link: alarms', measured: alarms.map(({ code }) => code).join(', ') || 'none' },
    {
      what: 'Link: couplings above 1 m/s',
      measured: `${couplings.filter(({ speedMps }) => speedMps > 1).length} of ${couplings.length}`,
    },
  ]
}
