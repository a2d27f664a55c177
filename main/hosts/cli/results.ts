import { Option, type Command } from 'commander'
import { existsSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'
import { elapsed } from '../../../shared/audit/times.ts'
import { wordsIn } from '../../../shared/audit/words.ts'
import { inEnglish } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import { LANGUAGES, type Language } from '../../../shared/office.ts'
import { standingOf } from '../../../shared/training/course.ts'
import { standingText, verdictText } from '../../../shared/training/describe.ts'
import { columnsFor, type Bringing, type ResultsTable } from '../../../shared/training/results.ts'
import { writeOutput } from '../../files.ts'
import { LOG_FILE } from '../../log/database.ts'
import { Log } from '../../log/log.ts'
import { readEmptyLog, readLog } from '../../log/reading.ts'
import { rehearse } from '../../training/attempt/setting.ts'
import { ClassFolder } from '../../training/class/class-folder.ts'
import { Course } from '../../training/course/course.ts'
import { Bringer } from '../../training/records/bringing.ts'
import { resultsCsv, resultsPdf } from '../../training/records/results-papers.ts'
import { resultsTable } from '../../training/records/results-table.ts'
import { isSameName, syllabusesIn } from '../../training/records/school-records.ts'
import type { Queries } from '../../log/queries.ts'
import { orNull } from '../../shift/recovery.ts'
import { reasonFor, Refusal, UserError } from '../../user-error.ts'
import { WorkerPool } from '../../workers/pool.ts'
import { day } from '../shift-options.ts'
import { plainText, table } from './table.ts'

const CHECK_FAILED = 1

interface Options {
  data: string
  json?: boolean
  syllabus?: string
  from?: string
  out?: string
  seal?: string
  language: Language
}

export function addResultsCommands(results: Command): void {
  results
    .description('list the trainees’ results, or bring in those of other computers')
    .command('list', { isDefault: true })
    .description('trainees against exercises, and the mistakes that are made most')
    .option('--syllabus <name>', 'only what it requires, with each trainee’s assessment')
    .option('--from <day>', 'only attempts from this day on, such as 2027-01-11', day)
    .option('--out <file>', 'save the table; PDF or CSV by the extension')
    .addOption(new Option('--language <language>', 'of the table').choices(LANGUAGES).default('en'))
    .action((_, command: Command) => list(command.optsWithGlobals()))
  results
    .command('bring')
    .description(
      'check other computers’ logs by their seals, and take in their results; exits with 1 if one is refused',
    )
    .argument('<logs...>', 'logs, backups, or folders that have some')
    .option('--seal <hash>', 'the seal at the foot of the trainee’s printed record')
    .action((paths: string[], _, command: Command) => bring(paths, command.optsWithGlobals()))
}

async function withBringer<Result>(log: Log, work: (bringer: Bringer) => Promise<Result>): Promise<Result> {
  const workers = new WorkerPool(resolve(log.folder, LOG_FILE))
  try {
    return await work(
      new Bringer(
        (job) => workers.run(job),
        (paper) => log.file(paper),
      ),
    )
  } finally {
    log.close()
  }
}

/** A class that was killed may have left a result in a seat's log. One that is running brings its own in. */
async function bringFromSeats(data: string): Promise<void> {
  const folder = new ClassFolder(data)
  const log = folder.seats.length > 0 ? orNull(() => new Log(data)) : null
  if (log)
    await withBringer(log, (bringer) =>
      Promise.all(folder.seats.map((seat) => bringer.fromLog(folder.logOf(seat), seat))),
    )
}

async function list({ data, json, syllabus, from, out, language }: Options): Promise<void> {
  const ending = extname(out ?? '').toLowerCase()
  if (out !== undefined && ending !== '.pdf' && ending !== '.csv')
    throw new UserError(`${out} must end in .pdf or .csv.`)
  await bringFromSeats(data)
  const read = (queries: Queries): ResultsTable => {
    const found = syllabusesIn(queries).find(({ name }) => isSameName(name, syllabus ?? ''))
    if (syllabus !== undefined && !found) throw new Refusal('noSuchSyllabus', { syllabus })
    const exercises = found && columnsFor(found, new Course(data, rehearse).list().exercises)
    return resultsTable(queries, { exercises, syllabus, from })
  }
  const file = join(data, LOG_FILE)
  const results = existsSync(file) ? await readLog(file, read) : readEmptyLog(read)
  if (out !== undefined)
    writeOutput(
      out,
      ending === '.csv' ? resultsCsv(results, language) : await resultsPdf(results, syllabus, language),
    )
  console.log(json ? JSON.stringify(results, null, 2) : (out ?? inWords(results, language)))
}

function inWords({ exercises, rows, mistakes }: ResultsTable, language: Language): string {
  const words = wordsIn(language)
  if (rows.length === 0) return words('noResults')
  const lines = rows.flatMap(({ trainee, attempts }) =>
    exercises.flatMap(({ id, title }) => {
      const { tries, best } = standingOf(attempts, id)
      const spentS = sum(attempts, ({ exercise, seconds }) => (exercise === id ? seconds : 0))
      return best ? { trainee, title: title[language], tries, best, spentS } : []
    }),
  )
  const listing = table(lines, [
    { heading: words('traineeColumn'), isText: true, cell: ({ trainee }) => trainee },
    { heading: words('exerciseColumn'), isText: true, cell: ({ title }) => title },
    { heading: words('attemptsColumn'), cell: ({ tries }) => tries },
    { heading: words('time'), cell: ({ spentS }) => elapsed(spentS) },
    { heading: words('bestColumn'), cell: ({ best }) => best.score },
    { heading: words('resultColumn'), isText: true, cell: ({ best }) => verdictText(best, words) },
  ])
  const standings = rows.flatMap(({ trainee, standing }) =>
    standing ? `${trainee}: ${standingText(standing, words)}` : [],
  )
  const common = mistakes.map(
    ({ title, trainees, attempts }) =>
      `${title[language]} (${words('mistakeCount', { trainees, count: attempts })})`,
  )
  const section = (heading: string, items: string[]): string[] =>
    items.length > 0 ? ['', heading, ...items.map((item) => `  ${plainText(item)}`)] : []
  return [
    listing,
    ...section(words('assessmentsHeading'), standings),
    ...section(words('commonMistakes'), common),
  ].join('\n')
}

async function bring(paths: string[], { data, json, seal }: Options): Promise<void> {
  const refused = (file: string, error: unknown): Bringing[] => [
    { file, results: 0, assessments: 0, problem: reasonFor(error) },
  ]
  const brought = await withBringer(new Log(data), async (bringer) =>
    (
      await Promise.all(
        paths.map((path) => bringer.fromPath(path, seal).catch((error: unknown) => refused(path, error))),
      )
    ).flat(),
  )
  const logs = brought.map(({ problem, ...counts }) => ({
    ...counts,
    problem: problem && inEnglish(problem),
  }))
  const ok = logs.every(({ problem }) => problem === null)
  const lines = logs.map(({ problem, ...counts }) =>
    plainText(problem ?? wordsIn('en')('broughtFrom', counts)),
  )
  console.log(json ? JSON.stringify({ ok, logs }, null, 2) : lines.join('\n'))
  if (!ok) process.exitCode = CHECK_FAILED
}
