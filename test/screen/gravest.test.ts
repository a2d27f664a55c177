import { expect, test } from 'vitest'
import { gravestAlarm } from '../../renderer/panels/bars/gravest.ts'

const notice = (id, code, severity = 'alarm') => ({ id, clockMs: 0, severity, message: { code, params: {} } })
const alarm = (rank, code) => ({ rank, message: { code, params: {} } })

test('a later, lesser alarm does not push a danger off the message line', () => {
  const notices = [notice(1, 'derailed'), notice(2, 'displayLost'), notice(3, 'pointLocked', 'refusal')]
  expect(gravestAlarm(notices, [alarm(1, 'derailed'), alarm(3, 'displayLost')]).id).toBe(1)
})

test('among equals the newest comes first, and an alarm that is over comes last', () => {
  const notices = [notice(1, 'stalled'), notice(2, 'stalled'), notice(3, 'derailed')]
  expect(gravestAlarm(notices, [alarm(2, 'stalled')]).id).toBe(2)
})

test('of two impacts, the one that the alarm list has first stays on the line', () => {
  const blows = [5.1, 3.2].map((speed) => ({ code: 'hardCoupling', params: { speed } }))
  const notices = blows.map((message, index) => ({ ...notice(index + 1, ''), message }))
  expect(
    gravestAlarm(
      notices,
      blows.map((message) => ({ rank: 1, message })),
    ).id,
  ).toBe(1)
})
