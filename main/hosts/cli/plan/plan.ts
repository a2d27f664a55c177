import { InvalidArgumentError, Option, type Command } from 'commander'
import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { at } from '../../../../shared/at.ts'
import { wordsIn } from '../../../../shared/audit/words.ts'
import type { BillWagon } from '../../../../shared/bill.ts'
import { nameAt } from '../../../../shared/goods/describe.ts'
import { inEnglish, type Message } from '../../../../shared/message.ts'
import { LANGUAGES, SHIFT_KINDS, type Language, type ShiftKind } from '../../../../shared/office.ts'
import { check } from '../../../../shared/planner/check.ts'
import { asSeen, formedInWords, tallyInWords } from '../../../../shared/planner/describe.ts'
import { readTracks, readTrips } from '../../../../shared/planner/notation.ts'
import { faultIn, obstacleToPlanning } from '../../../../shared/planner/obstacles.ts'
import { withTies } from '../../../../shared/planner/real-wagons.ts'
import { readTrains, withTracksOf } from '../../../../shared/planner/standing-notation.ts'
import { namesOf } from '../../../../shared/planner/stations.ts'
import { planByTable } from '../../../../shared/planner/table-method.ts'
import {
  MOST_COST,
  SEARCH_SECONDS,
  USUAL_COSTS,
  type Task,
  type Trip,
} from '../../../../shared/planner/task.ts'
import { DEFAULT_YARD } from '../../../../shared/yards/index.ts'
import { writeOutput } from '../../../files.ts'
import { optimise, withinSeconds } from '../../../planner/optimiser.ts'
import { tripsPdf } from '../../../planner/trips-pdf.ts'
import { UserError } from '../../../user-error.ts'
import { logOption, wholeNumberUpTo } from '../../shift-options.ts'
import { readCars, textIn, valueOf } from './plan-input.ts'
import { asJson, figuresOf, formed, forPeople } from './plan-output.ts'
import { readFromRegister } from './plan-register.ts'
import { remarksOn, withNotes } from './plan-remarks.ts'
import { withProgress } from '../progress.ts'

interface PlanOptions {
  data: string
  yard: string
  tracks: string
  home?: number
  formOn?: string
  fromRegister?: string
  kind: ShiftKind
  log?: string
  pullLimit?: number
  restWaitsApart?: boolean
  locomotive: 'left' | 'right'
  lowestNext?: boolean
  couplingCost: number
  uncouplingCost: number
  stations?: string[]
  method: 'optimiser' | 'table'
  seconds: number
  check?: string
  out?: string
  language: Language
  json?: boolean
}

const words = wordsIn('en')

export function addPlanCommand(command: Command): void {
  const cost = wholeNumberUpTo(MOST_COST, 1)
  command
    .description('plan the trips that put a train into station order, or check a plan')
    .argument(
      '<train>',
      'groups such as "4x3 7x3 2" (station x wagons), the same by track such as "10: A2 0x3 B1 11: A1" (a letter is a train, 0 stays), a file of them, or a bill',
    )
    .requiredOption(
      '--tracks <list>',
      'such as 10,11,12 or 10-14; 11:8 holds 8 wagons, and 11:120m is 120 m long',
    )
    .option('--home <track>', 'where the train stands (default: the first track)', wholeNumberUpTo(999, 1))
    .option('--form-on <list>', 'tracks for trains to be formed on, such as A=12,B=13 (default: chosen)')
    .addOption(
      new Option(
        '--from-register <tracks>',
        'take the wagons on these tracks; <train> is then its destinations, such as "Boden,Umeå", with ; between trains',
      ).conflicts(['stations', 'home']),
    )
    .addOption(new Option('--kind <kind>', 'whose register').choices(SHIFT_KINDS).default('duty'))
    .addOption(logOption())
    .option(
      '--pull-limit <wagons>',
      'the most that the locomotive may hold when it uncouples',
      wholeNumberUpTo(9999, 1),
    )
    .option(
      '--rest-waits-apart',
      'the wagons beyond the position to pull out may wait apart from the home track',
    )
    .addOption(
      new Option('--locomotive <end>', 'where it is, as the train is written')
        .choices(['right', 'left'])
        .default('right'),
    )
    .option('--lowest-next', 'end with the lowest station next to the locomotive, not the highest')
    .option('--coupling-cost <n>', 'what a coupling trip costs', cost, USUAL_COSTS.coupling)
    .option('--uncoupling-cost <n>', 'what an uncoupling trip costs', cost, USUAL_COSTS.uncoupling)
    .option('--stations <names>', 'a bill’s destinations, lowest station first', (text) =>
      text.split(',').map((name) => name.trim()),
    )
    .option('--yard <yard>', 'whose rules for dangerous goods a bill comes under', DEFAULT_YARD)
    .addOption(
      new Option('--method <method>', 'whose plan is the result')
        .choices(['optimiser', 'table'])
        .default('optimiser'),
    )
    .option('--seconds <n>', 'how long the optimiser may search', seconds, SEARCH_SECONDS.usual)
    .option('--check <trips>', 'replay these trips, such as "10+18 11-3", or those in a file')
    .option('--out <file>', 'a .pdf file with the list of trips')
    .addOption(new Option('--language <language>', 'of the PDF').choices(LANGUAGES).default('en'))
    .action((train: string) => plan(train, command.optsWithGlobals()))
}

function seconds(text: string): number {
  const { least, most } = SEARCH_SECONDS
  const value = Number(text.replace(',', '.'))
  if (value >= least && value <= most) return value
  throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`)
}

function refuseFor(obstacle: Message | null): void {
  if (obstacle) throw new UserError(inEnglish(obstacle))
}

async function plan(train: string, options: PlanOptions): Promise<void> {
  const { out, language, pullLimit, lowestNext, restWaitsApart } = options
  if (out !== undefined && extname(out).toLowerCase() !== '.pdf')
    throw new UserError(`${out} must end in .pdf.`)
  const locomotiveAtLeft = options.locomotive === 'left'
  const listed = valueOf(readTracks(options.tracks), () => '--tracks')
  const { fromRegister, formOn = '' } = options
  const {
    name,
    cars,
    lines = [],
    tracks,
  } = fromRegister === undefined
    ? { ...(await readCars(train, options)), tracks: listed }
    : await readFromRegister(train, fromRegister, listed, options)
  // The register's wagons come far end first, whichever end they are to be shown from.
  const isTurned = locomotiveAtLeft && fromRegister === undefined
  const trains = valueOf(readTrains(formOn, cars), () => '--form-on')
  const start = at(cars, 0).track
  if (start !== undefined && options.home !== undefined)
    throw new UserError(
      '--home is for a train that is written with no track. These wagons have their tracks.',
    )
  const wagons = asSeen(namesOf(lines), isTurned)
  const real = wagons.map(({ wagon }) => wagon)
  const task: Task = {
    cars: withTies(asSeen(cars, isTurned), real),
    tracks: withTracksOf(tracks, [...cars, ...(fromRegister === undefined ? (trains ?? []) : [])]),
    home: start ?? options.home ?? at(tracks, 0).number,
    trains,
    pullLimit,
    lowestNext,
    restWaitsApart,
    costs: { coupling: options.couplingCost, uncoupling: options.uncouplingCost },
  }
  refuseFor(faultIn(task, real.map(nameAt)))
  const print = async (trips?: Trip[]): Promise<void> => {
    if (out === undefined) return
    writeOutput(out, await tripsPdf({ task, train: name, trips, wagons, locomotiveAtLeft, language }))
    console.error(`The list is in ${out}.`)
  }
  if (options.check !== undefined) {
    const trips = checkPlan(task, real, options.check, options.json)
    if (!trips && out !== undefined) console.error(`${out} has not been written.`)
    return trips ? print(trips) : undefined
  }

  refuseFor(obstacleToPlanning(task))
  const byTable = planByTable(task)
  if (options.method === 'table' && 'code' in byTable) refuseFor(byTable)
  const best =
    options.method === 'table'
      ? null
      : await withProgress('Searching', async (progress) =>
          optimise(task, withinSeconds(options.seconds, progress)),
        )
  await print(best?.trips)
  const remarks = remarksOn(task, best?.trips ?? ('trips' in byTable ? byTable.trips : []), real)
  console.log(
    options.json
      ? JSON.stringify({ ...asJson(task, byTable, best), ...remarks }, null, 2)
      : withNotes(forPeople(task, byTable, best, locomotiveAtLeft), remarks),
  )
}

/** Returns the trips if they work. */
function checkPlan(task: Task, wagons: readonly BillWagon[], given: string, json?: boolean): Trip[] | null {
  const isFile = existsSync(given)
  const text = isFile ? textIn(given) : given
  if (text === null) throw new UserError(`${given} is not text.`)
  const trips = valueOf(readTrips(text), (line) => (isFile ? `${given}, line ${line}` : '--check'))
  const { ok, problems: found, waitsApart } = check(task, trips)
  const problems = found.map(inEnglish)
  const verdict = ok
    ? [
        `The plan works: ${tallyInWords(trips, task, words)}.`,
        ...(waitsApart ? [words('restStandsApart')] : []),
        ...formedInWords(task, trips, words),
      ]
    : problems
  const remarks = remarksOn(task, trips, wagons)
  console.log(
    json
      ? JSON.stringify(
          { ok, problems, ...figuresOf(task, trips), ...formed(task, trips), ...remarks },
          null,
          2,
        )
      : withNotes(verdict.join('\n'), remarks),
  )
  process.exitCode = ok ? 0 : 1
  return ok ? trips : null
}
