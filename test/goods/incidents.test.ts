import { describe, expect, test } from 'vitest'
import { reportCsv } from '../../main/audit/report/report-csv.ts'
import { checkedReport } from '../../main/audit/report/report-files.ts'
import { inEnglish } from '../../shared/message.ts'
import { openRig } from '../support/rig.ts'
import { override } from '../support/tower.ts'
import { loading, PETROL, wagon } from './support.ts'

const TANK = { id: 'T1', danger: PETROL }
const dangers = (rig) =>
  rig.shown.alarms.filter(({ rank }) => rank === 1).map(({ message }) => inEnglish(message))

/** Has one string run into another in track 7 or, with none ahead, past the track's end. */
function send(behind, ahead, speedMps) {
  const rig = openRig()
  const { simulation, layout } = rig.shift.desk.engine
  const track = layout.tracks.find(({ number }) => number === 7)
  const rearM = ahead ? track.headM + 200 : track.farCircuit.toM
  if (ahead) simulation.placeTrain(ahead.map(wagon), track, rearM + 10.5 * ahead.length)
  simulation.placeTrain(behind.map(wagon), track, rearM - 0.1)
  simulation.stock.bodies.at(-1).speedMps = speedMps
  return rig.run(2)
}

describe('D5: with dangerous goods', () => {
  test.each([
    ['striking', [TANK], [{}]],
    ['struck', [{}], [TANK]],
    ['last in the string that strikes', [{}, {}, TANK], [{}]],
    ['furthest in the string that is struck', [{}], [TANK, {}, {}]],
  ])('an impact above 1 m/s is a Danger alarm, when they are %s', (_, behind, ahead) => {
    expect(dangers(send(behind, ahead, 1.3))).toEqual([
      'Dangerous goods in an impact at 1.3 m/s in track 7: wagon T1 with UN 1203 3.',
    ])
  })

  test('a gentle coupling is none, and neither is a hard one of plain wagons', () => {
    expect([dangers(send([TANK], [TANK], 0.95)), dangers(send([{}], [{}], 1.3))]).toEqual([[], []])
  })

  test('an overrun is one at any speed, and leads the shift’s report', () => {
    const rig = send([{}, TANK], null, 0.4)
    const text = 'Dangerous goods in an overrun in track 7: wagon T1 with UN 1203 3.'
    expect(dangers(rig)).toEqual([text])
    const report = checkedReport(rig.log.queries, rig.shift.id)
    expect([inEnglish(report.goodsIncidents[0].message), report.totals.stop]).toEqual([text, 0])
    expect(reportCsv(report, 'en').split('\r\n')[1]).toMatch(/shiftStart,"?\d\d:\d\d:\d\d: Dangerous goods/)
  })

  test('a derailment is one, which names a wagon with no number by its cut', () => {
    const rig = openRig().do(loading([24, { danger: PETROL }]), { type: 'storeFromBill' })
    rig.turnGroups().do({ type: 'setAutomatic', on: true }).signal('quick')
    const { tipM } = rig.shift.desk.engine.layout.points.find(({ id }) => id === 1)
    const lie = rig.untilAxleAt(1, tipM + 1).point(1).ordered === 'plus' ? 'minus' : 'plus'
    expect(dangers(rig.do(...override(1, lie)).run(3))).toContain(
      'Dangerous goods in a derailment at point 1, on the way to track 24: cut 1 of train G1 with UN 1203 3.',
    )
  })
})
