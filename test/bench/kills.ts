import { sum } from '../../shared/numbers.ts'
import { killRepeatedly } from '../support/kills.ts'
import { atLeast, atMost, plain } from './figure.ts'

/** Each life ends with a kill of the tower and one of its office. Each run has new data folders. */
const [LANES, RUNS_IN_LANE, LIVES] = [2, 5, 50]

export async function killFigures() {
  const lanes = Array.from({ length: LANES }, async (_, lane) => {
    const own = []
    for (let run = 0; run < RUNS_IN_LANE; run++)
      own.push(await killRepeatedly(LIVES, 7001 + lane * RUNS_IN_LANE + run))
    return own
  })
  const runs = (await Promise.all(lanes)).flat()
  const total = (field) => sum(runs, (run) => run[field])
  const [lost, faults, problems] = [
    runs.flatMap((run) => run.lost),
    runs.flatMap((run) => run.faults),
    runs.flatMap(({ check }) => check.problems),
  ]
  for (const problem of [...lost, ...faults, ...problems]) console.error(problem)
  return [
    atLeast('Kills of a tower or its office', total('uncleanStops') + total('officeKills'), 1000),
    plain('Of a tower, while pushing or with cuts rolling', total('whileRolling')),
    plain('Of an office, while collecting', total('officeKills')),
    plain('Commands acknowledged', total('commands')),
    plain('Overrides acknowledged', total('throws')),
    plain('Corrections of the register acknowledged', total('corrections')),
    plain('Collections acknowledged', total('collections')),
    atMost('Acknowledged records lost', lost.length, 0),
    atMost('Desks and offices that did not come back as they should', faults.length, 0),
    atMost('Problems that verify finds afterwards', problems.length, 0),
  ]
}
