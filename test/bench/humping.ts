import { AutomaticOperator } from '../../main/tower/automatic-operator.ts'
import { humpTrain } from '../../main/tower/hump-run.ts'
import { sum } from '../../shared/numbers.ts'
import { gavle, Rig } from '../support/rig.ts'
import { atLeast, atMost, percentile, plain, under } from './figure.ts'

/** None of these was used in designing the yard or its braking. */
const SEEDS = Array.from({ length: 100 }, (_, index) => 5001 + index)
const HARD_COUPLING_MPS = 1
const GAP_M = 5
const FAULT_ALARM = /circuitDead|pointSlow|retarderWeak|radarOut/

function withTrain(options, work) {
  const rig = new Rig({ fill: 0.6, ...options })
  try {
    return work(rig.do({ type: 'loadPracticeTrain' }))
  } finally {
    rig.close()
  }
}

function humpAll(options, prepare = () => undefined) {
  const reports = SEEDS.map((seed) =>
    withTrain({ ...options, seed }, (rig) => {
      prepare(rig)
      return {
        ...humpTrain(rig.tower),
        falseAlarms: rig.alarms.filter((code) => FAULT_ALARM.test(code)).length,
      }
    }),
  )
  const cuts = reports.flatMap((report) => report.cuts)
  const count = (isSo) => cuts.filter(isSo).length
  const share = (isSo) => (100 * count(isSo)) / cuts.length
  return {
    count,
    share,
    falseAlarms: sum(reports, ({ falseAlarms }) => falseAlarms),
    medianS: percentile(
      reports.map(({ seconds }) => seconds),
      0.5,
    ),
  }
}

const isMisrouted = ({ track, reached }) => reached !== null && reached !== track
const isAstray = (cut) => isMisrouted(cut) || cut.stalled

/** With the log and the automatic operator, and only while the train is being humped. */
function timesRealTime() {
  const runs = SEEDS.slice(0, 10).map((seed) =>
    withTrain({ seed }, ({ tower }) => {
      const operator = new AutomaticOperator(tower)
      const startedMs = performance.now()
      while (operator.glance()) tower.advance(1000)
      return { yardMs: tower.engine.nowMs, realMs: performance.now() - startedMs }
    }),
  )
  return sum(runs, ({ yardMs }) => yardMs) / sum(runs, ({ realMs }) => realMs)
}

export function humpingFigures() {
  const summer = humpAll({})
  const winter = humpAll({ weather: 'winter' })
  const unkind = humpAll({ yard: gavle((file) => (file.physics = { pushQuickMps: 1.7 })) }, (rig) =>
    rig.do(...rig.plan.yard.retarders.map(({ id }) => ({ type: 'setRetarder', retarder: id, setting: 0 }))),
  )
  return [
    atMost('Summer: median time', summer.medianS, 600, 's'),
    atMost(
      'Summer: cuts derailed',
      summer.count(({ derailed }) => derailed),
      0,
    ),
    under('Summer: cuts misrouted or stalled', summer.share(isAstray), 1, '%'),
    plain(
      'Summer: couplings above 1 m/s',
      summer.share(({ couplingSpeed }) => couplingSpeed > HARD_COUPLING_MPS),
      '% of cuts',
    ),
    plain(
      'Summer: gaps above 5 m',
      summer.share(({ gap }) => gap > GAP_M),
      '% of cuts',
    ),
    plain('Winter: median time', winter.medianS, 's'),
    plain(
      'Winter: cuts derailed',
      winter.count(({ derailed }) => derailed),
    ),
    plain('Winter: cuts misrouted or stalled', winter.share(isAstray), '%'),
    atLeast(
      '1.7 m/s, no braking: cuts misrouted or caught up',
      unkind.count((cut) => isMisrouted(cut) || cut.caughtUp),
      1,
    ),
    plain(
      '1.7 m/s, no braking: couplings above 1 m/s',
      unkind.share(({ couplingSpeed }) => couplingSpeed > HARD_COUPLING_MPS),
      '% of cuts',
    ),
    atMost(
      'Summer and winter: alarms for a fault that is not there',
      summer.falseAlarms + winter.falseAlarms,
      0,
    ),
    atLeast('Engine speed', timesRealTime(), 500, 'times real time'),
  ]
}
