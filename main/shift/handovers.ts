import { writeDeviceAddress, type DeviceAddress } from '../../shared/link/field-link.ts'
import type { HandoverList } from '../../shared/handover.ts'
import type { Handover, ShiftKind } from '../../shared/office.ts'
import { emptyRegister, type Register } from '../../shared/register/register.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import type { Inheritance } from '../desks/desk.ts'
import { queueOf } from '../log/bill-queries.ts'
import { acknowledgementIn, handoverOf } from '../log/handover-queries.ts'
import type { Log } from '../log/log.ts'
import { keptIn } from '../marshalling/records.ts'
import { nextDepartures } from '../marshalling/summaries.ts'
import { registerLeftBy, withStock } from '../register/left-by-shift.ts'
import { lastingShift, stockAwaitingShift } from '../register/reading.ts'
import { handoverItems, isFromDesk } from './handover-items.ts'
import { findLegacy, orNull, type Legacy } from './recovery.ts'
import { writeDeskFile } from './saved-desk.ts'
import type { Shift, Succession } from './shift.ts'

/** What the next duty shift and the next training shift will find at one yard. */
export class Handovers {
  readonly of: Record<ShiftKind, Legacy>
  readonly device: DeviceAddress | undefined
  private readonly log: Log
  private readonly yard: Site
  /** Read when first asked for, and kept while nobody works that yard. */
  private readonly registers: Partial<Record<ShiftKind, Register>> = {}

  /** With a `device`, duty shifts are worked on that. */
  constructor(log: Log, yard: Site, device?: DeviceAddress) {
    this.log = log
    this.yard = yard
    this.device = device
    this.of = {
      duty: findLegacy(log, yard, 'duty', device !== undefined),
      training: findLegacy(log, yard, 'training', false),
    }
  }

  keeperFor(kind: ShiftKind): Succession['keep'] {
    return (saved) => writeDeskFile(this.log, this.yard.id, kind, saved)
  }

  bequeath(shift: Shift, ending: 'signedOff' | 'closed'): void {
    const previous = { ...shift.start, plan: shift.plan, ending }
    const { kind, conditions } = shift.plan
    this.of[kind] = { previous, desk: shift.save(), conditions, alarms: [], changes: [] }
    this.registers[kind] = shift.desk.book?.register
  }

  /** `isNewDesk`: the shift does not go on with the last one's desk, and so must be given its register. */
  inheritance(kind: ShiftKind, isNewDesk: boolean): Inheritance {
    const stocks = stockAwaitingShift(this.log.queries, this.yard.id, kind)
    return { stocks, ...(isNewDesk && { left: this.registerLeft(kind) }) }
  }

  /** A simulated yard that is made anew has nothing of the old one to tell of, but the notes and the bills still hold. */
  list(kind: ShiftKind, isNewYard = false): HandoverList {
    const { queries } = this.log
    const { previous, desk } = this.of[kind]
    if (!previous) return { items: [], notes: [] }
    const [handed, left] = [
      handoverOf(queries, previous.id, 'shiftStart'),
      handoverOf(queries, previous.id, 'shiftEnd'),
    ]
    const notes =
      left?.notes ?? (acknowledgementIn(queries, previous.id) === null ? (handed?.notes ?? []) : [])
    const isLinked = this.isLinked(kind)
    const wasLinked = previous.plan.conditions === null
    const hasYard = isLinked || (desk !== null && !isNewYard)
    const atDesk =
      desk && hasYard ? desk.items : isLinked && wasLinked ? (left?.items.filter(isFromDesk) ?? []) : []
    const register =
      hasYard && hasHump(this.yard)
        ? withStock(this.registerLeft(kind), this.inheritance(kind, false).stocks ?? [])
        : null
    // A linked desk that comes back with no bill cannot tell where its train has got to.
    const found = register && isLinked && (!desk || isNewYard) ? withHumpUnlocated(register) : register
    const timetable = hasYard
      ? orNull(() => keptIn(queries, { yard: this.yard.id, keptFor: isLinked ? 'linked' : kind }))
      : null
    return {
      items: handoverItems(atDesk, found, queueOf(queries, this.yard.id, kind), nextDepartures(timetable)),
      notes,
    }
  }

  handover(kind: ShiftKind): Handover {
    const { queries } = this.log
    const { previous, desk, changes } = this.of[kind]
    return {
      counter: queries.counterOf(this.yard.id, kind),
      previous: previous && {
        shift: previous.id,
        operator: previous.plan.operator,
        wasCutOff: previous.ending === 'cutOff',
        seal: queries.sealOf(queries.latestRecordOf(previous.id)),
      },
      yard: desk?.yard ?? null,
      list: this.list(kind),
      ...(changes.length > 0 && { changes }),
      ...(kind === 'duty' && this.device && { device: writeDeviceAddress(this.device) }),
    }
  }

  private isLinked(kind: ShiftKind): boolean {
    return kind === 'duty' && this.device !== undefined
  }

  /** A yard has one register for its real wagons, and one for each simulated yard. */
  private registerLeft(kind: ShiftKind): Register {
    const { queries, folder } = this.log
    const read = (): Register | null => {
      const last = lastingShift(queries, this.yard.id, kind, !this.isLinked(kind))
      return last && registerLeftBy(queries, last.shift, folder)
    }
    return (this.registers[kind] ??= orNull(read) ?? emptyRegister())
  }
}

function withHumpUnlocated(register: Register): Register {
  const wagons = register.wagons.map((each) =>
    each.place === 'hump' ? { ...each, place: 'unlocated' as const } : each,
  )
  return { ...register, wagons }
}
