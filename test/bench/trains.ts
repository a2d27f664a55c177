import { availableParallelism } from 'node:os'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { Rig, shipped } from '../support/rig.ts'

const FAULT_ALARM = /circuitDead|pointSlow|retarderWeak|radarOut|weighRailOut/

export function withTrain(options, work) {
  const rig = new Rig({ fill: 0.6, ...options })
  try {
    return work(rig.do({ type: 'loadPracticeTrain' }))
  } finally {
    rig.close()
  }
}

/** Nobody plays these trains back, and recording them would take a third of the time. It changes nothing in the yard. */
function unrecorded(shift) {
  shift.record = shift.endReel = shift.recorder.seeLamps = () => undefined
  shift.reelDueMs = Infinity
  return shift
}

function hump({ yard = 'gavle', changes, weather, way, commands = [] }, seed) {
  return withTrain({ seed, weather, yard: shipped(yard, (file) => Object.assign(file, changes)) }, (rig) => ({
    ...humpTrain(unrecorded(rig.do(...commands).shift), way),
    falseAlarms: rig.alarms.filter((code) => FAULT_ALARM.test(code)).length,
    stops: rig.alarms.filter((code) => code.endsWith('Foreseen')).length,
  }))
}

/** The reports of one reference train for each seed, shared out among the processor's cores. */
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

if (!isMainThread) parentPort.postMessage(workerData.seeds.map((seed) => hump(workerData.conditions, seed)))
