import { describe, expect, test } from 'vitest'
import { trackSignals } from '../../shared/hump/track-signals.ts'
import { layOut } from '../../shared/yard/layout.ts'
import * as press from '../engine/support/commands.ts'
import { gavle, openRig } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'

const linesOf = (rig) => rig.shown.telephone.lines.map(({ post, state }) => `${post} ${state}`)
const call = (post) => ({ type: 'call', post })
const say = (phrase, subject) => ({ type: 'say', phrase, subject })
const announce = (announcement, ...groups) => ({ type: 'announce', announcement, groups })
const ringAs = (post) => ({ type: 'ringAs', post, text: 'Hello' })

describe('T1: a key and a lamp for each post', () => {
  test('a call is rung, answered, held, taken back and ended', () => {
    const rig = openRig()
    const steps = [
      () => rig.do(call('office')),
      () => rig.run(3),
      () => rig.do({ type: 'hold' }),
      () => rig.do(call('office')),
      () => rig.do({ type: 'hangUp' }),
    ]
    expect(steps.map((step) => linesOf(step()).join())).toEqual([
      'office calling',
      'office talking',
      'office held',
      'office talking',
      '',
    ])
  })

  test('calls queue in the order they came, and answering one holds the other', () => {
    const rig = openRig().do(ringAs('shed'), ringAs('office'))
    expect(linesOf(rig)).toEqual(['shed ringing', 'office ringing'])
    expect(linesOf(rig.do(call('shed'), call('office')))).toEqual(['shed held', 'office talking'])
  })

  test('a caller gives up, and tells his news when he is rung', () => {
    const rig = openRig().do(ringAs('shed')).run(200)
    expect([linesOf(rig), rig.heard]).toEqual([[], 'Rang off, unanswered.'])
    expect(rig.ring('shed').heard).toBe('Hello')
  })

  test('nothing can be said to nobody, to the wrong post, or of what is not there', () => {
    const rig = openRig()
    expect([say('askBill'), { type: 'hold' }, { type: 'hangUp' }].map((each) => rig.refusal(each))).toEqual(
      Array(3).fill('nobodyOnLine'),
    )
    rig.ring('skateMen')
    expect(
      [say('askBill'), say('inspectPoint'), say('inspectPoint', 99)].map((each) => rig.refusal(each)),
    ).toEqual(['wrongPost', 'subjectNeeded', 'noSuchPoint'])
  })

  test('the phrases that are offered fit the situation', () => {
    const rig = openRig().ring('maintainer')
    expect(rig.shown.telephone.offers).toEqual([])
    expect(rig.cause(press.stuckCircuit('S7')).run(2).shown.telephone.offers).toEqual([
      { phrase: 'inspectPoint', subject: 7 },
      { phrase: 'repairCircuit', subject: 'S7' },
    ])
  })
})

test('T2: extensions and the exchange’s numbers are dialled', () => {
  const rig = openRig({ weather: 'winter' })
  expect(linesOf(rig.do({ type: 'dial', number: 2 }).run(3))).toEqual(['skateMen talking'])
  expect(
    [{ type: 'dial', number: 20 }, { type: 'dial', number: 999 }, call('weatherOffice')].map((each) =>
      rig.refusal(each),
    ),
  ).toEqual(['noSuchExtension', 'noSuchNumber', 'dialIt'])
  expect(rig.do({ type: 'dial', number: 170 }).run(3).do(say('askWeather')).heard).toMatch(
    /^-10 °C, with 5 m\/s/,
  )
})

describe('T3: loudspeakers and siren', () => {
  test('only those near the chosen groups hear', () => {
    const rung = (...groups) =>
      linesOf(
        openRig()
          .do(announce('ringTower', ...groups))
          .run(1),
      )
    expect(rung('hump')).toEqual(['uncoupler ringing'])
    expect(rung('points', 'tracks B')).toEqual(['skateMen ringing', 'maintainer ringing'])
    expect(openRig().refusal(announce('ringTower', 'tracks X'))).toBe('noSuchLoudspeakers')
  })

  test('a man who is out does not answer, but the siren brings him to a telephone', () => {
    const rig = openRig().tell('maintainer', 'repairPoint', 9).do(call('maintainer')).run(16)
    expect(rig.heard).toMatch(/^No answer/)
    rig.do({ type: 'siren' }).run(1)
    expect([rig.shown.telephone.siren, linesOf(rig)]).toEqual([true, ['maintainer ringing']])
  })

  test('a shout to the hump stops the pusher, and a warning sends the man out of the points', () => {
    const rig = openRig().start([3]).do(announce('stopHumping', 'hump'))
    expect(rig.shown).toMatchObject({ signal: 'stop', emergencyStop: true })
    rig.tell('skateMen', 'inspectPoint', 1).run(10).do(announce('standClear', 'points'))
    expect(rig.answer('skateMen').heard).toMatch(/have not looked at point 1/)
  })
})

describe('T4 and T5: calls have effects', () => {
  test('the maintainer repairs after a walk, and rings from the jack', () => {
    const secondsFor = (point) => {
      const rig = openRig()
        .cause(press.stuckCircuit(`S${point}`))
        .run(2)
        .tell('maintainer', 'repairCircuit', `S${point}`)
      expect(rig.run(90).shown.yardState.faults).toHaveLength(1)
      rig.answer('maintainer').run(1)
      expect(rig.shown.telephone.heard.slice(-2).map(({ message }) => message)).toEqual([
        { code: 'heardFromJack', params: { point } },
        { code: 'done_repairCircuit', params: { subject: `S${point}` } },
      ])
      expect(rig.lamp(`S${point}`)).toBe('dark')
      return rig.shift.clockMs / 1000
    }
    // Point 6 is 40 m further from the tower than point 3.
    expect(secondsFor(6) - secondsFor(3)).toBeCloseTo(40 / 1.5, -0.6)
  })

  test('a man sent to a point tells the truth, which the desk cannot', () => {
    const [stuck, taken] = [press.stuckCircuit('S4'), { kind: 'strayWagon', point: 4 }].map((fault) =>
      openRig().cause(fault).run(2),
    )
    expect(taken.shown.circuits).toEqual(stuck.shown.circuits)
    expect([stuck.inspect(4).heard, taken.inspect(4).heard]).toEqual([
      expect.stringMatching(/^Point 4 is clear/),
      expect.stringMatching(/A wagon stands in point 4/),
    ])
    expect(taken.tell('maintainer', 'repairCircuit', 'S4').answer('maintainer').heard).toMatch(/S4 is right/)
    taken.prepare([12]).tell('yardmaster', 'clearPoint', 4)
    expect(taken.refusal(press.signal('slow'))).toBe('crewInThePoints')
    expect(taken.answer('yardmaster').run(1).lamp('S4')).toBe('dark')
  })

  test('he does not go while the humping does, nor vouch once it has begun again', () => {
    const rig = openRig().start([3, 12, 20, 4, 9, 17, 5, 11, 22, 7, 15]).tell('skateMen', 'inspectPoint', 4)
    expect([rig.heard, rig.shown.telephone.errands]).toEqual([
      expect.stringMatching(/signal to stop first/),
      [],
    ])
    rig.signal('stop').do(say('inspectPoint', 4)).signal('slow')
    expect(rig.answer('skateMen').heard).toMatch(/can’t vouch for point 4/)
  })

  test('the uncoupler calls out each destination, reports a missed coupling, and resets the emergency stop', () => {
    const rig = openRig().do({ type: 'loadPracticeTrain' }).tell('uncoupler', 'callDestinations').run(1)
    expect(rig.heard).toBe(`Cut 1: track ${rig.row(1).track}!`)
    expect(rig.keys('Ma', rig.row(1).track).run(1).heard).toBe(`Cut 2: track ${rig.row(2).track}!`)
    const careless = openRig()
      .cause(press.WRONG_UNCOUPLING)
      .start([3, { track: 12, cars: 2 }])
    expect(careless.answer('uncoupler').heard).toMatch(/missed a coupling. Cut 1/)
    careless.cause(press.EMERGENCY_STOP).run(1).do(say('resetStop'))
    expect([careless.run(15).shown.emergencyStop, careless.run(10).shown.emergencyStop]).toEqual([
      true,
      false,
    ])
  })

  test('the yardmaster has a track pulled, and the skate men know it', () => {
    const rig = openRig({ fill: 1 }).tell('skateMen', 'askRoom', 2)
    expect(rig.heard).not.toMatch(/Wagons: 0/)
    expect(rig.tell('yardmaster', 'pull', 2).run(95).tell('skateMen', 'askRoom', 2).heard).toMatch(
      /Wagons: 0/,
    )
    expect(rig.tell('yardmaster', 'pull', 2).heard).toBe('Track 2 is empty.')
  })

  test('the pusher obeys the radio, within what the desk allows', () => {
    const rig = openRig().tell('pusher', 'radioSlow')
    expect([rig.heard, rig.shown.signal]).toEqual(['No train stands before the hump.', 'stop'])
    expect(rig.prepare([3]).do(say('radioSlow')).run(12).shown.pusher.speedMps).toBe(0.8)
    expect(rig.do(say('radioStop')).shown.signal).toBe('stop')
  })

  test('the office knows the bill, and the shed what a blow has done', () => {
    const rig = openRig({ fill: 1 }).prepare([2, { track: 3, handling: 'careful' }])
    expect(rig.tell('office', 'askBill').heard).toBe(
      'Cuts left: 2. Wagons: 2. Cut 2 must be shunted with care.',
    )
    expect(rig.tell('shed', 'inspectLoad', 1).heard).toBe('Cut 1 is not in a track.')
    rig.signal('slow').settle().run(200)
    const isHard = rig.shift.desk.outcomes()[0].couplingSpeedMps > 2.05
    expect(rig.do({ type: 'hangUp' }).tell('shed', 'inspectLoad', 1).answer('shed').heard).toMatch(
      isHard ? /has shifted/ : /in order/,
    )
  })

  test('an errand outlasts a crash', () => {
    const rig = openTower().cause(press.BLOWN_FUSE).tell('maintainer', 'replaceFuse').crash()
    expect([rig.answer('maintainer').heard, rig.shown.fuseBlown]).toEqual(['The fuse is replaced.', false])
  })
})

test('T6: every call, announcement and note is logged, with who, when and what', () => {
  const rig = openRig().run(5).tell('signalBox', 'askDwarfs')
  rig.do({ type: 'hangUp' }, announce('ringTower', 'hump'), { type: 'note', text: '=1+1 {x}' })
  expect(
    rig
      .query(
        "SELECT (clock_ms / 1000) || ' ' || party || ' ' || spoken_by || ' ' || code AS line FROM calls JOIN records USING (seq)",
      )
      .map(({ line }) => line),
  ).toEqual([
    '5 signalBox desk callMade',
    '7 signalBox desk callAnswered',
    '7 signalBox operator say_askDwarfs',
    '7 signalBox post heardDwarfsAtStop',
    '7 signalBox desk callEnded',
    '7 loudspeakers operator announce_ringTower',
    '7 note operator ownWords',
  ])
  expect(rig.heard).toBe('=1+1 {x}')
})

test('nobody can ring as a post in a duty shift', () => {
  expect(openTower().refusal(ringAs('skateMen'))).toBe('onlyInTraining')
})

test('A18: the signal over a track flashes slowly, then fast, and is steady as the cut comes in', () => {
  const rig = openRig().start([5])
  const layout = layOut(gavle())
  const seen = []
  rig.until(() => {
    const lit = trackSignals(layout, rig.shown)
      .flatMap((state, index) => (state === 'dark' ? [] : `${layout.tracks[index].number} ${state}`))
      .join()
    if (seen.at(-1) !== lit) seen.push(lit)
    return rig.states[0] === 'in'
  })
  expect(seen).toEqual(['', '5 slow', '5 fast', '5 steady', ''])
})
