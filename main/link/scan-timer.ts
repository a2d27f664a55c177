import { sum } from '../../shared/numbers.ts'

const MEASURED_OVER_MS = 3000
const FEWEST_SCANS = 4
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

  /** The longest scan is left out, since a single stall says nothing of the device. Null until there are enough. */
  get meanMs(): number | null {
    const { scansMs, longestMs } = this
    if (longestMs === null || scansMs.length < FEWEST_SCANS) return null
    const meanMs = (sum(scansMs, (ms) => ms) - longestMs) / (scansMs.length - 1)
    return Math.round(meanMs / ROUNDED_TO_MS) * ROUNDED_TO_MS
  }

  get longestMs(): number | null {
    const { scansMs } = this
    return scansMs.length === 0 ? null : Math.max(...scansMs)
  }

  private get scansMs(): number[] {
    return this.beatsAtMs.slice(1).map((atMs, index) => atMs - (this.beatsAtMs[index] ?? atMs))
  }
}
