import { Option, type Command } from 'commander'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { HANDLINGS } from '../../../../shared/bill.ts'
import { LANGUAGES, type Language } from '../../../../shared/language/languages.ts'
import { METHODS, type Method } from '../../../../shared/marshalling/plan.ts'
import { inEnglish, type Message } from '../../../../shared/message.ts'
import { WEATHERS } from '../../../../shared/physics.ts'
import { MOST_SEED } from '../../../../shared/training/course.ts'
import { DEFAULT_YARD } from '../../../../shared/yards/index.ts'
import { departuresOf } from '../../../audit/outbound.ts'
import {
  nightPlanned,
  workNight,
  type NightPlanned,
  type NightWorked,
} from '../../../automation/night-report.ts'
import { beginNight, openNightShift, type NightToWork } from '../../../automation/night-shift.ts'
import { writeOutput } from '../../../files.ts'
import { LOG_FILE } from '../../../log/database.ts'
import type { ShiftPlan } from '../../../log/entries.ts'
import { Log } from '../../../log/log.ts'
import { printList } from '../../../marshalling/papers/print-list.ts'
import { UserError } from '../../../user-error.ts'
import { loadYard } from '../../input-files.ts'
import { planYard, wholeNumberUpTo, type ShiftOptions } from '../../shift-options.ts'
import { readNight, type NightFileOptions } from './night-files.ts'
import { nightForPeople } from './night-listing.ts'

interface MarshalOptions extends Omit<ShiftOptions, 'fill'>, NightFileOptions {
  json?: boolean
  planOnly?: boolean
  method: Method
  lists?: string
  language: Language
}

export function addMarshalCommand(command: Command): void {
  command
    .description('plan a timetable, and have the automatic operator work it in a simulated yard')
    .argument('<timetable>', 'CSV or XLSX; the bills that it names lie beside it')
    .option('--yard <yard>', 'a yard’s id, or a yard file', DEFAULT_YARD)
    .option('--seed <n>', 'the same seed gives the same running', wholeNumberUpTo(MOST_SEED), 1)
    .addOption(
      new Option('--weather <weather>', 'the weather').choices(Object.keys(WEATHERS)).default('summer'),
    )
    .option('--stock <file>', 'the wagons that stand in the yard at the start (default: none)')
    .option('--plan-only', 'print the plan; nothing is worked or logged')
    .addOption(
      new Option('--method <method>', 'how the trains are sorted').choices(METHODS).default('shared'),
    )
    .option(
      '--connection <minutes>',
      'the least time from a wagon’s arrival to its departure (default: 120)',
      wholeNumberUpTo(24 * 60),
    )
    .option('--days <n>', 'how many days of the trains that repeat', wholeNumberUpTo(14, 1), 1)
    .addOption(
      new Option('--decide <handling>', 'what the bills’ undecided restrictions call for').choices(HANDLINGS),
    )
    .addOption(
      new Option('--lists <folder>', 'write each departure’s list there, as PDF and CSV').conflicts(
        'planOnly',
      ),
    )
    .addOption(new Option('--language <language>', 'of the lists').choices(LANGUAGES).default('en'))
    .action((file: string) => marshal(file, command.optsWithGlobals()))
}

async function marshal(file: string, options: MarshalOptions): Promise<void> {
  const plan: ShiftPlan = {
    kind: 'training',
    operator: 'automatic operator',
    knownBy: 'program',
    ...planYard({ ...options, fill: 0 }, loadYard),
  }
  const night = { ...(await readNight(file, plan.yard, options)), method: options.method }
  const report = options.planOnly ? planApart(plan, night) : await work(plan, night, options)
  const setting = `${plan.yard.name}, ${options.weather}, seed ${options.seed}`
  console.log(options.json ? JSON.stringify(report, null, 2) : nightForPeople(report, setting))
}

/** In a log of its own, so that it can be run beside a tower. */
function planApart(plan: ShiftPlan, night: NightToWork): NightPlanned {
  const folder = mkdtempSync(join(tmpdir(), 'rangertorn-plan-'))
  const log = new Log(folder)
  try {
    return nightPlanned(beginNight(openNightShift(log, plan), night))
  } finally {
    log.close()
    rmSync(folder, { recursive: true, force: true })
  }
}

async function work(
  plan: ShiftPlan,
  night: NightToWork,
  { data, lists: folder, language }: MarshalOptions,
): Promise<NightWorked> {
  if (folder !== undefined) mkdirSync(folder, { recursive: true })
  const log = new Log(data)
  const shift = openNightShift(log, plan)
  let report: NightWorked
  let unlogged: Message | null
  try {
    report = workNight(shift, beginNight(shift, night))
    for (const list of folder === undefined ? [] : departuresOf(log.queries, shift.id))
      for (const form of ['pdf', 'csv'] as const) {
        const { name, content } = await printList({ list, form, language })
        writeOutput(join(folder ?? '', name), content)
      }
  } finally {
    unlogged = shift.end()
    log.close()
  }
  if (unlogged) throw new UserError(inEnglish(unlogged))
  console.error(`Logged as training shift ${shift.id} in ${join(data, LOG_FILE)}.`)
  return report
}
