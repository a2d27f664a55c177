import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isMisrouted } from '../../main/automation/hump-report.ts'
import { sum } from '../../shared/numbers.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { BIN, rangertorn, tempFolder } from '../support/program.ts'
import { frameRateIn } from './desk.ts'
import { atLeast, atMost, percentile, plain } from './figure.ts'

import { humpAll } from './trains.ts'

const YARD_M = 0.9144
const ANGE_MOST_S = 600
/** None of these was used in designing the yards. */
const seeds = (count) => Array.from({ length: count }, (_, index) => 30_001 + index)

async function humped(name, conditions, count) {
  console.error(`  ${name}`)
  const reports = await humpAll({ weather: 'summer', way: 'planned', ...conditions }, seeds(count))
  const cuts = reports.flatMap((report) => report.cuts)
  const share = (isSo, among = () => true) => (100 * cuts.filter(isSo).length) / cuts.filter(among).length
  const timesS = reports.map(({ seconds }) => seconds)
  const isWithin = (mps, least, most) => mps >= least * YARD_M && mps <= most * YARD_M
  return {
    name: `${name}, ${count} trains`,
    medianS: percentile(timesS, 0.5),
    slowestS: Math.max(...timesS),
    late: timesS.filter((seconds) => seconds > ANGE_MOST_S).length,
    misrouted: share(isMisrouted),
    overruns: sum(reports, ({ overruns }) => overruns),
    hardest: Math.max(...reports.map(({ hardestImpact }) => hardestImpact)),
    stopped: sum(reports, ({ stalled, derailed }) => stalled + derailed),
    asDesigned: share(({ entrySpeed, exitSpeed }) => isWithin(entrySpeed, 3, 6) && isWithin(exitSpeed, 2, 3)),
    hard: share(
      ({ couplingSpeed }) => couplingSpeed > 1,
      ({ couplingSpeed }) => couplingSpeed !== null,
    ),
    gaps: share(
      ({ gap }) => gap > 5,
      ({ gap }) => gap !== null,
    ),
  }
}

const besides = ({ stopped, overruns, hardest, hard, gaps }) => [
  plain('  overruns', overruns),
  plain('  hardest impact', hardest, 'm/s'),
  plain('  cuts stalled or derailed', stopped),
  plain('  couplings above 1 m/s', hard, '%'),
  plain('  gaps', gaps, '%'),
]

function refusingS(folder) {
  const file = join(folder, 'huge.json')
  const tooMuch = [
    { ...SHIPPED_YARDS.get('gavle'), circuits: Array(300_000).fill({}) },
    Array(5_000_000).fill(1),
  ]
  return tooMuch.map((content) => {
    writeFileSync(file, JSON.stringify(content))
    const startMs = performance.now()
    if (spawnSync(process.execPath, [BIN, 'yard', 'check', file]).status !== 1)
      throw new Error('It was not refused')
    return (performance.now() - startMs) / 1000
  })
}

async function humpingFigures() {
  const cold = [
    { type: 'setWeather', weather: { temperatureC: -40, headWindMps: 0, snow: true } },
    { type: 'setHeating', step: 2 },
  ]
  const summer = await humped(
    'Ånge, low hump',
    { yard: 'ange', commands: [{ type: 'chooseHump', hump: 'low' }] },
    200,
  )
  const winter = await humped('Ånge, high hump at -40 °C', { yard: 'ange', commands: cold }, 40)
  const coal = await humped('Connellsville', { yard: 'connellsville' }, 40)
  return [
    plain(`${summer.name}: median time`, summer.medianS, 's'),
    atMost('  the slowest', summer.slowestS, ANGE_MOST_S, 's'),
    plain('  trains that took longer', summer.late),
    atMost('  misrouted', summer.misrouted, 0.1, '%'),
    atLeast('  in at 3-6 and out at 2-3 yd/s', summer.asDesigned, 90, '%'),
    ...besides(summer),
    plain(`${winter.name}: median time`, winter.medianS, 's'),
    plain('  the slowest', winter.slowestS, 's'),
    plain('  misrouted', winter.misrouted, '%'),
    plain('  in at 3-6 and out at 2-3 yd/s', winter.asDesigned, '%'),
    ...besides(winter),
    plain(`${coal.name}: median time`, coal.medianS, 's'),
    plain('  the slowest', coal.slowestS, 's'),
    atMost('  misrouted', coal.misrouted, 0, '%'),
    ...besides(coal),
  ]
}

async function sizeFigures() {
  const folder = tempFolder()
  try {
    const large = join(folder.path, 'large.json')
    rangertorn(
      'yard',
      'new',
      'Large',
      '--groups',
      '10,10,10,10',
      '--equipment',
      'trackRetardersAndTrolleys',
      '--out',
      large,
    )
    return [
      atLeast(
        'A made yard of 40 full tracks: frame rate',
        await frameRateIn(large, 'Store from bill'),
        55,
        'fps',
      ),
      atLeast('Ånge: frame rate', await frameRateIn('ange', 'Plug from bill'), 55, 'fps'),
      atMost('Refusing a yard past a limit, slowest', Math.max(...refusingS(folder.path)), 1, 's'),
    ]
  } finally {
    folder.remove()
  }
}

export const yardFigures = async () => [...(await sizeFigures()), ...(await humpingFigures())]
