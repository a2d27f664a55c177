import type { PlantCommand } from '../../../shared/plant/commands.ts'
import type { Setting } from '../../../shared/plant/route-table.ts'
import type { Interlocking } from '../interlocking/interlocking.ts'
import type { Round } from './round.ts'

/** Points that have failed are tried again this often. */
const RETRY_MS = 60_000

/** An earlier train has the points, and they would have to be thrown. */
export function isDenied({ plant, claimed }: Round, { lever, lie }: Setting): boolean {
  return claimed.has(lever) && plant.box.field.orders.lies[lever.index] !== lie
}

/** The next thing to do to get points in place. */
export function lay(box: Interlocking, setting: Setting): PlantCommand[] {
  const { inputs, orders } = box.field
  const { lever, lie } = setting
  const { index, id } = lever
  const ordered = orders.lies[index] ?? lie
  if (box.isInPlace(setting)) return []
  if (lever.kind === 'hand') {
    // A crew takes a release as a wish for the other lie. If it has laid them wrong, they are locked and released anew.
    const on = inputs.detected[index] !== lie && inputs.detected[index] === ordered
    return [{ type: 'releaseLever', lever: id, on }]
  }
  if (box.stands[index] !== ordered) return [{ type: 'setLever', lever: id, lie: ordered }]
  const hasJustFailed = ordered === lie && box.watch.leverFailed[index] && box.nowMs % RETRY_MS !== 0
  return hasJustFailed ? [] : [{ type: 'setLever', lever: id, lie }]
}
