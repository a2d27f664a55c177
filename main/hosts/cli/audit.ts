import { InvalidArgumentError, Option, type Command } from 'commander'
import { dirname, extname, join } from 'node:path'
import { overrideFacts, overrideTitle } from '../../../shared/audit/describe-cases.ts'
import {
  checkLines,
  counterText,
  entryText,
  goodsFacts,
  goodsHandled,
  inGroups,
  shiftFacts,
  totalsOf,
  type Fact,
} from '../../../shared/audit/describe.ts'
import { dayAndHour, hourOf } from '../../../shared/audit/times.ts'
import { harmfulImpactsIn, type ShiftSummary } from '../../../shared/audit/report.ts'
import { wordsIn, type Words } from '../../../shared/audit/words.ts'
import { LANGUAGES, REPORT_FORMATS, type Language } from '../../../shared/office.ts'
import { verifyFile } from '../../audit/checking/verify.ts'
import {
  checkAsJson,
  checkedReport,
  reportAs,
  reportJson,
  type CheckedReport,
} from '../../audit/report/report-files.ts'
import { latestShift, listShifts } from '../../audit/shifts.ts'
import { writeOutput } from '../../files.ts'
import { backUp, backupFileIn } from '../../log/backup.ts'
import { LOG_FILE } from '../../log/database.ts'
import { partialOf, removePartial } from '../../log/partial-backups.ts'
import { readLog } from '../../log/reading.ts'
import { DamagedLog, Refusal, UserError } from '../../user-error.ts'
import { WorkerPool } from '../../workers/pool.ts'
import { logOption } from '../shift-options.ts'
import { STOP_SIGNALS } from '../stop-signals.ts'
import { addOfficeCommands } from './audit-office.ts'
import { withProgress } from './progress.ts'
import { plainText, table } from './table.ts'

const CHECK_FAILED = 1

interface AuditOptions {
  data: string
  log?: string
  json?: boolean
  seal?: string
  shift?: number
  out?: string
  check?: boolean
  language: Language
}

function shiftId(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a shift’s number. "rangertorn audit shifts" lists them.')
}

/** Only `collect` writes to the log, so all the others work beside a running workstation. */
export function addAuditCommands(audit: Command): void {
  const add = (
    name: string,
    description: string,
    work: (file: string, options: AuditOptions) => Promise<void>,
  ): Command =>
    audit
      .command(name)
      .description(description)
      .addOption(logOption())
      .action((_, command: Command) => {
        const options = command.optsWithGlobals<AuditOptions>()
        return work(options.log ?? join(options.data, LOG_FILE), options).catch(exitIfBroken)
      })

  add('verify', 'check that nothing in the log has been changed', printCheck)
    .option('--seal <hash>', 'the seal of a filed report, which the log must have')
    .option('--shift <id>', 'check only what this shift’s report relies on', shiftId)
  add('report', 'make a shift’s report', printReport)
    .option('--shift <id>', 'the shift (default: the latest)', shiftId)
    .option('--out <file>', 'a .pdf, .csv or .json file (default: print a summary)')
    .addOption(new Option('--language <language>', 'the report’s language').choices(LANGUAGES).default('en'))
  add('shifts', 'list the shifts, oldest first', printShifts)
  add('backup', 'copy the log into one file', makeBackup)
    .option('--out <file>', 'the copy (default: in the folder "backups" beside the log)')
    .option('--check', 'verify the copy, which is kept even if it fails')
  addOfficeCommands(audit)
}

function exitIfBroken(error: unknown): void {
  const isBroken =
    error instanceof DamagedLog || (error instanceof Refusal && error.reason.code === 'tooBrokenToReport')
  if (!isBroken) throw error
  console.error(error.message)
  process.exitCode = CHECK_FAILED
}

async function printCheck(file: string, { seal, shift, json }: AuditOptions): Promise<void> {
  const words = wordsIn('en')
  const check = await withProgress('Checking', (progress) =>
    verifyFile(file, { seal, shift, onBothCores: true, progress }),
  )
  if (!check.ok) process.exitCode = CHECK_FAILED
  console.log(
    json
      ? JSON.stringify(checkAsJson(check, words), null, 2)
      : asLines(checkLines(check, words, shift !== undefined)),
  )
}

async function printReport(file: string, { shift, out, json, language }: AuditOptions): Promise<void> {
  const format = REPORT_FORMATS.find((each) => `.${each}` === extname(out ?? '').toLowerCase())
  if (out !== undefined && !format)
    throw new UserError(`${out} must end in .pdf, .csv or .json, which chooses the report’s form.`)
  const words = wordsIn(language)
  const report = await readLog(file, (queries) => checkedReport(queries, shift ?? latestShift(queries)))
  if (out !== undefined && format) writeOutput(out, await reportAs(format, report, language))
  const written = [`The report of shift ${report.shift.id} is in ${out}.`, `Seal: ${inGroups(report.seal)}`]
  console.log(
    json ? reportJson(report, words) : asLines(out === undefined ? summaryLines(report, words) : written),
  )
  if (report.check.ok) return
  console.error(asLines([words('shiftCheckFailed'), ...checkAsJson(report.check, words).problems]))
  process.exitCode = CHECK_FAILED
}

function summaryLines(report: CheckedReport, words: Words): string[] {
  const indented = (facts: Fact[]): string[] => facts.map((fact) => `  ${fact.join(': ')}`)
  const { atStart, overrides, atEnd } = report.counter
  return [
    words('reportTitle', { shift: report.shift.id }),
    ...goodsFacts(report, words).map((fact) => `  !! ${fact.join(' ')}`),
    ...indented(shiftFacts(report, words)),
    `  ${totalsOf(report)
      .map((kind) => `${words(`total_${kind}`)}: ${report.totals[kind]}.`)
      .join(' ')}`,
    ...harmfulImpactsIn(report.timeline).map(
      (entry) => `  ! ${hourOf(entry.deskTime)} ${entryText(entry, words)}`,
    ),
    ...indented(goodsHandled(report, words)),
    '',
    `${words('overrideCounter')}: ${atStart} + ${overrides} = ${atEnd}. ${counterText(report, words)}`,
    ...report.overrides.flatMap((override) => [
      '',
      `${overrideTitle(override, words)}, ${dayAndHour(override.deskTime)}`,
      ...override.flags.map((flag) => `  ! ${words(`flag_${flag}`)}`),
      ...indented(overrideFacts(override, words)),
    ]),
    '',
    `${words('seal')}: ${inGroups(report.seal)}`,
  ]
}

async function printShifts(file: string, { json }: AuditOptions): Promise<void> {
  const { shifts } = await readLog(file, (queries) => listShifts(queries, {}, Infinity, 2 ** 31))
  shifts.reverse()
  console.log(json ? JSON.stringify(shifts, null, 2) : shiftTable(shifts))
}

function shiftTable(shifts: readonly ShiftSummary[]): string {
  const words = wordsIn('en')
  return table(shifts, [
    { heading: 'Shift', cell: ({ id }) => id },
    { heading: 'Began', isText: true, cell: ({ start }) => dayAndHour(start) },
    { heading: 'Operator', isText: true, cell: ({ operator }) => operator },
    {
      heading: 'Yard',
      isText: true,
      cell: ({ yardName, simulated }) => yardName + (simulated ? ', simulated' : ''),
    },
    { heading: 'Kind', isText: true, cell: ({ kind }) => kind },
    { heading: 'Cuts', cell: ({ cuts }) => cuts },
    { heading: 'Overrides', cell: ({ overrides }) => overrides },
    { heading: 'Mishaps', cell: ({ mishaps }) => mishaps.all },
    { heading: 'Counter', cell: ({ counterAtEnd }) => counterAtEnd },
    {
      heading: 'Remark',
      isText: true,
      cell: ({ state, addsUp }) =>
        !addsUp ? words('doesNotAddUp') : state === 'ended' ? '' : words(`state_${state}`),
    },
  ])
}

async function makeBackup(
  file: string,
  { out = backupFileIn(dirname(file)), check, json }: AuditOptions,
): Promise<void> {
  clearIfInterrupted(partialOf(out))
  if (check) return makeCheckedBackup(file, out, json)
  await withProgress('Copying', (progress) =>
    readLog(file, ({ database }) => backUp(database, out, progress)),
  )
  console.log(json ? JSON.stringify({ file: out }) : `The backup is ${out}.`)
}

/** No later backup would know the name of one that `--out` has named. */
function clearIfInterrupted(partial: string): void {
  for (const signal of STOP_SIGNALS) {
    process.once(signal, () => {
      try {
        removePartial(partial)
      } finally {
        // Windows can send a process no other signal.
        process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal)
      }
    })
  }
}

async function makeCheckedBackup(file: string, out: string, json = false): Promise<void> {
  const { isSound } = await withProgress('Copying and checking', (progress) =>
    new WorkerPool(file).run({ type: 'checkedCopy', copy: out }, progress),
  )
  if (!isSound) process.exitCode = CHECK_FAILED
  const verdict = isSound ? 'It is sound.' : 'It is NOT sound: "rangertorn audit verify" says why.'
  console.log(json ? JSON.stringify({ file: out, ok: isSound }) : `The backup is ${out}. ${verdict}`)
}

function asLines(lines: readonly string[]): string {
  return lines.map(plainText).join('\n')
}
