import { Option, type Command } from 'commander'
import { extname } from 'node:path'
import type { Offsets } from '../../../shared/link/device-tables.ts'
import { LANGUAGES, type Language } from '../../../shared/office.ts'
import { DEFAULT_YARD } from '../../../shared/yards/index.ts'
import { writeOutput } from '../../files.ts'
import { wiringCsv, wiringList, wiringPdf, wiringText, type WiringList } from '../../link/wiring-list.ts'
import { SettingsFile } from '../../settings/settings-file.ts'
import { UserError } from '../../user-error.ts'
import { namedDataFolder, settingsFolderFor } from '../data-folder.ts'
import { loadYard } from '../input-files.ts'
import { offsetsOption } from '../shift-options.ts'
import { plainText, table } from './table.ts'

interface Options {
  data: string
  out?: string
  offsets?: Offsets
  language: Language
  json?: boolean
}

const FILES: Record<string, (list: WiringList, language: Language) => string | Promise<Uint8Array>> = {
  '.pdf': wiringPdf,
  '.csv': wiringCsv,
  '.json': (list) => `${JSON.stringify(list, null, 2)}\n`,
}

export function addWiringCommand(command: Command): void {
  command
    .description('print a yard’s Modbus register map as a wiring list')
    .argument('[yard]', 'a yard file, or a yard’s id', DEFAULT_YARD)
    .option('--out <file>', 'a .pdf, .csv or .json file')
    .addOption(offsetsOption())
    .addOption(new Option('--language <language>', 'of the list').choices(LANGUAGES).default('en'))
    .action((yard: string, _, own: Command) => printWiring(yard, own.optsWithGlobals(), namedDataFolder(own)))
}

async function printWiring(
  yard: string,
  { data, out, offsets, language, json }: Options,
  namedData?: string,
): Promise<void> {
  const loaded = loadYard(yard, data)
  const { link } = new SettingsFile(settingsFolderFor(namedData)).load().settings
  const list = wiringList(loaded, language, offsets ?? (link.yard === loaded.id ? link.offsets : undefined))
  if (out === undefined) return console.log(json ? JSON.stringify(list, null, 2) : asText(list, language))
  const write = FILES[extname(out).toLowerCase()]
  if (!write) throw new UserError(`${out} must end in .pdf, .csv or .json.`)
  writeOutput(out, Buffer.from(await write(list, language)))
  console.error(`The wiring list is in ${out}.`)
}

function asText(list: WiringList, language: Language): string {
  const { title, about, headings, parts } = wiringText(list, language)
  const columns = headings.map((heading, index) => ({
    heading,
    isText: index > 0,
    cell: (row: string[]) => row[index] ?? '',
  }))
  return [
    [title, ...about].map(plainText).join('\n'),
    ...parts.map(({ heading, rows }) => `${heading}\n${table(rows, columns)}`),
  ].join('\n\n')
}
