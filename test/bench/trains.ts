import { availableParallelism } from 'node:os'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { madeYard, trainOf } from '../support/heavy-trains.ts'
import { Rig, shipped } from '../support/rig.ts'

const FAULT_ALARM = /circuitDead|pointSlow|retarderWeak|radarOut|weighRailOut/

export function withTrain(options, work, bringing = { type: 'loadPracticeTrain' }) {
  const rig = new Rig({ fill: 0.6, ...options })
  try {
    return work(rig.do(bringing))
  } finally {
    rig.close()
  }
}

/** Nobody plays these trains back, and recording them would take a third of the time. It changes nothing in the yard. */
function unrecorded(shift) {
  const { recording } = shift
  recording.record = recording.endReel = recording.recorder.seeLamps = () => undefined
  recording.reelDueMs = Infinity
  return shift
}

/** Today's trains go into empty tracks on even seeds. A train that the operator gives up on has no report. */
export function hump({ yard: id = 'gavle', changes, weather, way, commands = [], train }, seed) {
  const yard = id === 'made' ? madeYard() : shipped(id, (file) => Object.assign(file, changes))
  const fill = train && seed % 2 === 0 ? 0 : 0.6
  const work = (rig) => {
    const report = humpTrain(unrecorded(rig.do(...commands).shift), way)
    const count = (isSo) => report.alarms.filter(({ code }) => isSo(code)).length
    return {
      ...report,
      seed,
      falseAlarms: count((code) => FAULT_ALARM.test(code)),
      stops: count((code) => code.endsWith('Foreseen')),
    }
  }
  try {
    return withTrain({ seed, weather, yard, fill }, work, train && trainOf(train, yard, seed))
  } catch (error) {
    if (!train || !error.message.startsWith('The train could not be humped')) throw error
    return { seed, gaveUp: error.message }
  }
}

/** The reports of one train for each seed, shared out among the processor's cores. */
export async function humpAll(conditions, seeds) {
  const threads = Math.min(availableParallelism(), seeds.length)
  const shares = Array.from({ length: threads }, (_, thread) =>
    seeds.filter((_, index) => index % threads === thread),
  )
  const reports = shares.map(
    (own) =>
      new Promise((resolve, reject) =>
        new Worker(import.meta.filename, { workerData: { conditions, seeds: own } })
          .on('message', resolve)
          .on('error', reject),
      ),
  )
  return (await Promise.all(reports)).flat()
}

if (!isMainThread && workerData?.seeds)
  parentPort.postMessage(workerData.seeds.map((seed) => hump(workerData.conditions, seed)))
