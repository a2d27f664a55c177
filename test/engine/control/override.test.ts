import { describe, expect, test } from 'vitest'
import { openRig } from '../../support/rig.ts'
import { button17, stuckCircuit, throwPoint } from '../support/commands.ts'

const withFailedCircuit = () => openRig().cause(stuckCircuit('S6')).run(2)
const logged = (rig) => rig.query('SELECT counter, point, lie FROM overrides ORDER BY seq')

describe('A12: button 17 and counter 18', () => {
  test('a point with a failed circuit is thrown only with the button, and the throw counts', () => {
    const rig = withFailedCircuit()
    expect(rig.refusal(throwPoint(6, 'minus'))).toBe('pointLocked')
    expect(rig.do(button17(true)).shown.override).toEqual({ down: true, counter: 0 })
    expect(rig.do(throwPoint(6, 'minus')).run(1).point(6).detected).toBe('minus')
    expect(rig.shown.override).toEqual({ down: false, counter: 1 })
    expect(logged(rig)).toEqual([{ counter: 1, point: 6, lie: 'minus' }])
  })

  test('the button is good for one throw', () => {
    const rig = withFailedCircuit().do(button17(true), throwPoint(6, 'minus')).run(1)
    expect(rig.refusal(throwPoint(6, 'plus'))).toBe('pointLocked')
    expect(rig.shown.override.counter).toBe(1)
  })

  test('it comes up after 5 s, or when it is let go', () => {
    const rig = withFailedCircuit().do(button17(true)).run(4.98)
    expect(rig.shown.override.down).toBe(true)
    expect(rig.run(0.04).refusal(throwPoint(6, 'minus'))).toBe('pointLocked')
    expect(rig.do(button17(true), button17(false)).refusal(throwPoint(6, 'minus'))).toBe('pointLocked')
  })

  test('pressing it ends a speed-up, so that the 5 s are real ones', () => {
    expect(openRig().do({ type: 'setRate', rate: 16 }, button17(true)).shown.clock.rate).toBe(1)
  })

  test('a throw on a clear circuit counts too', () => {
    const rig = openRig().do(button17(true), throwPoint(2, 'minus'))
    expect(logged(rig)).toEqual([{ counter: 1, point: 2, lie: 'minus' }])
  })

  test('a press with no throw is logged, but does not count', () => {
    const rig = openRig().do(button17(true))
    expect(rig.refusal(throwPoint(2, 'plus'))).toBe('liesPlus')
    expect(rig.run(6).shown.override).toEqual({ down: false, counter: 0 })
    expect(rig.query("SELECT refusal FROM commands WHERE type = 'setOverride'")).toEqual([{ refusal: null }])
    expect(logged(rig)).toEqual([])
  })

  test('throws by the automatics while it is down do not count', () => {
    const rig = openRig().do(button17(true)).prepare([7]).run(1)
    expect([rig.point(1).detected, rig.shown.override]).toEqual(['minus', { down: true, counter: 0 }])
  })

  test('the counter goes on from where it stood after a restart', () => {
    const rig = openRig().do(button17(true), throwPoint(2, 'minus'))
    rig.restart()
    expect(rig.shown.override.counter).toBe(1)
    expect(logged(rig.do(button17(true), throwPoint(3, 'minus'))).map(({ counter }) => counter)).toEqual([
      1, 2,
    ])
  })

  test('a throw under a wagon derails it, and the log has what the desk showed', () => {
    const rig = openRig().start([13]).untilAxleAt(1, 49).do(button17(true), throwPoint(1, 'minus')).run(1)
    expect(rig.told('derailment')).toEqual([{ cut: 1, point: 1 }])
    const [override] = rig.query('SELECT * FROM overrides')
    expect(override).toMatchObject({ counter: 1, nearest_cut: rig.row(1).id, nearest_cut_m: 0 })
    expect(JSON.parse(override.circuits)[0]).toEqual({ id: 'S1', showed: 'occupied' })
  })
})

test('a rolling cut is the nearest one only for the points on its own way', () => {
  const rig = openRig().start([12]).untilAxleAt(1, 20)
  rig.do(
    button17(true),
    throwPoint(5, 'minus'),
    button17(true),
    throwPoint(16, 'minus'),
    button17(true),
    throwPoint(13, 'minus'),
  )
  rig.do(button17(true), throwPoint(14, 'minus'))
  expect(rig.query('SELECT nearest_cut FROM overrides').map(({ nearest_cut }) => nearest_cut)).toEqual([
    null,
    null,
    null,
    1,
  ])
})
