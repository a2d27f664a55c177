import { readSite } from '../../shared/yard/read.ts'
import { SHIPPED_STATIONS } from '../../shared/yards/index.ts'
import { openTower } from './tower.ts'

/** A duty shift at a station, on a real log. With `trains` named, only those run. */
export function openStation(id, ...trains) {
  const rig = openTower({ yard: readSite(SHIPPED_STATIONS.get(id)).yard })
  if (trains.length === 0) return rig
  return rig.do({ type: 'setTimetable', on: false }, ...trains.map((train) => ({ type: 'sendTrain', train })))
}

export const clear = (...signals) => signals.map((signal) => ({ type: 'setSignal', signal, to: 'clear' }))
export const lower = (...crossings) =>
  crossings.map((crossing) => ({ type: 'setGates', crossing, down: true }))

export const trainAt = (rig, name) => rig.shown.plant.trains.find(({ train }) => train === name)

export function aspectAt(rig, id) {
  return rig.shown.plant.signals[rig.shown.yard.plant.signals.findIndex((signal) => signal.id === id)].aspect
}
