import { hasHump, type Site } from '../../shared/site.ts'
import type { ShiftLog, ShiftPlan } from '../log/entries.ts'
import type { LinkedTower } from './linked-tower.ts'
import { SignalCabin } from './signal-cabin.ts'
import { Tower } from './tower.ts'
import type { Succession } from './shift.ts'

export type SimulatedTower = Tower | SignalCabin
export type AnyTower = SimulatedTower | LinkedTower

/** Starts a shift in a simulated yard, at the kind of desk that it has. */
export function openDesk(
  log: ShiftLog,
  plan: ShiftPlan<Site>,
  wallMs: () => number,
  succession?: Succession,
): SimulatedTower {
  const { yard } = plan
  return hasHump(yard)
    ? new Tower(log, { ...plan, yard }, wallMs, succession)
    : new SignalCabin(log, { ...plan, yard }, wallMs, succession)
}
