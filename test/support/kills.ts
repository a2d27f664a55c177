import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { seededRandom } from '../../main/engine/random.ts'
import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { queryLog, rangertorn, serve, tempFolder } from './program.ts'
import { connectTo } from './socket.ts'

const LIFE_MS = { least: 200, most: 2500 }
const GLANCE_MS = 20
const OVERRIDES_PER_GLANCE = 0.04
const WAGONS_PER_GLANCE = 0.1
const DUTY = { yard: 'gavle', kind: 'duty' }

/** Works the desk at 16×, with overrides and corrections in the register, and notes all that the tower acknowledges or shows. */
async function work(display, random, acknowledged, keys) {
  const give = async (command) => {
    const answer = await display.command(command)
    if (answer) acknowledged.commands.push(JSON.stringify(command))
    if (answer?.accepted && command.type === 'throwPoint') acknowledged.throws++
    if (answer?.accepted && command.type === 'readdressWagons') acknowledged.corrections.push(command)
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
    if (keys.length > 0 && random.uniform() < WAGONS_PER_GLANCE) {
      const wagons = [keys[Math.floor(random.uniform() * keys.length)]]
      await give({
        type: 'readdressWagons',
        wagons,
        why: 'Relabelled',
        destination: `K${Math.floor(random.uniform() * 1e9)}`,
      })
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

/** Those that the wagon's story does not tell of. */
async function correctionsLost(display, corrections) {
  const lost = []
  for (const {
    wagons: [key],
    destination,
  } of corrections)
    if (!JSON.stringify(await display.ask({ type: 'wagonStory', ...DUTY, key })).includes(destination))
      lost.push(`the correction of ${key}`)
  return lost
}

/** Has an office collect the tower's log over and over, until it is killed. */
async function collect(office, file, found) {
  for (let reply; (reply = await office.ask({ type: 'collect', path: file }));) {
    const [{ newRecords, problem }] = reply.result
    if (problem) found.faults.push(JSON.stringify(problem))
    found.collections++
    found.collected += newRecords
  }
}

/** Kills a served tower, and an office that collects its log, again and again, at moments that the seed picks. */
export async function killRepeatedly(kills, seed) {
  const folder = tempFolder()
  const [atTower, atOffice] = [join(folder.path, 'tower'), join(folder.path, 'office')]
  const [lives, hands] = [seededRandom(seed, 'fill'), seededRandom(seed, 'trains')]
  const lifeMs = () => LIFE_MS.least + lives.uniform() * (LIFE_MS.most - LIFE_MS.least)
  const found = { lost: [], faults: [], commands: 0, throws: 0, corrections: 0, whileRolling: 0 }
  Object.assign(found, { officeKills: 0, collections: 0, collected: 0 })
  try {
    for (let life = 0, before; life <= kills; life++) {
      const [server, officeServer] = await Promise.all([
        serve(atTower, '--seed', String(seed)),
        serve(atOffice),
      ])
      const [display, office] = await Promise.all([
        connectTo(server.address),
        connectTo(officeServer.address, '?audit'),
      ])
      if (before) found.faults.push(...faultsOnReturn(atTower, display.shown, before.shown))
      if (before) found.lost.push(...(await correctionsLost(display, before.corrections)))
      const [{ record }] = queryLog(
        atOffice,
        'SELECT total(record) AS record FROM collections WHERE seq = (SELECT max(seq) FROM collections)',
      )
      if (record < found.collected) found.lost.push(`collected records after ${record}`)
      found.collected = record
      if (life === kills) {
        await Promise.all([server.stop(), officeServer.stop()])
        break
      }
      const acknowledged = { shown: display.shown, commands: [], throws: 0, corrections: [] }
      const register = JSON.stringify((await display.ask({ type: 'openRegister', ...DUTY })).result)
      const keys = [...register.matchAll(/"key":"([^"]+)"/g)].map(([, key]) => key)
      const towerMs = lifeMs()
      await Promise.all([
        work(display, hands, acknowledged, keys),
        collect(office, join(atTower, 'rangertorn.sqlite'), found),
        sleep(towerMs).then(() => server.stop('SIGKILL')),
        sleep(Math.min(towerMs, lifeMs())).then(() => officeServer.stop('SIGKILL')),
      ])
      before = acknowledged
      found.lost.push(...losses(atTower, acknowledged))
      found.commands += acknowledged.commands.length
      found.throws += acknowledged.throws
      found.corrections += acknowledged.corrections.length
      found.officeKills++
      if (display.shown.rolling.length > 0 || display.shown.signal !== 'stop') found.whileRolling++
    }
    const [{ uncleanStops }] = queryLog(
      atTower,
      "SELECT count(*) AS uncleanStops FROM records WHERE kind = 'uncleanStop'",
    )
    const answerTo = (...args) => JSON.parse(rangertorn('audit', ...args, '--json').stdout)
    const check = answerTo('verify', '--data', atTower)
    const { towers, problems } = answerTo('collect', atTower, '--data', atOffice)
    const copy = answerTo('verify', '--log', join(atOffice, 'collected', `${towers[0].id}.sqlite`))
    found.faults.push(...problems, ...(copy.ok && copy.seal === check.seal ? [] : ['the office’s copy']))
    return { ...found, uncleanStops, check }
  } finally {
    folder.remove()
  }
}
