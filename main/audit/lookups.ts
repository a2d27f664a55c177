import type { Screening, StaffChange, WagonFind, WagonFinds } from '../../shared/audit/report.ts'
import type { KnownBy, RequestOf, Role, ShiftKind } from '../../shared/office.ts'
import { numberOf } from '../../shared/register/numbers.ts'
import type { Register } from '../../shared/register/register.ts'
import { WORKED_BY_A_PERSON, type Queries } from '../log/queries.ts'
import { reelsNeededBefore, unpackReel } from '../playback/packing.ts'
import { lastingShift, readRegister, stateOfShift } from '../register/reading.ts'
import { nextDeparture } from '../register/stories.ts'
import { Refusal } from '../user-error.ts'
import { goodsIn, WITH_GOODS, type GoodsColumns } from './dangerous-wagons.ts'
import { localTime, momentOf, STAMP, type Stamped } from './moments.ts'
import { recordedUntilMs } from './shift-report.ts'
import { yardOf } from './shifts.ts'

const MOST_FINDS = 100
const MOST_STAFF_CHANGES = 200
/** What people write between the digits of a wagon's number. */
const SEPARATORS = [' ', '-', '.', '\u00a0']

/** Any part of a number will do, however it is grouped. */
export function findWagon(queries: Queries, typed: string): WagonFinds {
  const sought = [...typed].filter((character) => !SEPARATORS.includes(character)).join('')
  if (sought === '') throw new Refusal('wagonNumberNeeded')
  const bare = SEPARATORS.reduce((sql, separator) => `replace(${sql}, '${separator}', '')`, 'number')
  type Row = Stamped & Pick<WagonFind, 'wagon' | 'shift' | 'train' | 'number' | 'destination' | 'track'>
  const rows = queries.all<
    Row & GoodsColumns & { simulated: number; passage: number | null; reached: string }
  >(
    `SELECT ${STAMP}, wagon, shift, simulated, train, number, destination, track, passage, danger, facts.json AS facts,
       (SELECT json_group_array(DISTINCT reached) FROM passages WHERE cut = wagons.cut AND reached NOT NULL) AS reached
     FROM (
       SELECT cut, place, number AS wagon, destination, (SELECT max(seq) FROM passages WHERE cut = wagons.cut) AS passage
       FROM wagons WHERE instr(lower(${bare}), lower(?)) ORDER BY cut DESC LIMIT ${MOST_FINDS + 1}
     ) AS wagons
     JOIN cuts ON cuts.id = wagons.cut JOIN bills ON bills.seq = bill ${WITH_GOODS}
     JOIN records ON records.seq = coalesce(passage, bill) JOIN shifts ON shifts.id = shift ORDER BY wagons.cut DESC`,
    sought,
  )
  const since = sinceFinder(queries)
  const finds = rows
    .slice(0, MOST_FINDS)
    .map(({ record, wallMs, clockMs, deskMs, simulated, passage, reached, danger, facts, ...plain }) => ({
      ...momentOf({ record, wallMs, clockMs, deskMs }),
      ...plain,
      goods: goodsIn({ danger, facts }) || undefined,
      simulated: simulated !== 0,
      wasHumped: passage !== null,
      reached: JSON.parse(reached) as number[],
      ...since(plain.wagon, plain.shift, record),
    }))
  return { finds, hasMore: rows.length > MOST_FINDS }
}

/** What the register knows of a wagon after a record of a shift. A run with a yard of its own ends with its shift. */
function sinceFinder(
  queries: Queries,
): (id: string, shift: number, record: number) => Pick<WagonFind, 'left' | 'now'> {
  const registers = new Map<number, Register>()
  return (id, shift, record) => {
    const number = numberOf({ id })
    const own = queries.one<{ yard: string; kind: ShiftKind; simulated: number; lasts: number }>(
      `SELECT yard, kind, simulated, EXISTS (SELECT 1 FROM shifts ${WORKED_BY_A_PERSON} AND id = :shift) AS lasts
       FROM shifts WHERE id = :shift`,
      { shift },
    )
    if (number === null || !own) return {}
    const which = { yard: own.yard, kind: own.kind, isSimulated: own.simulated === 1, record }
    const step = nextDeparture(queries, which, number)?.step
    if (step && (own.lasts || step.shift === shift)) return { left: { deskTime: localTime(step.atMs), step } }
    const last = own.lasts ? lastingShift(queries, own.yard, own.kind, which.isSimulated)?.shift : undefined
    const state = last === undefined ? null : stateOfShift(queries, last)
    if (!state) return {}
    if (!registers.has(state.record)) registers.set(state.record, readRegister(queries, state).register)
    return { now: registers.get(state.record)?.wagons.find(({ wagon }) => numberOf(wagon) === number)?.place }
  }
}

/** The reel that has a moment. Several may have its time, and a record is then in the first one written after it. */
export function screening(
  queries: Queries,
  { shift, clockMs, record = 0 }: RequestOf<'playback'>,
): Screening {
  const reels = 'SELECT seq, reel, rebuilt FROM records CROSS JOIN playback USING (seq) WHERE shift = :shift'
  type Row = { seq: number; reel: Buffer; rebuilt: number }
  const found =
    queries.one<Row>(
      `${reels} AND records.seq > :record AND to_ms >= :clockMs ORDER BY records.seq LIMIT 1`,
      { shift, record, clockMs },
    ) ?? queries.one<Row>(`${reels} ORDER BY records.seq DESC LIMIT 1`, { shift })
  const before =
    found &&
    queries.all<Row>(`${reels} AND records.seq < :seq ORDER BY records.seq DESC LIMIT :needed`, {
      shift,
      seq: found.seq,
      needed: reelsNeededBefore(found.reel),
    })
  return {
    yard: yardOf(queries, shift),
    reel: found ? unpackReel(found.reel, before?.map(({ reel }) => reel).reverse()) : null,
    rebuilt: found?.rebuilt === 1,
    endMs: recordedUntilMs(queries, shift) ?? 0,
  }
}

/** Newest first, with the wrong PINs among them. */
export function staffChanges(queries: Queries): StaffChange[] {
  type Row = Stamped &
    Pick<StaffChange, 'name' | 'pin' | 'by'> & {
      what: Role | 'removed' | 'wrongPin'
      knownBy: KnownBy | null
    }
  const rows = queries.all<Row>(
    `SELECT ${STAMP}, name, what, pin, "by", knownBy FROM (
       SELECT seq, name, coalesce(staff_roles.role, staff_changes.role, 'removed') AS what, changed_by AS "by", known_by AS knownBy,
         CASE WHEN pin IS NULL THEN 'none' WHEN pin = lag(pin) OVER (PARTITION BY name ORDER BY seq) THEN 'kept' ELSE 'new' END AS pin
       FROM staff_changes LEFT JOIN staff_roles USING (seq)
       UNION ALL SELECT seq, name, 'wrongPin', NULL, NULL, 'kept' FROM pin_checks WHERE NOT passed
       ORDER BY seq DESC LIMIT ${MOST_STAFF_CHANGES}
     ) JOIN records USING (seq) ORDER BY seq DESC`,
  )
  return rows.map(({ record, wallMs, name, what, pin, by, knownBy }) => ({
    record,
    time: localTime(wallMs),
    name,
    what,
    pin,
    by,
    knownBy,
  }))
}
