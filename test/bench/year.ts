import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { BillBook } from '../../main/bills/bill-book.ts'
import { readTextBill } from '../../main/bills/read-bill.ts'
import { madeUpTrain } from '../../main/bills/made-up-train.ts'
import { seededRandom } from '../../main/engine/random.ts'
import { Log } from '../../main/log/log.ts'
import { ReelRun, unpackReel } from '../../main/playback/packing.ts'
import { openDesk } from '../../main/shift/open-desk.ts'
import { Shift } from '../../main/shift/shift.ts'
import { checkDigitOf } from '../../shared/bills/doubts.ts'
import { wagonNumberShown } from '../../shared/bills/text.ts'
import { Rig } from '../support/rig.ts'

const TRAINS = 20
const SHIFT_MS = 8 * 3_600_000
const OVERRIDE_EVERY_TRAINS = 4
const SEEDS = [6001, 6002, 6003]
const TOWNS = ['Luleå', 'Vännäs', 'Västerås', 'Borlänge', 'Bollnäs', 'Malmö', 'Tomteboda', 'Hallsberg']

/** A reference train as a file, with wagon numbers and destinations, since the log keeps those. */
function billFor(name, tracks, random) {
  const digits = (count) => String(Math.floor(random.uniform() * 10 ** count)).padStart(count, '0')
  const wagonNumber = (eleven) => wagonNumberShown(eleven + checkDigitOf(eleven))
  const lines = madeUpTrain(name, tracks, random).cuts.flatMap(({ track, wagons }, cut) =>
    wagons.map(({ lengthM, weightT, axles, loaded }) =>
      [
        cut + 1,
        wagonNumber(`2174${digits(7)}`),
        TOWNS[track % TOWNS.length],
        track,
        lengthM,
        weightT,
        axles,
        loaded ? 'yes' : 'no',
      ].join(),
    ),
  )
  const text = ['cut,wagon,destination,track,length_m,weight_t,axles,loaded', ...lines].join('\n')
  return { name: `${name}.csv`, bytes: Buffer.from(text) }
}

/** Its shift keeps the yard in the log, as one that a person works does. */
class KeepingRig extends Rig {
  begin() {
    const startShift = this.log.startShift.bind(this.log)
    this.log.startShift = (plan, takeover) => startShift(plan, (this.takeover = takeover))
    this.shift = new Shift(this.log, this.plan, (port) => openDesk(this.plan, port), {
      keep: () => undefined,
    })
  }
}

/** Eight hours and 700 cuts in the real engine, every route keyed by hand. Returns all that was logged. */
async function workShift(seed) {
  const rig = new KeepingRig({ seed, fill: 0.6 })
  const entries = [{ ...rig.shift.yardKeeper.first, clockMs: 0 }]
  const append = rig.log.append.bind(rig.log)
  rig.log.append = (shift, more) => (entries.push(...more), append(shift, more))
  const book = new BillBook(rig.log.queries, rig.plan.yard, rig.plan.kind, (paper) => rig.log.file(paper))
  const random = seededRandom(seed, 'trains')
  const tracks = rig.shift.desk.engine.layout.tracks.map(({ number }) => number)
  for (let train = 0; train < TRAINS; train++) {
    if (train % OVERRIDE_EVERY_TRAINS === 0) {
      const fault = { kind: 'stuckCircuit', circuit: `S${1 + Math.floor(random.uniform() ** 3 * 23)}` }
      const point = Number(fault.circuit.slice(1))
      const lie = rig.point(point).ordered === 'plus' ? 'minus' : 'plus'
      rig.cause(fault).run(30).do({ type: 'setOverride', down: true }, { type: 'throwPoint', point, lie })
      rig.run(30).repair(fault).run(5)
    }
    const file = billFor(String(4000 + train), tracks, random)
    const { version } = book.receive({
      origin: 'inbox',
      by: null,
      content: readTextBill(file.name, file.bytes).bill,
      file,
    })
    rig.do({ type: 'bringBill', version })
    for (const { track } of rig.shown.train.cuts) rig.do({ type: 'pressKey', key: track }).run(1)
    for (const operator = new AutomaticOperator(rig.shift); operator.glance();) rig.run(1)
    rig.run(Math.max(60, ((train + 1) * SHIFT_MS) / TRAINS - rig.shift.clockMs) / 1000)
  }
  rig.shift.end(true)
  rig.close()
  // A shift that goes by the real clock has time to pack tightly, all but its last reel.
  let run = new ReelRun()
  for (const entry of entries.filter(({ reel }) => reel).slice(0, -1)) {
    if (run.isFull) run = new ReelRun()
    entry.reel = await run.pack(unpackReel(entry.reel))
  }
  const isVersion = ({ kind }) => kind === 'billVersion'
  return {
    plan: { ...rig.plan, kind: 'duty' },
    register: rig.takeover.register,
    entries: entries.filter((entry) => !isVersion(entry)),
    versions: entries.filter(isVersion).map((entry) => ({ ...entry, shiftKind: 'duty' })),
  }
}

export const YEAR = 1000

export const startOfShiftMs = (shift) => Date.UTC(2025, 0, 1, 5) + shift * SHIFT_MS * 1.05

export const workShifts = () => Promise.all(SEEDS.map(workShift))

/** The same entry in a later shift, whose cuts and counter have gone on. */
function carriedOn(entry, { cuts, counter, queue }) {
  const { train, passage, outcome, override, message } = entry
  const version = train && queue.shift()
  const changes =
    entry.changes &&
    JSON.parse(JSON.stringify(entry.changes).replace(/"#(\d+)\./g, (_, cut) => `"#${Number(cut) + cuts}.`))
  if (entry.kind === 'registerState')
    throw new Error('A shift of more than 1,000 changes cannot be carried on')
  if (entry.kind === 'registerChange') return { changes }
  if (train)
    return {
      train: {
        ...train,
        source: { bill: version, version },
        cuts: train.cuts.map((cut) => ({ ...cut, id: cut.id + cuts })),
      },
    }
  if (passage) return { passage: { ...passage, cut: passage.cut && passage.cut + cuts }, changes }
  if (outcome) return { outcome: { ...outcome, cut: { id: outcome.cut.id + cuts } } }
  if (override) return { override: { ...override, counter: override.counter + counter } }
  if (message?.params.counter)
    return {
      message: { ...message, params: { ...message.params, counter: message.params.counter + counter } },
    }
  return entry.kind === 'shiftEnd' ? { counter: entry.counter + counter } : {}
}

/** The engine would need hours for a year, so the worked shifts are logged again by turns, through the real writer. */
export function fillLog(folder, worked, upToShift, { laterMs = 0, isReviewed = true } = {}) {
  let startMs = 0
  const log = new Log(folder, () => startMs)
  for (let shift = log.queries.count('SELECT max(id) FROM shifts') + 1; shift <= upToShift; shift++) {
    const { plan, register, entries, versions } = worked[shift % worked.length]
    startMs = startOfShiftMs(shift) + laterMs
    const operator = `Operator ${1 + (shift % 9)}`
    const queue = log.append(
      null,
      versions.map((entry) => ({ ...entry, wallMs: startMs })),
    )
    const { counterAtStart } = log.startShift({ ...plan, operator }, { from: null, outOfOrder: [], register })
    const offsets = { cuts: log.nextCutId - 1, counter: counterAtStart, queue }
    const records = log.append(
      shift,
      entries.map((entry) => ({ ...entry, ...carriedOn(entry, offsets), wallMs: startMs + entry.clockMs })),
    )
    const papers = entries.flatMap(({ kind, clockMs }, index) => {
      const about = { override: records[index], clockMs, wallMs: startMs + SHIFT_MS }
      const reason = {
        ...about,
        kind: 'reason',
        cause: 'failedCircuit',
        text: 'The skate man saw that the point was clear.',
      }
      return kind === 'override'
        ? [
            reason,
            {
              ...about,
              kind: 'review',
              of: 'override',
              subject: about.override,
              auditor: 'Auditor',
              knownBy: 'pin',
              verdict: 'accepted',
              note: '',
            },
          ]
        : []
    })
    log.append(
      shift,
      papers.filter(({ kind }) => isReviewed || kind !== 'review'),
    )
  }
  log.close()
}
