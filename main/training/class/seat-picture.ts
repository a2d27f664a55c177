import { isAtHump, type Shown, type Update } from '../../../shared/indications.ts'
import type { Office } from '../../../shared/office.ts'
import type { SeatChanges, SeatDesk } from '../../../shared/training/class.ts'

const MOST_ALARMS = 3

/** What a seat's desk shows, as its host keeps it for displays that come later and for the instructor. */
export class SeatPicture {
  office: Office | null = null
  running: SeatDesk['running'] = null
  private parts: Omit<Update, 'office'> = {}
  private readonly changedIn = new Map<string, number>()
  private version = 0

  /** Null between two shifts. */
  get shown(): Shown | null {
    return this.office?.desk?.shift && this.parts.yard ? (this.parts as Shown) : null
  }

  /** For a display's first update. Null until the seat has been heard. */
  get whole(): Update | null {
    return this.office && { ...this.shown, office: this.office }
  }

  get small(): SeatDesk | null {
    const { shown } = this
    if (!shown) return null
    const hump = isAtHump(shown) ? shown : null
    return {
      shift: shown.shift.id,
      yardName: shown.yard.name,
      ...shown.clock,
      exercise: shown.exercise ?? null,
      running: shown.exercise ? this.running : null,
      alarms: (shown.alarms ?? []).slice(0, MOST_ALARMS),
      isRinging: shown.telephone?.lines.some(({ state }) => state === 'ringing') ?? false,
      lamps: hump && {
        circuits: hump.circuits,
        points: hump.points.map(({ detected }) => detected),
        isPushing: hump.signal !== 'stop',
      },
      trains: hump
        ? []
        : (shown.plant?.trains ?? []).flatMap(({ train, on }) => (on.length > 0 ? train : [])),
    }
  }

  take({ office, ...parts }: Update): void {
    this.version++
    if (parts.yard) [this.parts, this.running] = [{}, null]
    Object.assign(this.parts, parts)
    for (const part of Object.keys(parts)) this.changedIn.set(part, this.version)
    if (office) this.office = office
  }

  changesSince(version: number): SeatChanges {
    const isNew = ([part]: [string, unknown]): boolean =>
      (this.changedIn.get(part) ?? 0) > version || version > this.version
    return {
      version: this.version,
      update: this.shown && Object.fromEntries(Object.entries(this.parts).filter(isNew)),
    }
  }
}
