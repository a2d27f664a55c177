import { InvalidArgumentError, Option, type Command } from 'commander'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { inEnglish } from '../../../shared/message.ts'
import { DESIGN_RANGES, designSchema, FITTINGS, idFor, usualHeightM } from '../../../shared/yard/design.ts'
import { designedFile, isSameYardName, type YardVerdict } from '../../../shared/yard/office.ts'
import { DESK_KINDS, YARD_LIMITS } from '../../../shared/yard/schema.ts'
import { readInput, writeOutput } from '../../files.ts'
import { LOG_FILE } from '../../log/database.ts'
import { readLog } from '../../log/reading.ts'
import { UserError } from '../../user-error.ts'
import { verdictOn } from '../../yards/appraise.ts'
import { OwnYards } from '../../yards/own-yards.ts'
import { Shelf } from '../../yards/shelf.ts'
import { readYardFile, yardJsonSchema } from '../../yards/yard-file.ts'
import { loggedYards } from '../../yards/yard-ids.ts'
import { yardNamed } from '../input-files.ts'
import { plainText, table } from './table.ts'
import { addWiringCommand } from './wiring.ts'

interface Options {
  data: string
  json?: boolean
}

interface NewOptions extends Options {
  groups: number[]
  length: number[]
  height?: number
  desk: string
  equipment: string
  out?: string
  replace?: boolean
}

export function addYardCommands(command: Command): void {
  command
    .command('check')
    .description('name each fault in a yard, and warn of what will not run well')
    .argument('<yard>', 'a yard file, or a yard’s id')
    .action((yard: string, _, own: Command) => check(yard, own.optsWithGlobals()))
  command
    .command('list')
    .description('list the yards that can be signed on to')
    .action((_, own: Command) => list(own.optsWithGlobals()))
  command
    .command('new')
    .description('make a yard from a few answers, and put it in the data folder')
    .argument('<name>', 'as it is shown')
    .option('--groups <tracks>', 'the number of tracks in each group', numbers, [8, 8])
    .option('--length <metres>', 'of the tracks: one length, or one for each group', numbers, [500])
    .option(
      '--height <metres>',
      'of the crest above the heads of the tracks (default: for the usual gradients)',
      (text) => numbers(text.replace(',', '.'))[0],
    )
    .addOption(new Option('--desk <kind>', 'how routes are given').choices(DESK_KINDS).default('magazines'))
    .addOption(new Option('--equipment <kind>', 'in the tracks').choices(FITTINGS).default('skateMen'))
    .option('--out <file>', 'write it here instead')
    .option('--replace', 'take the place of your own yard of that name, or of the file')
    .action((name: string, _, own: Command) => make(name, own.optsWithGlobals()))
  addWiringCommand(command.command('wiring'))
  command
    .command('schema')
    .description('print the JSON Schema of a yard file, for an editor')
    .action(() => void process.stdout.write(yardJsonSchema()))
}

function numbers(text: string): number[] {
  if (/^\d+(\.\d+)?(,\d+(\.\d+)?)*$/.test(text)) return text.split(',').map(Number)
  throw new InvalidArgumentError('It must be a number, or several with commas between.')
}

function asJson({ ok, problems, warnings }: YardVerdict): object {
  return { ok, problems, warnings: warnings.map(inEnglish) }
}

function check(name: string, { data, json }: Options): void {
  const verdict = verdictOn(yardNamed(name, data))
  const lines = [
    verdict.ok ? `${name} is a valid yard.` : `${name} is not a valid yard:`,
    ...verdict.problems.map((problem) => `  ${problem}`),
    ...verdict.warnings.map((warning) => `Warning: ${inEnglish(warning)}`),
  ]
  console.log(json ? JSON.stringify(asJson(verdict), null, 2) : lines.map(plainText).join('\n'))
  process.exitCode = verdict.ok ? 0 : 1
}

function list({ data, json }: Options): void {
  const { yards, stations, problems } = new Shelf(data).list()
  for (const problem of problems) console.error(plainText(inEnglish(problem)))
  const listed = yards.map(({ id, name, desk, tracks, file }) => ({ id, name, desk, tracks, file }))
  const columns = (['id', 'name', 'desk', 'tracks', 'file'] as const).map((field) => ({
    heading: field.replace(/^./, (letter) => letter.toUpperCase()),
    isText: field !== 'tracks',
    cell: (yard: (typeof listed)[number]) => yard[field],
  }))
  // Programs that read the JSON expect every yard in it to have a hump.
  const footnote = plainText(`Stations with no hump: ${stations.map(({ id }) => id).join(', ')}.`)
  console.log(json ? JSON.stringify(listed, null, 2) : `${table(listed, columns)}\n\n${footnote}`)
}

const { lengthM, heightM } = DESIGN_RANGES
const RULES: Record<string, string> = {
  name: 'The name must have from 1 to 40 characters.',
  groups: `--groups takes 1 to ${YARD_LIMITS.groups} groups of 2 tracks or more, and at most ${YARD_LIMITS.tracks} tracks in all.`,
  lengthsM: `--length must be from ${lengthM.least} to ${lengthM.most} m, and given at most once for each group.`,
  heightM: `--height must be from ${heightM.least} to ${heightM.most} m.`,
}

async function make(
  name: string,
  { groups, length, height, desk, equipment, out, replace, data, json }: NewOptions,
): Promise<void> {
  const usualM = designSchema.shape.groups.safeParse(groups).success ? usualHeightM(groups) : heightM.least
  const parsed = designSchema.safeParse({
    id: idFor(name),
    name,
    groups,
    lengthsM: length,
    heightM: height ?? usualM,
    desk,
    equipment,
  })
  if (!parsed.success)
    throw new UserError(
      [...new Set(parsed.error.issues.map(({ path, message }) => RULES[String(path[0])] ?? message))].join(
        '\n',
      ),
    )
  if (length.length > groups.length) throw new UserError(String(RULES.lengthsM))
  const shelf = new Shelf(data)
  const logFile = join(data, LOG_FILE)
  const ownYards = new OwnYards(shelf, existsSync(logFile) ? await readLog(logFile, loggedYards) : new Map())
  const before = out === undefined ? namesakeOn(shelf, name) : namesakeIn(out, name)
  const id = before?.id ?? ownYards.freeId(parsed.data.id)
  const file = out ?? join(shelf.folder, before?.file ?? `${id}.json`)
  if (existsSync(file) && !replace)
    throw new UserError(`${file} is there already. Give another name, or --replace.`)
  const bytes = Buffer.from(designedFile({ ...parsed.data, id }))
  if (out === undefined) ownYards.add(name, bytes, !before)
  else writeOutput(out, bytes)
  const verdict = verdictOn(readYardFile(bytes))
  for (const warning of json ? [] : verdict.warnings) console.error(`Warning: ${inEnglish(warning)}`)
  console.log(
    json
      ? JSON.stringify({ id, ...asJson(verdict) }, null, 2)
      : `The yard is in ${file}. Use it with --yard ${out ?? id}.`,
  )
}

/** The yard that `--replace` would edit, and whose id it would keep. */
type Namesake = { id: string; file: string } | undefined

function namesakeOn(shelf: Shelf, name: string): Namesake {
  const [found, another] = shelf.own().filter(({ yard }) => isSameYardName(yard.name, name))
  if (found && another)
    throw new UserError(
      `${found.file} and ${another.file} both have that name. Give another, or edit one at the desk.`,
    )
  return found && { id: found.yard.id, file: found.file }
}

function namesakeIn(file: string, name: string): Namesake {
  const reading = existsSync(file) ? readYardFile(readInput(file, YARD_LIMITS.bytes)) : null
  return reading?.ok && isSameYardName(reading.yard.name, name) ? { id: reading.yard.id, file } : undefined
}
