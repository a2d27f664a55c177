import { InvalidArgumentError, Option, type Command } from 'commander'
import { existsSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'
import { wordsIn } from '../../../shared/audit/words.ts'
import {
  HANDLINGS,
  lengthOf,
  MOST_BILL_BYTES,
  wagonsOf,
  weightOf,
  type Bill,
  type Handling,
} from '../../../shared/bill.ts'
import { linesOf, reversed } from '../../../shared/bills/lines.ts'
import { RECIPIENTS, type Recipient } from '../../../shared/bills/office.ts'
import { sortedCuts } from '../../../shared/bills/plan.ts'
import type { ReadOptions, SortingPlan } from '../../../shared/bills/schemas.ts'
import { figureIn } from '../../../shared/language/figures.ts'
import { partedGroups } from '../../../shared/bills/concerns.ts'
import { findingsIn } from '../../../shared/goods/findings.ts'
import { goodsAsText } from '../../../shared/goods/marks.ts'
import { ruledCuts, rulesAt } from '../../../shared/goods/ruling.ts'
import { inEnglish, say, type Message } from '../../../shared/message.ts'
import { LANGUAGES, type Language } from '../../../shared/office.ts'
import { layOut } from '../../../shared/yard/layout.ts'
import { DEFAULT_YARD } from '../../../shared/yards/index.ts'
import { billCsv } from '../../bills/bill-csv.ts'
import { listsPdf } from '../../bills/lists-pdf.ts'
import { readBill } from '../../bills/read-bill.ts'
import { readInput, writeOutput } from '../../files.ts'
import { NO_PLAN, sortingPlanOf } from '../../log/bill-queries.ts'
import { LOG_FILE } from '../../log/database.ts'
import { readLog } from '../../log/reading.ts'
import { UserError } from '../../user-error.ts'
import { loadYard } from '../input-files.ts'
import { wholeNumberUpTo } from '../shift-options.ts'
import { rulingLines, storedTable, wagonAsJson, withAllDecided } from './bill-goods.ts'
import { plainText, table, type Column } from './table.ts'

export interface BillFileOptions extends ReadOptions {
  reverse?: boolean
  decide?: Handling
}

interface BillOptions extends BillFileOptions {
  data: string
  yard: string
  assign?: boolean
  out?: string
  lists?: Recipient[]
  language: Language
  json?: boolean
}

/** What helps with a problem, on the command line. */
const ADVICE: Partial<Record<Message['code'], string>> = {
  billNoHeading: ' Name them with --columns, such as --columns wagon,track,-,weight_kg.',
  billColumnTwice: ' Name the columns with --columns, and leave one out with "-".',
  billEncodingGuessed: ' --encoding names another.',
  billOtherSheets: ' --part chooses another.',
  billLastSection: ' --part chooses another.',
  billUndecided: ' --decide does it here.',
  billWagonUndecided: ' --decide does it here.',
}

export function withReadOptions(command: Command): Command {
  return command
    .option(
      '--columns <names>',
      'a heading for each column, in place of the file’s; "-" leaves one out',
      (text) => text.split(','),
    )
    .option('--encoding <name>', 'the file’s code page, such as windows-1250')
    .option(
      '--part <n>',
      'the workbook’s sheet or the message’s journey section, from 1',
      wholeNumberUpTo(9999),
    )
    .option('--reverse', 'the list starts from the other end of the train')
    .addOption(
      new Option('--decide <handling>', 'what every restriction that is not understood calls for').choices(
        HANDLINGS,
      ),
    )
}

export function addBillCommand(command: Command): void {
  withReadOptions(command)
    .description('read a bill, and print, convert or list it')
    .argument('<file>', 'CSV, TSV, aligned text, XLSX, shorthand, a TAF TSI composition or a JMRI manifest')
    .option('--assign', 'give tracks by the yard’s stored sorting plan, where the bill has none')
    .option('--yard <yard>', 'whose sorting plan and rules for dangerous goods', DEFAULT_YARD)
    .option('--out <file>', 'a .csv or .json file with the bill, or a .pdf file with its lists')
    .option('--lists <names>', `the lists in the PDF (default: ${RECIPIENTS.join()})`, recipients)
    .addOption(
      new Option('--language <language>', 'of the PDF, and the CSV’s separators')
        .choices(LANGUAGES)
        .default('en'),
    )
    .action((file: string) => printBill(file, command.optsWithGlobals()))
}

function recipients(text: string): Recipient[] {
  return text.split(',').map((name) => {
    const recipient = RECIPIENTS.find((each) => each === name.trim())
    if (!recipient) throw new InvalidArgumentError(`The lists are ${RECIPIENTS.join(', ')}.`)
    return recipient
  })
}

export function withAdvice(message: Message): string {
  return plainText(inEnglish(message)) + (ADVICE[message.code] ?? '')
}

export function warn(message: Message): void {
  console.error(`Warning: ${withAdvice(message)}`)
}

/** Reads a bill, and passes its warnings on to standard error. */
export async function readBillFile(
  file: string,
  options: BillFileOptions,
): Promise<{ bill: Bill; bytes: Buffer }> {
  const bytes = readInput(file, MOST_BILL_BYTES)
  const reading = await readBill(file, bytes, options)
  if (!reading.ok) throw new UserError(withAdvice(reading.problem))
  const bill = options.decide ? withAllDecided(reading.bill, options.decide) : reading.bill
  bill.warnings.forEach(warn)
  return { bill: options.reverse ? { ...bill, cuts: reversed(bill.cuts) } : bill, bytes }
}

async function printBill(file: string, options: BillOptions): Promise<void> {
  const { out, language, lists = RECIPIENTS } = options
  const form = extname(out ?? '').toLowerCase()
  if (out !== undefined && !['.csv', '.json', '.pdf'].includes(form))
    throw new UserError(`${out} must end in .csv, .json or .pdf, which chooses its form.`)
  if (out !== undefined && resolve(out) === resolve(file))
    throw new UserError(`${out} is the bill itself. Name another file.`)
  if (options.lists && form !== '.pdf') throw new UserError('--lists needs --out with a .pdf file.')
  const { bill: read } = await readBillFile(file, options)
  const plan = options.assign || form === '.pdf' ? await storedPlan(options) : NO_PLAN
  const stated = { ...read, cuts: (options.assign && sortedCuts(read.cuts, plan)) || read.cuts }
  const bill = await underRules(stated, options)
  const unplanned = new Set(
    bill.cuts.flatMap(({ track, wagons }) =>
      track === null ? wagons.flatMap((wagon) => wagon.destination ?? []) : [],
    ),
  )
  if (options.assign && unplanned.size > 0) {
    const warning = say('billUnplanned', { destinations: [...unplanned].join(', ') })
    warn(warning)
    bill.warnings = [...bill.warnings, warning]
  }

  const cuts = bill.cuts.map(({ track, wagons }) => ({ track, wagons: wagons.map(wagonAsJson) }))
  const json = JSON.stringify({ ...bill, cuts, warnings: bill.warnings.map(inEnglish) }, null, 2)
  if (out !== undefined) {
    writeOutput(
      out,
      form === '.pdf'
        ? await listsPdf(bill, lists, plan, language)
        : form === '.csv'
          ? billCsv(stated, language)
          : `${json}\n`,
    )
  }
  console.log(
    options.json ? json : out === undefined ? forPeople(bill) : `${summary(bill)} Written to ${out}.`,
  )
  // Not beside the table, which must read back as a bill.
  if (!options.json) for (const line of rulingLines(wagonsOf(bill))) console.error(plainText(line))
}

/** The bill as its yard would hump it. What that brings to light is warned of. */
async function underRules(stated: Bill, { data, yard: name }: BillOptions): Promise<Bill> {
  const yard = loadYard(name, data)
  const rules = rulesAt(layOut(yard), await storedTable(data, yard, wagonsOf(stated)))
  const cuts = ruledCuts(stated.cuts, rules)
  const found = [...partedGroups(linesOf(cuts)), ...findingsIn(cuts, rules.table)].map(
    ({ message }) => message,
  )
  found.forEach(warn)
  return { ...stated, cuts, warnings: [...stated.warnings, ...found] }
}

function storedPlan({ data, yard }: BillOptions): Promise<SortingPlan> {
  const [file, { id }] = [join(data, LOG_FILE), loadYard(yard, data)]
  return existsSync(file) ? readLog(file, (queries) => sortingPlanOf(queries, id)) : Promise.resolve(NO_PLAN)
}

function forPeople(bill: Bill): string {
  const rows = bill.cuts.flatMap(({ track, wagons }, index) =>
    wagons.map((wagon) => ({ cut: index + 1, track, ...wagon })),
  )
  const figure = (value: number): string => figureIn('en', value, Number.isInteger(value) ? 1 : undefined)
  const rare: Column<(typeof rows)[number]>[] = [
    { heading: 'Wheelbase m', cell: (row) => row.wheelbaseM ?? null },
    { heading: 'Dangerous goods', isText: true, cell: (row) => row.danger ?? null },
    { heading: 'Danger marks', isText: true, cell: (row) => (row.goods ? goodsAsText(row.goods) : null) },
    { heading: 'Undecided', isText: true, cell: (row) => row.undecided?.join('; ') ?? null },
    { heading: 'Together', isText: true, cell: (row) => row.together ?? null },
    { heading: 'Braked t', cell: (row) => row.brakedWeightT ?? null },
    { heading: 'Top km/h', cell: (row) => row.topSpeedKmh ?? null },
    { heading: 'Outbound', isText: true, cell: (row) => row.outboundTrain ?? null },
    { heading: 'Held', isText: true, cell: (row) => row.held ?? null },
    { heading: 'Defect', isText: true, cell: (row) => row.defect ?? null },
    { heading: 'Remark', isText: true, cell: (row) => row.remark ?? null },
  ]
  const list = table(rows, [
    { heading: 'Cut', cell: (row) => row.cut },
    { heading: 'Track', cell: (row) => row.track },
    { heading: 'Wagon', isText: true, cell: (row) => row.id },
    { heading: 'Destination', isText: true, cell: (row) => row.destination },
    { heading: 'Length m', cell: (row) => figure(row.lengthM) },
    { heading: 'Weight t', cell: (row) => figure(row.weightT) },
    { heading: 'Axles', cell: (row) => row.axles },
    { heading: 'Loaded', isText: true, cell: (row) => (row.loaded ? 'yes' : 'no') },
    { heading: 'Handling', isText: true, cell: (row) => row.handling },
    ...rare.filter(({ cell }) => rows.some((row) => cell(row) !== null)),
  ])
  return `${list}\n\n${summary(bill)}`
}

function summary(bill: Bill): string {
  const wagons = wagonsOf(bill)
  const size = wordsIn('en')('wagonsInCuts', { wagons: wagons.length, cuts: bill.cuts.length })
  return `Train ${bill.train}: ${size}, ${figureIn('en', lengthOf(wagons), 1)} m, ${figureIn('en', weightOf(wagons), 1)} t.`
}
