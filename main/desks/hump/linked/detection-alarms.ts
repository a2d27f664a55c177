import type { MessageCode, MessageParams } from '../../../../shared/message.ts'
import type { Point } from '../../../../shared/yard/layout.ts'
import type { Control } from '../../../engine/control/control.ts'
import type { AlarmKind } from '../../alarms.ts'
import { humpAlarm } from '../hump-alarms.ts'

/** The alarms about a point's detection, whose wires can be wrong only on a link. Null for any other alarm. */
export function detectionAlarm(control: Control, code: MessageCode): AlarmKind | null {
  if (code === 'pointAstray') return { ...humpAlarm(control, code), advice: 'adviceAstrayOnLink' }
  if (code !== 'pointsMovedOnContact') return null
  return { rank: 1, advice: 'adviceDetection', stands: (params) => isAnyNotAsOrdered(control, params) }
}

function isAnyNotAsOrdered({ layout, points, field }: Control, params: MessageParams): boolean {
  const ids = String(params.points).split(', ').map(Number)
  const junction = layout.yard.lowHump?.junction
  // A point that is only being thrown must not bring the alarm back.
  const isWrong = (point: Point): boolean =>
    points.isAstray(point) || points.hasFailed(point) || points.trailed.has(point)
  return (
    layout.points.some((each) => ids.includes(each.id) && isWrong(each)) ||
    (junction !== undefined &&
      ids.includes(junction) &&
      ![null, field.orders.hump].includes(field.inputs.humpSet))
  )
}
