import Sqlite from 'better-sqlite3'
import * as fc from 'fast-check'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { play, randomShift } from '../engine/support/random-shift.ts'
import { killRepeatedly } from '../support/kills.ts'
import { OLLE, openTower, override, TowerRig } from '../support/tower.ts'

const TRAIN = [3, 20, 9, 4, 12, 6, 17, 1, 22, 10, 5, 19, 11, 2, 24, 14]
const ofTheYard = ({ alarms, telephone, ...shown }) => ({
  ...shown,
  shift: null,
  clock: null,
  notices: null,
  alarms: alarms.flatMap(({ message, acknowledged }) =>
    message.code === 'uncleanStop' ? [] : { message, acknowledged },
  ),
  telephone: { ...telephone, heard: null },
})
const midTrain = () => {
  const rig = openTower({ fill: 0.5 })
    .do(...override(23))
    .start(TRAIN)
  return rig.until(() => rig.states[1] === 'in')
}

describe('after a crash', () => {
  test('the desk has its magazines, counter, train and wagons, with the signal at stop and automatics off', () => {
    const rig = midTrain().do({ type: 'setExitSpeed', retarder: '2', speedMps: 3.5 })
    const { setup, train, standing, moving, retarders, rolling } = rig.shown
    expect(rolling.length).toBeGreaterThan(1)
    expect(rig.crash().shown).toMatchObject({
      setup,
      train,
      standing,
      moving,
      retarders,
      rolling,
      signal: 'stop',
      automatic: 'flashing',
      override: { counter: 1 },
      shift: { id: 2 },
    })
    expect(rig.alarms).toEqual(['uncleanStop'])
    expect(rig.query("SELECT shift FROM records WHERE kind = 'uncleanStop'")).toEqual([{ shift: 1 }])
  })

  test('the train can be finished, and each cut is logged once', () => {
    const rig = midTrain().crash().run(30).do({ type: 'setAutomatic', on: true }).signal('quick').settle()
    expect(rig.query('SELECT reached, parts FROM cut_report')).toEqual(
      TRAIN.map((reached) => ({ reached, parts: 1 })),
    )
  })

  test('whatever was pressed or broken, the yard goes on just as if the operator had stopped it', () => {
    const makeSafe = [
      { type: 'signal', signal: 'stop' },
      { type: 'setAutomatic', on: false },
      { type: 'setOverride', down: false },
      { type: 'setRadio', on: false },
    ]
    const goOn = (rig) => {
      rig.watchers = []
      for (const command of [
        { type: 'setAutomatic', on: true },
        { type: 'signal', signal: 'quick' },
      ]) {
        rig.run(40).refusal(command)
      }
      return ofTheYard(rig.run(60).shown)
    }
    const property = fc.property(randomShift, (shift) => {
      // A crash also drops the routes laid by hand, as switching the automatics does.
      const stopped = (rig) => (rig.do(...makeSafe).shift.desk.engine.control.setAutomatic(false), rig)
      const crashed = play(shift, (rig) => goOn(rig.do(...makeSafe).crash()), TowerRig)
      expect(crashed).toEqual(play(shift, (rig) => goOn(stopped(rig)), TowerRig))
    })
    return fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.SHIFTS ?? 8),
      endOnFailure: true,
    })
  }, 3_600_000)

  test('a lost display and a log that could not be written are taken into account', () => {
    const rig = midTrain()
    rig.shift.displayLost()
    rig.run(40).signal('quick').run(5)
    const intruder = new Sqlite(rig.file).exec('BEGIN IMMEDIATE')
    rig.refusal({ type: 'setMode', mode: 'Mv' })
    intruder.close()
    const before = rig.run(30).do({ type: 'setAutomatic', on: false }).shown
    expect(ofTheYard(rig.crash().shown)).toEqual(ofTheYard(before))
  })

  test('a second crash straight after the first loses nothing', () => {
    const rig = midTrain().crash()
    const before = ofTheYard(rig.shown)
    expect(ofTheYard(rig.crash().shown)).toEqual(before)
  })

  test('with a staff list, the yard waits for someone to sign on', async () => {
    const rig = await midTrain().listStaff()
    const { setup } = rig.signal('stop').shown
    expect(rig.crash().shift).toBeNull()
    expect(rig.office.desk.handovers.duty).toMatchObject({
      counter: 1,
      previous: { shift: 1, wasCutOff: true },
    })
    await rig.crash().write({ type: 'signOn', person: OLLE, kind: 'duty' })
    expect([rig.shown.setup, rig.alarms]).toEqual([setup, ['uncleanStop']])
  })

  test('a training shift comes back as one', async () => {
    const rig = await openTower().handOver({ name: 'Trainee' }, { kind: 'training' })
    rig.prepare(TRAIN).crash()
    expect(rig.shown).toMatchObject({
      shift: { kind: 'training', operator: 'Trainee' },
      train: { name: 'test' },
    })
  })

  test('kills at random moments lose nothing that was acknowledged', async () => {
    const found = await killRepeatedly(8, 1)
    expect(found).toMatchObject({ lost: [], faults: [], uncleanStops: 8, check: { ok: true } })
    expect(Math.min(found.throws, found.corrections, found.collections)).toBeGreaterThan(0)
  })
})

test('an older copy in the log’s place sets off an alarm', () => {
  const rig = openTower()
  const older = join(rig.folder, 'older')
  rig.tower.seat.close()
  rig.crash(() => copyFileSync(rig.file, older)).do(...override(1))
  rig.tower.seat.close()
  rig.crash(() => copyFileSync(older, rig.file))
  expect(rig.alarms).toEqual(['logBehind'])
})
