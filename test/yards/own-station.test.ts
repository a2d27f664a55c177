import * as fc from 'fast-check'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { runTraffic } from '../../main/automation/traffic-run.ts'
import { playExercise } from '../../main/training/attempt/model-operator.ts'
import { readSite } from '../../shared/yard/read.ts'
import { SHIPPED_STATIONS } from '../../shared/yards/index.ts'
import { rangertorn, tempFolder } from '../support/program.ts'
import { openTower } from '../support/tower.ts'
import { addition, begin, lostIn } from '../support/training.ts'

function changed(change, id = 'sundbyberg') {
  const file = structuredClone(SHIPPED_STATIONS.get(id))
  change(file.plant)
  return file
}

function inFolder() {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  return { folder: folder.path, run: (...args) => rangertorn(...args, '--data', folder.path) }
}

describe('a station file', () => {
  test.each([
    [(plant) => (plant.signals[0].atM = 123), 'signal A: line III has no circuit joint or point at 123 m'],
    [(plant) => (plant.routes[0].points = '3-'), 'route A–C: its points lead to'],
    [(plant) => (plant.links[1].id = '1'), 'link 1: there are two of that name'],
    [(plant) => (plant.timetable[0].from = 'Boden'), 'there is no way in "Boden"'],
    [(plant) => (plant.timetable[0].legs = [{ to: 'VII' }]), 'its last leg, and no other'],
    [(plant) => (plant.timetable.find(({ train }) => train === '5402').lengthM = 500), 'too long for VII'],
    [(plant) => (plant.timetable[0].at = '6.30'), 'expected a time such as'],
  ])('with a fault is refused by its place and cause (%#)', (change, problem) => {
    expect(readSite(changed(change)).problems[0]).toContain(problem)
  })

  test('with any one value swapped for another of its kind is refused, or runs', () => {
    const leavesOf = (value) =>
      Object.entries(value).flatMap(([key, each]) =>
        typeof each === 'object' && each ? leavesOf(each) : { value, key },
      )
    const swap =
      ([from, to]) =>
      (plant) => {
        plant.timetable = plant.timetable.filter(({ at }) => at.startsWith('06'))
        const leaves = leavesOf(plant)
        const { value, key } = leaves[from % leaves.length]
        const alike = leaves.filter((leaf) => typeof leaf.value[leaf.key] === typeof value[key])
        value[key] = alike[to % alike.length].value[alike[to % alike.length].key]
      }
    const property = fc.property(
      fc.constantFrom(...SHIPPED_STATIONS.keys()),
      fc.tuple(fc.nat(), fc.nat()),
      (id, picks) => {
        const reading = readSite(changed(swap(picks), id))
        if (reading.ok) expect(runTraffic(reading.yard.plant, 0.2, 1).trains).toBeGreaterThan(0)
        else expect(reading.problems).not.toEqual([])
      },
    )
    return fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.STATIONS ?? 25),
    })
  })
})

describe('traffic', () => {
  test('runs the trains of the hours asked for, and prints their tally', () => {
    const { run } = inFolder()
    const { status, stdout } = run('traffic', '--yard', 'sundbyberg', '--hours', '2', '--seed', '7', '--json')
    const trains = SHIPPED_STATIONS.get('sundbyberg').plant.timetable.filter(({ at }) =>
      /^0[67]/.test(at),
    ).length
    const tally = { trains, completed: trains, collisions: 0, derailments: 0, signalsPassedAtStop: 0 }
    expect([status, JSON.parse(stdout)]).toEqual([0, tally])
  })

  test('exits with 1 when a train cannot get through', () => {
    const { folder, run } = inFolder()
    const file = join(folder, 'closed.json')
    writeFileSync(
      file,
      JSON.stringify(changed((plant) => (plant.routes = plant.routes.filter(({ from }) => from !== 'A')))),
    )
    const { status, stdout } = run('traffic', '--yard', file, '--hours', '1')
    expect([status, stdout]).toEqual([1, expect.stringContaining('Collisions: 0')])
  })

  test('and hump each say when the yard is for the other', () => {
    const { run } = inFolder()
    expect(run('traffic', '--yard', 'gavle')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no interlocking'),
    })
    expect(run('hump', 'examples/reference-train.csv', '--yard', 'sundbyberg')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no hump'),
    })
  })
})

describe('an exercise at a station', () => {
  const text = `
format: 1
id: rush
kind: exercise
title: Rush
brief: Pass two trains.
yard: sundbyberg
minutes: 15
setup: [timetable off, send 12, send 11]
steps:
  - until: [train 12 gone, train 11 gone]
    hints: true
`

  test.each([
    ['model', true, []],
    ['idle', false, ['done', 'waits', 'calls']],
  ])('is scored for the %s operator', async (operator, passed, lost) => {
    const rig = await begin('rush', { rig: await openTower().write(addition(text)) })
    const result = await playExercise(rig.tower, operator)
    expect([result.passed, lostIn(result)]).toEqual([passed, lost])
  })

  test.each([
    ['send 11', 'send 77', 'exerciseAbsent'],
    ['send 11', 'signal quick', 'exerciseAbsent'],
    ['send 11', 'cause lampOut Z', 'exerciseAbsent'],
    ['train 11 gone', 'humped', 'exerciseCondition'],
    ['minutes: 15', 'train: 1 2', 'exerciseFieldUnknown'],
  ])('is refused with "%s" changed to "%s"', async (from, to, code) => {
    expect(await openTower().denial(addition(text.replace(from, to)))).toBe(code)
  })
})
