import { SAFE_SCAN_MS, type LinkIndication } from '../../../../shared/field-link.ts'

/** A device at the very limit must not raise an alarm every other second. */
const QUICK_AGAIN_AFTER_MS = 10_000

/** Judges the scan time that the link measures. */
export class ScanWatch {
  private scanMs: number | null = null
  private slowAtMs: number | null = null

  get isSlow(): boolean {
    return this.slowAtMs !== null
  }

  get indication(): Pick<LinkIndication, 'scanMs' | 'isSlow'> {
    return { ...(this.scanMs !== null && { scanMs: this.scanMs }), ...(this.isSlow && { isSlow: true }) }
  }

  /** Returns what is news. */
  hear(scanMs: number, nowMs: number): 'slow' | 'quickAgain' | null {
    const wasSlow = this.isSlow
    this.scanMs = scanMs
    if (scanMs > SAFE_SCAN_MS) this.slowAtMs = nowMs
    else if (nowMs - (this.slowAtMs ?? nowMs) >= QUICK_AGAIN_AFTER_MS) this.slowAtMs = null
    if (this.isSlow === wasSlow) return null
    return wasSlow ? 'quickAgain' : 'slow'
  }

  /** The next connection is judged anew. */
  forget(): void {
    this.scanMs = this.slowAtMs = null
  }
}
