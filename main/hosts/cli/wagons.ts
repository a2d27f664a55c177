import { InvalidArgumentError, Option, type Command } from 'commander'
import { parseISO } from 'date-fns/parseISO'
import { existsSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { wordsIn } from '../../../shared/audit/words.ts'
import { MOST_BILL_BYTES } from '../../../shared/bill.ts'
import { reversed } from '../../../shared/bills/lines.ts'
import { inEnglish, say } from '../../../shared/message.ts'
import { LANGUAGES, SHIFT_KINDS, type Language, type ShiftKind } from '../../../shared/office.ts'
import { MOST_WHY_CHARS, whySchema } from '../../../shared/register/commands.ts'
import { caveatsOf } from '../../../shared/register/describe.ts'
import { namesOf } from '../../../shared/register/numbers.ts'
import type { RegisterPaper, StockPreview } from '../../../shared/register/office.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { DEFAULT_YARD } from '../../../shared/yards/index.ts'
import { readInput, writeOutput } from '../../files.ts'
import { LOG_FILE } from '../../log/database.ts'
import { Log } from '../../log/log.ts'
import type { Queries } from '../../log/queries.ts'
import { readEmptyLog, readLog } from '../../log/reading.ts'
import { expectedTrains } from '../../register/expected.ts'
import { findRegister, pictureOf } from '../../register/pictures.ts'
import { registerAwaitingShift } from '../../register/left-by-shift.ts'
import { printRegister } from '../../register/printing.ts'
import { previewStock, readStockFile } from '../../register/stock-file.ts'
import { departedLike } from '../../register/stories.ts'
import { Refusal, UserError } from '../../user-error.ts'
import { accountName } from '../account.ts'
import { loadYard } from '../input-files.ts'
import { logOption, wholeNumberUpTo } from '../shift-options.ts'
import { withAllDecided } from './bill-goods.ts'
import { warn, withAdvice, withReadOptions, type BillFileOptions } from './bill.ts'
import { plainText } from './table.ts'
import { listingAsJson, listingForPeople, narrowed, type Listing, type Narrowing } from './wagon-listing.ts'

interface WagonsOptions extends Narrowing {
  data: string
  log?: string
  yard: string
  kind: ShiftKind
  field?: 'linked' | 'simulated'
  at?: number
  out?: string
  language: Language
  json?: boolean
}

type LoadOptions = WagonsOptions & BillFileOptions & { why?: string }

const FORMS = ['.csv', '.xlsx', '.pdf', '.json']

export function addWagonsCommands(command: Command): void {
  command
    .description('list the wagons that stand on each track, far end first')
    .option('--yard <yard>', 'a yard’s id, or a yard file', DEFAULT_YARD)
    .addOption(new Option('--kind <kind>', 'whose register').choices(SHIFT_KINDS).default('duty'))
    .addOption(
      new Option('--field <field>', 'for a yard that has been worked both ways (default: as last)').choices([
        'linked',
        'simulated',
      ]),
    )
    .option('--track <n>', 'only this track', wholeNumberUpTo(999, 1))
    .option('--find <text>', 'only wagons with this in their number, destination, goods or outbound train')
    .option('--dangerous', 'only wagons with dangerous goods')
    .option('--at <time>', 'as it was then, such as "2026-12-24 15:00"', timeIn)
    .option('--out <file>', `write it to a file: ${FORMS.join(', ')}`)
    .addOption(
      new Option('--language <language>', 'of the PDF, and the CSV’s separators')
        .choices(LANGUAGES)
        .default('en'),
    )
    .addOption(logOption())
    .action(() => listWagons(command.optsWithGlobals()))
  withReadOptions(command.command('load'))
    .description('take stock: replace the standing wagons by those of a file')
    .argument('<file>', 'a bill whose tracks say where its wagons stand, far end first')
    .option('--why <reason>', 'for the log (default: the file’s name)')
    .action((file: string, _, own: Command) => loadStock(file, own.optsWithGlobals()))
}

/** By the computer's time zone, unless the text has an offset. */
function timeIn(text: string): number {
  const atMs = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/.test(text) ? parseISO(text).getTime() : NaN
  if (Number.isNaN(atMs))
    throw new InvalidArgumentError('It must be a day and a time, such as "2026-12-24 15:00".')
  return atMs
}

async function listWagons(options: WagonsOptions): Promise<void> {
  checkForm(options)
  const site = loadYard(options.yard, options.data)
  const file = options.log ?? join(options.data, LOG_FILE)
  const read = (queries: Queries): Listing => listingIn(queries, site, options)
  // A folder that is not there has been mistyped, and must not pass for a yard with no wagons.
  const isUnused =
    options.log === undefined && existsSync(options.data) && !existsSync(file) && !existsSync(`${file}-wal`)
  await show(isUnused ? readEmptyLog(read) : await readLog(file, read), options)
}

async function loadStock(file: string, options: LoadOptions): Promise<void> {
  const { data, kind, decide } = options
  const stray = (['log', 'at', 'track', 'find', 'dangerous', 'field'] as const).find(
    (flag) => options[flag] !== undefined,
  )
  if (stray)
    throw new UserError(
      `--${stray} is for listing the wagons. "wagons load" always takes stock of the whole yard.`,
    )
  checkForm(options)
  const why = whySchema.safeParse(options.why ?? basename(file).slice(0, MOST_WHY_CHARS)).data
  if (why === undefined) throw new UserError(`--why must be a text of at most ${MOST_WHY_CHARS} characters.`)
  const site = loadYard(options.yard, data)
  const list = await readStockFile(file, readInput(file, MOST_BILL_BYTES), options).catch(withItsAdvice)
  if (decide) list.bill = withAllDecided({ train: file, ...list.bill }, decide)
  if (options.reverse)
    Object.assign(list, {
      bill: { ...list.bill, cuts: reversed(list.bill.cuts) },
      rows: [...list.rows].reverse(),
    })
  const log = new Log(data)
  let listing: Listing
  try {
    const preview = previewStock(list, site, registerAwaitingShift(log.queries, site.id, kind, data))
    preview.warnings.forEach(warn)
    log.file({
      kind: 'stockTaken',
      yard: site.id,
      shiftKind: kind,
      by: accountName(),
      why,
      tracks: preview.tracks,
    })
    tellOfStock(preview, site, kind)
    listing = listingIn(log.queries, site, options)
  } finally {
    log.close()
  }
  await show(listing, options)
}

function withItsAdvice(error: unknown): never {
  throw error instanceof Refusal ? new UserError(withAdvice(error.reason)) : error
}

function tellOfStock({ counts, notableGone }: StockPreview, { name }: Yard, kind: ShiftKind): void {
  console.error(
    `${wordsIn('en')('stockCounts', counts)} The next ${kind} shift at ${name} begins with this stock.`,
  )
  if (notableGone.length > 0)
    warn(say('stockLacksNotable', { count: notableGone.length, numbers: namesOf(notableGone) }))
}

function checkForm({ out }: WagonsOptions): void {
  if (out !== undefined && !FORMS.includes(extname(out).toLowerCase()))
    throw new UserError(`${out} must end in ${FORMS.join(', ')}, which chooses its form.`)
}

function listingIn(queries: Queries, site: Yard, options: WagonsOptions): Listing {
  const { kind, field, at: atMs, track, find, data: folder } = options
  const asked = { yard: site.id, kind, isSimulated: field && field === 'simulated' }
  const picture = pictureOf(queries, findRegister({ queries, folder, site }, { ...asked, atMs }))
  if (track !== undefined && !picture.tracks.some(({ number }) => number === track))
    throw new UserError(inEnglish(say('noSuchTrack', { track })))
  return {
    picture,
    expected: expectedTrains(queries, { ...asked, record: picture.record }),
    departed: find === undefined || atMs !== undefined ? [] : departedLike(queries, { ...asked, text: find }),
  }
}

async function show(listing: Listing, options: WagonsOptions): Promise<void> {
  const { out, json, track, language, dangerous } = options
  const asJson = (): string => JSON.stringify(listingAsJson(listing, options), null, 2)
  for (const caveat of caveatsOf(listing.picture, wordsIn('en'))) console.error(plainText(caveat))
  if (out !== undefined) {
    const form = extname(out).toLowerCase().slice(1)
    const paper = (form !== 'pdf' ? form : dangerous ? 'dangerous' : 'tracks') as RegisterPaper
    // Paper names each wagon's place in its track, so it needs them all.
    const picture = form === 'pdf' ? listing.picture : narrowed(listing.picture, options)
    if (form === 'pdf' && (options.find !== undefined || (dangerous && track !== undefined)))
      throw new UserError(
        'A PDF has all dangerous goods, or whole tracks. Leave out --find, and --track beside --dangerous.',
      )
    writeOutput(
      out,
      form === 'json'
        ? `${asJson()}\n`
        : await printRegister(picture, listing.expected, { paper, track, language }),
    )
  }
  console.log(json ? asJson() : out === undefined ? listingForPeople(listing, options) : `Written to ${out}.`)
}
