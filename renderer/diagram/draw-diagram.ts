import { at } from '../../shared/at.ts'
import type { CircuitLamp, PointIndication } from '../../shared/indications.ts'
import type { Circuit, Leg } from '../../shared/yard/layout.ts'
import { HUMPS } from '../../shared/yard/schema.ts'
import type { DiagramPlan } from './diagram-plan.ts'
import type { Sheet } from './use-canvas.ts'

const RAIL = '#171b19'
const METAL = '#7d877c'
const UNLIT = '#3a423c'
const WHITE = '#fffbe6'
const RED = '#ff4b3a'
const AMBER = '#ffc247'

/** Width and dashes tell the lamps apart where colour does not. */
const LAMPS: Record<CircuitLamp, { color: string; widthRem: number }> = {
  dark: { color: UNLIT, widthRem: 0.16 },
  route: { color: WHITE, widthRem: 0.16 },
  occupied: { color: RED, widthRem: 0.42 },
  suspect: { color: RED, widthRem: 0.42 },
}
/** The share of a circuit's length left dark at each end, so that its joints show. */
const JOINT = 0.06
const DASHES = 5
const RETARDER_STEPS = 4

export function drawRails(sheet: Sheet, plan: DiagramPlan): void {
  const { layout } = plan
  for (const rail of [...plan.rails(plan.fromM), ...plan.joiningRails()]) sheet.trace(rail)
  sheet.pen.stroke({ color: RAIL, width: sheet.rem(0.44), join: 'round' })

  for (const circuit of layout.circuits) {
    for (const leg of circuit.point ? Object.values(circuit.point.branches) : [circuit.leg]) {
      traceLamp(sheet, plan, circuit, leg, 1)
    }
  }
  sheet.pen.stroke({ color: UNLIT, width: sheet.rem(LAMPS.dark.widthRem) })

  const side = sheet.rem(0.4)
  for (const hump of layout.yard.lowHump ? HUMPS : ['high' as const]) {
    const { x, y } = sheet.px(plan.spot(layout.hump, 0, hump))
    sheet.pen.poly([x, y + side, x + side, y + 2 * side, x - side, y + 2 * side]).fill(METAL)
  }
}

export function drawLamps(
  sheet: Sheet,
  plan: DiagramPlan,
  circuits: readonly CircuitLamp[],
  points: readonly PointIndication[],
  retarderSteps: readonly number[],
): void {
  for (const circuit of plan.layout.circuits) {
    const lamp = at(circuits, circuit.index)
    if (lamp === 'dark') continue
    const { point } = circuit
    const lie = point && at(points, point.index).detected
    // Between its end positions a point leads nowhere, and both of its rails are lit.
    const legs = !point ? [circuit.leg] : lie ? [point.branches[lie]] : Object.values(point.branches)
    for (const leg of legs) traceLamp(sheet, plan, circuit, leg, lamp === 'suspect' ? DASHES : 1)
    sheet.pen.stroke({ color: LAMPS[lamp].color, width: sheet.rem(LAMPS[lamp].widthRem), join: 'round' })
  }
  for (const { index, leg, fromM, toM } of plan.layout.retarders) {
    const [from, to] = [sheet.px(plan.spot(leg, fromM)), sheet.px(plan.spot(leg, toM))]
    const blockPx = (from.x - to.x) / RETARDER_STEPS
    for (let step = 1; step <= RETARDER_STEPS; step++) {
      for (const offsetRem of [-0.66, 0.36]) {
        sheet.pen.rect(
          from.x - step * blockPx + 1,
          from.y + sheet.rem(offsetRem),
          blockPx - 2,
          sheet.rem(0.3),
        )
      }
      sheet.pen.fill(step <= at(retarderSteps, index) ? AMBER : METAL)
    }
  }
}

function traceLamp(sheet: Sheet, plan: DiagramPlan, { fromM, toM }: Circuit, leg: Leg, dashes: number): void {
  const dashM = (toM - fromM) / dashes
  const gapM = dashM * (dashes === 1 ? JOINT : 0.22)
  for (let dash = 0; dash < dashes; dash++) {
    sheet.trace(plan.line(leg, fromM + dash * dashM + gapM, fromM + (dash + 1) * dashM - gapM))
  }
}
