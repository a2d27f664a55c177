import type { ListedCase } from './cases.ts'
import { inGroups } from './describe.ts'
import { dayAndHour } from './times.ts'
import type { PeriodReport, Rates, Tally } from './period.ts'
import { fingerprintOf, type SettingChange } from './towers.ts'
import type { Phrase, PhraseCode, Words } from './words.ts'

// The period report as tables, which are the same on the screen, on paper, at the command line and in a spreadsheet.

export type TableName =
  | 'totals'
  | 'towers'
  | 'counters'
  | 'notes'
  | 'operators'
  | 'points'
  | 'circuits'
  | 'open'
  | 'settings'
  | 'seals'
  | 'days'
  | 'shifts'
export type ColumnName = PhraseCode extends infer Code
  ? Code extends `col_${infer Name}`
    ? Name
    : never
  : never
export type TableRow = Partial<Record<ColumnName, string | number | null>>

export interface PeriodTable {
  name: TableName
  columns: ColumnName[]
  rows: TableRow[]
}

const RATES: ColumnName[] = ['cuts', 'overrides', 'overridesPerThousand', 'mishaps', 'mishapsPerThousand']

const minuteOf = (time: string): string => dayAndHour(time).slice(0, -3)

export function periodTitle({ from, to, kind }: PeriodReport, words: Words): string {
  const days = words(from && to ? 'periodFromTo' : from ? 'periodFrom' : to ? 'periodTo' : 'periodAllDays', {
    from: from ?? '',
    to: to ?? '',
  })
  return `${days} · ${words(`kind_${kind}`)}`
}

export function settingText({ setting, before, after }: SettingChange, words: Words): string {
  const valueOf = (value: unknown): string => {
    const fields = Object(value) as Record<string, string | number | boolean | null>
    if (value === null)
      return words(setting === 'link' || setting === 'watchedFolder' ? 'settingOff' : 'settingUsual')
    if (setting === 'link')
      return `${[fields.address, fields.offsets ?? []].flat().map(String).join(' ')} (${String(fields.yard)})`
    if (setting !== 'backups') return String(value)
    const when = [fields.daily && words('settingDaily'), fields.atSignOff && words('settingAtSignOff')]
      .filter(Boolean)
      .join(', ')
    return words('settingBackups', {
      when: when || words('settingNever'),
      keep: Number(fields.keep),
      folder: String(fields.folder ?? words('settingUsual')),
    })
  }
  const { office = '', isTrusted } = Object(after) as { office?: string; isTrusted?: number }
  if (setting === 'trust')
    return words(isTrusted ? 'settingTrusted' : 'settingDistrusted', { office: fingerprintOf(office) })
  if (setting === 'goodsRules') return words('settingRules', Object(after) as Phrase['params'])
  return words('settingChanged', {
    setting: words(`setting_${setting}`),
    before: valueOf(before),
    after: valueOf(after),
  })
}

function caseText({ message, flags, query, answer }: ListedCase, words: Words): string {
  return [
    words(message.code, message.params),
    ...flags.map((flag) => `${words(`flag_${flag}`)}.`),
    query !== undefined && words('caseQuery', { query }),
    answer !== undefined && words('caseAnswer', { answer }),
  ]
    .filter(Boolean)
    .join(' ')
}

export function periodTables(report: PeriodReport, words: Words): Record<TableName, PeriodTable> {
  const said = ({ code, params }: Phrase): string => words(code, params)
  const rated = ({
    cuts,
    overrides,
    mishaps,
    overridesPerThousand,
    mishapsPerThousand,
  }: Rates): TableRow => ({ cuts, overrides, mishaps, overridesPerThousand, mishapsPerThousand })
  const tallied = (tally: Tally): TableRow => ({
    ...rated(tally),
    shifts: tally.shifts,
    open: tally.unreviewed + tally.queried + tally.answered,
  })
  const notes = report.towers.flatMap(({ name: tower, problems, counters, remarks }) => [
    ...problems.map((each) => ({ tower, kind: words('noteUnsound'), text: said(each) })),
    ...counters.flatMap(({ yardName, gaps }) =>
      gaps.map((each) => ({ tower, kind: words('noteGap'), text: `${yardName}: ${said(each)}` })),
    ),
    ...remarks.map((each) => ({ tower, kind: words('remark'), text: said(each) })),
  ])
  const findings = report.findings.map(({ towerName: tower, message, closed }) => ({
    tower,
    kind: words(closed ? 'noteFindingClosed' : 'noteFindingOpen'),
    text: [said(message), closed && words('findingClosedBy', { ...closed, time: minuteOf(closed.time) })]
      .filter(Boolean)
      .join(' '),
  }))
  const tables: Record<TableName, [ColumnName[], TableRow[]]> = {
    totals: [['shifts', ...RATES, 'open'], [tallied(report.totals)]],
    towers: [
      ['tower', 'shifts', ...RATES, 'open'],
      report.towers.map((each) => ({ tower: each.name, ...tallied(each) })),
    ],
    counters: [
      ['tower', 'yard', 'first', 'overrides', 'last', 'standing'],
      report.towers.flatMap(({ name: tower, counters }) =>
        counters.map(({ yardName: yard, first, overrides, last, reconciled }) => ({
          tower,
          yard,
          first,
          overrides,
          last,
          standing: words(reconciled ? 'counterAddsUp' : 'doesNotAddUp'),
        })),
      ),
    ],
    notes: [
      ['tower', 'kind', 'text'],
      [...findings, ...notes],
    ],
    operators: [
      ['tower', 'operator', 'shifts', ...RATES],
      report.operators.map(({ tower, operator, ...tally }) => ({
        tower,
        operator,
        shifts: tally.shifts,
        ...rated(tally),
      })),
    ],
    points: [
      ['tower', 'yard', 'point', ...RATES],
      report.points.map((each) => ({
        tower: each.tower,
        yard: each.yardName,
        point: each.point,
        ...rated(each),
      })),
    ],
    circuits: [
      ['tower', 'yard', 'circuit', 'faults', 'shifts', 'latest'],
      report.circuits.map(({ yardName: yard, latest, ...each }) => ({
        ...each,
        yard,
        latest: minuteOf(latest),
      })),
    ],
    open: [
      ['tower', 'shift', 'time', 'operator', 'standing', 'text'],
      report.open.map((each) => ({
        tower: each.towerName ?? report.towers.find(({ id }) => id === null)?.name,
        shift: each.shift,
        time: minuteOf(each.deskTime),
        operator: each.operator,
        standing: words(`case_${each.standing}`),
        text: caseText(each, words),
      })),
    ],
    settings: [
      ['tower', 'time', 'by', 'text'],
      report.settingChanges.map((each) => ({
        tower: each.tower ?? words('thisComputer'),
        time: minuteOf(each.time),
        by: each.by ?? words('foundByProgram'),
        text: settingText(each, words),
      })),
    ],
    seals: [
      ['tower', 'record', 'seal'],
      report.towers.map(({ name: tower, sealedRecord: record, seal }) => ({
        tower,
        record,
        seal: inGroups(seal),
      })),
    ],
    days: [['day', ...RATES], report.days.map((each) => ({ day: each.day, ...rated(each) }))],
    shifts: [
      [
        'tower',
        'shift',
        'time',
        'operator',
        'yard',
        'kind',
        'cuts',
        'first',
        'overrides',
        'last',
        'mishaps',
        'seal',
      ],
      report.shifts.map(({ tower, shift, operator, cuts, overrides, mishaps, ...each }) => ({
        tower,
        shift,
        operator,
        cuts,
        overrides,
        mishaps,
        time: minuteOf(each.start),
        yard: each.yardName,
        kind: words(each.simulated ? 'shiftSimulated' : 'shiftLinked'),
        first: each.counterAtStart,
        last: each.counterAtEnd,
        seal: inGroups(each.seal),
      })),
    ],
  }
  return Object.fromEntries(
    Object.entries(tables).map(([name, [columns, rows]]) => [name, { name, columns, rows }]),
  ) as Record<TableName, PeriodTable>
}

/** What is said before all figures. */
export function periodVerdict({ totals, towers, findings }: PeriodReport, words: Words): string[] {
  const short = towers.filter(({ remarks }) => remarks.some(({ code }) => code === 'periodCollectedUpTo'))
  const named = (code: PhraseCode, names: string[]): string[] =>
    names.length > 0 ? [words(code, { towers: [...new Set(names)].join(', ') })] : []
  const wrongs = [
    ...named(
      'periodFinding',
      findings.flatMap(({ closed, towerName }) => (closed ? [] : towerName)),
    ),
    ...named(
      'periodUnsound',
      towers.flatMap(({ problems, name }) => (problems.length > 0 ? name : [])),
    ),
    ...named(
      'periodGap',
      towers.flatMap(({ counters, name }) => (counters.every(({ reconciled }) => reconciled) ? [] : name)),
    ),
  ]
  const open = totals.unreviewed + totals.queried + totals.answered
  return [
    wrongs.join(' ') || words(totals.shifts === 0 ? 'periodEmpty' : 'periodSound'),
    ...(open > 0 ? [words('periodOpen', { count: open })] : []),
    ...named(
      'periodNotWhole',
      short.map(({ name }) => name),
    ),
    ...(totals.simulatedShifts > 0
      ? [words('periodSimulated', { count: totals.simulatedShifts, all: totals.shifts })]
      : []),
  ]
}

export function isFigureColumn({ rows }: PeriodTable, column: ColumnName): boolean {
  return rows.every((row) => typeof row[column] !== 'string')
}
