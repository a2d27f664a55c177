import { Option, type Command } from 'commander'
import { existsSync } from 'node:fs'
import { elapsed } from '../../../shared/audit/times.ts'
import { inEnglish } from '../../../shared/message.ts'
import { LANGUAGES, type Language } from '../../../shared/office.ts'
import { MOST_SEED } from '../../../shared/training/course.ts'
import { rehearse } from '../../training/attempt/setting.ts'
import { Course } from '../../training/course/course.ts'
import { playApart } from '../../workstation/trial.ts'
import { wholeNumberUpTo } from '../shift-options.ts'
import { plainText, table } from './table.ts'

const USUAL_SEED = 1
const NOT_PASSED = 1

interface Options {
  data: string
  json?: boolean
  language: Language
  operator: 'model' | 'idle'
  seed?: number
}

export function addExerciseCommands(exercise: Command): void {
  const language = (): Option =>
    new Option('--language <language>', 'of titles and items').choices(LANGUAGES).default('en')
  exercise
    .command('list')
    .description('list the lessons and exercises, those in the data folder too')
    .addOption(language())
    .action((_, command: Command) => list(command.optsWithGlobals()))
  exercise
    .command('run')
    .description('play one, to test it; nothing is logged, and it exits with 1 if it is not passed')
    .argument('<id>', 'its id, or its file')
    .addOption(
      new Option('--operator <operator>', 'its model solution, or nobody')
        .choices(['model', 'idle'])
        .default('model'),
    )
    .option(
      '--seed <n>',
      `picks the wagons and the faults (default: the file's, or ${USUAL_SEED})`,
      wholeNumberUpTo(MOST_SEED),
    )
    .addOption(language())
    .action((name: string, _, command: Command) => run(name, command.optsWithGlobals()))
}

function list({ data, json, language }: Options): void {
  const { exercises, problems } = new Course(data, rehearse).list()
  const rows = exercises.map(({ id, title, yard, kind, subject }) => ({
    id,
    title: title[language],
    yard,
    kind,
    subject,
  }))
  const headings = { id: 'Id', kind: 'Kind', yard: 'Yard', subject: 'Subject', title: 'Title' }
  const columns = Object.entries(headings).map(([field, heading]) => ({
    heading,
    isText: true,
    cell: (row: Record<string, string>) => row[field] ?? null,
  }))
  console.log(json ? JSON.stringify(rows, null, 2) : table(rows, columns))
  for (const problem of problems) console.error(plainText(inEnglish(problem)))
}

async function run(name: string, { data, json, language, operator, seed }: Options): Promise<void> {
  const course = new Course(data, rehearse)
  const isFile =
    /[./\\]/.test(name) || (existsSync(name) && course.list().exercises.every(({ id }) => id !== name))
  const exercise = isFile ? course.read(name) : course.find(name)
  const { result } = await playApart(exercise, operator, seed ?? exercise.seed ?? USUAL_SEED)
  const { items, ...verdict } = result
  const inWords = items.map(({ id, group, title, points, most, advice, seconds, findings }) => ({
    id,
    group,
    title: title[language],
    points,
    most,
    advice: advice?.[language] ?? null,
    seconds,
    findings: findings.map((each) => ({
      seconds: each.seconds,
      text: each.text[language],
      excused: each.excused,
    })),
  }))
  const lines = inWords.flatMap(({ points, most, title, advice, findings }) => [
    `${`${points}/${most}`.padStart(5)}  ${title}`,
    ...findings.map(
      ({ seconds, text, excused }) => `       ${elapsed(seconds)} ${text}${excused ? ' (excused)' : ''}`,
    ),
    ...(advice ? [`       ${advice}`] : []),
  ])
  const summary = `${exercise.title[language]}: ${verdict.passed ? 'passed' : 'not passed'}, ${verdict.score} of 100 (simulated, ${operator} operator).`
  console.log(
    json
      ? JSON.stringify({ ...verdict, items: inWords }, null, 2)
      : [...lines, '', summary].map(plainText).join('\n'),
  )
  if (!verdict.passed) process.exitCode = NOT_PASSED
}
