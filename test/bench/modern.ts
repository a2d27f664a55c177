import { isMisrouted } from '../../main/automation/hump-report.ts'
import { sum } from '../../shared/numbers.ts'
import { atLeast, atMost, percentile, plain, showRows } from './figure.ts'
import { humpAll } from './trains.ts'

/** None of these was used in designing the yards or in tuning their control. */
const seeds = (count, yard) => Array.from({ length: count }, (_, index) => (yard ? 50_001 : 60_001) + index)
const GAP_M = 5

/** A hard coupling is counted among the cuts that coupled, and a gap among those that had wagons ahead. */
async function row(name, conditions, count) {
  console.error(`  ${name}`)
  const all = await humpAll(
    { weather: 'summer', way: 'planned', ...conditions },
    seeds(count, conditions.yard),
  )
  const reports = all.filter(({ gaveUp }) => !gaveUp)
  const cuts = reports.flatMap((report) => report.cuts)
  const number = (isSo) => cuts.filter(isSo).length
  const above = (field, limit) =>
    (100 * number((cut) => cut[field] > limit)) / number((cut) => cut[field] !== null)
  const total = (field) => sum(reports, (report) => report[field])
  return {
    name,
    trains: all.length,
    unfinished: all.length - reports.length,
    cuts: cuts.length,
    pace: percentile(
      reports.map(({ pace }) => pace),
      0.5,
    ),
    misrouted: total('misrouted'),
    ledAway: total('ledAway'),
    stalled: total('stalled'),
    derailed: total('derailed'),
    astray: number((cut) => isMisrouted(cut) || cut.stalled),
    overruns: total('overruns'),
    stopBlock: number(({ stopBlockSpeed }) => stopBlockSpeed !== null),
    hard: above('couplingSpeed', 1),
    veryHard: above('couplingSpeed', 1.5),
    hardest: Math.max(...reports.map(({ hardestImpact }) => hardestImpact)),
    gaps: above('gap', GAP_M),
    alarms: sum(reports, ({ alarms }) => alarms.length),
  }
}

const COLUMNS = [
  ['Trains', 'trains'],
  ['Unfinished', 'unfinished'],
  ['Pace', 'pace', 2],
  ['Misrouted', 'misrouted'],
  ['Led away', 'ledAway'],
  ['Stalled', 'stalled'],
  ['Derailed', 'derailed'],
  ['Overruns', 'overruns'],
  ['% > 1.0', 'hard', 1],
  ['% > 1.5', 'veryHard', 1],
  ['Hardest', 'hardest', 2],
  ['% gaps', 'gaps', 1],
  ['Alarms', 'alarms'],
]

const gently = ({ name, unfinished, overruns, derailed, hardest }) => [
  atMost(`${name}: trains not finished`, unfinished, 0),
  atMost('  overruns and derailments', overruns + derailed, 0),
  atMost('  hardest impact', hardest, 1.5, 'm/s'),
]

const atGavle = (each, mostAstray, leastPace) => [
  ...gently(each),
  atMost('  couplings above 1 m/s', each.hard, 1, '%'),
  atMost('  misrouted or stalled', (100 * each.astray) / each.cuts, mostAstray, '%'),
  atMost('  gaps', each.gaps, 2, '%'),
  atLeast('  median pace', each.pace, leastPace, 'm/s'),
]

export async function modernFigures() {
  const summer = await row('Gävle, summer', { train: 'modern' }, 200)
  const winter = await row('Gävle, winter', { train: 'modern', weather: 'winter' }, 200)
  const harder = [
    await row('Gävle, all loaded', { train: 'loaded' }, 50),
    await row('Gävle, by turns', { train: 'byTurns' }, 50),
    await row('Gävle, cuts of 10-20 wagons', { train: 'long' }, 50),
    await row('Gävle, 20 cuts to one track', { train: 'stream' }, 50),
    await row('Gävle, the same in winter', { train: 'stream', weather: 'winter' }, 50),
  ]
  showRows([summer, winter, ...harder], COLUMNS)
  return [...atGavle(summer, 0, 1.3), ...atGavle(winter, 0.1, 1.1), ...harder.flatMap(gently)]
}

export async function skateFigures() {
  const rows = []
  for (const [yard, name] of Object.entries({
    ange: 'Ånge',
    connellsville: 'Connellsville',
    made: 'The usual made yard',
  }))
    rows.push([
      await row(name, { yard, train: 'modern' }, 200),
      await row(`${name}, by turns`, { yard, train: 'byTurns' }, 50),
    ])
  showRows(rows.flat(), COLUMNS)
  const routed = ({ name, unfinished, misrouted, cuts, stopBlock }) => [
    atMost(`${name}: trains not finished`, unfinished, 0),
    atMost('  misrouted', (100 * misrouted) / cuts, 0.5, '%'),
    atMost('  blows on a stop block', stopBlock, 0),
  ]
  return rows.flatMap(([modern, byTurns]) => [
    ...routed(modern),
    atMost('  couplings above 1.5 m/s', modern.veryHard, 15, '%'),
    plain('  gaps', modern.gaps, '%'),
    ...routed(byTurns),
  ])
}
