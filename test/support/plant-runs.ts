import { seededRandom } from '../../main/engine/random.ts'
import { gates, HOUR_MS, lever, PlantRig, signal } from './plant-rig.ts'

export const SEEN_FAULTS = ['trackStuck', 'leverJammed', 'lampOut', 'gatesStuck', 'plantPowerCut']

/** Works a plant at random. The dispatcher helps in spells, since chance alone would seldom let a train through. */
export class Meddler {
  accepted = 0
  faults = 0

  constructor(rig, seed, { faults = SEEN_FAULTS, mostTrains = 4 } = {}) {
    this.rig = rig
    this.random = seededRandom(seed, 'exercise')
    this.kinds = faults
    this.mostTrains = mostTrains
  }

  run(steps) {
    const { rig } = this
    let rate = 0
    for (let step = 0; step < steps; step++) {
      if (step % 300 === 0) {
        rig.isAutomatic = this.chance(0.65)
        rate = this.pick([0.01, 0.1, 0.6])
      }
      while (this.chance(rate)) if (!rig.try(this.command())) this.accepted++
      if (this.chance(0.004)) this.sendTrain()
      if (this.kinds.length > 0 && this.chance(0.002)) this.breakSomething()
      if (this.chance(0.006)) this.mend(this.pick(rig.traffic.apparatus.faults))
      rig.step()
    }
    return this
  }

  sendTrain() {
    const { rig } = this
    // By the way that they go, so that the rare movements are as likely as the suburban trains.
    const wayOf = ({ from, legs }) => JSON.stringify([from, legs])
    this.services ??= [...Map.groupBy(rig.data.timetable, wayOf).values()]
    if (rig.traffic.trains.length < this.mostTrains)
      rig.try({ type: 'sendTrain', train: this.pick(this.pick(this.services)).train })
  }

  mendAll() {
    for (const fault of this.rig.traffic.apparatus.faults) this.mend(fault)
  }

  mend(fault) {
    if (fault) this.rig.fault(fault.kind, fault.at, false)
  }

  breakSomething() {
    const { circuits, levers, signals, crossings } = this.rig.checker.track
    const kind = this.pick(this.kinds)
    if (kind === 'plantPowerCut') return void (this.chance(0.4) && this.inject(kind))
    const place = this.pick(
      { leverJammed: levers, lampOut: signals, gatesStuck: crossings }[kind] ?? circuits,
    )
    if (place) this.inject(kind, place.id ?? place)
  }

  inject(kind, at) {
    this.rig.fault(kind, at)
    this.faults++
  }

  command() {
    const { links, signals, crossings, areas, boards } = this.rig.data
    const any = (items) => this.pick(items)?.id ?? 'none'
    const isOn = this.chance(0.5)
    return this.pick([
      () => lever(any(links), isOn ? 'plus' : 'minus'),
      () => lever(any(links), isOn ? 'plus' : 'minus'),
      () => signal(any(signals), 'clear'),
      () => signal(any(signals), 'clear'),
      () => signal(any(signals), isOn ? 'stop' : 'callOn'),
      () => gates(any(crossings), isOn),
      () =>
        this.pick([
          { type: 'releaseLever', lever: any(links.filter(({ kind }) => kind === 'hand')), on: isOn },
          { type: 'lightDeparture', signal: any(signals) },
          { type: 'setArea', area: any(areas), given: isOn },
          { type: 'setBoard', board: any(boards), form: this.pick([0, 19, 31]) },
          { type: 'askBlock', block: 'FM&P' },
        ]),
    ])()
  }

  chance(share) {
    return this.random.uniform() < share
  }

  pick(items) {
    return items[Math.floor(this.random.uniform() * items.length)]
  }
}

/** Runs those hours of the timetable under the dispatcher, and then the trains that are left. */
export function runTimetable(id, seed, hours, startsAt = '06:00') {
  const rig = new PlantRig(id, { seed, hasTimetable: true, changes: { startsAt } })
  rig.traffic.timetable.endsMs = hours * HOUR_MS
  rig.isAutomatic = true
  rig.wait(hours * 3600)
  return { rig, left: rig.finish() }
}
