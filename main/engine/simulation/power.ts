import { clamp } from '../../../shared/numbers.ts'
import type { Weather } from '../../../shared/physics.ts'
import { hasPower, type FieldInputs, type FieldOrders } from '../field.ts'

const BATTERY_S = 8 * 3600
/** The air in the reservoirs works points and retarders this long, which sees the rolling cuts in. */
const RESERVE_S = 90
const SNOWED_IN_AFTER_S = 300
const THAWED_AFTER_S = 90
/** For each step of the heating: the coldest weather in which it keeps the points free. */
const HEATS_DOWN_TO_C = [2, -15, -40]

/** The mains, the standby battery, and the point heating that only the mains can feed. */
export class Power {
  /** From 0, bare points, to 1, packed so that no blade gets home. */
  snowCover = 0
  /** The latest step changed nothing. */
  isSteady = false
  private reserveS = RESERVE_S
  private readonly field: { inputs: FieldInputs; orders: FieldOrders }

  constructor(inputs: FieldInputs, orders: FieldOrders) {
    this.field = { inputs, orders }
  }

  get worksMachines(): boolean {
    return this.reserveS > 0
  }

  step({ snow, heavySnow, temperatureC }: Weather, forS: number): void {
    const { inputs, orders } = this.field
    const [shareBefore, reserveBeforeS, coverBefore] = [inputs.batteryShare, this.reserveS, this.snowCover]
    if (inputs.mainsOn) inputs.locomotiveCharges = false
    const charging = inputs.locomotiveCharges ? 1 : orders.supply === 'battery' ? -1 : Number(inputs.mainsOn)
    inputs.batteryShare = clamp(inputs.batteryShare + (charging * forS) / BATTERY_S, 0, 1)
    this.reserveS = hasPower(this.field) ? RESERVE_S : Math.max(0, this.reserveS - forS)
    const heating = inputs.mainsOn && orders.supply === 'mains' ? orders.heating : 0
    const melts = temperatureC >= (HEATS_DOWN_TO_C[heating] ?? 0)
    const change = melts ? -forS / THAWED_AFTER_S : snow || heavySnow ? forS / SNOWED_IN_AFTER_S : 0
    this.snowCover = clamp(this.snowCover + change, 0, 1)
    this.isSteady =
      inputs.batteryShare === shareBefore &&
      this.reserveS === reserveBeforeS &&
      this.snowCover === coverBefore
  }
}
