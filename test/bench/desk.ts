import { chromium } from '@playwright/test'
import { setTimeout as sleep } from 'node:timers/promises'
import { browserOptions } from '../../scripts/find-browser.ts'
import { Desk } from '../support/desk.ts'
import { launchElectron, whyNoElectron } from '../support/electron.ts'
import { serve, tempFolder } from '../support/program.ts'
import { atLeast, atMost, percentile, plain, under } from './figure.ts'
import { childrenCpuS, memoryMb } from './processes.ts'

/** More than 600 wagons, and yet room for the practice train's cuts, or the pusher would stand. */
export const FULL_YARD = ['--seed', '6', '--fill', '0.9']
export const SCREEN = { width: 1920, height: 1080 }
const STARTS = 5
const WATCH_MS = 20_000
const PRESSES = 200

/** The browser is running already, as it would be for a user; the tower is not. */
async function openInBrowser(folder, ...options) {
  const browser = await chromium.launch(browserOptions())
  const page = await browser.newPage({ viewport: SCREEN, locale: 'en-GB' })
  const startedMs = Date.now()
  const server = await serve(folder, ...FULL_YARD, ...options)
  await page.goto(server.address)
  return {
    page,
    startedMs,
    pid: server.child.pid,
    close: () => Promise.all([browser.close(), server.stop()]),
  }
}

async function openInElectron(folder) {
  const startedMs = Date.now()
  const app = await launchElectron(folder, '--disable-gpu', ...FULL_YARD)
  return { page: await app.firstWindow(), startedMs, pid: app.process().pid, close: () => app.close() }
}

async function withDesk(open, work) {
  const folder = tempFolder()
  const host = await open(folder.path)
  try {
    // The last canvas has the browser's default width, and then Pixi's, until it is first drawn on.
    const drawn = await host.page.waitForFunction(() => {
      const width = [...document.querySelectorAll('canvas')].at(-1)?.width
      return width > 300 && width !== 800 && Date.now()
    })
    return await work({ ...host, startS: ((await drawn.jsonValue()) - host.startedMs) / 1000 })
  } finally {
    await host.close()
    folder.remove()
  }
}

/** Counts only the frames in which the rolling wagons were drawn anew. */
export function framesPerSecond(page, forMs = WATCH_MS) {
  return page.evaluate(async (forMs) => {
    const context = [...document.querySelectorAll('canvas')].at(-1).getContext('2d')
    const { clearRect } = context
    let [frames, isDrawn] = [0, false]
    context.clearRect = (...area) => {
      isDrawn = true
      clearRect.apply(context, area)
    }
    for (const untilMs = performance.now() + forMs; performance.now() < untilMs; isDrawn = false) {
      await new Promise(requestAnimationFrame)
      if (isDrawn) frames++
    }
    return frames / (forMs / 1000)
  }, forMs)
}

/** From the input event, through the tower and its log, to the end of the frame that shows the new number. */
export async function keyToLampMs(desk, presses = PRESSES) {
  const { page } = desk
  await desk.choose('Mv')
  await desk.press('Key 2')
  await page.getByRole('status', { name: 'Store', exact: true }).getByText(/^0?2$/).waitFor()
  await page.evaluate(() => {
    let pressedMs
    window.watcher?.disconnect()
    addEventListener('click', ({ timeStamp }) => (pressedMs = timeStamp), true)
    window.delaysMs = []
    const afterPaint = () =>
      scheduler.postTask(() => window.delaysMs.push(performance.now() - pressedMs), {
        priority: 'user-blocking',
      })
    window.watcher = new MutationObserver(() => requestAnimationFrame(afterPaint))
    window.watcher.observe(document.querySelector('output[aria-label=Store]'), {
      childList: true,
      characterData: true,
      subtree: true,
    })
  })
  const keys = await Promise.all(['Key 1', 'Key 2'].map((name) => desk.button(name).boundingBox()))
  for (let press = 0; press < presses; press++) {
    await page.mouse.click(keys[press % 2].x + 5, keys[press % 2].y + 5)
    await sleep(150 + (press % 17))
  }
  const delaysMs = await page.evaluate(() => window.delaysMs)
  if (delaysMs.length !== presses) throw new Error(`${delaysMs.length} of ${presses} presses were shown`)
  return percentile(delaysMs, 0.95)
}

/** From the event that `act` sends to the end of the first frame in which `isShown` holds. */
export function msUntilShown(page, act, isShown, argument) {
  return page.evaluate(`(async (argument) => {
    const startedMs = performance.now();
    (${act})(argument)
    do await new Promise(requestAnimationFrame); while (!(${isShown})(argument))
    await scheduler.postTask(() => undefined, { priority: 'user-blocking' })
    return performance.now() - startedMs
  })(${JSON.stringify(argument)})`)
}

async function idlePercent() {
  await sleep(5000)
  const beforeS = childrenCpuS()
  await sleep(WATCH_MS)
  return (100 * (childrenCpuS() - beforeS)) / (WATCH_MS / 1000)
}

async function wagonsInTheYard(desk) {
  await desk.choose('Yard')
  const wagons = desk.page.locator('[role=grid] [data-key]')
  await wagons.first().waitFor()
  const count = await wagons.count()
  await desk.choose('Desk')
  return count
}

export async function getCutsRolling(desk) {
  await desk.press('Push quicker')
  await desk.choose('16×')
  await sleep(8000)
  await desk.choose('1×')
}

export function frameRateIn(yard, storing) {
  return withDesk(
    (folder) => openInBrowser(folder, '--yard', yard),
    async ({ page }) => {
      const desk = new Desk(page)
      await desk.press('Practice train', storing)
      await desk.switchOn()
      await desk.page.getByRole('switch', { name: 'Drive by radio' }).click()
      await getCutsRolling(desk)
      return framesPerSecond(page)
    },
  )
}

async function measure(name, open) {
  const startsS = []
  while (startsS.length < STARTS) startsS.push(await withDesk(open, ({ startS }) => startS))
  return withDesk(open, async ({ page, pid }) => {
    await page.setViewportSize(SCREEN)
    const desk = new Desk(page)
    const wagons = await wagonsInTheYard(desk)
    await desk.press('Practice train', 'Store from bill')
    await desk.switchOn()
    const idle = await idlePercent()
    await getCutsRolling(desk)
    return [
      atLeast(`${name}: wagons in the yard`, wagons, 600),
      atLeast(`${name}: frame rate while humping`, await framesPerSecond(page), 55, 'fps'),
      atMost(`${name}: key press to lamp, 95th percentile`, await keyToLampMs(desk), 50, 'ms'),
      under(`${name}: processor at rest, all processes`, idle, 5, '% of a core'),
      atMost(`${name}: start to a drawn desk, median`, percentile(startsS, 0.5), 2, 's'),
      // Electron's main process maps more than that of Chromium's code, with an empty window.
      name === 'Electron'
        ? plain(`${name}: the tower’s peak memory`, memoryMb(pid, 'VmHWM'), 'MB')
        : atMost(`${name}: the tower’s peak memory`, memoryMb(pid, 'VmHWM'), 150, 'MB'),
      plain(`${name}: its memory less mapped program files`, memoryMb(pid, 'RssAnon'), 'MB'),
    ]
  })
}

export async function deskFigures() {
  if (process.platform !== 'linux')
    return [{ what: 'Desk', measured: 'not measured: it needs Linux’s /proc' }]
  const obstacle = whyNoElectron()
  return [
    ...(await measure('Browser', openInBrowser)),
    ...(obstacle
      ? [{ what: 'Electron', measured: `not measured: ${obstacle}` }]
      : await measure('Electron', openInElectron)),
  ]
}
