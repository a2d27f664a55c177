import { mkdirSync, rmSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { seatIdOf } from '../../main/training/class/class-folder.ts'
import { CodeGuard } from '../../main/training/class/code-guard.ts'
import { requestSchema } from '../../shared/office.ts'
import { askUntil, holdClass } from '../support/class.ts'
import { queryLog, rangertorn, tempFolder } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { serveAtHand } from '../support/tower-at-hand.ts'
import { BERIT, INGER, OLLE, openTower } from '../support/tower.ts'

const FUSE = { type: 'setFault', fault: { kind: 'blownFuse' }, present: true }
const codeOf = (reply) => reply.reason?.code ?? null
const order = async (teacher, given, name?) =>
  (await teacher.ask({ type: 'orderSeats', seat: name ? seatIdOf(name) : null, order: given })).result.map(
    ({ trainee, reason }) => `${trainee} ${reason.code}`,
  )

async function openClass(...args) {
  const folder = tempFolder()
  const room = await holdClass(folder.path, ...args)
  onTestFinished(async () => (await room.stop('SIGKILL'), folder.remove()))
  return { ...room, folder: folder.path }
}

test('a seat reaches its own training desk, and nothing else', async () => {
  const room = await openClass('--seats', '2')
  const [anna, bo, teacher] = await Promise.all([room.seat('Anna'), room.seat('Bo'), room.teach()])
  expect(JSON.stringify([anna.shown, await anna.ask({ type: 'course' })])).not.toContain(room.folder)
  await anna.command({ type: 'loadPracticeTrain' })
  expect([anna.shown.train.name, anna.shown.shift, bo.shown.train]).toMatchObject([
    'P1',
    { kind: 'training', operator: 'Anna' },
    null,
  ])

  const person = { name: 'Bo' }
  const file = { fileName: 'a.csv', base64: 'MQ==' }
  const barred = [
    { type: 'signOn', person, kind: 'duty' },
    { type: 'listShifts', filter: {} },
    { type: 'report', shift: 1, format: 'csv', language: 'en' },
    { type: 'changeStaff', person, name: 'Bo', role: 'auditor' },
    { type: 'admitInstructor', person },
    { type: 'seatReport', seat: seatIdOf('Bo'), shift: 1 },
    { type: 'watchSeat', seat: seatIdOf('Bo'), version: 0 },
    { type: 'bringResults', path: room.folder },
    ...['addExercise', 'addYard', 'receiveBill', 'previewBill'].map((type) => ({ type, ...file })),
    ...['verify', 'backUp', 'diagnostics', 'staffChanges', 'results', 'classState', 'closeClass'].map(
      (type) => ({ type }),
    ),
  ]
  for (const request of barred)
    expect([requestSchema.parse(request).type, codeOf(await anna.ask(request))]).toEqual([
      request.type,
      'notAtSeat',
    ])
  expect([await anna.command(FUSE), await anna.command({ type: 'loadBill', ...file })].map(codeOf)).toEqual([
    'notAtSeat',
    'notAtSeat',
  ])
  await anna.ask({ type: 'startExercise', person, exercise: 'first-train' })
  expect(anna.shown.shift.operator).toBe('Anna')
  expect([await teacher.ask({ type: 'backUp' }), await teacher.command(FUSE)].map(codeOf)).toEqual([
    'onlySchool',
    'onlySchool',
  ])
  expect(queryLog(room.folder, 'SELECT id FROM shifts')).toEqual([])

  const shown = { seat: seatIdOf('Bo'), shift: 1 }
  await teacher.ask({ type: 'showToClass', showing: { ...shown, clockMs: 0, isPlaying: false, speed: 1 } })
  await anna.until(({ office, clock }) => office.seat.showing && clock.rate === 0)
  expect((await anna.ask({ type: 'seatReport', ...shown })).result.shift.operator).toBe('Bo')
  await teacher.ask({ type: 'showToClass', showing: null })
  await anna.until(({ clock }) => clock.rate === 1)

  const statusAt = (path, headers = {}) =>
    new Promise((resolve) =>
      get(room.origin + path, { headers }, (response) => resolve(response.resume().statusCode)),
    )
  expect([
    await statusAt(anna.desk),
    await statusAt(anna.desk, { host: 'example.org' }),
    await statusAt(`/${'0'.repeat(32)}/`),
  ]).toEqual([200, 403, 403])
  await expect(connectTo(`${room.origin}/seat/${'0'.repeat(32)}/`)).rejects.toThrow('403')
  expect(
    [
      await room.tryJoining({ name: 'Cia' }),
      await room.tryJoining({ name: ' anna' }),
      await room.tryJoining({}),
    ].map(codeOf),
  ).toEqual(['classFull', 'seatTaken', 'malformedRequest'])
  const guesses = []
  for (const code of ['A', 'B', 'C', room.code])
    guesses.push((await room.tryJoining({ name: 'Cia', code })).status)
  expect(guesses).toEqual([403, 403, 403, 429])
})

test('wrong codes are slowed more and more, for their own address alone', () => {
  let nowMs = 0
  const guard = new CodeGuard('ACDEFH', () => nowMs)
  const answer = (code, from = 'one') => {
    try {
      return guard.check(code, from) ?? 'let in'
    } catch ({ reason }) {
      return reason.params.seconds ?? 'wrong'
    }
  }
  expect([answer('1'), answer('2'), answer('3'), answer('4'), answer('acd efh', 'other')]).toEqual([
    'wrong',
    'wrong',
    'wrong',
    2,
    'let in',
  ])
  nowMs = 2000
  expect([answer('5'), answer('ACDEFH')]).toEqual(['wrong', 4])
})

test('the instructor’s orders reach one or all, but not an exam, and a trainee comes back to a paused yard', async () => {
  const room = await openClass()
  const [anna, bo, teacher] = await Promise.all([room.seat('Anna'), room.seat('Bo'), room.teach()])
  expect([
    await order(teacher, { kind: 'start', exercise: 'exam' }, 'Bo'),
    await order(teacher, { kind: 'start', exercise: 'fog-1' }),
  ]).toEqual([[], ['Bo examUnderWay']])
  expect([
    await order(teacher, { kind: 'pause', on: true }),
    await order(teacher, { kind: 'command', command: FUSE }),
  ]).toEqual([['Bo examNoPause'], ['Bo examNoHelp']])
  await anna.until(({ clock, yardState }) => clock.rate === 0 && yardState.faults.length === 1)
  expect([codeOf(await anna.command({ type: 'setRate', rate: 1 })), bo.shown.clock.rate]).toEqual([
    'pausedByInstructor',
    1,
  ])
  await order(teacher, { kind: 'pause', on: false })
  const deskOf = ({ state }, name) => state.seats.find(({ trainee }) => trainee === name).desk
  await askUntil(
    teacher,
    { type: 'classState' },
    (result) =>
      deskOf(result, 'Anna').alarms[0]?.message.code === 'fuseBlown' &&
      deskOf(result, 'Anna').running?.all === 7,
  )

  await Promise.all([anna.close(), bo.close()])
  const away = await askUntil(teacher, { type: 'classState' }, (result) => deskOf(result, 'Anna').rate === 0)
  expect(deskOf(away, 'Bo').rate).toBe(1)
  await teacher.ask({ type: 'manageSeat', seat: seatIdOf('Anna'), action: 'readmit' })
  expect((await room.seat('anna')).shown).toMatchObject({
    exercise: { id: 'fog-1' },
    clock: { rate: 0 },
    fuseBlown: true,
  })
  await expect(room.sitAt(anna.desk)).rejects.toThrow('403')

  await teacher.ask({ type: 'closeClass' })
  expect((await teacher.ask({ type: 'results' })).result.rows).toMatchObject([
    { trainee: 'Anna', attempts: [{ exercise: 'fog-1', assisted: true, ending: 'unfinished' }] },
    { trainee: 'Bo', attempts: [{ exercise: 'exam', assisted: false, isExam: true }] },
  ])
})

test('a seat that floods or fails disturbs no other', async () => {
  const room = await openClass()
  const broken = join(room.folder, 'class', seatIdOf('Cia'), 'rangertorn.sqlite')
  mkdirSync(broken, { recursive: true })
  const [anna, bo, teacher, cia] = await Promise.all([
    room.seat('Anna'),
    room.seat('Bo'),
    room.teach(),
    room.tryJoining({ name: 'Cia' }),
  ])
  for (let count = 0; count < 3000; count++) void bo.command({ type: 'note', text: 'Flood' })
  await bo.closed
  expect(await anna.command({ type: 'loadPracticeTrain' })).toEqual({ accepted: true })
  expect(
    queryLog(join(room.folder, 'class', seatIdOf('Bo')), "SELECT seq FROM commands WHERE type = 'note'")
      .length,
  ).toBeLessThan(1000)
  expect(await anna.sendText('x'.repeat(70_000))).toBe(null)

  await askUntil(teacher, { type: 'classState' }, ({ state }) =>
    state.seats.some(({ hasFailed }) => hasFailed),
  )
  rmSync(broken, { recursive: true })
  await teacher.ask({ type: 'manageSeat', seat: seatIdOf('Cia'), action: 'restart' })
  expect((await room.sitAt(cia.desk)).shown.shift.operator).toBe('Cia')
})

test('a kill loses no finished result, and the class goes on with its code and seats', async () => {
  const room = await openClass()
  const anna = await room.seat('Anna')
  await anna.ask({ type: 'startExercise', person: { name: '' }, exercise: 'fog-1' })
  await anna.ask({ type: 'endExercise' })
  await (await room.seat('Bo')).ask({ type: 'startExercise', person: { name: '' }, exercise: 'exam' })
  await room.stop('SIGKILL')
  expect(JSON.parse(rangertorn('results', '--json', '--data', room.folder).stdout).rows).toMatchObject([
    { trainee: 'Anna', attempts: [{ exercise: 'fog-1' }] },
  ])

  const again = await holdClass(room.folder)
  onTestFinished(() => again.stop('SIGKILL'))
  const [back, teacher] = await Promise.all([again.sitAt(anna.desk), again.teach()])
  await askUntil(teacher, { type: 'classState' }, ({ state }) => state.seats[1].cutOff?.en === 'Exam')
  expect(await order(teacher, { kind: 'start', exercise: 'exam' }, 'Bo')).toEqual(['Bo seatAway'])
  await back.ask({ type: 'startExercise', person: { name: '' }, exercise: 'fog-2' })
  expect([again.code, await again.stop()]).toEqual([room.code, 0])
  await back.until(({ office }) => office.seat.ended === 'class')
  expect(
    JSON.parse(rangertorn('results', '--json', '--data', room.folder).stdout).rows[0].attempts.map(
      ({ exercise }) => exercise,
    ),
  ).toEqual(['fog-2', 'fog-1'])
})

describe('with a staff list', () => {
  test('an instructor’s work needs the PIN at that display, but what earlier releases offered only once there is an instructor', async () => {
    const rig = await openTower().listStaff()
    rig.shut()
    const tower = await serveAtHand(rig.folder)
    onTestFinished(async () => (await tower.stop(), rig.open()))
    const [desk, window] = await Promise.all([
      connectTo(tower.address),
      connectTo(tower.address, '?instructor'),
    ])
    await desk.ask({ type: 'signOn', person: OLLE, kind: 'training' })
    expect([await desk.command(FUSE), await desk.ask({ type: 'results' })].map(codeOf)).toEqual([
      null,
      'instructorNeeded',
    ])

    await desk.ask({
      type: 'changeStaff',
      person: BERIT,
      name: INGER.name,
      role: 'instructor',
      newPin: INGER.pin,
    })
    expect(codeOf(await window.ask({ type: 'admitInstructor', person: OLLE }))).toBe('notAnInstructor')
    await window.ask({ type: 'admitInstructor', person: INGER })
    const [repair, save] = [
      { ...FUSE, present: false },
      { type: 'saveSituation', name: 'A' },
    ]
    expect(
      [
        await desk.command(repair),
        await desk.ask(save),
        await window.command(repair),
        await window.ask(save),
      ].map(codeOf),
    ).toEqual(['instructorNeeded', 'instructorNeeded', null, null])

    const {
      addresses: [address],
      code,
    } = (await window.ask({ type: 'openClass', seats: 3, port: 0 })).result
    const joining = async (person) =>
      codeOf(
        await (
          await fetch(new URL('/join', address), {
            method: 'POST',
            body: JSON.stringify({ code, ...person }),
          })
        ).json(),
      )
    expect([
      await joining({ name: 'Stranger' }),
      await joining({ name: OLLE.name }),
      await joining(OLLE),
      await joining(OLLE),
    ]).toEqual(['notOnStaff', 'pinNeeded', null, null])
    await window.ask({ type: 'admitInstructor', person: null })
    expect(codeOf(await window.ask({ type: 'closeClass' }))).toBe('instructorNeeded')
  })
})
