import type { Shown } from '../../shared/indications.ts'
import type { Desk } from '../desks/desk.ts'
import type { Happening } from '../log/entries.ts'
import { Recorder } from '../playback/recorder.ts'
import { ReelPacker } from '../playback/reel-packer.ts'

/** Besides these, everything is recorded at each command, and whenever something is logged. */
const LAMPS_RECORDED_EVERY_MS = 200
const ALL_RECORDED_EVERY_MS = 1000
/** Longer reels pack better, but leave more to be worked through again after a crash. */
const REEL_MS = 20 * 60_000

/** What a recording needs of its shift. */
interface RecordingPort<Own extends Shown> {
  desk: Desk
  isLinked: boolean
  /** The shift goes by the real clock, so reels are packed on another thread. */
  isLive: boolean
  clockMs(): number
  isInExercise(): boolean
  /** Works out what the desk shows now. */
  look(): Own
  flush(): void
  file(happening: Happening): void
  /** Saves the desk as it is now. The result keeps that desk for the next start. */
  saveDesk(): () => void
}

/** Decides when a shift's desk is recorded for playback, and hands the reels to the log. */
export class Recording<Own extends Shown> {
  /** What was recorded at the latest step, until anything more happens. */
  justShown: Own | null = null
  private reelDueMs: number
  private wasAtRest = false
  private wereLampsAtRest = false
  private readonly port: RecordingPort<Own>
  private readonly recorder: Recorder
  private readonly packer: ReelPacker

  constructor(port: RecordingPort<Own>) {
    this.port = port
    this.packer = new ReelPacker(port.isLive)
    this.recorder = new Recorder(port.clockMs(), port.look())
    this.reelDueMs = port.clockMs() + REEL_MS
  }

  /** What is recorded from now on follows from this record of the log. */
  setCause(record: number): void {
    this.recorder.cause = record
  }

  /** Takes down what the desk shows now. */
  record(): Own {
    this.justShown = null
    const shown = this.port.look()
    this.recorder.seeAll(this.port.clockMs(), shown)
    return shown
  }

  beforeCommand(): void {
    // Or what the command moves would seem to have crept there all through the rest.
    if (this.wasAtRest) this.record()
    this.justShown = null
  }

  beforeSteps(): void {
    if (this.port.clockMs() >= this.reelDueMs) void this.endReel()
  }

  afterStep(clockMs: number, hasNews: boolean): void {
    if (clockMs >= this.reelDueMs) void this.endReel()
    else if (hasNews) this.record()
    else if (clockMs % LAMPS_RECORDED_EVERY_MS === 0) this.recordInPassing(clockMs)
  }

  endReelAtNextTick(): void {
    this.reelDueMs = this.port.clockMs()
  }

  /** Resolves when the recording on disk reaches that far. */
  reach(clockMs: number): Promise<void> {
    return clockMs >= this.recorder.fromMs ? this.endReel(true) : this.packer.done
  }

  /** Resolves when the recording is on disk, up to now. Unless `always`, a stretch with no change is left to grow. */
  endReel(always = false): Promise<void> {
    const { port, recorder, packer } = this
    packer.finish()
    this.record()
    port.flush()
    this.reelDueMs = port.clockMs() + REEL_MS
    // The desk as it is now is kept only once the reel is on disk, since a crash is recorded anew from the kept desk.
    const keepDesk = port.saveDesk()
    if (recorder.hasNews || always) {
      const reel = recorder.cut()
      packer.pack(reel, (packed) => {
        port.file({ kind: 'playback', fromMs: reel.fromMs, toMs: reel.toMs, rebuilt: false, reel: packed })
        keepDesk()
      })
    } else keepDesk()
    return packer.done
  }

  /** Hands the last reel to the log before it returns. */
  end(): void {
    void this.endReel(true)
    this.packer.finish()
  }

  private recordInPassing(clockMs: number): void {
    const { wasAtRest, wereLampsAtRest, port } = this
    const { desk } = port
    this.wereLampsAtRest = desk.isAtRest === true
    // An exercise shows its own time.
    this.wasAtRest = this.wereLampsAtRest && !port.isInExercise()
    if (wasAtRest && this.wasAtRest) return
    if (this.wasAtRest || clockMs % ALL_RECORDED_EVERY_MS === 0) {
      const shown = this.record()
      // An exercise and a device change what is shown without the shift's knowing.
      if (!port.isInExercise() && !port.isLinked) this.justShown = shown
    } else if (desk.lamps && !(wereLampsAtRest && this.wereLampsAtRest))
      this.recorder.seeLamps(clockMs, desk.lamps())
  }
}
