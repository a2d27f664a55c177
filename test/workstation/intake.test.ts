import { expect, onTestFinished, test } from 'vitest'
import { openWorkstation } from '../../main/hosts/open-workstation.ts'
import { serveDesk } from '../../main/hosts/web/server.ts'
import { MOST_WAITING_INPUTS } from '../../main/workstation/intake.ts'
import { queryLog, tempFolder } from '../support/program.ts'
import { billOf } from '../support/rig.ts'
import { connectTo } from '../support/socket.ts'

const [STOP, QUICK] = ['stop', 'quick'].map((signal) => ({ type: 'signal', signal }))
const note = (number) => ({ type: 'note', text: `Note ${number}` })
const burst = (count) => Array.from({ length: count }, (_, number) => note(number))
const codeOf = ({ accepted, reason }) => (accepted ? 'accepted' : reason.code)

/** A workstation whose pusher has been signalled, with time paused so that nothing else is logged. */
async function pushing() {
  const folder = tempFolder()
  const { workstation, end } = openWorkstation(
    { data: folder.path, seed: 1, weather: 'summer', fill: 0 },
    () => ({}),
  )
  onTestFinished(() => (end(), folder.remove()))
  const group = { type: 'setGroup', group: 'A', position: 'hump' }
  const ready = [
    { type: 'setRate', rate: 0 },
    billOf([1, 2]),
    { type: 'storeFromBill' },
    group,
    { type: 'setAutomatic', on: true },
    QUICK,
  ]
  for (const command of ready) expect(await workstation.command(command)).toEqual({ accepted: true })
  const logged = () =>
    queryLog(folder.path, 'SELECT json FROM commands ORDER BY seq')
      .slice(ready.length)
      .map(({ json }) => JSON.parse(json))
  return { workstation, logged, signal: () => workstation.tower.shift.indications().signal }
}

test.each([
  ['another display', {}],
  ['its own display', undefined],
])('a stop goes ahead of a burst from %s, and all of the burst is taken after it', async (_, other) => {
  const { workstation, logged } = await pushing()
  const answers = burst(200).map((command) => workstation.command(command, other))
  await workstation.command(STOP)
  expect(logged().length).toBeLessThanOrEqual(2)

  expect(new Set((await Promise.all(answers)).map(codeOf))).toEqual(new Set(['accepted']))
  expect(logged().filter(({ type }) => type === 'note')).toEqual(burst(200))
})

test('a stop waits for one of another display’s stops at most, and other commands take turns', async () => {
  const { workstation, logged } = await pushing()
  const [flooder, other] = [{}, {}]
  const flood = Array.from({ length: 50 }, () =>
    workstation.command({ type: 'setOverride', down: false }, flooder),
  )
  await workstation.command(STOP)
  expect(logged().length).toBeLessThanOrEqual(3)
  await Promise.all(flood)

  for (const command of burst(50)) void workstation.command(command, flooder)
  await workstation.command(note('other'), other)
  expect(logged().length).toBeLessThanOrEqual(51 + 3)
})

test('a signal that a stop has overtaken does not start the pusher again', async () => {
  const { workstation, signal } = await pushing()
  const other = {}
  const answers = [...burst(20), QUICK].map((command) => workstation.command(command, other))
  await workstation.command(STOP)
  expect([codeOf(await answers.at(-1)), signal()]).toEqual(['overtakenByStop', 'stop'])
  expect([codeOf(await workstation.command(QUICK, other)), signal()]).toEqual(['accepted', 'quick'])
})

test('nor does one that waited while the desk’s display was lost', async () => {
  const { workstation, signal } = await pushing()
  const detach = workstation.attach(() => undefined)
  const answers = [...burst(20), QUICK].map((command) => workstation.command(command))
  detach()
  expect([codeOf(await answers.at(-1)), signal()]).toEqual(['overtakenByStop', 'stop'])
})

test('a short script keeps its order, stops and all', async () => {
  const { workstation, logged } = await pushing()
  const script = [
    STOP,
    QUICK,
    { type: 'setOverride', down: true },
    { type: 'setOverride', down: false },
    STOP,
  ]
  const answers = await Promise.all(script.map((command) => workstation.command(command)))
  expect([answers.map(codeOf), logged()]).toEqual([script.map(() => 'accepted'), script])
})

test('a full queue refuses more, but never a stop', async () => {
  const { workstation, signal } = await pushing()
  for (const command of burst(MOST_WAITING_INPUTS + 1)) void workstation.command(command)
  expect(codeOf(await workstation.command(note('one more')))).toBe('tooManyWaiting')
  expect((await workstation.ask({ type: 'standing' })).reason.code).toBe('tooManyWaiting')
  expect([codeOf(await workstation.command(STOP)), signal()]).toEqual(['accepted', 'stop'])
})

test('on a socket, the answers still come in the order of their commands', async () => {
  const { workstation, logged } = await pushing()
  const { address, close } = await serveDesk(0, () => workstation)
  onTestFinished(close)
  const display = await connectTo(address, '?audit')
  const commands = [...burst(100), { type: 'pressKey', key: 40 }, STOP]
  const answers = await Promise.all(commands.map(display.command))
  expect(answers.slice(-3).map(codeOf)).toEqual(['accepted', 'noSuchTrack', 'accepted'])
  expect(logged().findIndex(({ type }) => type === 'signal')).toBeLessThan(90)
})
