import { setTimeout } from 'node:timers/promises'
import { MOST_SEATS } from '../../shared/training/class.ts'
import { holdClass } from '../support/class.ts'
import { rangertorn, tempFolder } from '../support/program.ts'
import { atMost, percentile, plain, under } from './figure.ts'
import { childrenCpuS, memoryMb } from './processes.ts'

const REAL_TIME_S = 90
const LONG_RUN_MS = 2 * 3_600_000
/** `CLASS_RATE=1` takes the two hours by the real clock. */
const LONG_RUN_RATE = Number(process.env.CLASS_RATE ?? 16)
const KILLS = 10

/** Humps one practice train after another, as the hints lead. */
async function keepHumping(seat, isOver, tookMs) {
  const give = async (command) => {
    const startedMs = performance.now()
    await seat.command(command)
    tookMs.push(performance.now() - startedMs)
  }
  while (!isOver()) {
    const { hint, signal, yard, train, yardState, rolling, settingIn } = seat.shown
    const fullest = yardState.tracks.toSorted((a, b) => a.freeM - b.freeM)[0]
    // The hint would first have a full track handed to the signal box, which this program does not do.
    const isDone =
      !train?.cuts.some(({ state }) => state === 'waiting') && signal === 'stop' && rolling.length === 0
    if (isDone && !hint.job && !settingIn) await give({ type: 'loadPracticeTrain', mix: 'modern' })
    else if (hint.job) await give({ type: 'orderJob', job: hint.job })
    else if (hint.message.code === 'hintSetIn') await give({ type: 'setIn' })
    else if (hint.message.code === 'hintPullBack') await give({ type: 'signal', signal: 'pull' })
    else if (signal === 'stop' && train) {
      if (fullest.freeM < 300 && yardState.jobs.length === 0)
        await give({ type: 'orderJob', job: { kind: 'pull', track: fullest.number } })
      await give({ type: 'storeFromBill' })
      for (const { id } of yard.groups) await give({ type: 'setGroup', group: id, position: 'hump' })
      await give({ type: 'setAutomatic', on: true })
      await give({ type: 'signal', signal: 'quick' })
    } else await give({ type: 'setMode', mode: 'Ma' })
    await setTimeout(700 + 600 * Math.random())
  }
}

/** The instructor looks at all desks, and at one in full, as often as the page does. */
async function keepWatching(teacher, isOver) {
  for (let version = 0; !isOver(); await setTimeout(150)) {
    const { seat } = (await teacher.ask({ type: 'classState' })).result.state.seats[0]
    version = (await teacher.ask({ type: 'watchSeat', seat, version })).result.version
  }
}

async function fullClass(folder) {
  const room = await holdClass(folder)
  const seats = await Promise.all(
    Array.from({ length: MOST_SEATS }, (_, index) => room.seat(`Trainee ${index + 1}`)),
  )
  const clocks = () => seats.map(({ shown }) => shown.clock.clockMs)
  const tookMs = []
  let isOver = false
  const working = [
    keepWatching(await room.teach(), () => isOver),
    ...seats.map((seat) => keepHumping(seat, () => isOver, tookMs)),
  ]
  await setTimeout(25_000)
  tookMs.length = 0
  const [before, beforeMs, beforeCpuS] = [clocks(), performance.now(), childrenCpuS()]
  await setTimeout(REAL_TIME_S * 1000)
  const passedMs = performance.now() - beforeMs
  const real = {
    // The desk's clock shows whole seconds.
    lagS: Math.max(...clocks().map((clockMs, index) => passedMs - (clockMs - before[index]))) / 1000,
    rolling: seats.filter(({ shown }) => shown.rolling.length > 0 || shown.signal !== 'stop').length,
    answerMs: percentile(tookMs, 0.95),
    cores: (1000 * (childrenCpuS() - beforeCpuS)) / passedMs,
  }

  for (const seat of seats) await seat.command({ type: 'setRate', rate: LONG_RUN_RATE })
  const samplesMb = []
  console.error(`In real time: ${JSON.stringify(real)}`)
  while (Math.min(...clocks()) < LONG_RUN_MS) {
    samplesMb.push(await setTimeout(2000).then(() => memoryMb(room.child.pid, 'VmRSS')))
    if (samplesMb.length % 15 === 0)
      console.error(`${Math.floor(Math.min(...clocks()) / 60_000)} min, ${Math.round(samplesMb.at(-1))} MB`)
  }
  const peakMb = memoryMb(room.child.pid, 'VmHWM')
  const trains = Math.min(...seats.map(({ shown }) => Number(shown.train.name.slice(1))))
  isOver = true
  await Promise.all(working)
  await room.stop()
  const quarter = (place) =>
    percentile(samplesMb.slice((place * samplesMb.length) / 4, ((place + 1) * samplesMb.length) / 4), 0.5)
  return { ...real, peakMb, trains, growth: quarter(3) / quarter(1) }
}

/** The host is killed the moment that a result has been acknowledged, before it can be brought into the school's log. */
async function resultsLostInKills(folder) {
  for (let kill = 0; kill < KILLS; kill++) {
    const room = await holdClass(folder)
    const seat = await room.seat(`Trainee ${kill}`)
    await seat.ask({ type: 'startExercise', person: { name: '' }, exercise: 'fog-1' })
    await seat.ask({ type: 'endExercise' })
    await setTimeout(kill * 10)
    await room.stop('SIGKILL')
  }
  return KILLS - JSON.parse(rangertorn('results', '--json', '--data', folder).stdout).rows.length
}

export async function classFigures() {
  if (process.platform !== 'linux')
    return [{ what: 'Class', measured: 'not measured: it needs Linux’s /proc' }]
  const folders = [tempFolder(), tempFolder()]
  try {
    const { lagS, rolling, answerMs, cores, peakMb, trains, growth } = await fullClass(folders[0].path)
    return [
      plain('Seats humping at the end of the timed part', rolling),
      atMost(`The slowest yard’s lag after ${REAL_TIME_S} s`, lagS, 1, 's'),
      atMost('A command is answered, 95th percentile', answerMs, 100, 'ms'),
      plain('The host’s load', cores, 'cores'),
      plain(`Two hours at ${LONG_RUN_RATE}×: fewest trains at a seat`, trains),
      under('The host’s peak memory', peakMb, 1500, 'MB'),
      atMost('Its memory in the last quarter, over that in the second', growth, 1.1, 'times'),
      atMost(`Finished results lost in ${KILLS} kills`, await resultsLostInKills(folders[1].path), 0),
    ]
  } finally {
    for (const folder of folders) folder.remove()
  }
}
