import type { Answer } from '../../shared/commands.ts'
import { describeIssues } from '../../shared/describe-issues.ts'
import { HEARTBEAT_MS, type Update } from '../../shared/indications.ts'
import type { DisplayRole } from '../../shared/link.ts'
import { inEnglish, say, type Message } from '../../shared/message.ts'
import { isPusherAtWork, motionOf, type Motion } from '../../shared/motion.ts'
import { requestSchema, type Office, type Reply, type Request, type Results } from '../../shared/office.ts'
import { hasHump } from '../../shared/site.ts'
import type { Archive } from '../workers/pool.ts'
import { causeOf, Refusal } from '../user-error.ts'
import { verdictOn } from '../yards/appraise.ts'
import { readYardFile } from '../yards/yard-file.ts'
import type { Housekeeping } from './housekeeping.ts'
import type { AnyTower } from '../shift/open-desk.ts'
import type { Station } from './tower.ts'

const TICK_MS = 50
const INBOX_MS = 1000
/** After a sleep or a stall of the machine the yard goes on from where it was, and does not race to catch up. */
const LONGEST_TICK_MS = 250
/** Once nothing but the clock has changed for this long, the tower is looked at less often, to spare the processor. */
const QUIET_AFTER_MS = 2000
const QUIET_LOOK_MS = 200

type Display = (update: Update) => void

/** Runs a station against the real clock, keeps its displays up to date, and answers them. */
export class LiveTower {
  private readonly station: Station | null
  private readonly archive: Archive
  private readonly housekeeping: Housekeeping
  /** For each display: whether it shows the desk, and not only the office. */
  private readonly displays = new Map<Display, boolean>()
  private readonly sent = new Map<string, string>()
  private shownTower: AnyTower | null = null
  private readonly timers: NodeJS.Timeout[]
  private tickedAtMs = performance.now()
  private lookedAtMs = 0
  private stirredAtMs = 0
  private sentAtMs = 0

  /** With no station, the archive's log is only read. */
  constructor(station: Station | null, archive: Archive, housekeeping: Housekeeping) {
    this.station = station
    this.archive = archive
    this.housekeeping = housekeeping
    this.timers = [
      setInterval(() => this.tick(), TICK_MS),
      setInterval(() => void station?.lookInInbox(), INBOX_MS),
    ]
  }

  get motion(): Motion | null {
    const shown = this.station?.tower?.indications()
    return shown ? motionOf(shown) : null
  }

  get isAtStation(): boolean {
    const yard = this.station?.tower?.plan.yard
    return yard !== undefined && !hasHump(yard)
  }

  get isPusherAtWork(): boolean {
    const shown = this.station?.tower?.indications()
    return shown !== undefined && isPusherAtWork(shown)
  }

  command(input: unknown): Answer {
    if (!this.station) return { accepted: false, ...because(say('onlyReading')) }
    const answer = this.station.command(input)
    this.publish()
    return answer
  }

  async ask(input: unknown): Promise<Reply> {
    const parsed = requestSchema.safeParse(input)
    if (!parsed.success) {
      return {
        ok: false,
        ...because(say('malformedRequest', { cause: describeIssues(parsed.error).join('; ') })),
      }
    }
    try {
      return { ok: true, result: await this.serve(parsed.data) }
    } catch (error) {
      const reason = error instanceof Refusal ? error.reason : say('requestFailed', { cause: causeOf(error) })
      if (reason.code === 'requestFailed') this.housekeeping.errors.note(parsed.data.type, error)
      return { ok: false, ...because(reason) }
    } finally {
      this.publish()
    }
  }

  /** Sends the display everything, then the changes. The host calls what is returned when the display is gone. */
  attach(display: Display, role: DisplayRole = 'desk'): () => void {
    const showsDesk = role !== 'audit'
    this.publish()
    this.displays.set(display, showsDesk)
    display(showsDesk ? this.everything() : { office: this.office() })
    return () => {
      if (this.displays.delete(display) && role === 'desk') this.station?.tower?.displayLost()
    }
  }

  end(): void {
    this.standStill()
    this.station?.end()
  }

  /** After a failure of the program. The shift is left unended, so the next start goes on from the log. */
  abandon(): void {
    this.standStill()
    try {
      this.station?.tower?.displayLost()
    } finally {
      // It has a clock of its own, and a device must not go on hearing a tower that has failed.
      this.station?.seat.link?.close()
    }
  }

  private standStill(): void {
    for (const timer of this.timers) clearInterval(timer)
    this.displays.clear()
    this.housekeeping.end()
    this.archive.close()
  }

  private async serve(request: Request): Promise<Results[Request['type']]> {
    switch (request.type) {
      case 'setPreferences':
      case 'saveSettings':
      case 'humpYards':
      case 'diagnostics':
      case 'reportError':
        return this.housekeeping.serve(request)
      case 'backUp':
        return this.housekeeping.backups?.backUpNow() ?? this.archive.read(request)
      case 'signOff': {
        if (!this.station) throw new Refusal('onlyReading')
        const kind = this.station.tower?.plan.kind
        await this.station.write(request)
        if (kind === 'duty') void this.housekeeping.backups?.afterSignOff()
        return null
      }
      case 'signOn':
      case 'giveReason':
      case 'review':
      case 'changeStaff':
      case 'receiveBill':
      case 'saveBill':
      case 'removeBill':
      case 'practiceBill':
      case 'savePlan':
      case 'startExercise':
      case 'endExercise':
      case 'addExercise':
      case 'saveSituation':
      case 'goBack':
      case 'chooseYard':
      case 'addYard':
      case 'course':
      case 'standing':
        if (!this.station) throw new Refusal('onlyReading')
        if (request.type === 'course') {
          await this.station.course.prepare()
          return this.station.course.list()
        }
        return request.type === 'standing' ? this.station.standing() : this.station.write(request)
      case 'checkYard':
        return verdictOn(readYardFile(Buffer.from(request.base64, 'base64')))
      case 'cancel':
        if (request.job === 'backUp') this.housekeeping.backups?.cancel()
        this.archive.cancel(request.job)
        return null
      default: {
        const tower = this.station?.tower
        // Playback and the charts read the log alone, so a shift that is being worked must have its recording there.
        if (request.type === 'playback' && request.shift === tower?.shift.id)
          tower.recordUpTo(request.clockMs)
        if (request.type === 'charts' && request.shift === tower?.shift.id) tower.endReel()
        return this.archive.read(request)
      }
    }
  }

  private office(): Office {
    const { file, progress } = this.archive
    return {
      logFile: file,
      desk: null,
      staff: [],
      bills: null,
      training: null,
      ...this.station?.office,
      settings: this.housekeeping.state,
      progress,
    }
  }

  private everything(): Update {
    return { ...this.station?.tower?.indications(), office: this.office() }
  }

  private tick(): void {
    const nowMs = performance.now()
    const tower = this.station?.tower
    if (tower) this.station?.advance(Math.min(nowMs - this.tickedAtMs, LONGEST_TICK_MS) * tower.rate)
    this.tickedAtMs = nowMs
    const isQuiet = nowMs - this.stirredAtMs > QUIET_AFTER_MS && nowMs - this.lookedAtMs < QUIET_LOOK_MS
    if (this.displays.size > 0 && !isQuiet) this.publish()
  }

  private publish(): void {
    const tower = this.station?.tower ?? null
    const isNewShift = tower !== this.shownTower
    if (isNewShift) this.sent.clear()
    this.shownTower = tower
    const changed = Object.entries(this.everything()).filter(([key, value]) => {
      // The yard is large, and stays the same through a shift.
      if ((key as keyof Update) === 'yard') return isNewShift
      const json = JSON.stringify(value)
      return this.sent.get(key) !== json && this.sent.set(key, json)
    })
    const nowMs = performance.now()
    this.lookedAtMs = nowMs
    if (changed.some(([key]) => (key as keyof Update) !== 'clock')) this.stirredAtMs = nowMs
    if (changed.length === 0 && nowMs - this.sentAtMs < HEARTBEAT_MS - QUIET_LOOK_MS - TICK_MS) return
    this.sentAtMs = nowMs
    const update: Update = Object.fromEntries(changed)
    for (const [display, showsDesk] of this.displays) display(showsDesk ? update : { office: update.office })
  }
}

function because(reason: Message): { reason: Message; text: string } {
  return { reason, text: inEnglish(reason) }
}
