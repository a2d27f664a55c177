import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { nextStep } from '../../main/guidance/next-step.ts'
import { defaultWagon } from '../../shared/bill.ts'
import { openLinked } from '../support/link.ts'
import { billOf, openRig, shipped } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'
import { CHLORINE, EXPLOSIVES, loading, shapeAtHump, wagon, watchBlows } from './support.ts'

const PUSH = { type: 'signal', signal: 'slow' }

/** Puts wagons near the head of a track, which spares the tests a trip. */
function standing(rig, number, ...wagons) {
  const { simulation, layout } = rig.shift.desk.engine
  const track = layout.tracks.find((each) => each.number === number)
  simulation.placeTrain(wagons.map(wagon), track, track.headM + 70)
  return rig.do({ type: 'acknowledge' }).run(1)
}
const withNoHumpIn = (rig, track) => standing(rig, track, { id: 'X', handling: 'no-hump' })

function followHints(rig, everyS = 1) {
  return rig.until(
    () => {
      const { command } = nextStep(rig.shift.scene())
      if (command && command.type !== 'loadPracticeTrain') rig.do(command)
      return command?.type === 'loadPracticeTrain'
    },
    { everyS },
  )
}

describe('D3: nothing that rolls strikes a no-hump wagon', () => {
  test.each(['gavle', 'connellsville'])(
    'at %s the automatic operator sets in one cut to cover it, and lets the next roll',
    (id) => {
      const rig = withNoHumpIn(openRig({ yard: shipped(id) }), 7).do(loading([7, {}], [7, {}]))
      const [struck, operator] = [watchBlows(rig), new AutomaticOperator(rig.shift)]
      rig.until(() => !operator.glance(), { everyS: 1 })
      rig.until(() => rig.bodyOf(2).wagons.length === 3, { everyS: 5 })
      expect([rig.told('setDown'), struck, rig.shown.cover]).toEqual([[{ cut: 1, track: 7 }], [], null])
    },
  )

  test('the next cut is held with the automatics on or off, and may go to another track', () => {
    const rig = withNoHumpIn(openRig(), 7).prepare([7])
    expect([rig.refusal(PUSH), rig.shown.cover, rig.shown.hint.control]).toEqual([
      'heldForCover',
      { tracks: [7], held: { cut: 1, track: 7 } },
      'setIn',
    ])
    expect(rig.do({ type: 'setAutomatic', on: false }).keys('IR', 7).refusal(PUSH)).toBe('heldForCover')
    rig.do({ type: 'setAutomatic', on: true }, { type: 'reroute', cuts: [rig.row(1).id], track: 8 })
    expect([rig.refusal({ type: 'setIn' }), rig.signal('quick').settle().reached]).toEqual([
      'nothingToSetIn',
      [8],
    ])
  })

  test('at a lever desk the bill holds the cut, however the levers stand, until it is given another track', async () => {
    const rig = withNoHumpIn(openTower({ yard: shipped('connellsville') }), 7).do(billOf([7]))
    expect(rig.refusal({ type: 'askConductor', signal: 'slow' })).toBe('heldForCover')
    followHints(rig.do({ type: 'reroute', cuts: [rig.row(1).id], track: 3 }), 0.2)
    expect([rig.reached, rig.states, rig.alarms]).toEqual([[3], ['in'], []])
    expect((await rig.report()).cuts).toMatchObject([{ track: 7, reroutedTo: 3, misrouted: false }])
  })

  test('the hold outlasts its shift and the saved desk, and ends when the wagons are sent away', async () => {
    const rig = withNoHumpIn(openTower(), 7)
    await rig.handOver({ name: 'Olle' })
    expect((await rig.report()).shift.outOfOrderAtStart).toEqual([
      { code: 'outUncovered', params: { track: 7 } },
    ])
    rig.tower.seat.close()
    rig.crash(() => rmSync(join(rig.folder, 'gavle-duty.desk')))
    expect(rig.prepare([7]).refusal(PUSH)).toBe('heldForCover')
    expect(rig.haveDone({ kind: 'pull', track: 7 }).refusal(PUSH)).toBe(null)
  })

  test('a cut is not led away into its track', () => {
    const ledTo = (...uncovered) => {
      const rig = openRig().start([7])
      for (const track of uncovered) withNoHumpIn(rig, track)
      const { simulation, layout } = rig.until(() => rig.states[0] === 'rolling').shift.desk.engine
      const full = layout.tracks.find(({ number }) => number === 7)
      simulation.placeTrain([defaultWagon()], full, full.headM + 12)
      return rig.untilTold('ledFromFull').told('ledFromFull')[0].track
    }
    const nearest = ledTo()
    expect(ledTo(nearest)).not.toBe(nearest)
  })

  test('the trolley stands while loose wagons could be pushed against it', () => {
    const rig = openRig().start([7]).settle()
    const { simulation, layout } = rig.shift.desk.engine
    const track = layout.tracks.find(({ number }) => number === 7)
    const struck = watchBlows(rig.until(() => rig.bodyOf(1).pushedAtMps > 0))
    simulation.placeTrain([wagon({ handling: 'no-hump' })], track, rig.bodyOf(1).frontM + 70)
    rig.do({ type: 'acknowledge' }).run(200)
    expect([struck, rig.shown.trackGear[track.index].winding]).toEqual([[], 0])
  })

  test('a linked desk remembers it over a restart, until the operator says that it is gone', async () => {
    const cuts = [{ track: 7, handling: 'no-hump' }]
    const rig = await (await openLinked({ cuts })).untilUp()
    await rig.prepare(cuts).do({ type: 'setIn' }).pass(1)
    expect(rig.refusal({ type: 'releaseTrack', track: 7 })).toBe('settingIn')
    await rig.restart().untilUp()
    expect(rig.prepare([7]).refusal(PUSH)).toBe('heldForCover')
    expect(rig.shown.hint.message.code).toBe('hintCover')
    await rig.do({ type: 'releaseTrack', track: 7 }).restart().untilUp()
    expect(rig.shown.cover).toBe(null)
  })
})

test('D2: wagons that are drawn out come under the rules before they are humped again', () => {
  const rig = standing(openRig(), 7, {}, { danger: CHLORINE }, { danger: EXPLOSIVES }).turnGroups()
  rig.do({ type: 'drawOut', track: 7, wagons: 3, cuts: [{ track: 2, wagons: 3 }] })
  rig.until(() => rig.shown.drawingOut.isCoupled, { everyS: 10 })
  expect(shapeAtHump(rig)).toEqual(['2x1 normal', '2x1 careful', '2x1 no-hump'])
  expect(rig.simulation.train.wagons.map(({ billed }) => billed.handling)).toEqual([
    'normal',
    'careful',
    'no-hump',
  ])
})
