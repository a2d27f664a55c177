import Sqlite from 'better-sqlite3'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { STEP_MS } from '../../main/engine/field.ts'
import { LOG_FILE } from '../../main/log/database.ts'
import { Log } from '../../main/log/log.ts'
import { Queries } from '../../main/log/queries.ts'
import { openDesk } from '../../main/shift/open-desk.ts'
import { Shift } from '../../main/shift/shift.ts'
import { inEnglish } from '../../shared/message.ts'
import { WEATHERS } from '../../shared/physics.ts'
import { readYard } from '../../shared/yard/read.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'

/** Wagons for a bill's lines. A cut is a track number, or `{ track, cars, ...columns }`. */
export const LONG_WAGON = { length_m: 26, axles: 4, wheelbase_m: 19, weight_t: 60 }
export const HEAVY_WAGON = { length_m: 14, axles: 4, weight_t: 90 }
export const EMPTY_WAGON = { loaded: 'no' }

const COLUMNS = [
  'cut',
  'track',
  'cars',
  'length_m',
  'weight_t',
  'axles',
  'wheelbase_m',
  'loaded',
  'handling',
  'together',
]

export function billOf(cuts) {
  const rows = cuts.map((cut, index) => ({
    cut: index + 1,
    // Every figure is stated, since one that is assumed gives a warning.
    length_m: 10.5,
    weight_t: cut.loaded === 'no' ? 11 : 28,
    axles: 2,
    loaded: 'yes',
    ...(typeof cut === 'number' ? { track: cut } : cut),
  }))
  const lines = [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => row[column] ?? ''))]
  const base64 = Buffer.from(lines.map((cells) => cells.join()).join('\n')).toString('base64')
  return { type: 'loadBill', fileName: 'test.csv', base64 }
}

/** The Gävle yard, after `change` has had its file. */
export const gavle = (change) => shipped('gavle', change)

export function shipped(id, change = (file) => file) {
  const file = structuredClone(SHIPPED_YARDS.get(id))
  change(file)
  const reading = readYard(file)
  if (!reading.ok) throw new Error(reading.problems.join('\n'))
  return reading.yard
}

/** The yard with other track equipment. With none named, it has skate men. */
export const equipped = (equipment) => gavle((file) => (file.equipment = equipment))

/** For a test that plays nothing back. The shift still records at each command and event, but not five times a second. */
export function withoutPassingLamps(rig) {
  rig.shift.recording.recordInPassing = () => undefined
  return rig
}

/** A rig that is taken down when the test ends. */
export function openRecordingRig(options) {
  const rig = new Rig(options)
  onTestFinished(() => rig.close())
  return rig
}

export const openRig = (options) => withoutPassingLamps(openRecordingRig(options))

/** Making the tables takes longer than many a test, so each rig begins with a copy of the first one's empty log. */
let emptyLog

function newLogIn(folder) {
  new Log(folder).close()
  return readFileSync(join(folder, LOG_FILE))
}

/** A real shift on a real log, worked through its commands and indications. */
export class Rig {
  /** Called after every step of the engine, and after every command. */
  watchers = []
  /** The computer's clock, which stands still unless a test sets it. */
  wallMs = Date.UTC(2026, 0, 14, 12)

  constructor({ seed = 1, weather = 'summer', fill = 0, yard = gavle(), link } = {}) {
    this.folder = mkdtempSync(join(tmpdir(), 'rangertorn-rig-'))
    writeFileSync(this.file, (emptyLog ??= newLogIn(this.folder)))
    this.plan = {
      kind: 'training',
      operator: 'test',
      knownBy: 'name',
      yard,
      ...(link && { link }),
      conditions: { seed, weather: WEATHERS[weather], fill },
    }
    this.open()
  }

  open() {
    this.log = new Log(this.folder, () => this.wallMs)
    this.reader = new Sqlite(this.file, { readonly: true })
    this.queries = new Queries(this.reader)
    this.begin()
  }

  begin() {
    this.shift = new Shift(this.log, this.plan, (port) => openDesk(this.plan, port))
  }

  /** Lets go of the log with no last words, as a program does that dies. */
  shut() {
    this.reader.close()
    this.log.close()
  }

  restart() {
    this.shift.end()
    this.shut()
    this.open()
  }

  close() {
    this.shut()
    rmSync(this.folder, { recursive: true, force: true })
  }

  get file() {
    return join(this.folder, LOG_FILE)
  }

  // Commands

  /** The code of the refusal, or null if the command was accepted. */
  refusal(command) {
    const answer = (this.tower ?? this.shift).command(command)
    for (const watch of this.watchers) watch(command, answer)
    return answer.accepted ? null : answer.reason.code
  }

  /** Gives commands that must be accepted. */
  do(...commands) {
    for (const command of commands) {
      const code = this.refusal(command)
      if (code) throw new Error(`${command.type} was refused: ${code}`)
    }
    return this
  }

  keys(mode, ...keys) {
    return this.do({ type: 'setMode', mode }, ...keys.map((key) => ({ type: 'pressKey', key })))
  }

  signal(signal) {
    return this.do({ type: 'signal', signal })
  }

  cause(fault) {
    return this.do({ type: 'setFault', fault, present: true })
  }

  repair(fault) {
    return this.do({ type: 'setFault', fault, present: false })
  }

  turnGroups() {
    return this.do(
      ...this.shift.plan.yard.groups.map(({ id }) => ({ type: 'setGroup', group: id, position: 'hump' })),
    )
  }

  /** Brings a train, and does all but signal the pusher. */
  prepare(cuts) {
    return this.do(billOf(cuts), { type: 'storeFromBill' })
      .turnGroups()
      .do({ type: 'setAutomatic', on: true })
  }

  start(cuts) {
    return this.prepare(cuts).signal('quick')
  }

  /** Sends the first cuts by IR, which control does not lead away from a full track. */
  startIndividually(cuts, count = cuts.length) {
    this.do(billOf(cuts)).turnGroups()
    for (const [index, cut] of cuts.slice(0, count).entries()) {
      this.keys('IR', cut.track ?? cut).signal('quick')
      this.until(() => this.states[index] !== 'waiting', { everyS: 0.5 })
    }
    return this
  }

  /** Orders a job, and waits until the crew has done it. */
  haveDone(job) {
    return this.do({ type: 'orderJob', job })
      .until(() => this.shown.yardState.jobs.length === 0, { everyS: 1 })
      .run(2)
  }

  /** Rings a post, or answers it, and waits until it is on the line. */
  ring(post) {
    const isOnLine = () =>
      this.shown.telephone.lines.some((line) => line.post === post && line.state === 'talking')
    return this.do({ type: 'call', post }).until(isOnLine, { withinS: 20 })
  }

  tell(post, phrase, subject) {
    return this.ring(post).do({ type: 'say', phrase, subject })
  }

  /** Waits for a post to ring, and answers. */
  answer(post) {
    const rings = () =>
      this.shown.telephone.lines.some((line) => line.post === post && line.state === 'ringing')
    return this.until(rings, { everyS: 1 }).ring(post)
  }

  inspect(point) {
    return this.tell('skateMen', 'inspectPoint', point).answer('skateMen')
  }

  /** The latest thing said on the telephone, in English. */
  get heard() {
    return inEnglish(this.shown.telephone.heard.at(-1).message)
  }

  // Time

  run(seconds) {
    if (this.watchers.length === 0) (this.tower ?? this.shift).advance(seconds * 1000)
    else {
      for (let step = Math.round((seconds * 1000) / STEP_MS); step > 0; step--) {
        this.shift.advance(STEP_MS)
        for (const watch of this.watchers) watch()
      }
    }
    return this
  }

  until(isSo, { everyS = 0.1, withinS = 1200 } = {}) {
    for (let waitedS = 0; !isSo(); waitedS += everyS) {
      if (waitedS > withinS) throw new Error(`Not so within ${withinS} s: ${isSo}`)
      this.run(everyS)
    }
    return this
  }

  untilTold(code) {
    return this.until(() => this.told(code).length > 0)
  }

  /** Until the signal is at stop, and nothing moves short of the tracks. */
  settle() {
    const isStill = ({ signal, moving }) =>
      signal === 'stop' && moving.every(({ speedMps, number }) => speedMps === 0 || number === null)
    return this.until(() => isStill(this.shown), { everyS: 1 }).run(5)
  }

  // Indications and the log

  get shown() {
    return this.shift.indications()
  }

  get states() {
    return this.shown.train.cuts.map(({ state }) => state)
  }

  row(number) {
    return this.shown.train.cuts[number - 1]
  }

  point(id) {
    return this.shown.points[this.plan.yard.points.findIndex((point) => point.id === id)]
  }

  lamp(circuit) {
    return this.shown.circuits[this.truthOfCircuit(circuit).index]
  }

  query(sql) {
    return this.queries.all(sql)
  }

  /** The parameters of each logged event with this code. */
  told(code) {
    const params = this.queries
      .prepared('SELECT params FROM events WHERE code = ? ORDER BY seq')
      .pluck()
      .all(code)
    return params.map((json) => JSON.parse(json))
  }

  get alarms() {
    return this.query("SELECT code FROM events WHERE severity = 'alarm' ORDER BY seq").map(({ code }) => code)
  }

  // The truth, for checking only

  get simulation() {
    return this.shift.desk.engine.simulation
  }

  get reached() {
    return this.shift.desk.outcomes().map(({ reached }) => reached)
  }

  get bodies() {
    return [...this.simulation.stock.bodies, ...this.simulation.train.cuts]
  }

  /** The wagons that move as one with the first wagon of a cut of the latest train. */
  bodyOf(number) {
    const { cut } = this.shift.desk.outcomes()[number - 1]
    return this.bodies.find(({ wagons }) => wagons.some((wagon) => wagon.cut === cut))
  }

  untilAxleAt(number, positionM) {
    return this.until(() => this.bodyOf(number).firstAxleM >= positionM, { everyS: STEP_MS / 1000 })
  }

  truthOfCircuit(id) {
    return this.shift.desk.engine.layout.circuits.find((circuit) => circuit.id === id)
  }
}
