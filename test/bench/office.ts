import { execFile, execFileSync } from 'node:child_process'
import { rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { serve, tempFolder } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { NO_RELEASE, unpackedRelease } from './beside-release.ts'
import { atMost, percentile, plain } from './figure.ts'
import { command, commandOf, secondsFor } from './timed-command.ts'
import { fillLog, workShifts, YEAR } from './year.ts'

const [TOWERS, MONTH] = [10, 90]
const [STARTS, LISTINGS] = [9, 20]

const logIn = (folder) => join(folder, 'rangertorn.sqlite')
const megabytesIn = (folder) => statSync(logIn(folder)).size / 1e6

/** Installs the release, and has it log a year by its own bench. */
function fillWithRelease(source, folder) {
  // Its display needs a library that is no longer installed here.
  rmSync(join(source, 'node_modules'))
  execFileSync('npm', ['ci'], { cwd: source, stdio: 'ignore' })
  const script = `import { fillLog, workShifts } from './test/bench/year.ts'; fillLog(process.argv[1], workShifts(), ${YEAR})`
  return promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script, folder], {
    cwd: source,
  })
}

async function verifyFigures(year, release, oldYear) {
  const { seconds, peakMb } = await command(year, 'audit', 'verify')
  const own = [
    atMost('A year of new shifts', megabytesIn(year), 600, 'MB'),
    plain('Verifying it', seconds, 's'),
    plain('Its peak memory', peakMb, 'MB'),
  ]
  if (!release) return [...own, NO_RELEASE]
  const before = await commandOf(join(release.path, 'out/main/rangertorn.cjs'), oldYear, 'audit', 'verify')
  return [
    ...own,
    plain('A year in release 0.8.0', megabytesIn(oldYear), 'MB'),
    plain('Verifying that, with release 0.8.0', before.seconds, 's'),
    atMost('Verifying, as a share of that release’s time', seconds / before.seconds, 0.5),
  ]
}

/** Until a display has the desk. The two are started by turns, each after a first start that leaves it a yard. */
async function startFigures(...folders) {
  const seconds = folders.map(() => [])
  for (let round = 0; round <= STARTS; round++)
    for (const [place, folder] of folders.entries()) {
      let server
      const taken = await secondsFor(async () => connectTo((server = await serve(folder)).address))
      if (round > 0) seconds[place].push(taken)
      await server.stop()
    }
  const [none, year] = seconds.map((each) => percentile(each, 0.5))
  return [
    plain(`A start with no shifts, median of ${STARTS}`, none, 's'),
    atMost('With a year in the log', year / none, 1.2, 'times'),
  ]
}

async function collectFigures(year, office, worked) {
  const first = await command(office, 'audit', 'collect', logIn(year))
  const seconds = []
  for (let more = 1; more <= 5; more++) {
    fillLog(year, worked, YEAR + more)
    seconds.push((await command(office, 'audit', 'collect', logIn(year))).seconds)
  }
  return [
    plain('Collecting a year for the first time', first.seconds, 's'),
    atMost('Collecting one new shift from it, slowest of 5', Math.max(...seconds), 2, 's'),
  ]
}

async function towersFigures(towers, office) {
  const collecting = await command(office, 'audit', 'collect', towers)
  const reports = []
  for (const ending of ['pdf', 'xlsx', 'csv', 'json'])
    reports.push(await command(office, 'audit', 'period', '--out', join(office, `period.${ending}`)))
  const server = await serve(office)
  const display = await connectTo(server.address, '?audit')
  const listingsMs = []
  let counts
  for (let sample = 0; sample <= LISTINGS; sample++)
    listingsMs.push(
      1000 * (await secondsFor(async () => ({ counts } = (await display.ask({ type: 'workList' })).result))),
    )
  await server.stop()
  return [
    plain('Collecting ten towers with a month each', collecting.seconds, 's'),
    plain('Their open cases', counts.all),
    plain('The first work list, which starts a thread', listingsMs[0], 'ms'),
    atMost(`The work list, slowest of the next ${LISTINGS}`, Math.max(...listingsMs.slice(1)), 300, 'ms'),
    atMost(
      'The period report, slowest of its four forms',
      Math.max(...reports.map(({ seconds }) => seconds)),
      5,
      's',
    ),
    atMost('Its peak memory', Math.max(...reports.map(({ peakMb }) => peakMb)), 300, 'MB'),
  ]
}

export async function officeFigures() {
  if (process.platform !== 'linux')
    return [{ what: 'Office', measured: 'not measured: it needs Linux’s /proc' }]
  const [folder, release] = [tempFolder(), unpackedRelease()]
  const at = (...names) => join(folder.path, ...names)
  try {
    const filling = release && fillWithRelease(release.path, at('old'))
    const worked = await workShifts()
    fillLog(at('year'), worked, YEAR)
    for (let tower = 0; tower < TOWERS; tower++)
      fillLog(at('towers', `tower-${tower}`), worked, MONTH, { laterMs: tower * 60_000, isReviewed: false })
    await filling
    return [
      ...(await verifyFigures(at('year'), release, at('old'))),
      ...(await collectFigures(at('year'), at('office'), worked)),
      ...(await startFigures(at('none'), at('year'))),
      ...(await towersFigures(at('towers'), at('office-of-ten'))),
    ]
  } finally {
    folder.remove()
    release?.remove()
  }
}
