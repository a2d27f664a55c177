import { addDays } from 'date-fns/addDays'
import { parseISO } from 'date-fns/parseISO'
import { dayAndHour, dayOf } from '../../../shared/audit/times.ts'
import type { PeriodChoice } from '../../../shared/audit/office.ts'
import type { PeriodCounter, PeriodReport, PeriodTower } from '../../../shared/audit/period.ts'
import { phrase, type Phrase } from '../../../shared/audit/words.ts'
import { at } from '../../../shared/at.ts'
import { sum } from '../../../shared/numbers.ts'
import { verify } from '../../audit/checking/verify.ts'
import { localTime } from '../../audit/moments.ts'
import type { Queries } from '../../log/queries.ts'
import { Refusal } from '../../user-error.ts'
import { latestRecordIn } from '../copies.ts'
import { gather, openCasesIn, type Gathered } from '../gathering.ts'
import { findingsIn, towerIdOf, towersIn } from '../office-records.ts'
import type { ShiftDigest } from '../shift-digest.ts'
import { circuitsIn, daysIn, grouped, operatorsIn, pointsIn, tallyOf } from './tallies.ts'

/** This computer's own log goes by the name of its yard. */
export function periodReport(
  own: Queries,
  { from, to, kind = 'duty', towers }: PeriodChoice,
  progress: (share: number) => void,
): PeriodReport {
  if (from && to && from > to) throw new Refusal('periodBackwards', { from, to })
  const [fromMs, toMs] = [
    from ? parseISO(from).getTime() : -Infinity,
    to ? addDays(parseISO(to), 1).getTime() : Infinity,
  ]
  const gathered = gather(own, { kind, fromMs, toMs, towers }, progress)
  const all = gathered.filter(({ tower, digests, problem }) => tower ?? problem ?? digests[0])
  const named = all.map((each) => ({
    ...each,
    name: each.tower?.name ?? each.digests.at(-1)?.shift.yardName ?? '?',
  }))
  const isInPeriod = ({ time }: { time: string }): boolean =>
    Date.parse(time) >= fromMs && Date.parse(time) < toMs
  const names = new Map(towersIn(own, Date.now()).map(({ id, name }) => [id, name]))
  const findings = findingsIn(own)
    .filter(
      (each) =>
        (towers?.some((id) => id !== null && towerIdOf(id) === towerIdOf(each.tower)) ?? true) &&
        (!each.closed || isInPeriod(each)),
    )
    .map((each) => ({ ...each, towerName: names.get(each.tower) ?? each.tower }))
  const rows = named.map((each) => towerRow(own, each, toMs))
  const isSound = ({ counters, problems }: PeriodTower): boolean =>
    problems.length === 0 && counters.every(({ reconciled }) => reconciled)
  const byTower = <Row>(rowsOf: (digests: ShiftDigest[]) => Row[]): (Row & { tower: string })[] =>
    named.flatMap(({ name, digests }) => rowsOf(digests).map((row) => ({ tower: name, ...row })))
  const everything = all.flatMap(({ digests }) => digests)
  return {
    from: from ?? null,
    to: to ?? null,
    kind,
    madeAt: localTime(Date.now()),
    ok: rows.every(isSound) && findings.every(({ closed }) => closed),
    totals: tallyOf(everything),
    towers: rows,
    operators: byTower(operatorsIn),
    points: byTower(pointsIn).sort((a, b) => b.overrides + b.mishaps - a.overrides - a.mishaps),
    circuits: byTower(circuitsIn).sort((a, b) => b.faults - a.faults),
    days: daysIn(everything),
    open: openCasesIn(all),
    findings,
    settingChanges: gathered.flatMap(({ tower, settingChanges }) =>
      settingChanges.filter(isInPeriod).map((each) => ({ tower: tower?.name ?? null, ...each })),
    ),
    shifts: byTower((digests) =>
      digests.map(
        ({
          shift: {
            id,
            start,
            operator,
            workedBy,
            yardName,
            simulated,
            cuts,
            overrides,
            mishaps,
            counterAtStart,
            counterAtEnd,
          },
          seal,
        }) => ({
          shift: id,
          start,
          operator: workedBy ?? operator,
          yardName,
          simulated,
          cuts,
          overrides,
          mishaps: mishaps.all,
          counterAtStart,
          counterAtEnd,
          seal,
        }),
      ),
    ),
  }
}

function towerRow(
  own: Queries,
  { tower, name, digests, everyDigest = digests, problem }: Gathered & { name: string },
  toMs: number,
): PeriodTower {
  const sealedRecord = tower?.record ?? latestRecordIn(own)
  // A collected log was checked as it came in.
  const first = tower ? undefined : digests[0]?.span.first
  const unsound =
    first === undefined
      ? []
      : verify(own, {
          ranges: [[first, Math.max(...digests.map(({ shift }) => own.latestRecordOf(shift.id)))]],
        }).problems
  const shared = everyDigest.length - digests.length
  const isShort = tower !== null && (toMs > Date.now() ? tower.isSilent : Date.parse(tower.latest) < toMs)
  return {
    id: tower?.id ?? null,
    name,
    ...tallyOf(digests),
    counters: grouped(everyDigest, ({ shift }) => shift.yard).map(counterOver),
    remarks: [
      ...digests.flatMap(remarksOn),
      ...(shared > 0 ? [phrase('periodShared', { count: shared })] : []),
      ...(isShort ? [phrase('periodCollectedUpTo', { time: dayAndHour(tower.latest) })] : []),
    ],
    seal: tower?.seal ?? own.sealOf(sealedRecord),
    sealedRecord,
    problems: [...(problem ? [problem] : []), ...unsound],
  }
}

function counterOver(digests: ShiftDigest[]): PeriodCounter {
  const [{ shift: first }, { shift: last }] = [at(digests, 0), at(digests, digests.length - 1)]
  const gaps = digests.flatMap(
    (
      { shift: { id: shift }, counter: { previous, atStart, overrides, atEnd, reconciled } },
      place,
    ): Phrase[] => {
      const listed = digests[place - 1]?.shift
      const before = listed ? { shift: listed.id, atEnd: listed.counterAtEnd } : previous
      const joins = atStart === (before?.atEnd ?? 0)
      const isWhole = reconciled || (atStart !== (previous?.atEnd ?? 0) && atEnd === atStart + overrides)
      return [
        ...(joins
          ? []
          : [
              phrase(before ? 'gapBetween' : 'gapAtFirst', {
                shift,
                atStart,
                before: before?.shift ?? 0,
                atEnd: before?.atEnd ?? 0,
              }),
            ]),
        ...(isWhole ? [] : [phrase('gapWithin', { shift, atStart, atEnd, count: overrides })]),
      ]
    },
  )
  return {
    yard: last.yard,
    yardName: last.yardName,
    firstShift: first.id,
    lastShift: last.id,
    first: first.counterAtStart,
    overrides: sum(digests, ({ shift }) => shift.overrides),
    last: last.counterAtEnd,
    reconciled: gaps.length === 0,
    gaps,
  }
}

function remarksOn({ shift: { id: shift, state, end, start }, clockJumps }: ShiftDigest): Phrase[] {
  return [
    ...(state === 'ended'
      ? []
      : [
          phrase(state === 'open' ? 'periodShiftOpen' : 'periodShiftCutOff', {
            shift,
            time: dayAndHour(end),
          }),
        ]),
    ...clockJumps.map(({ code, params }) =>
      phrase(code === 'clockJumped' ? 'periodClockForward' : 'periodClockBack', {
        ...params,
        shift,
        day: dayOf(start),
      }),
    ),
  ]
}
