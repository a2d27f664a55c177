import { gzipSync } from 'node:zlib'
import { wagonsOf } from '../../shared/bill.ts'
import { roundOrNull } from '../../shared/numbers.ts'
import { auditRows } from './audit-rows.ts'
import type { Cell, Table } from './chain.ts'
import type { ArrivingTrain, BillVersion, Entry } from './entries.ts'
import { changeRows, handoverRows, packed, stateRow } from './register-rows.ts'
import { schoolRows } from './school-rows.ts'

export type Row = [table: Table, columns: Record<string, Cell | boolean>]

/** The rows that hang on an entry's record, which has the number `seq`. They stand in the chain's order. */
export function rowsOf(entry: Entry, seq: number): Row[] {
  switch (entry.kind) {
    case 'command': {
      const { type, json, refusal } = entry
      const refusal_params = refusal && JSON.stringify(refusal.params)
      return [['commands', { seq, type, json, refusal: refusal?.code ?? null, refusal_params }]]
    }
    case 'override': {
      const { counter, point, lie, circuits, nearestCut } = entry.override
      const nearest = { nearest_cut: nearestCut?.id ?? null, nearest_cut_m: nearestCut?.distanceM ?? null }
      return [
        [
          'overrides',
          { seq, command: seq - 1, counter, point, lie, circuits: JSON.stringify(circuits), ...nearest },
        ],
      ]
    }
    case 'permission': {
      const { counter, train, past, route, failures, circuits } = entry.permission
      const noThrow = { point: 0, lie: 'plus', nearest_cut: null, nearest_cut_m: null }
      return [
        ['overrides', { seq, command: seq - 1, counter, circuits: JSON.stringify(circuits), ...noThrow }],
        ['permissions', { seq, train, past, route, failures: JSON.stringify(failures) }],
      ]
    }
    case 'bill': {
      const { cuts, keys } = entry.train
      return [...billRows(entry.train, seq), ...changeRows(seq, keys && [{ kind: 'bill', cuts, keys }])]
    }
    case 'registerChange':
      return changeRows(seq, entry.changes)
    case 'registerState':
      return [stateRow(seq, entry)]
    case 'marshalling': {
      const { owner, part, atMs, content } = entry
      const columns = {
        yard: owner.yard,
        kept_for: owner.keptFor,
        part,
        at_ms: atMs,
        content: packed(content),
      }
      return [['marshalling', { seq, ...columns }]]
    }
    case 'departure': {
      const { run, train, track, dueMs, leavesAtMs } = entry.list
      return [
        [
          'departures',
          { seq, run, train, track, due_ms: dueMs, left_ms: leavesAtMs, list: packed(entry.list) },
        ],
      ]
    }
    case 'stockTaken': {
      const { yard, shiftKind, by, why, tracks } = entry
      return [
        ['stock_takings', { seq, yard, shift_kind: shiftKind, taken_by: by, why, tracks: packed(tracks) }],
      ]
    }
    case 'passage': {
      const { passage } = entry
      const columns = {
        seq,
        cut: passage.cut,
        ordered: passage.ordered,
        reached: passage.reached,
        changed_by_hand: passage.changedByHand,
        axles: passage.axles,
        weighed_t: passage.weighedT,
        length_m: passage.lengthM,
        started_ms: passage.startedAtMs,
        ended_ms: passage.endedAtMs,
        entry_mps: passage.entrySpeedMps,
        exit_mps: passage.exitSpeedMps,
      }
      return [['passages', columns], ...changeRows(seq, entry.changes)]
    }
    case 'outcome': {
      const { outcome } = entry
      const columns = {
        seq,
        cut: outcome.cut.id,
        reached: outcome.reached,
        crest_ms: outcome.crestAtMs,
        ended_ms: outcome.endedAtMs,
        entry_mps: roundOrNull(outcome.entrySpeedMps, 2),
        exit_mps: roundOrNull(outcome.exitSpeedMps, 2),
        coupling_mps: roundOrNull(outcome.couplingSpeedMps, 2),
        stalled: outcome.stalled,
        derailed: outcome.derailed,
        caught_up: outcome.caughtUp,
      }
      return [['outcomes', columns]]
    }
    case 'event': {
      const { code, params } = entry.message
      return [['events', { seq, severity: entry.severity, code, params: JSON.stringify(params) }]]
    }
    case 'call': {
      const { party, by, message } = entry.utterance
      return [
        ['calls', { seq, party, spoken_by: by, code: message.code, params: JSON.stringify(message.params) }],
      ]
    }
    case 'exerciseStart':
    case 'exerciseResult':
    case 'situation':
    case 'syllabus':
    case 'assessment':
    case 'broughtResults':
      return schoolRows(entry, seq)
    case 'playback':
      return [
        [
          'playback',
          { seq, from_ms: entry.fromMs, to_ms: entry.toMs, rebuilt: entry.rebuilt, reel: entry.reel },
        ],
      ]
    case 'yardState':
      return [['yard_states', { seq, format: entry.format, parts: gzipSync(entry.json) }]]
    case 'shiftEnd':
      return [
        ['shift_ends', { seq, counter: entry.counter }],
        ['sign_offs', { seq, by_hand: entry.byHand, out_of_order: JSON.stringify(entry.outOfOrder) }],
        ...handoverRows(seq, entry.handover),
      ]
    case 'uncleanStop':
      return []
    case 'reason':
    case 'review':
    case 'officeTrust':
    case 'settingChange':
    case 'collection':
    case 'finding':
    case 'findingClosed':
    case 'towerName':
    case 'officeReview':
      return auditRows(entry, seq)
    case 'staffChange': {
      const { name, role, pin, by, knownBy } = entry
      const change = { seq, name, role, pin, changed_by: by, known_by: knownBy }
      return role === 'instructor'
        ? [
            ['staff_changes', { ...change, role: 'operator' }],
            ['staff_roles', { seq, role }],
          ]
        : [['staff_changes', change]]
    }
    case 'pinCheck':
      return [['pin_checks', { seq, name: entry.name, passed: entry.passed }]]
    case 'billVersion':
      return versionRows(entry, seq)
    case 'sortingPlan':
      return [
        ['sorting_plans', { seq, yard: entry.yard, changed_by: entry.by, json: JSON.stringify(entry.plan) }],
      ]
    case 'goodsRules':
      return [
        ['goods_rules', { seq, yard: entry.yard, changed_by: entry.by, json: JSON.stringify(entry.rules) }],
      ]
  }
}

function versionRows({ bill, yard, shiftKind, origin, by, content, file }: BillVersion, seq: number): Row[] {
  const { train, ...rest } = content
  const version = { seq, bill: bill ?? seq, yard, shift_kind: shiftKind, origin, changed_by: by, train }
  const rows: Row[] = [
    [
      'bill_versions',
      { ...version, wagons: wagonsOf(content).length, content: gzipSync(JSON.stringify(rest)) },
    ],
  ]
  if (file)
    rows.push([
      'bill_files',
      {
        seq,
        name: file.name,
        modified_ms: file.modifiedMs ?? null,
        file: gzipSync(file.bytes, { level: file.bytes.length > 1e5 ? 1 : 6 }),
      },
    ])
  return rows
}

/** The fields of a wagon that `wagons` and `wagon_marks` have columns for. */
const IN_COLUMNS = new Set(
  'id destination lengthM weightT axles wheelbaseM loaded handling danger together'.split(' '),
)

function billRows({ name, cuts, warnings, file, source: queued }: ArrivingTrain, seq: number): Row[] {
  const source = { file_name: file?.name ?? null, file: file?.bytes ?? null }
  return [
    ['bills', { seq, train: name, ...source, warnings: JSON.stringify(warnings) }],
    ...cuts.map(({ id, number, track }): Row => ['cuts', { id, bill: seq, number, track }]),
    ...cuts.flatMap(({ id, wagons }) =>
      wagons.map((wagon, index): Row => [
        'wagons',
        {
          cut: id,
          place: index + 1,
          number: wagon.id,
          destination: wagon.destination,
          length_m: wagon.lengthM,
          weight_t: wagon.weightT,
          axles: wagon.axles,
          wheelbase_m: wagon.wheelbaseM ?? null,
          loaded: wagon.loaded,
          handling: wagon.handling,
        },
      ]),
    ),
    ...(queued ? [['bill_sources', { seq, ...queued }] satisfies Row] : []),
    ...cuts.flatMap(({ id, wagons }) =>
      wagons.flatMap(({ danger = null, together = null }, index): Row[] =>
        (danger ?? together) ? [['wagon_marks', { seq, cut: id, place: index + 1, danger, together }]] : [],
      ),
    ),
    ...cuts.flatMap(({ id, wagons }) =>
      wagons.flatMap((wagon, index): Row[] => {
        const json = JSON.stringify(
          Object.fromEntries(Object.entries(wagon).filter(([field]) => !IN_COLUMNS.has(field))),
        )
        return json === '{}' ? [] : [['wagon_facts', { seq, cut: id, place: index + 1, json }]]
      }),
    ),
  ]
}
