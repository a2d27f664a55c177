import type { Answer } from '../../shared/commands.ts'
import { HEARTBEAT_MS, type Indications, type Update } from '../../shared/indications.ts'
import type { Tower } from './tower.ts'

const TICK_MS = 50
/** After a sleep or a stall of the machine the yard goes on from where it was, and does not race to catch up. */
const LONGEST_TICK_MS = 250
/** Once nothing but the clock has changed for this long, the tower is looked at less often, to spare the processor. */
const QUIET_AFTER_MS = 2000
const QUIET_LOOK_MS = 200

type Display = (update: Update) => void

/** Runs a tower against the real clock, and keeps its displays up to date. */
export class LiveTower {
  private readonly tower: Tower
  private readonly displays = new Set<Display>()
  private readonly sent = new Map<string, string>()
  private readonly timer: NodeJS.Timeout
  private tickedAtMs = performance.now()
  private lookedAtMs = 0
  private stirredAtMs = 0
  private sentAtMs = 0
  private hasEnded = false

  constructor(tower: Tower) {
    this.tower = tower
    this.timer = setInterval(() => this.tick(), TICK_MS)
  }

  command(input: unknown): Answer {
    const answer = this.tower.command(input)
    this.publish()
    return answer
  }

  /** Sends the display everything, then the changes. The host calls what is returned when the display is gone. */
  attach(display: Display): () => void {
    this.publish()
    this.displays.add(display)
    display(this.tower.indications())
    return () => {
      if (this.displays.delete(display) && !this.hasEnded) this.tower.displayLost()
    }
  }

  end(): void {
    if (this.hasEnded) return
    this.hasEnded = true
    clearInterval(this.timer)
    this.tower.endShift()
  }

  private tick(): void {
    const nowMs = performance.now()
    this.tower.advance(Math.min(nowMs - this.tickedAtMs, LONGEST_TICK_MS) * this.tower.rate)
    this.tickedAtMs = nowMs
    const isQuiet = nowMs - this.stirredAtMs > QUIET_AFTER_MS && nowMs - this.lookedAtMs < QUIET_LOOK_MS
    if (this.displays.size > 0 && !isQuiet) this.publish()
  }

  private publish(): void {
    const changed = Object.entries(this.tower.indications()).filter(([key, value]) => {
      // The yard is large, and stays the same through a shift.
      if ((key as keyof Indications) === 'yard') return false
      const json = JSON.stringify(value)
      return this.sent.get(key) !== json && this.sent.set(key, json)
    })
    const nowMs = performance.now()
    this.lookedAtMs = nowMs
    if (changed.some(([key]) => (key as keyof Indications) !== 'clock')) this.stirredAtMs = nowMs
    if (changed.length === 0 && nowMs - this.sentAtMs < HEARTBEAT_MS - QUIET_LOOK_MS - TICK_MS) return
    this.sentAtMs = nowMs
    const update: Update = Object.fromEntries(changed)
    for (const display of this.displays) display(update)
  }
}
