import { once } from 'node:events'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { BIN, startServing, tempFolder } from '../support/program.ts'
import { billOf } from '../support/rig.ts'
import { connectTo } from '../support/socket.ts'
import { atMost } from './figure.ts'

const BURST = 3000
const TRIES = 5
/** Two reels are closed in that time, besides those of the overrides. */
const SHIFT_MS = 45 * 60_000
const GLANCE_MS = 40
const STOP = { type: 'signal', signal: 'stop' }
const BURSTS = {
  commands: (display) => display.command({ type: 'setMode', mode: 'Ma' }),
  'malformed commands': (display) => display.command({ type: 'nothing' }),
  stops: (display) => display.command(STOP),
  requests: (display) => display.ask({ type: 'standing' }),
}

async function withTower(work) {
  const folder = tempFolder()
  const serve = ['serve', '--port', '0', '--no-open', '--data', folder.path, '--seed', '9001', '--fill', '1']
  const server = await startServing(['--import', join(import.meta.dirname, 'piece-watch.ts'), BIN, ...serve])
  const longestMs = async () => {
    server.child.kill('SIGUSR2')
    return Number(/longest (.*)/.exec(await once(server.child.stderr, 'data'))[1])
  }
  try {
    return await work(() => connectTo(server.address), longestMs)
  } finally {
    await server.stop()
    folder.remove()
  }
}

/** From sending Stop to its answer, with another display's burst just ahead of it. */
function stopBehindMs(send) {
  return withTower(async (connect) => {
    const [desk, other] = [await connect(), await connect()]
    await desk.command({ type: 'loadPracticeTrain' })
    const timesMs = []
    for (let each = 0; each < TRIES; each++) {
      const burst = Array.from({ length: BURST }, () => send(other))
      await sleep(each * 20)
      const sentMs = performance.now()
      await desk.command(STOP)
      timesMs.push(performance.now() - sentMs)
      await Promise.all(burst)
    }
    return Math.max(...timesMs)
  })
}

/** Trains at 16 times the speed, with overrides, a look at the playback and a long bill. */
function longestPieceMs() {
  return withTower(async (connect, longestMs) => {
    const desk = await connect()
    await longestMs()
    const operator = new AutomaticOperator({
      indications: () => desk.shown,
      command: (command) => (void desk.command(command), { accepted: true }),
    })
    for (; desk.shown.clock.clockMs < SHIFT_MS; await sleep(GLANCE_MS)) {
      if (desk.shown.clock.rate !== 16) await desk.command({ type: 'setRate', rate: 16 })
      if (operator.glance()) continue
      const lie = desk.shown.points[22].ordered === 'plus' ? 'minus' : 'plus'
      await desk.command({ type: 'setOverride', down: true })
      await desk.command({ type: 'throwPoint', point: 23, lie })
      await desk.ask({ type: 'playback', shift: 1, clockMs: desk.shown.clock.clockMs })
      await desk.command(billOf(Array.from({ length: 100 }, (_, cut) => 1 + (cut % 24))))
      await desk.command({ type: 'loadPracticeTrain' })
    }
    return longestMs()
  })
}

export async function stopFigures() {
  if (process.platform === 'win32') return [{ what: 'Stops', measured: 'not measured: it needs signals' }]
  const figures = []
  for (const [name, send] of Object.entries(BURSTS))
    figures.push(
      atMost(`Stop behind ${BURST} ${name}, slowest of ${TRIES}`, await stopBehindMs(send), 100, 'ms'),
    )
  const what = 'The longest piece of work on the tower’s thread'
  return [...figures, atMost(what, await longestPieceMs(), 50, 'ms of processor time')]
}
