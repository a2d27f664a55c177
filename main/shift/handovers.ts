import { writeDeviceAddress, type DeviceAddress } from '../../shared/field-link.ts'
import type { Handover, ShiftKind } from '../../shared/office.ts'
import type { Site } from '../../shared/site.ts'
import type { Log } from '../log/log.ts'
import { findLegacy, type Legacy } from './recovery.ts'
import { writeDeskFile } from './saved-desk.ts'
import type { Shift, Succession } from './shift.ts'

/** What the next duty shift and the next training shift will find at one yard. */
export class Handovers {
  readonly of: Record<ShiftKind, Legacy>
  readonly device: DeviceAddress | undefined
  private readonly log: Log
  private readonly yard: Site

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
    this.of[shift.plan.kind] = {
      previous,
      desk: shift.save(),
      conditions: shift.plan.conditions,
      alarms: [],
      changes: [],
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
      ...(changes.length > 0 && { changes }),
      ...(kind === 'duty' && this.device && { device: writeDeviceAddress(this.device) }),
    }
  }
}
