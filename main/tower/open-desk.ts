import { hasHump, type Site } from '../../shared/site.ts'
import type { ShiftLog, ShiftPlan } from '../log/entries.ts'
import { SignalCabin } from './plant/signal-cabin.ts'
import { Tower } from './tower.ts'
import type { Succession } from './workplace.ts'

export type AnyTower = Tower | SignalCabin

/** Starts a shift at the kind of desk that its yard has. */
export function openDesk(
  log: ShiftLog,
  plan: ShiftPlan<Site>,
  wallMs: () => number,
  succession?: Succession,
): AnyTower {
  const { yard } = plan
  return hasHump(yard)
    ? new Tower(log, { ...plan, yard }, wallMs, succession)
    : new SignalCabin(log, { ...plan, yard }, wallMs, succession)
}
