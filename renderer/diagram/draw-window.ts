import type { ConnectionIndications } from '../../shared/hump/connections.ts'
import type { WagonLook, WagonString } from '../../shared/indications.ts'
import { trackNumbered, type Leg } from '../../shared/yard/layout.ts'
import type { Sheet } from './use-canvas.ts'
import type { Motion } from './use-glide.ts'
import type { WindowPlan } from './window-plan.ts'

const PAINTS: Record<WagonLook, string> = {
  loaded: '#9a5f44',
  empty: '#97a39b',
  astray: '#ffc247',
  derailed: '#ff4b3a',
}
const SHADOW = '#161a17'
const BRAKE = '#a08a45'
const ENGINE = '#d9822b'
const BUFFERS_M = 0.55
const PUSHER_M = 11
/** Wagons are drawn lower in the tracks, where they would hide the row behind. */
const HEIGHT_REM = { onHump: 0.5, inTrack: 0.19 }

interface PlacedWagon {
  leg: Leg
  frontM: number
  lengthM: number
  look: WagonLook
  isInTrack: boolean
}

export function drawGround(sheet: Sheet, plan: WindowPlan): void {
  const { pen } = sheet
  const [far, near] = plan.edges().map((edge) => edge.map((spot) => sheet.px(spot)))
  if (!far || !near) return
  const { width, height } = sheet.size
  const nearEnd = near.at(-1)?.y ?? height
  pen.poly([...near, { x: 0, y: nearEnd }, { x: 0, y: height }, { x: width, y: height }]).fill('#28312b')
  pen.poly([...far, ...[...near].reverse()]).fill('#3f4640')

  for (const { fromM } of plan.layout.yard.profile.filter(({ fromM }) => fromM > plan.fromM)) {
    const top = plan.spot(plan.tracks.at(-1)?.leg ?? plan.layout.hump, fromM)
    sheet.trace([top, { x: top.x, y: 100 }])
  }
  pen.stroke({ color: '#3f4a42', width: 1 })
  for (const rail of plan.rails(plan.fromM)) sheet.trace(rail)
  pen.stroke({ color: '#737d73', width: sheet.rem(0.055) })
  for (const { leg, fromM, toM } of plan.layout.retarders) sheet.trace(plan.line(leg, fromM, toM))
  pen.stroke({ color: BRAKE, width: sheet.rem(0.22) })
  for (const { leg, brake, dowty } of plan.layout.tracks) {
    for (const { fromM, toM } of brake ? [brake] : dowty) sheet.trace(plan.line(leg, fromM, toM))
    pen.stroke({ color: BRAKE, width: sheet.rem(brake ? 0.13 : 0.055) })
  }
}

export function drawStanding(sheet: Sheet, plan: WindowPlan, standing: readonly WagonString[]): void {
  const rowOf = ({ leg }: WagonString): number => plan.rowOf(plan.legNamed(leg))
  for (const string of [...standing].sort((a, b) => rowOf(a) - rowOf(b)))
    drawWagons(sheet, plan, wagonsInView(plan, string, 0))
}

/** Everything is drawn where its speed has taken it in `aheadS`. */
export function drawMoving(sheet: Sheet, plan: WindowPlan, { aheadS, ...view }: Motion): void {
  drawWagons(
    sheet,
    plan,
    view.moving.flatMap((string) => wagonsInView(plan, string, aheadS)),
  )
  for (const string of view.moving) {
    if (string.number === null) continue
    const middleM = string.frontM + string.speedMps * aheadS - (string.wagons[0]?.lengthM ?? 0) / 2
    if (middleM <= plan.fromM) continue
    const { x, y } = sheet.px(plan.spot(plan.legNamed(string.leg), middleM))
    sheet.label(String(string.number), { x, y: y - sheet.rem(HEIGHT_REM.onHump) }, 0.72)
  }
  if (view.pusher) {
    const frontM = view.pusher.frontM + view.pusher.speedMps * aheadS
    const leg =
      trackNumbered(plan.layout, (view.settingIn ?? view.drawingOut)?.track ?? 0)?.leg ?? plan.layout.hump
    traceBox(sheet, plan, leg, frontM, PUSHER_M, HEIGHT_REM.onHump)
    traceBox(sheet, plan, leg, frontM - PUSHER_M / 2, PUSHER_M / 3, 1.6 * HEIGHT_REM.onHump)
    sheet.pen.fill(ENGINE)
  }
  if (view.connections) drawCollection(sheet, plan, view.connections)
  for (const { track, atM } of view.skateMen) {
    const { x, y } = sheet.px(plan.spot(trackNumbered(plan.layout, track)?.leg ?? plan.layout.hump, atM))
    sheet.pen.rect(x, y - sheet.rem(0.28), sheet.rem(0.11), sheet.rem(0.28))
  }
  sheet.pen.fill('#d5e85a')
  for (const { track, atM } of view.trolleys ?? []) {
    const { x, y } = sheet.px(plan.spot(trackNumbered(plan.layout, track)?.leg ?? plan.layout.hump, atM))
    sheet.pen.rect(x, y - sheet.rem(0.1), sheet.rem(0.26), sheet.rem(0.12))
  }
  sheet.pen.fill('#7fd0c8')
}

/** The signal box's engine, at the end of its wagons that it leaves by. */
function drawCollection(sheet: Sheet, plan: WindowPlan, { wanted, movement }: ConnectionIndications): void {
  const leg = trackNumbered(plan.layout, wanted?.track ?? 0)?.leg
  if (!wanted || !movement || !leg) return
  const { fromM, toM, wagons } = movement
  const isFromFarEnd = wanted.connection === null
  const wagonM = (toM - fromM - PUSHER_M) / wagons
  for (let wagon = 0; wagon < wagons; wagon++) {
    const frontM = toM - (isFromFarEnd ? PUSHER_M : 0) - wagon * wagonM
    if (frontM < plan.toM) traceBox(sheet, plan, leg, frontM, wagonM, HEIGHT_REM.inTrack)
  }
  sheet.pen.fill(PAINTS.loaded)
  // The tracks are drawn so short that an engine to scale would be a speck.
  const engineM = (isFromFarEnd ? toM : fromM + PUSHER_M) - PUSHER_M / 2
  if (engineM > plan.toM) return
  const { x, y } = sheet.px(plan.spot(leg, engineM))
  sheet.pen.rect(x - sheet.rem(0.35), y - sheet.rem(0.3), sheet.rem(0.7), sheet.rem(0.3))
  sheet.pen.rect(x - sheet.rem(0.12), y - sheet.rem(0.5), sheet.rem(0.24), sheet.rem(0.5)).fill(ENGINE)
}

function wagonsInView(plan: WindowPlan, string: WagonString, aheadS: number): PlacedWagon[] {
  const leg = plan.legNamed(string.leg)
  const placed: PlacedWagon[] = []
  let frontM = string.frontM + string.speedMps * aheadS
  for (const { lengthM, look } of string.wagons) {
    if (frontM <= plan.fromM) break
    placed.push({ leg, frontM, lengthM, look, isInTrack: frontM > (leg.track?.fromM ?? Infinity) })
    frontM -= lengthM
  }
  return placed
}

/** All that look alike are filled at once, since each fill costs Pixi more than the shapes in it. */
function drawWagons(sheet: Sheet, plan: WindowPlan, wagons: readonly PlacedWagon[]): void {
  for (const look of new Set(wagons.map((wagon) => wagon.look))) {
    for (const isInTrack of [true, false]) {
      const alike = wagons.filter((wagon) => wagon.look === look && wagon.isInTrack === isInTrack)
      if (alike.length === 0) continue
      const heightRem = isInTrack ? HEIGHT_REM.inTrack : HEIGHT_REM.onHump
      for (const { leg, frontM, lengthM } of alike) traceBox(sheet, plan, leg, frontM, lengthM, heightRem)
      sheet.pen.fill(PAINTS[look])
      if (!isInTrack) sheet.pen.stroke({ color: SHADOW, width: 1 })
    }
  }
}

function traceBox(
  sheet: Sheet,
  plan: WindowPlan,
  leg: Leg,
  frontM: number,
  lengthM: number,
  heightRem: number,
): void {
  const front = sheet.px(plan.spot(leg, frontM - BUFFERS_M))
  const rear = sheet.px(plan.spot(leg, frontM - lengthM + BUFFERS_M))
  const heightPx = sheet.rem(heightRem)
  sheet.pen.poly([front.x, front.y, rear.x, rear.y, rear.x, rear.y - heightPx, front.x, front.y - heightPx])
}
