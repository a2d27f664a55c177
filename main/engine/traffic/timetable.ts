import type { Plant, Service } from '../../../shared/plant/schema.ts'
import { DAY_MINUTES, minuteOf } from '../../../shared/plant/time-of-day.ts'
import { seededRandom, type Random } from '../random.ts'

const MINUTE_MS = 60_000
const ANNOUNCED_MS = 15 * MINUTE_MS
const MOST_LATE_MS = 90_000

/** Hands out each day's services in turn, each a little late. */
export class Timetable {
  /** While the timetable is off, its services are left out. */
  isOn = true
  /** No service that is timed at or after this is run. */
  endsMs: number | null = null
  private readonly startMinute: number
  private readonly services: Service[]
  private readonly random: Random
  private handedOut = 0

  constructor({ timetable, startsAt }: Plant, seed: number) {
    this.startMinute = minuteOf(startsAt)
    this.services = [...timetable].sort((a, b) => this.minutesTo(a) - this.minutesTo(b))
    this.random = seededRandom(seed, 'timetable')
  }

  minuteAt(nowMs: number): number {
    return (this.startMinute + Math.floor(nowMs / MINUTE_MS)) % DAY_MINUTES
  }

  /** The next service that is soon due, once. */
  announce(nowMs: number): { service: Service; dueMs: number } | null {
    const { services, handedOut } = this
    const service = services[handedOut % services.length]
    if (!service) return null
    const timedMs =
      (Math.floor(handedOut / services.length) * DAY_MINUTES + this.minutesTo(service)) * MINUTE_MS
    if (timedMs > nowMs + (this.isOn ? ANNOUNCED_MS : 0) || timedMs >= (this.endsMs ?? Infinity)) return null
    this.handedOut++
    const dueMs = timedMs + Math.round(this.random.uniform() * MOST_LATE_MS)
    return this.isOn ? { service, dueMs } : null
  }

  private minutesTo({ at }: Service): number {
    return (minuteOf(at) - this.startMinute + DAY_MINUTES) % DAY_MINUTES
  }
}
