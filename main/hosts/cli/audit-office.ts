import { Option, type Command } from 'commander'
import { existsSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'
import { collectedText } from '../../../shared/audit/describe-collected.ts'
import { dayAndHour } from '../../../shared/audit/times.ts'
import {
  isFigureColumn,
  periodTables,
  periodTitle,
  periodVerdict,
  type PeriodTable,
} from '../../../shared/audit/period-tables.ts'
import { PERIOD_FORMATS, type PeriodReport } from '../../../shared/audit/period.ts'
import type { Collected, CollectedTower } from '../../../shared/audit/towers.ts'
import { wordsIn, type Words } from '../../../shared/audit/words.ts'
import { inEnglish } from '../../../shared/message.ts'
import {
  isSamePerson,
  LANGUAGES,
  SHIFT_KINDS,
  type Language,
  type ShiftKind,
} from '../../../shared/office.ts'
import { jsonWithWords } from '../../audit/report/report-files.ts'
import { Collector } from '../../collection/collector.ts'
import { findingsIn, towersIn } from '../../collection/office-records.ts'
import { periodAs } from '../../collection/period/period-files.ts'
import { periodReport } from '../../collection/period/period-report.ts'
import { writeOutput } from '../../files.ts'
import { LOG_FILE } from '../../log/database.ts'
import { Log } from '../../log/log.ts'
import type { Queries } from '../../log/queries.ts'
import { readEmptyLog, readLog } from '../../log/reading.ts'
import { UserError } from '../../user-error.ts'
import { WorkerPool } from '../../workers/pool.ts'
import { day, logOption } from '../shift-options.ts'
import { withProgress } from './progress.ts'
import { plainText, table } from './table.ts'

const EXIT = { unsound: 1, refused: 2 }
const MOST_ROWS = 10

interface Options {
  data: string
  log?: string
  json?: boolean
  checkAll?: boolean
  from?: string
  to?: string
  kind: ShiftKind
  towers?: string[]
  out?: string
  language: Language
}

export function addOfficeCommands(audit: Command): void {
  audit
    .command('collect')
    .description(
      'check towers’ logs against what this folder has seen of them, and keep them; exits with 1 if one was changed or put back',
    )
    .argument('<logs...>', 'logs, backups, or folders that have some')
    .option('--check-all', 'check every older record again, also in a large log')
    .action((paths: string[], _, command: Command) => collect(paths, command.optsWithGlobals()))
  audit
    .command('period')
    .description('report on this folder’s own and collected shifts')
    .option('--from <day>', 'the first day, such as 2027-01-01', day)
    .option('--to <day>', 'the last day', day)
    .addOption(new Option('--kind <kind>', 'of shift').choices(SHIFT_KINDS).default('duty'))
    .option('--towers <names...>', 'only these collected towers, by name or id')
    .option('--out <file>', 'a .pdf, .csv, .xlsx or .json file (default: print a summary)')
    .addOption(new Option('--language <language>', 'the report’s language').choices(LANGUAGES).default('en'))
    .addOption(logOption())
    .action((_, command: Command) => period(command.optsWithGlobals()))
}

async function collect(paths: string[], { data, json, checkAll }: Options): Promise<void> {
  const log = new Log(data)
  try {
    const workers = new WorkerPool(resolve(data, LOG_FILE))
    const collector = new Collector(workers.run.bind(workers), (papers) => log.fileTogether(papers))
    const logs = await withProgress('Collecting', (progress) =>
      collector.fromPaths(paths, { checksAll: checkAll, progress }),
    )
    const towers = towersIn(log.queries, log.wallMs())
    const problems = logs.flatMap(({ problem }) => (problem ? inEnglish(problem) : []))
    const findings = findingsIn(log.queries).filter(({ closed }) => !closed)
    const worst = (['unsound', 'refused'] as const).find((outcome) =>
      logs.some((each) => each.outcome === outcome),
    )
    if (worst) process.exitCode = EXIT[worst]
    if (json)
      return console.log(jsonWithWords({ ok: !worst, towers, problems, logs, findings }, wordsIn('en')))
    const evidence = findings.map((each) => wordsIn('en')('evidenceKept', { file: each.evidence }))
    console.log([...collectedLines(logs, towers), ...evidence].map(plainText).join('\n'))
    for (const problem of problems) console.error(plainText(problem))
  } finally {
    log.close()
  }
}

function collectedLines(logs: readonly Collected[], towers: readonly CollectedTower[]): string[] {
  const words = wordsIn('en')
  return [
    ...logs.flatMap((each) => {
      const { tower, outcome, newRecords: count } = each
      const name = towers.find(({ id }) => id === tower)?.name ?? ''
      return outcome === 'refused' || (outcome === 'unsound' && count === 0)
        ? []
        : collectedText(each, name, words)
    }),
    ...towers.flatMap(({ name, isSilent, latest }) =>
      isSilent ? words('towerSilent', { name, time: dayAndHour(latest) }) : [],
    ),
  ]
}

async function period({ data, log, json, out, language, towers: names, ...choice }: Options): Promise<void> {
  const format = PERIOD_FORMATS.find((each) => `.${each}` === extname(out ?? '').toLowerCase())
  if (out !== undefined && !format)
    throw new UserError(`${out} must end in .pdf, .csv, .xlsx or .json, which chooses the report’s form.`)
  const file = log ?? join(data, LOG_FILE)
  const report = await withProgress('Reading', async (progress) => {
    const read = (own: Queries): PeriodReport =>
      periodReport(own, { ...choice, towers: names?.map((name) => idOf(name, own)) }, progress)
    return log === undefined && existsSync(data) && !existsSync(file)
      ? readEmptyLog(read)
      : readLog(file, read)
  })
  const words = wordsIn(language)
  if (out !== undefined && format) writeOutput(out, await periodAs(report, format, language))
  if (json) console.log(jsonWithWords(report, words))
  else
    console.log(
      out === undefined
        ? summaryOf(report, words)
        : [`The report is in ${out}.`, ...periodVerdict(report, words)].join('\n'),
    )
  if (!report.ok) process.exitCode = EXIT.unsound
}

function idOf(typed: string, own: Queries): string {
  const towers = towersIn(own, Date.now())
  const found = towers.find(({ id, name }) => id === typed || isSamePerson(name, typed))
  if (found) return found.id
  throw new UserError(
    `No tower here is called ${typed}. There are: ${towers.map(({ name }) => name).join(', ') || 'none'}.`,
  )
}

function summaryOf(report: PeriodReport, words: Words): string {
  const { totals, counters, notes, towers, operators, points, circuits, open, settings, seals } =
    periodTables(report, words)
  const section = (each: PeriodTable, most = Infinity): string[] => {
    const { name, columns, rows } = each
    const layout = columns.map((column) => ({
      heading: words(`col_${column}`),
      isText: !isFigureColumn(each, column),
      cell: (row: PeriodTable['rows'][number]) => row[column] ?? '–',
    }))
    const more = rows.length > most ? [words('onlyFirstRows', { listed: most, all: rows.length })] : []
    return rows.length === 0 ? [] : ['', words(`table_${name}`), table(rows.slice(0, most), layout), ...more]
  }
  return [
    `${words('periodTitle')}: ${periodTitle(report, words)}`,
    ...periodVerdict(report, words),
    ...[totals, counters, notes, towers, operators].flatMap((each) => section(each)),
    ...[points, circuits, open].flatMap((each) => section(each, MOST_ROWS)),
    ...[settings, seals].flatMap((each) => section(each)),
  ].join('\n')
}
