import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isMisrouted } from '../../main/automation/hump-report.ts'
import { spreadOf, sum } from '../../shared/numbers.ts'
import { EQUIPMENT } from '../support/equipment.ts'
import { ROOT } from '../support/program.ts'
import { equipmentChart } from './equipment-chart.ts'
import { atLeast, atMost, percentile, plain, showRows } from './figure.ts'
import { humpAll } from './trains.ts'

/** None of these was used in designing the yard or in tuning its control. */
const SEEDS = Array.from({ length: 300 }, (_, index) => 20_001 + index)
/** For the rows that have no target. */
const FEWER = SEEDS.slice(0, 100)
const GAP_M = 5
const [SHIPPED, ALONE] = Object.keys(EQUIPMENT)

/** A hard coupling is counted among the cuts that coupled, and a gap among those that had wagons ahead. */
async function row(name, conditions, seeds = SEEDS) {
  console.error(`  ${name}`)
  const reports = await humpAll({ weather: 'summer', way: 'planned', ...conditions }, seeds)
  const cuts = reports.flatMap((report) => report.cuts)
  const count = (isSo) => cuts.filter(isSo).length
  const above = (field, limit) =>
    (100 * count((cut) => cut[field] > limit)) / count((cut) => cut[field] !== null)
  const errorSd = (speed, aim) =>
    spreadOf(cuts.flatMap((cut) => (cut[aim] && cut[speed] ? cut[speed] - cut[aim] : []))).sd
  return {
    name,
    trains: reports.length,
    cuts: cuts.length,
    medianS: percentile(
      reports.map(({ seconds }) => seconds),
      0.5,
    ),
    astray: count((cut) => isMisrouted(cut) || cut.stalled),
    caughtUp: count(({ caughtUp }) => caughtUp),
    derailed: count(({ derailed }) => derailed),
    overruns: count(({ overran }) => overran),
    hardest: Math.max(...reports.map(({ hardestImpact }) => hardestImpact)),
    hard: above('couplingSpeed', 1),
    veryHard: above('couplingSpeed', 1.25),
    gaps: above('gap', GAP_M),
    exitSd: errorSd('exitSpeed', 'exitAim'),
    trackExitSd: errorSd('trackExitSpeed', 'trackExitAim'),
    falseAlarms: sum(reports, ({ falseAlarms }) => falseAlarms),
    stops: sum(reports, ({ stops }) => stops),
  }
}

const COLUMNS = [
  ['Trains', 'trains'],
  ['Median s', 'medianS'],
  ['Astray', 'astray'],
  ['Derailed', 'derailed'],
  ['Overruns', 'overruns'],
  ['Stops', 'stops'],
  ['% > 1.0', 'hard', 1],
  ['% > 1.25', 'veryHard', 1],
  ['Hardest', 'hardest', 2],
  ['% gaps', 'gaps', 1],
]

export async function humpingFigures() {
  const summer = new Map()
  for (const [name, equipment] of Object.entries(EQUIPMENT))
    summer.set(
      name,
      await row(
        name,
        { changes: name === SHIPPED ? {} : { equipment } },
        name === SHIPPED || name === ALONE ? SEEDS : FEWER,
      ),
    )
  const skates = { equipment: EQUIPMENT['Skate men'] }
  const baselines = [
    await row(`Baseline: ${SHIPPED.toLowerCase()}`, { way: 'fixed' }),
    await row('Baseline: skate men', { way: 'fixed', changes: skates }, FEWER),
  ]
  const winter = await row('Winter', { weather: 'winter' })
  const winterBaseline = await row('Winter, baseline', { weather: 'winter', way: 'fixed' })
  const released = ['1', '2', '3'].map((retarder) => ({ type: 'setRetarder', retarder, setting: 0 }))
  const unkind = await row(
    '1.7 m/s, no braking',
    { way: 'fixed', commands: released, changes: { ...skates, physics: { pushQuickMps: 1.7 } } },
    FEWER,
  )
  const rows = [...summer.values(), ...baselines, winter, winterBaseline]
  showRows(rows, COLUMNS)
  mkdirSync(join(ROOT, 'test-results'), { recursive: true })
  writeFileSync(join(ROOT, 'test-results/equipment.svg'), equipmentChart([...summer.values(), ...baselines]))

  const [shipped, alone] = [summer.get(SHIPPED), summer.get(ALONE)]
  return [
    atMost('Summer: median time', shipped.medianS, 450, 's'),
    atMost('Summer: cuts misrouted, stalled or derailed', shipped.astray + shipped.derailed, 0),
    atLeast('Summer: couplings at 1 m/s or less', 100 - shipped.hard, 99, '%'),
    atMost('Summer: gaps', shipped.gaps, 2, '%'),
    atMost('Winter: median time', winter.medianS, 600, 's'),
    atMost('Winter: cuts misrouted or stalled', (100 * winter.astray) / winter.cuts, 0.1, '%'),
    atMost('Track retarders alone: couplings above 1.25 m/s', alone.veryHard, 10, '%'),
    atMost('Track retarders alone: gaps', alone.gaps, 30, '%'),
    atMost('Exit-speed error, SD: retarders', Math.max(shipped.exitSd, winter.exitSd), 0.1, 'm/s'),
    atMost(
      'Exit-speed error, SD: track retarders',
      Math.max(shipped.trackExitSd, winter.trackExitSd),
      0.1,
      'm/s',
    ),
    atMost(
      'Alarms for a fault that is not there',
      sum(rows, ({ falseAlarms }) => falseAlarms),
      0,
    ),
    atLeast(
      `1.7 m/s, no braking: of ${unkind.cuts} cuts, astray or caught up`,
      unkind.astray + unkind.caughtUp,
      1,
    ),
    plain('1.7 m/s, no braking: couplings above 1 m/s', unkind.hard, '%'),
  ]
}
