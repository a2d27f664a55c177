import type { Signal } from '../../shared/commands.ts'
import { clamp } from '../../shared/numbers.ts'
import type { Physics } from '../../shared/physics.ts'
import { STEP_S } from './field.ts'

/** How far the train may go each way, as a shunter on the ground calls it over the radio. */
export interface Room {
  aheadM: number
  behindM: number
}

interface Order {
  signal: Signal
  radioMps: number | null
}

/** Near enough to the place that the shunter wants. */
export const THERE_M = 0.05

/**
 * How a pusher answers its signal. The simulation moves the train with one; control keeps
 * its own, as a driver's rated performance, to reckon where the train will stop.
 */
export class PusherMotion {
  speedMps = 0
  accelerationMps2 = 0
  private readonly physics: Physics
  /** The orders that the driver has yet to act on, oldest first, each with the step at which he will. */
  private coming: (Order & { atStep: number })[] = []
  private obeying: Order = { signal: 'stop', radioMps: null }
  private latest: Order = this.obeying
  private steps = 0

  constructor(physics: Physics) {
    this.physics = physics
  }

  /** Returns the distance gone toward the crest. */
  step(signal: Signal, radioMps: number | null, room: Room | null = null): number {
    const { pusherGainMps2, pusherBrakeMps2, pusherReactionS } = this.physics
    if (signal !== this.latest.signal || radioMps !== this.latest.radioMps) {
      this.latest = { signal, radioMps }
      this.coming.push({ signal, radioMps, atStep: this.steps + Math.round(pusherReactionS / STEP_S) })
    }
    if (this.coming.length > 0 && this.coming[0]?.atStep === this.steps)
      this.obeying = this.coming.shift() ?? this.latest
    this.steps++
    const wantedMps = room
      ? this.speedTalkedDown(room)
      : this.speedFor(this.obeying.signal, this.obeying.radioMps)
    const wantedMps2 = (wantedMps - this.speedMps) / STEP_S
    const limit = wantedMps2 * this.speedMps < 0 ? pusherBrakeMps2 : pusherGainMps2
    this.accelerationMps2 = clamp(wantedMps2, -limit, limit)
    const beforeMps = this.speedMps
    this.speedMps += this.accelerationMps2 * STEP_S
    if (Math.abs(this.speedMps) < 1e-9) this.speedMps = 0
    return ((beforeMps + this.speedMps) / 2) * STEP_S
  }

  /** The train stands, and the driver waits for a new signal. */
  rest(): void {
    this.speedMps = this.accelerationMps2 = 0
    this.coming = []
    this.latest = this.obeying = { signal: 'stop', radioMps: null }
  }

  /** The furthest that the train can go on if the signal, now at `signal`, drops to stop. */
  stoppingDistanceM(signal: Signal): number {
    const { pusherGainMps2, pusherBrakeMps2, pusherReactionS } = this.physics
    const mostMps = this.speedFor(signal, this.latest.radioMps === null ? null : Infinity)
    const gainedMps = Math.min(mostMps, this.speedMps + pusherGainMps2 * pusherReactionS)
    const topMps = Math.max(0, this.speedMps, gainedMps)
    return topMps * pusherReactionS + topMps ** 2 / (2 * pusherBrakeMps2)
  }

  /** How long the train takes over a distance if it is signalled on, and how fast it then is. */
  toCover(distanceM: number, signal: Signal): { seconds: number; speedMps: number } {
    const { pusherGainMps2, pusherReactionS } = this.physics
    const fromMps = Math.max(0, this.speedMps)
    const toMps = Math.max(0.1, this.speedFor(signal, this.latest.radioMps))
    const waitS = this.obeying.signal === 'stop' ? pusherReactionS : 0
    const speedMps = Math.min(toMps, Math.sqrt(fromMps ** 2 + 2 * pusherGainMps2 * distanceM))
    const gainingS = Math.max(0, speedMps - fromMps) / pusherGainMps2
    const leftM = Math.max(0, distanceM - (gainingS * (fromMps + speedMps)) / 2)
    return { seconds: waitS + gainingS + leftM / toMps, speedMps }
  }

  /** The signal still says which way, and can cap the speed. The driver plans to stop with half his brake. */
  private speedTalkedDown({ aheadM, behindM }: Room): number {
    const { pushRadioMps, pushSlowMps, pusherBrakeMps2 } = this.physics
    const within = (roomM: number, mostMps: number): number =>
      roomM < THERE_M ? 0 : Math.min(mostMps, Math.sqrt(pusherBrakeMps2 * roomM))
    const { signal } = this.obeying
    if (signal === 'stop') return 0
    if (signal === 'pull') return -within(behindM, pushRadioMps)
    return within(aheadM, signal === 'slow' ? pushSlowMps : pushRadioMps)
  }

  private speedFor(signal: Signal, radioMps: number | null): number {
    const { pushSlowMps, pushQuickMps, pushRadioMps } = this.physics
    if (signal === 'stop') return 0
    if (signal === 'pull') return -pushSlowMps
    if (radioMps !== null) return Math.min(radioMps, signal === 'slow' ? pushSlowMps : pushRadioMps)
    return signal === 'slow' ? pushSlowMps : pushQuickMps
  }
}
