import { chromium } from '@playwright/test'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { seededRandom } from '../../main/engine/random.ts'
import { browserOptions } from '../../scripts/find-browser.ts'
import { Desk } from '../support/desk.ts'
import { queryLog, serve, tempFolder } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { framesPerSecond, FULL_YARD, keyToLampMs, msUntilShown } from './desk.ts'
import { atLeast, atMost, percentile, plain, under } from './figure.ts'
import { memoryMb } from './processes.ts'
import { command, secondsFor } from './timed-command.ts'
import { fillLog, startOfShiftMs, workShifts, YEAR } from './year.ts'

const SAMPLES = 30

async function inTheAuditView(page, shifts) {
  const random = seededRandom(shifts, 'trains')
  const desk = new Desk(page)
  const [opensMs, seeksMs] = [[], []]
  await desk.choose('Audit')
  await page.getByRole('article').waitFor()
  for (let sample = 0; sample < SAMPLES; sample++) {
    const shift = 1 + Math.floor(random.uniform() * shifts)
    const day = new Date(startOfShiftMs(shift)).toLocaleDateString('sv')
    await page.getByLabel('To', { exact: true }).fill(day)
    await page.getByRole('navigation').getByText(`Shift ${shift}`, { exact: true }).waitFor()
    await page.waitForTimeout(500)
    const other =
      (await page.getByRole('article').getAttribute('aria-label')) === `Shift ${shift}`
        ? shift > 1
          ? shift - 1
          : 2
        : shift
    opensMs.push(
      await msUntilShown(
        page,
        (name) => [...document.querySelectorAll('nav b')].find((each) => each.textContent === name).click(),
        (name) => document.querySelector('article').ariaLabel === name,
        `Shift ${other}`,
      ),
    )
    await page.getByRole('button', { name: 'Playback' }).first().click()
    await page.getByText(/^Yard’s clock/).waitFor()
    await page.waitForTimeout(500)
    seeksMs.push(
      await msUntilShown(
        page,
        (toMs) => {
          window.before = document.querySelector('.playback .pushed-right').textContent
          Object.assign(document.querySelector('[type=range]'), { value: toMs }).dispatchEvent(
            new Event('input'),
          )
        },
        () => document.querySelector('.playback .pushed-right').textContent !== window.before,
        Math.floor((0.05 + 0.95 * random.uniform()) * 8 * 3_600_000),
      ),
    )
    await desk.press('‹ Back')
  }
  await desk.choose('Desk')
  return { opensMs, seeksMs }
}

/** The desk humps a train while its own tower checks the whole log. */
async function paceWhileVerifying(page, server) {
  const desk = new Desk(page)
  await desk.press('Practice train', 'Store from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await desk.choose('16×')
  await page.waitForTimeout(5000)
  await desk.choose('1×')
  const auditor = await connectTo(server.address, '?audit')
  let isDone = false
  const verifying = secondsFor(() => auditor.ask({ type: 'verify' })).finally(() => (isDone = true))
  const [fps, lampMs] = [await framesPerSecond(page, 8000), await keyToLampMs(desk, 80)]
  if (isDone) throw new Error('The check was over before the desk had been measured')
  return { fps, lampMs, seconds: await verifying, peakMb: memoryMb(server.child.pid, 'VmHWM') }
}

async function withDesk(folder, work) {
  const browser = await chromium.launch(browserOptions())
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, locale: 'en-GB' })
  let server
  const startS = await secondsFor(async () => (server = await serve(folder, ...FULL_YARD)))
  try {
    await page.goto(server.address)
    return { startS, ...(await work(page, server)) }
  } finally {
    await Promise.all([browser.close(), server.stop()])
  }
}

async function measure(folder, shifts) {
  const bytes = statSync(join(folder, 'rangertorn.sqlite')).size
  const [{ cuts }] = queryLog(folder, 'SELECT count(*) AS cuts FROM cuts')
  const whole = await command(folder, 'audit', 'verify')
  const oneS = []
  for (const share of [0.01, 0.3, 0.5, 0.7, 1]) {
    oneS.push(
      (await command(folder, 'audit', 'verify', '--shift', String(Math.ceil(share * shifts)))).seconds,
    )
  }
  const view = await withDesk(folder, (page) => inTheAuditView(page, shifts))
  return { bytes, cuts, whole, oneS: Math.max(...oneS), ...view }
}

function figuresOf(name, { bytes, cuts, whole, oneS, opensMs, seeksMs, startS }) {
  return [
    plain(`${name}: cuts`, cuts / 1000, 'thousand'),
    plain(`${name}: the log’s size`, bytes / 1e6, 'MB'),
    atMost(`${name}: a shift opens, slowest of ${SAMPLES}`, Math.max(...opensMs), 200, 'ms'),
    atMost(`${name}: playback seeks, slowest of ${SAMPLES}`, Math.max(...seeksMs), 200, 'ms'),
    atMost(`${name}: one shift verifies, slowest of 5`, oneS, 1, 's'),
    atMost(`${name}: the whole log verifies`, whole.seconds, 60, 's'),
    under(`${name}: its peak memory`, whole.peakMb, 200, 'MB'),
    plain(`${name}: the tower starts`, startS, 's'),
  ]
}

export async function auditFigures() {
  if (process.platform !== 'linux')
    return [{ what: 'Audit', measured: 'not measured: it needs Linux’s /proc' }]
  const [small, large] = [tempFolder(), tempFolder()]
  try {
    const worked = await workShifts()
    fillLog(small.path, worked, YEAR / 10)
    fillLog(large.path, worked, YEAR)
    const [tenth, year] = [await measure(small.path, YEAR / 10), await measure(large.path, YEAR)]
    const pace = await withDesk(large.path, paceWhileVerifying)
    const logGrowth = year.bytes / tenth.bytes
    const growth = (what, cost) =>
      atMost(`Year over tenth: ${what}`, cost(year) / cost(tenth), logGrowth, 'times')
    return [
      ...figuresOf('A tenth', tenth),
      ...figuresOf('A year', year),
      atLeast('A year: lines of progress', year.whole.progressLines, 5),
      atMost('A year, in the tower while humping: the whole log verifies', pace.seconds, 60, 's'),
      under('Meanwhile: the tower’s peak memory', pace.peakMb, 200, 'MB'),
      atLeast('Meanwhile: frame rate', pace.fps, 55, 'fps'),
      atMost('Meanwhile: key press to lamp, 95th percentile', pace.lampMs, 50, 'ms'),
      plain('Year over tenth: size', logGrowth, 'times'),
      growth('verifying', ({ whole }) => whole.seconds),
      growth('its memory', ({ whole }) => whole.peakMb),
      growth('opening a shift, median', ({ opensMs }) => percentile(opensMs, 0.5)),
      growth('seeking, median', ({ seeksMs }) => percentile(seeksMs, 0.5)),
    ]
  } finally {
    for (const folder of [small, large]) folder.remove()
  }
}
