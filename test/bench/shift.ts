import { setTimeout as sleep } from 'node:timers/promises'
import { seededRandom } from '../../main/engine/random.ts'
import { inEnglish } from '../../shared/message.ts'
import { commandsFor } from '../engine/support/newcomer.ts'
import { Desk } from '../support/desk.ts'
import { launchElectron, whyNoElectron } from '../support/electron.ts'
import { queryLog, rangertorn, tempFolder } from '../support/program.ts'
import { framesPerSecond, keyToLampMs, SCREEN } from './desk.ts'
import { atLeast, atMost, plain, under } from './figure.ts'
import { familyMemoryMb, watchStolenTime } from './processes.ts'

const HOUR_MS = 3_600_000
const HOURS = Number(process.env.HOURS ?? 8)
const TRAIN_EVERY_MS = 24 * 60_000
const FAULT_AFTER_MS = 200_000
const SAMPLE_EVERY_MS = 60_000
const GLANCE_MS = 125
/** No fault takes the people in the yard this long. */
const STUCK_AFTER_MS = HOUR_MS
const WATCHED = 'hint clock signal yardState train points connections telephone alarms rolling'.split(' ')
const IDLE = ['hintNextTrain', 'hintBringTrain']
const FAULTS = [
  (point) => ({ kind: 'stuckCircuit', circuit: `S${point}` }),
  () => ({ kind: 'blownFuse' }),
  (point) => ({ kind: 'stuckPoint', point }),
  () => ({ kind: 'emergencyStop' }),
  () => ({ kind: 'wrongUncoupling' }),
  () => ({ kind: 'badRunner' }),
  () => ({ kind: 'weighRailOut' }),
]

/** Works the desk by its hints, through the page's own link to the tower. */
class Operator {
  trains = 0
  faults = 0
  broughtAtMs = -Infinity
  random = seededRandom(8001, 'faults')

  constructor(page) {
    this.page = page
  }

  async begin() {
    // The page's own store. A second listener would double the work that each update gives the page.
    await this.page.evaluate(() => {
      const { $pinia } = document.querySelector('#desk').__vue_app__.config.globalProperties
      window.seen = $pinia._s.get('tower')
    })
    await this.do({ type: 'setRadio', on: true }, { type: 'setRate', rate: 16 })
    this.yard = await this.page.evaluate(() => window.seen.shown.yard)
  }

  do(...commands) {
    return this.page.evaluate(async (commands) => {
      for (const command of commands) await window.tower.command(command)
    }, commands)
  }

  async look() {
    // As text, which leaves the page less to tidy away.
    const json = await this.page.evaluate((parts) => {
      const { shown, office } = window.seen
      return JSON.stringify({ ...Object.fromEntries(parts.map((part) => [part, shown[part]])), office })
    }, WATCHED)
    return (this.shown = { ...JSON.parse(json), yard: this.yard })
  }

  async glance() {
    const shown = await this.look()
    const { clockMs, rate } = shown.clock
    const { message } = shown.hint
    if (clockMs - this.broughtAtMs > STUCK_AFTER_MS && this.trains > 0)
      throw new Error(`The hints lead nowhere: ${inEnglish(message)}`)
    if (rate !== 16 && message.code !== 'hintOverride') await this.do({ type: 'setRate', rate: 16 })
    if (shown.alarms.some(({ acknowledged }) => !acknowledged)) await this.do({ type: 'acknowledge' })
    for (const { override } of shown.office.desk.unexplained) {
      const reason = { type: 'giveReason', override, cause: 'failedCircuit', text: '' }
      await this.page.evaluate((reason) => window.tower.ask(reason), reason)
    }
    const [line] = shown.telephone.lines
    const isQuiet = IDLE.includes(message.code) || message.code === 'hintHumping'
    if (isQuiet && line?.state === 'ringing') await this.do({ type: 'call', post: line.post })
    if (isQuiet && line?.state === 'talking') await this.do({ type: 'hangUp' })

    if (IDLE.includes(message.code)) return this.betweenTrains(clockMs)
    if (
      this.faults < this.trains &&
      clockMs - this.broughtAtMs > FAULT_AFTER_MS &&
      shown.rolling.length > 0
    ) {
      const fault = FAULTS[this.faults++ % FAULTS.length](1 + Math.floor(this.random.uniform() ** 3 * 23))
      return this.do({ type: 'setFault', fault, present: true })
    }
    return this.do(...commandsFor(message, shown))
  }

  async betweenTrains(clockMs) {
    if (clockMs < this.trains * TRAIN_EVERY_MS) return
    this.trains++
    this.broughtAtMs = clockMs
    await this.do({ type: 'loadPracticeTrain' }, { type: 'call', post: 'yardmaster' })
  }
}

/** At the desk's own pace, in the middle of a train that has had no fault yet. */
async function feel(operator, desk) {
  await operator.do({ type: 'setRate', rate: 1 })
  const stolen = watchStolenTime()
  const figures = { fps: await framesPerSecond(desk.page), keyMs: await keyToLampMs(desk), stolen: stolen() }
  await desk.choose('Ma')
  return figures
}

async function workShift(app) {
  const page = await app.firstWindow()
  await page.setViewportSize(SCREEN)
  const [desk, operator] = [new Desk(page), new Operator(page)]
  await desk.hint.waitFor()
  await operator.begin()
  const [samples, feels] = [[], []]
  for (let clockMs = 0; feels.length < 2; clockMs = operator.shown.clock.clockMs) {
    await operator.glance()
    await sleep(GLANCE_MS)
    if (clockMs >= samples.length * SAMPLE_EVERY_MS) samples.push(familyMemoryMb(app.process().pid))
    const { rolling, signal, train } = operator.shown
    const isDue = clockMs >= [0, HOURS * HOUR_MS][feels.length] && operator.faults < operator.trains
    const hasCutsLeft = train?.cuts.filter(({ state }) => state === 'waiting').length > 20
    if (isDue && hasCutsLeft && signal === 'quick' && rolling.length > 1)
      feels.push(await feel(operator, desk))
    if (clockMs > (HOURS + 2) * HOUR_MS) throw new Error('No train could be watched at the end of the shift')
  }
  await operator.do({ type: 'signal', signal: 'stop' })
  return { samples, feels, faults: operator.faults }
}

export async function shiftFigures() {
  const obstacle = process.platform === 'linux' ? whyNoElectron() : 'it needs Linux’s /proc'
  if (obstacle) return [{ what: 'A whole shift', measured: `not measured: ${obstacle}` }]
  const folder = tempFolder()
  const app = await launchElectron(folder.path, '--disable-gpu', '--seed', '8001')
  const { samples, feels, faults } = await workShift(app).finally(() => app.close())
  const count = (rows) => queryLog(folder.path, `SELECT count(*) AS count FROM ${rows}`)[0].count
  const meanInHour = (hour) => samples.slice((hour - 1) * 60, hour * 60).reduce((sum, mb) => sum + mb) / 60
  const hourly = Array.from({ length: HOURS }, (_, index) => meanInHour(index + 1))
  const [first, last] = feels
  const figures = [
    {
      what: `Shift of ${HOURS} h: work done`,
      measured: `${count('bills')} trains, ${count('passages')} cuts, ${faults} faults, ${count('overrides')} overrides, ${count("calls WHERE code = 'callAnswered'")} calls`,
    },
    {
      what: 'Shift: mean memory of the whole app, hour by hour',
      measured: `${hourly.map(Math.round).join(' ')} MB`,
    },
    under('Shift: peak memory of the whole app', Math.max(...samples), 450, 'MB'),
    atMost('Shift: growth from the second hour to the last', 100 * (hourly.at(-1) / hourly[1] - 1), 5, '%'),
    atLeast('Shift: frame rate at its start', first.fps, 55, 'fps'),
    atLeast('Shift: frame rate at its end', last.fps, 55, 'fps'),
    atMost('Shift: key press to lamp at its start, 95th percentile', first.keyMs, 50, 'ms'),
    atMost('Shift: key press to lamp at its end, 95th percentile', last.keyMs, 50, 'ms'),
    plain('Shift: processor time withheld by the host, at its start', first.stolen, '%'),
    plain('Shift: processor time withheld by the host, at its end', last.stolen, '%'),
    atMost(
      'Shift: problems that "audit verify" finds',
      JSON.parse(rangertorn('audit', 'verify', '--json', '--data', folder.path).stdout).problems.length,
      0,
    ),
  ]
  folder.remove()
  return figures
}
