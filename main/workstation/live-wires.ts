import type { LiveWires } from '../../shared/link/field-link.ts'
import type { Seat } from '../shift/seat.ts'
import { Refusal } from '../user-error.ts'

/** What the commissioning page shows. Throws a `Refusal` unless the shift is worked on a device. */
export function liveWires({ shift, link }: Seat): LiveWires {
  if (!link || !shift?.isAt('linked')) throw new Refusal('noDeviceToTest')
  const { tester } = shift.desk
  const offered = tester.offeredValues()
  const { longestScanMs } = link
  return {
    wires: link.wires.map((wire) => ({ ...wire, testValues: offered.get(wire.tag) })),
    longestScanMs: longestScanMs && Math.round(longestScanMs),
    obstacle: tester.obstacle(),
  }
}
