import { defaultWagon, RANGES, type BilledCut } from '../../../shared/bill.ts'
import { subjectOf } from '../../../shared/hump/faults.ts'
import type { Indications, StationIndications } from '../../../shared/indications.ts'
import { say, type Message } from '../../../shared/message.ts'
import { clamp, sum } from '../../../shared/numbers.ts'
import { Projector } from '../../../shared/playback/projector.ts'
import type { Register, StockTrack } from '../../../shared/register/register.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import type { OpenedDraft } from '../../../shared/training/draft.ts'
import { layOut } from '../../../shared/yard/layout.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { screening } from '../../audit/lookups.ts'
import { capacityM } from '../../engine/simulation/stock.ts'
import { billedCuts } from '../../log/bill-queries.ts'
import type { Queries } from '../../log/queries.ts'
import { readRegister } from '../../register/reading.ts'
import { Refusal } from '../../user-error.ts'
import type { JobOf } from '../../workers/jobs.ts'
import { refusedIn } from '../attempt/setting.ts'
import { readExercise } from '../course/read-exercise.ts'
import { billText, fileWith, stockText, weatherText } from './file-text.ts'
import { DRAFT_FILE, openDraft } from './form.ts'

// A moment of a logged shift as the beginning of an exercise. It is taken from what the desk showed, so a linked field will do too.

type AtHump = Omit<Indications, 'yard'>
type Moment = JobOf<'draftFromMoment'>

/** Long enough for a point to go over, and for a circuit to show that it has failed. */
const SETTLE = 'wait 2'

/** A playback that stands so soon after an override is taken to be about it. */
const OVERRIDE_WITHIN_MS = 10_000

export function draftFromMoment(queries: Queries, asked: Moment): OpenedDraft {
  const override = asked.isPlayedBack ? overrideJustMade(queries, asked) : undefined
  const moment = { ...asked, ...override }
  const { yard, reel, endMs } = screening(queries, { ...moment, type: 'playback' })
  if (!reel || moment.clockMs > endMs) throw new Refusal('momentNotRecorded', { shift: moment.shift })
  const projector = new Projector(reel)
  const shown = projector.show(moment.clockMs, projector.frameAt(moment.clockMs, moment.record))
  const remarks = override ? [say('draftBeforeOverride', { number: override.counter })] : []
  const { setup, ...fields } =
    hasHump(yard) && 'setup' in shown
      ? atHump(queries, moment, yard, shown, remarks)
      : atStation(yard, shown as Omit<StationIndications, 'yard'>, remarks)
  const refused = refusedIn(readExercise(DRAFT_FILE, Buffer.from(fileWith(yard, { ...fields, setup }))))
  remarks.push(
    ...refused.map(({ text }) => (text ? say('draftLeftOut', { action: text }) : say('draftTrainRefused'))),
  )
  const taken = setup.filter((action) => refused.every(({ text }) => text !== action))
  return openDraft(fileWith(yard, { ...fields, setup: taken }), [], remarks)
}

/** The moment before its throw, when the point did not yet lie right. */
function overrideJustMade(
  queries: Queries,
  { shift, clockMs, record = Number.MAX_SAFE_INTEGER }: Moment,
): { counter: number; clockMs: number; record: number } | undefined {
  return queries.one(
    `SELECT counter, clock_ms AS clockMs, command - 1 AS record FROM overrides CROSS JOIN records ON records.seq = command
     WHERE shift = ? AND clock_ms BETWEEN ? AND ? AND command <= ? ORDER BY command DESC`,
    ...[shift, clockMs - OVERRIDE_WITHIN_MS, clockMs, record],
  )
}

function atStation(
  site: Site,
  { plant }: Omit<StationIndications, 'yard'>,
  remarks: Message[],
): { setup: string[] } {
  const trains = plant.trains.length > 0 ? plant.trains : (site.plant?.timetable.slice(0, 1) ?? [])
  remarks.push(say('draftStation'))
  return { setup: ['timetable off', ...plantFaults(plant), ...trains.map(({ train }) => `send ${train}`)] }
}

function plantFaults(plant: Indications['plant']): string[] {
  return (plant?.faults ?? []).map((fault) => `cause ${fault.kind} ${'at' in fault ? fault.at : ''}`.trim())
}

function atHump(
  queries: Queries,
  moment: Moment,
  yard: Yard,
  shown: AtHump,
  remarks: Message[],
): { setup: string[] } {
  const rows = shown.train?.cuts ?? []
  const count = (...states: string[]): number => rows.filter(({ state }) => states.includes(state)).length
  const toHump = rows.filter(({ state }) => state === 'waiting' || state === 'rolling')
  const billed = cutsOfTrain(queries, rows[0]?.id)
  const cuts = toHump.flatMap(({ id, track }) =>
    billed.filter((cut) => cut.id === id).map((cut) => ({ ...cut, track })),
  )
  const register = registerAt(queries, moment)
  const stock = fitted(yard, register ? registered(register, cuts) : seen(yard, shown))
  const wagons = sum(stock, (track) => track.wagons.length)
  const { night } = moment

  if (!register && wagons > 0) remarks.push(say('draftStockUnnamed'))
  if (count('rolling') > 0) remarks.push(say('draftRollingBack', { count: count('rolling') }))
  if (count('stalled', 'derailed') > 0)
    remarks.push(say('draftStalledLeftOut', { count: count('stalled', 'derailed') }))
  if (cuts.length === 0 && !night) remarks.push(say('draftNoTrain'))
  if (shown.marshalling && !night) remarks.push(say('draftNoTimetable'))
  if (shown.link) remarks.push(say('draftLinked'))
  const fields = {
    weather: shown.link ? 'summer' : weatherText(shown.shift.weather),
    minutes: night ? 240 : undefined,
    train: cuts[0] ? billText({ train: cuts[0].train, cuts }) : night ? undefined : 'practice modern',
    ...(wagons > 0 ? { stock: stockText(stock) } : { fill: 0 }),
    ...night,
  }
  return { ...fields, setup: setupAt(yard, shown, cuts.length > 0) }
}

function cutsOfTrain(queries: Queries, cut = 0): BilledCut[] {
  const bill = queries.one<{ seq: number; train: string }>(
    'SELECT seq, train FROM cuts JOIN bills ON seq = bill WHERE id = ?',
    cut,
  )
  return bill ? billedCuts(queries, bill.seq, bill.train) : []
}

/** Null for a shift of a release that kept no register. */
function registerAt(
  queries: Queries,
  { shift, clockMs, record = Number.MAX_SAFE_INTEGER }: Moment,
): Register | null {
  const later = queries.value<number>(
    'SELECT min(seq) FROM records WHERE shift = ? AND clock_ms > ?',
    shift,
    clockMs,
  )
  const upTo = Math.min(record, (later ?? Infinity) - 1)
  const state = queries.value<number>(
    'SELECT max(seq) FROM register_states WHERE shift = ? AND seq <= ?',
    shift,
    upTo,
  )
  return state === null ? null : readRegister(queries, { record: state, shift }, upTo).register
}

function registered({ wagons }: Register, atHump: readonly BilledCut[]): StockTrack[] {
  return wagons.flatMap(({ place, wagon, cut }) =>
    typeof place === 'number' && !atHump.some(({ id }) => id === cut?.id)
      ? { track: place, wagons: [wagon] }
      : [],
  )
}

/** From the window, a wagon has only a length and a load. */
function seen(yard: Yard, { standing }: AtHump): StockTrack[] {
  return [...standing]
    .sort((a, b) => b.frontM - a.frontM)
    .map(({ leg, wagons }) => ({
      track: yard.tracks.find(({ on }) => on === leg)?.number ?? null,
      wagons: wagons.map(({ lengthM, look }) => ({
        ...defaultWagon(look !== 'empty'),
        lengthM: clamp(lengthM, RANGES.lengthM.least, RANGES.lengthM.most),
      })),
    }))
}

/** Stock is refused if it overfills a track, which humping can do. */
function fitted(yard: Yard, strings: readonly StockTrack[]): StockTrack[] {
  return layOut(yard).tracks.map((track) => {
    let lengthM = 0
    const wagons = strings.flatMap((each) => (each.track === track.number ? each.wagons : []))
    return {
      track: track.number,
      wagons: wagons.filter((wagon) => (lengthM += wagon.lengthM) <= capacityM(track)),
    }
  })
}

/** A real field tells of no faults, so those that would show as it did are made. */
function faultsShown(yard: Yard, shown: AtHump): string[] {
  if (!shown.link)
    return shown.yardState.faults.map((fault) => `cause ${fault.kind} ${subjectOf(fault)}`.trim())
  return [
    ...yard.circuits.flatMap(({ id }, index) =>
      shown.circuits[index] === 'suspect' ? `cause stuckCircuit ${id}` : [],
    ),
    ...yard.points.flatMap(({ id }, index) => (shown.points[index]?.failed ? `cause stuckPoint ${id}` : [])),
    ...(shown.fuseBlown ? ['cause blownFuse'] : []),
    ...(shown.emergencyStop ? ['cause emergencyStop'] : []),
  ]
}

/** The points are thrown first, so that a failed circuit holds one as it lay. */
function setupAt(yard: Yard, shown: AtHump, hasTrain: boolean): string[] {
  const faults = [...faultsShown(yard, shown), ...plantFaults(shown.plant)]
  const thrown = yard.points.flatMap(({ id }, index) =>
    shown.points[index]?.ordered === 'minus' ? `throw ${id} minus` : [],
  )
  const isStored = hasTrain && shown.setup.magazines.some((track) => track !== null)
  return [
    ...(shown.hump?.chosen === 'low' ? ['hump low', SETTLE] : []),
    ...(faults.length > 0 ? [...thrown, SETTLE, ...faults, SETTLE] : []),
    ...(shown.power?.heating ? [`heating ${shown.power.heating}`] : []),
    ...(yard.desk.kind === 'levers'
      ? []
      : [
          ...(isStored ? ['store'] : []),
          ...yard.groups.flatMap(({ id }, index) => (shown.groups[index] === 'steady' ? `group ${id}` : [])),
          ...(shown.automatic === 'steady' ? ['automatic on'] : []),
        ]),
  ]
}
