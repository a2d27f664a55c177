import { sum } from '../../shared/numbers.ts'

const MEASURED_OVER_MS = 3000
/** Three times the longest stall that a link survives. */
const LEAST_MEASURED_MS = 1500
const ROUNDED_TO_MS = 10

/**
 * Times the scans of a connection, from one change of the device's heartbeat to the next as the desk sees it.
 * So it takes in a slow program in the device, slow answers and a slow network alike.
 */
export class ScanTimer {
  private beatsAtMs: number[] = []

  hearBeat(nowMs: number): void {
    this.beatsAtMs = [...this.beatsAtMs.filter((atMs) => nowMs - atMs <= MEASURED_OVER_MS), nowMs]
  }

  /** Half of the time goes in scans that are at least this long, so a single stall does not count. Null at first. */
  get usualMs(): number | null {
    const scansMs = this.scansMs.sort((a, b) => a - b)
    const allMs = sum(scansMs, (ms) => ms)
    if (allMs < LEAST_MEASURED_MS) return null
    let quickerMs = 0
    const usualMs = scansMs.find((ms) => (quickerMs += ms) >= allMs / 2) ?? 0
    return Math.round(usualMs / ROUNDED_TO_MS) * ROUNDED_TO_MS
  }

  get longestMs(): number | null {
    const { scansMs } = this
    return scansMs.length === 0 ? null : Math.max(...scansMs)
  }

  private get scansMs(): number[] {
    return this.beatsAtMs.slice(1).map((atMs, index) => atMs - (this.beatsAtMs[index] ?? atMs))
  }
}
