import type { KnownBy, ShiftKind } from '../../shared/office.ts'
import type { Site } from '../../shared/site.ts'
import type { Conditions } from '../engine/simulation/simulation.ts'
import type { ShiftPlan, ShiftStart } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import { SHIFT_MARKS, WORKED_BY_A_PERSON } from '../log/queries.ts'

/** The last shift that a person worked at a desk, exercises aside. */
export interface PreviousShift extends ShiftStart {
  plan: Omit<ShiftPlan<Site>, 'conditions'> & {
    /** Null if the shift was worked on a linked field. */
    conditions: Conditions | null
  }
  ending: 'signedOff' | 'closed' | 'cutOff'
}

export function lastYardWorked({ queries }: Log): string | undefined {
  return (
    queries.value<string>(`SELECT yard FROM shifts ${WORKED_BY_A_PERSON} ORDER BY id DESC LIMIT 1`) ??
    undefined
  )
}

/** With `isSimulated`, shifts on a linked field are passed over. */
export function previousShift(
  { queries }: Log,
  yard: string,
  kind: ShiftKind,
  isSimulated = false,
): PreviousShift | null {
  const row = queries.one<
    ShiftStart & { operator: string; knownBy: KnownBy | null; json: string; conditions: string | null }
  >(
    `SELECT id, seq AS record, wall_ms AS startedAtMs, counter_at_start AS counterAtStart, operator,
       known_by AS knownBy, json, conditions
     FROM shifts JOIN yards ON sha256 = yard_sha256 ${WORKED_BY_A_PERSON} AND yard = ? AND shifts.kind = ?
       AND simulated >= ? ORDER BY id DESC LIMIT 1`,
    yard,
    kind,
    Number(isSimulated),
  )
  if (!row) return null
  const { operator, knownBy, json, conditions, ...shift } = row
  const end = queries.one<{ kind: string; byHand: number | null }>(
    `SELECT kind, by_hand AS byHand FROM records LEFT JOIN sign_offs USING (seq)
     WHERE shift = ? AND ${SHIFT_MARKS} ORDER BY seq DESC LIMIT 1`,
    shift.id,
  )
  return {
    ...shift,
    plan: {
      kind,
      operator,
      knownBy: knownBy ?? 'account',
      yard: JSON.parse(json) as Site,
      conditions: JSON.parse(conditions ?? 'null') as Conditions | null,
    },
    ending: end?.kind !== 'shiftEnd' ? 'cutOff' : end.byHand ? 'signedOff' : 'closed',
  }
}
