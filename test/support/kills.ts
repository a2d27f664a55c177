import { setTimeout as sleep } from 'node:timers/promises'
import { seededRandom } from '../../main/engine/random.ts'
import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { queryLog, rangertorn, serve, tempFolder } from './program.ts'
import { connectTo } from './socket.ts'

const LIFE_MS = { least: 200, most: 2500 }
const GLANCE_MS = 20
const OVERRIDES_PER_GLANCE = 0.04

/** Works the desk at 16×, with overrides, and notes all that the tower acknowledges or shows. */
async function work(display, random, acknowledged) {
  const give = async (command) => {
    const answer = await display.command(command)
    if (answer) acknowledged.commands.push(JSON.stringify(command))
    if (answer?.accepted && command.type === 'throwPoint') acknowledged.throws++
  }
  const operator = new AutomaticOperator({
    indications: () => display.shown,
    command: (command) => (void give(command), { accepted: true }),
  })
  let isAlive = true
  void display.closed.then(() => (isAlive = false))
  for (; isAlive; await sleep(GLANCE_MS)) {
    if (!operator.glance()) await give({ type: 'loadPracticeTrain' })
    if (random.uniform() < OVERRIDES_PER_GLANCE) {
      const index = Math.floor(random.uniform() * display.shown.points.length)
      const lie = display.shown.points[index].ordered === 'plus' ? 'minus' : 'plus'
      await give({ type: 'setOverride', down: true })
      await give({ type: 'throwPoint', point: display.shown.yard.points[index].id, lie })
    }
    await give(
      display.shown.clock.rate === 16 ? { type: 'setMode', mode: 'Ma' } : { type: 'setRate', rate: 16 },
    )
  }
}

/** What the log lacks of what the display had been told. */
function losses(folder, { shown, commands }) {
  const of = (table, column) =>
    queryLog(
      folder,
      `SELECT ${column} AS it FROM records JOIN ${table} USING (seq) WHERE shift = ${shown.shift.id} ORDER BY seq`,
    ).map(({ it }) => it)
  const [logged, events] = [of('commands', 'json'), of('events', "clock_ms || ' ' || code")]
  const cuts = queryLog(folder, 'SELECT cut FROM passages').map(({ cut }) => cut)
  const [{ counter }] = queryLog(folder, 'SELECT count(*) AS counter FROM overrides')
  const told = shown.notices
    .filter(({ severity }) => severity !== 'refusal')
    .map(({ clockMs, message }) => `${clockMs} ${message.code}`)
  return [
    ...commands.filter((json, index) => logged[index] !== json),
    ...told.filter((notice) => !events.includes(notice)),
    ...(shown.train?.cuts ?? []).flatMap(({ id, state }) =>
      ['in', 'misrouted'].includes(state) && !cuts.includes(id) ? `cut ${id}` : [],
    ),
    ...(counter < shown.override.counter ? [`override ${shown.override.counter}`] : []),
  ]
}

/** How the desk that has come back differs from what it must be. A command may have been logged and not yet answered. */
function faultsOnReturn(folder, now, before) {
  const [{ counter }] = queryLog(folder, 'SELECT count(*) AS counter FROM overrides')
  const wasStored = (id) => before.train?.cuts.some((cut) => cut.id === id && cut.stored !== null)
  const waiting = now.train?.cuts.filter(({ state }) => state === 'waiting') ?? []
  const must = {
    'the signal at stop': now.signal === 'stop',
    'automatic shunting off': now.automatic !== 'steady',
    'the counter': now.override.counter === counter,
    'the unclean stop told': now.notices.some(({ message }) => message.code === 'uncleanStop'),
    'the train': (now.train?.cuts[0].id ?? 0) >= (before.train?.cuts[0].id ?? 0),
    'the magazines': waiting.every(({ id, stored, track }) => !wasStored(id) || stored === track),
  }
  return Object.keys(must).filter((name) => !must[name])
}

/** Kills a served tower again and again, at moments that the seed picks, in one data folder. */
export async function killRepeatedly(kills, seed) {
  const folder = tempFolder()
  const [lives, hands] = [seededRandom(seed, 'fill'), seededRandom(seed, 'trains')]
  const found = { lost: [], faults: [], commands: 0, throws: 0, whileRolling: 0 }
  try {
    for (let life = 0, before; life <= kills; life++) {
      const server = await serve(folder.path, '--seed', String(seed))
      const display = await connectTo(server.address)
      if (before) found.faults.push(...faultsOnReturn(folder.path, display.shown, before))
      if (life === kills) {
        await server.stop()
        break
      }
      const acknowledged = { shown: display.shown, commands: [], throws: 0 }
      const working = work(display, hands, acknowledged)
      await sleep(LIFE_MS.least + lives.uniform() * (LIFE_MS.most - LIFE_MS.least))
      await Promise.all([server.stop('SIGKILL'), working])
      before = display.shown
      found.lost.push(...losses(folder.path, acknowledged))
      found.commands += acknowledged.commands.length
      found.throws += acknowledged.throws
      if (before.rolling.length > 0 || before.signal !== 'stop') found.whileRolling++
    }
    const [{ uncleanStops }] = queryLog(
      folder.path,
      "SELECT count(*) AS uncleanStops FROM records WHERE kind = 'uncleanStop'",
    )
    return {
      ...found,
      uncleanStops,
      check: JSON.parse(rangertorn('audit', 'verify', '--json', '--data', folder.path).stdout),
    }
  } finally {
    folder.remove()
  }
}
