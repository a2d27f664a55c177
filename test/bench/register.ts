import { chromium } from '@playwright/test'
import { format } from 'date-fns/format'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { seededRandom } from '../../main/engine/random.ts'
import { browserOptions } from '../../scripts/find-browser.ts'
import { Desk } from '../support/desk.ts'
import { launchElectron, whyNoElectron } from '../support/electron.ts'
import { rangertorn, serve, tempFolder } from '../support/program.ts'
import { framesPerSecond, getCutsRolling, msUntilShown, SCREEN } from './desk.ts'
import { atLeast, atMost, percentile, plain, under } from './figure.ts'
import { familyMemoryMb } from './processes.ts'
import { fillLog, startOfShiftMs, workShifts, YEAR } from './year.ts'

const WAGONS = 1000
const SAMPLES = 20
/** Timings of a few frames differ by this much from run to run. */
const MOST_GROWTH = 1.3

/** Short wagons, so that Gävle holds them all and a train besides. */
function takeStock(folder) {
  const lines = Array.from(
    { length: WAGONS },
    (_, place) =>
      `${1 + (place % 24)},S${70_000 + place},Town ${place % 31},8,20,2,yes,${place % 40 ? '' : 'UN 1203'}`,
  )
  const file = join(folder, 'stock.csv')
  writeFileSync(file, ['track,wagon,destination,length_m,weight_t,axles,loaded,danger', ...lines].join('\n'))
  const { status, stderr } = rangertorn('wagons', 'load', file, '--data', folder)
  if (status !== 0) throw new Error(stderr)
}

const fillIn = ([field, value]) => {
  window.before = document.querySelector('[role=grid]').textContent
  const input = Object.assign(document.querySelector(field), { value })
  for (const event of ['input', 'change']) input.dispatchEvent(new Event(event))
}

async function inTheYardView(page, shifts) {
  const [desk, random] = [new Desk(page), seededRandom(shifts, 'trains')]
  const ms = { opens: [], finds: [], findsGone: [], showsPast: [] }
  const time = async (what, ...steps) => {
    await sleep(300)
    ms[what].push(await msUntilShown(page, ...steps))
  }
  for (let sample = 0; sample < SAMPLES; sample++) {
    await time(
      'opens',
      () =>
        [...document.querySelectorAll('[role=radio]')]
          .find((each) => each.textContent.trim() === 'Yard')
          .click(),
      (count) => document.querySelectorAll('[role=grid] [data-key]').length === count,
      WAGONS,
    )
    const isListed = ([, text]) =>
      document.querySelector('.panel').textContent.replace(/\s/g, '').includes(text)
    await time('finds', fillIn, isListed, [
      '[type=search]',
      `S${70_000 + Math.floor(random.uniform() * WAGONS)}`,
    ])
    const hasGone = () => document.querySelector('.panel').textContent.includes('Have left')
    await time('findsGone', fillIn, hasGone, ['[type=search]', `${2 + (sample % 7)}${sample % 10}3`])
    await page.getByRole('searchbox').fill('')
    // Late in a shift, most records must be followed.
    const atMs =
      startOfShiftMs(1 + Math.floor(random.uniform() * shifts)) + (6 + 2 * random.uniform()) * 3_600_000
    const hasChanged = () => document.querySelector('[role=grid]').textContent !== window.before
    await time('showsPast', fillIn, hasChanged, [
      '[type=datetime-local]',
      format(atMs, "yyyy-MM-dd'T'HH:mm:ss"),
    ])
    await desk.press('Back to now')
    await desk.choose('Desk')
  }
  return ms
}

async function measure(folder, shifts) {
  const browser = await chromium.launch(browserOptions())
  const server = await serve(folder, '--new-yard')
  try {
    const page = await browser.newPage({ viewport: SCREEN, locale: 'en-GB' })
    await page.goto(server.address)
    await new Desk(page).hint.waitFor()
    await sleep(3000)
    return await inTheYardView(page, shifts)
  } finally {
    await Promise.all([browser.close(), server.stop()])
  }
}

/** The desk humps a train, with the Yard view in a window of its own. */
async function besideTheDesk(folder) {
  const app = await launchElectron(folder, '--disable-gpu')
  let peakMb = 0
  const watch = setInterval(() => (peakMb = Math.max(peakMb, familyMemoryMb(app.process().pid))), 2000)
  try {
    const desk = new Desk(await app.firstWindow())
    await desk.page.setViewportSize(SCREEN)
    await desk.press('Practice train', 'Store from bill')
    await desk.switchOn()
    const [beside] = await Promise.all([app.waitForEvent('window'), desk.page.keyboard.press('F3')])
    await beside.setViewportSize(SCREEN)
    await beside.getByRole('searchbox').fill('1203')
    await beside.getByRole('button', { name: 'One change back' }).click()
    await beside.getByRole('button', { name: 'Back to now' }).click()
    await getCutsRolling(desk)
    return [
      atLeast(
        'With the Yard view beside it: the desk’s frame rate',
        await framesPerSecond(desk.page),
        55,
        'fps',
      ),
      under('Meanwhile: the whole app’s peak memory', peakMb, 450, 'MB'),
    ]
  } finally {
    clearInterval(watch)
    await app.close()
  }
}

const TIMED = {
  opens: 'the view opens',
  finds: 'a search finds a standing wagon',
  findsGone: 'a search finds those that have left',
  showsPast: 'a past moment is shown',
}

export async function registerFigures() {
  if (process.platform !== 'linux')
    return [{ what: 'Register', measured: 'not measured: it needs Linux’s /proc' }]
  const [small, large] = [tempFolder(), tempFolder()]
  try {
    const worked = await workShifts()
    fillLog(small.path, worked, YEAR / 10)
    fillLog(large.path, worked, YEAR)
    for (const { path } of [small, large]) takeStock(path)
    const [tenth, year] = [await measure(small.path, YEAR / 10), await measure(large.path, YEAR)]
    const obstacle = whyNoElectron()
    return [
      ...Object.entries(TIMED).flatMap(([name, what]) => [
        atMost(`A year: ${what}, slowest of ${SAMPLES}`, Math.max(...year[name]), 200, 'ms'),
        plain('Its median', percentile(year[name], 0.5), 'ms'),
        atMost(
          'That over a tenth’s',
          percentile(year[name], 0.5) / percentile(tenth[name], 0.5),
          MOST_GROWTH,
          'times',
        ),
      ]),
      ...(obstacle
        ? [{ what: 'Electron', measured: `not measured: ${obstacle}` }]
        : await besideTheDesk(large.path)),
    ]
  } finally {
    for (const folder of [small, large]) folder.remove()
  }
}
