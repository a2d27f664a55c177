import type { Signal } from '../../shared/commands.ts'
import { clamp } from '../../shared/numbers.ts'
import type { Physics } from '../../shared/physics.ts'
import { STEP_S } from './field.ts'

/** How far the train may go each way, as a shunter on the ground calls it over the radio. */
export interface Room {
  aheadM: number
  behindM: number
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
  private obeying: Signal = 'stop'
  private readonly seen: Signal[]

  constructor(physics: Physics) {
    this.physics = physics
    this.seen = Array<Signal>(Math.round(physics.pusherReactionS / STEP_S)).fill('stop')
  }

  /** Returns the distance gone toward the crest. */
  step(signal: Signal, room: Room | null = null): number {
    this.seen.push(signal)
    this.obeying = this.seen.shift() ?? signal
    const { pusherGainMps2, pusherBrakeMps2 } = this.physics
    const wantedMps = room ? this.speedByRadio(room) : this.speedFor(this.obeying)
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
    this.seen.fill('stop')
  }

  /** The furthest that the train can go on if the signal, now at `signal`, drops to stop. */
  stoppingDistanceM(signal: Signal): number {
    const { pusherGainMps2, pusherBrakeMps2, pusherReactionS } = this.physics
    const gainedMps = Math.min(this.speedFor(signal), this.speedMps + pusherGainMps2 * pusherReactionS)
    const topMps = Math.max(0, this.speedMps, gainedMps)
    return topMps * pusherReactionS + topMps ** 2 / (2 * pusherBrakeMps2)
  }

  /** The signal still says which way, and can hold the speed down. He plans to stop with half his brake. */
  private speedByRadio({ aheadM, behindM }: Room): number {
    const { pushRadioMps, pushSlowMps, pusherBrakeMps2 } = this.physics
    const within = (roomM: number, mostMps: number): number =>
      roomM < THERE_M ? 0 : Math.min(mostMps, Math.sqrt(pusherBrakeMps2 * roomM))
    if (this.obeying === 'stop') return 0
    if (this.obeying === 'pull') return -within(behindM, pushRadioMps)
    return within(aheadM, this.obeying === 'slow' ? pushSlowMps : pushRadioMps)
  }

  private speedFor(signal: Signal): number {
    const { pushSlowMps, pushQuickMps } = this.physics
    if (signal === 'stop') return 0
    if (signal === 'pull') return -pushSlowMps
    return signal === 'slow' ? pushSlowMps : pushQuickMps
  }
}
