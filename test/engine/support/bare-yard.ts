import { STEP_S } from '../../../main/engine/field.ts'
import { Body } from '../../../main/engine/simulation/body.ts'
import { Simulation } from '../../../main/engine/simulation/simulation.ts'
import { WEATHERS } from '../../../shared/physics.ts'
import { layOut } from '../../../shared/yard/layout.ts'
import { gavle } from '../../support/rig.ts'

const GAVLE = gavle()

export const NO_AIR = { airDensityKgM3: 0 }
export const NO_CURVES = { headPerPointM: 0, headPerDegreeM: 0 }

/** A loaded wagon as a silent bill gives it, with a known rolling resistance in N/kN. */
export function wagon(changes = {}) {
  return {
    cut: null,
    lengthM: 10.5,
    massKg: 28_000,
    loaded: true,
    axleOffsetsM: [2.3, 8.2],
    resistance: 2,
    derailed: false,
    axlesPast: { weighRail: 0, humpCounter: 0 },
    ...changes,
  }
}

/** The simulation with no control: a test sets wagons down and works the wires itself. */
export class BareYard {
  constructor({
    physics = {},
    weather = WEATHERS.summer,
    seed = 1,
    fill = 0,
    profile = GAVLE.profile,
    equipment,
  } = {}) {
    this.layout = layOut({ ...GAVLE, profile, equipment, physics: { ...GAVLE.physics, ...physics } })
    this.simulation = new Simulation(this.layout, { seed, weather, fill })
    this.orders = this.simulation.orders
    this.inputs = this.simulation.inputs
  }

  withoutSkateMen() {
    this.simulation.skateMen.men.length = 0
    return this
  }

  layRoute(track) {
    for (const point of this.layout.points)
      this.orders.pointLie[point.index] = point.lieToward.get(track) ?? 'plus'
    return this.run(1)
  }

  place(wagons, leg, frontM, speedMps = 0) {
    const body = new Body(
      wagons,
      frontM,
      this.layout.legs.find(({ id }) => id === leg),
    )
    body.speedMps = speedMps
    this.simulation.stock.add(body)
    return body
  }

  run(seconds) {
    for (let step = Math.round(seconds / STEP_S); step > 0; step--) this.simulation.step()
    return this
  }

  /** Returns the seconds that it took. */
  until(isSo) {
    for (let step = 0; step < 1000 / STEP_S; step++) {
      if (isSo()) return step * STEP_S
      this.simulation.step()
    }
    throw new Error(`Never so: ${isSo}`)
  }

  events(kind) {
    return this.simulation.events.filter((event) => event.kind === kind)
  }
}
