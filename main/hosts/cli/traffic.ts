import type { Command } from 'commander'
import { wordsIn } from '../../../shared/audit/words.ts'
import { hasHump } from '../../../shared/site.ts'
import { MOST_SEED } from '../../../shared/training/course.ts'
import { runTraffic } from '../../automation/traffic-run.ts'
import { UserError } from '../../user-error.ts'
import { loadSite } from '../input-files.ts'
import { wholeNumberUpTo } from '../shift-options.ts'
import { plainText } from './table.ts'

const MOST_HOURS = 7 * 24

interface Options {
  data: string
  json?: boolean
  yard: string
  hours: number
  seed: number
}

export function addTrafficOptions(command: Command): void {
  command
    .requiredOption('--yard <yard>', 'a station’s id, such as sundbyberg, or a station file')
    .option('--hours <n>', 'how much of the timetable to run', wholeNumberUpTo(MOST_HOURS, 1), 24)
    .option('--seed <n>', 'the same seed gives the same delays', wholeNumberUpTo(MOST_SEED), 1)
    .action((_, own: Command) => traffic(own.optsWithGlobals()))
}

function traffic({ yard, data, hours, seed, json }: Options): void {
  const site = loadSite(yard, data)
  const { name, plant } = site
  if (!plant)
    throw new UserError(
      `${name} has no interlocking with a timetable. Try --yard sundbyberg or greene-junction.`,
    )
  const tally = runTraffic(plant, hours, seed)
  const { trains, completed, collisions, derailments, signalsPassedAtStop } = tally
  const lines = [
    plainText(
      `${hasHump(site) ? plant.name : name}, ${hours} h from ${plant.startsAt}, simulated: ${wordsIn('en')('trainsCompleted', { completed, trains })}.`,
    ),
    `Collisions: ${collisions}. Derailments: ${derailments}. Signals passed at stop: ${signalsPassedAtStop}.`,
  ]
  console.log(json ? JSON.stringify(tally, null, 2) : lines.join('\n'))
  process.exitCode = completed === trains && collisions + derailments + signalsPassedAtStop === 0 ? 0 : 1
}
