import Sqlite from 'better-sqlite3'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { commandsFor, randomShift, step } from '../engine/support/random-shift.ts'
import { dropDeskFile } from '../support/lasting.ts'
import { openLinked } from '../support/link.ts'
import { bringing, hump, push, takeStock } from '../support/register.ts'
import { withoutPassingLamps } from '../support/rig.ts'
import { openTower, TowerRig } from '../support/tower.ts'

const seed = Number(process.env.SEED ?? 1)
const why = 'Test'

/**
 * Where the register and the simulation differ. `nameOf` gives a simulated wagon the name that it has in `listed`.
 * A wagon that has no name is one that nobody has told the tower of.
 */
function disagreements(listed, { stock, train }, nameOf) {
  const faults = []
  const truth = new Map()
  for (const body of [...stock.bodies, ...train.cuts].sort((a, b) => b.frontM - a.frontM))
    for (const name of body.wagons.flatMap((wagon) => nameOf(wagon) ?? [])) {
      if (truth.has(name)) faults.push(`${name} is twice in the yard`)
      truth.set(name, body)
    }
  const names = listed.map(({ name }) => name)
  for (const name of truth.keys()) if (!names.includes(name)) faults.push(`${name} is not in the register`)
  for (const [index, { name, place }] of listed.entries()) {
    const body = truth.get(name)
    const isAtRest = body && !train.cuts.includes(body) && body.speedMps === 0
    const isRight =
      place === 'unlocated' ||
      (place === 'hump' ? !(isAtRest && body.inTrack) : body?.leg.track?.number === place)
    if (names.indexOf(name) !== index) faults.push(`${name} is twice in the register`)
    else if (!body && place !== 'unlocated') faults.push(`${name} is not in the yard, but at ${place}`)
    else if (!isRight) faults.push(`${name} is on ${body.leg.track?.number ?? body.leg.id}, not at ${place}`)
  }
  for (const track of new Set(listed.map(({ place }) => place).filter(Number.isInteger))) {
    const there = listed.filter(({ place }) => place === track).map(({ name }) => name)
    const inOrder = [...truth.keys()].filter((name) => there.includes(name))
    if (inOrder.length === there.length && inOrder.join() !== there.join())
      faults.push(`track ${track} is out of order`)
  }
  return faults
}

async function againstSimulation(rig) {
  const { wagons } = await rig.register()
  const listed = wagons.map(({ key, place }) => ({ name: key, place }))
  return disagreements(listed, rig.simulation, ({ key }) => key)
}

describe('a simulated yard', () => {
  const own = (type) =>
    fc.record({ type: fc.constant(type), pick: fc.nat(999), track: fc.constantFrom(1, 2, 4, 9, 17) })
  const kinds = [
    'kill',
    'killAndLoseDesk',
    'restart',
    'move',
    'hold',
    'signOut',
    'setOut',
    'pull',
    'uncoupleWrongly',
  ]
  const steps = fc.array(
    fc.tuple(
      fc.oneof({ weight: 3, arbitrary: step }, { weight: 1, arbitrary: fc.oneof(...kinds.map(own)) }),
      fc.constantFrom(0, 0.3, 2, 5, 9, 14, 30, 100),
    ),
    { minLength: 20, maxLength: 50, size: 'max' },
  )

  function take(rig, step) {
    const { wagons } = rig.registerAtDesk()
    const [{ track }, key] = [step, wagons.at(-1 - (step.pick % Math.min(20, wagons.length)))?.key ?? 'none']
    const stops = {
      kill: () => rig.crash(),
      killAndLoseDesk: () => rig.crash(() => dropDeskFile(rig)),
      restart: () => rig.restart(),
    }
    const command = {
      move: { type: 'moveWagons', wagons: [key], track, why },
      hold: { type: 'holdWagons', wagons: [key], on: true, why },
      signOut: { type: 'signOutWagons', wagons: [key], why },
      setOut: { type: 'setOut', wagon: key, track },
      pull: { type: 'orderJob', job: { kind: 'pull', track } },
      uncoupleWrongly: { type: 'setFault', fault: { kind: 'wrongUncoupling' }, present: true },
    }[step.type]
    if (step.type in stops) stops[step.type]()
    else for (const each of command ? [command] : commandsFor(step, rig.shown)) rig.refusal(each)
  }

  test(
    'through mishaps, corrections, kills and restarts, each wagon is in one place: its true one, or unlocated',
    () =>
      fc.assert(
        fc.asyncProperty(randomShift, steps, async ({ seed, weather, fill, train }, steps) => {
          const rig = withoutPassingLamps(new TowerRig({ seed, weather, fill }))
          try {
            rig.restart().prepare(train).refusal({ type: 'signal', signal: 'quick' })
            for (const [index, [step, thenS]] of steps.entries()) {
              take(rig, step)
              rig.run(thenS)
              if (index % 10 !== 9 && index !== steps.length - 1) continue
              rig.signal('stop').settle().run(10)
              expect(await againstSimulation(rig)).toEqual([])
              const atDesk = rig.registerAtDesk()
              expect((await rig.register()).wagons).toEqual(atDesk.wagons)
            }
          } finally {
            rig.close()
          }
        }),
        { seed, numRuns: Number(process.env.SHIFTS ?? 6), endOnFailure: true },
      ),
    3_600_000,
  )

  test.each([
    ['passages', /is on 9, not at hump/],
    ['register_changes', /is not in the yard, but at 3/],
  ])('the last row of %s is missed when it is left out on purpose', async (table, fault) => {
    const rig = hump(await takeStock(openTower(), 'A1,3'), '41', 'W1,4', 'W2,9').haveDone({
      kind: 'pull',
      track: 3,
    })
    expect(await againstSimulation(rig)).toEqual([])
    const intruder = new Sqlite(rig.file)
    intruder.exec(`PRAGMA foreign_keys = OFF; DROP TRIGGER ${table}_no_delete;
      DELETE FROM ${table} WHERE seq = (SELECT max(seq) FROM ${table})`)
    intruder.close()
    expect(await againstSimulation(rig)).toEqual([expect.stringMatching(fault)])
  })
})

test(
  'on a linked field the same holds through link breaks, kills and restarts',
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(1, 4, 9, 17, 24), { minLength: 4, maxLength: 5 }),
        fc.array(
          fc.tuple(fc.integer({ min: 5, max: 45 }), fc.constantFrom('reset', 'silence', 'kill', 'restart')),
          { minLength: 2, maxLength: 2 },
        ),
        async (tracks, breaks) => {
          const cuts = tracks.filter((track, index) => track !== tracks[index - 1])
          const rig = await (await openLinked({ cuts })).untilUp()
          // The simulator brings another train when this one has been humped.
          const train = new Map(rig.yard.train.wagons.map((wagon, index) => [wagon, `W${index + 1}`]))
          push(rig.do(bringing('41', ...cuts.map((track, index) => `W${index + 1},${track}`))))
          for (const [afterS, how] of breaks) {
            await rig.pass(afterS)
            if (how === 'reset') rig.cable.reset()
            if (how === 'restart') rig.restart()
            if (how === 'kill') rig.kill()
            rig.cable.isCut = how === 'silence'
            await rig.pass(1)
            rig.cable.isCut = false
            await rig.untilUp()
            rig.refusal({ type: 'setAutomatic', on: true })
            rig.refusal({ type: 'signal', signal: 'quick' })
          }
          await rig.signal('stop').pass(60)
          const listed = (await rig.register()).wagons.map(({ wagon, place }) => ({ name: wagon.id, place }))
          const billed = listed.filter(({ name }) => name !== null)
          expect(disagreements(billed, rig.yard, (wagon) => train.get(wagon))).toEqual([])
        },
      ),
      { seed, numRuns: Number(process.env.BREAKS ?? 2), endOnFailure: true },
    ),
  3_600_000,
)
