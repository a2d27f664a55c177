import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import HARD_SHIFTS from '../fixtures/hard-shifts.json' with { type: 'json' }
import { play, putRight, randomShift } from './support/random-shift.ts'

/** `SHIFTS=2000 SEED=7 vitest run random-shifts` searches further. */
const SHIFTS = Number(process.env.SHIFTS ?? 40)
const SEED = Number(process.env.SEED ?? 1)
const NEXT_TRAIN = [1, 9, 17, 2]

const forShifts = (numRuns, judge) =>
  fc.assert(fc.property(randomShift, judge), { seed: SEED, numRuns, endOnFailure: true })

test(
  'whatever is pressed or breaks, the checker finds nothing wrong, and the hints lead back to a working yard',
  () =>
    forShifts(SHIFTS, (shift) =>
      play(shift, (rig, checker) => {
        expect(checker.verdict()).toEqual([])

        putRight(rig)
        expect(checker.verdict()).toEqual([])
        expect([rig.shown.rolling, rig.simulation.train.cuts]).toEqual([[], []])
        for (const { state } of rig.shown.train?.cuts ?? [])
          expect(state).toMatch(/^(in|misrouted|fetched|lost)$/)

        for (const track of NEXT_TRAIN) rig.refusal({ type: 'orderJob', job: { kind: 'pull', track } })
        rig.until(() => rig.shown.yardState.jobs.length === 0, { everyS: 5 })
        rig.do({ type: 'cancelAll' }).start(NEXT_TRAIN).settle()
        expect([rig.reached, rig.states]).toEqual([NEXT_TRAIN, ['in', 'in', 'in', 'in']])
      }),
    ),
  3_600_000,
)

test.each(Object.entries(HARD_SHIFTS))('the same holds when %s', (_, shift) =>
  play(shift, (rig, checker) => {
    putRight(rig)
    expect([checker.verdict(), rig.shown.rolling]).toEqual([[], []])
  }),
)

function everythingOf(rig) {
  const tables = ['records', 'commands', 'overrides', 'passages', 'outcomes', 'events', 'calls']
  return { shown: rig.shown, log: tables.map((table) => rig.query(`SELECT * FROM ${table} ORDER BY seq`)) }
}

test('the same seed and commands give the same run', () =>
  forShifts(8, (shift) => {
    expect(play(shift, everythingOf)).toEqual(play(shift, everythingOf))
  }))
