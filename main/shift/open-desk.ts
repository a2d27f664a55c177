import { hasHump, type Site } from '../../shared/site.ts'
import type { ShiftPort } from '../desks/desk.ts'
import type { LinkedDesk } from '../desks/hump/linked/linked-desk.ts'
import { SimulatedDesk } from '../desks/hump/simulated/simulated-desk.ts'
import { StationDesk } from '../desks/interlocking/station-desk.ts'
import type { ShiftPlan } from '../log/entries.ts'

export type AnyDesk = SimulatedDesk | StationDesk | LinkedDesk

/** The desk of a simulated yard, of the kind that the yard has. */
export function openDesk(plan: ShiftPlan<Site>, shift: ShiftPort): SimulatedDesk | StationDesk {
  const { yard } = plan
  return hasHump(yard)
    ? new SimulatedDesk({ ...plan, yard }, shift)
    : new StationDesk({ ...plan, yard }, shift)
}
