import { HARD_COUPLING_MPS } from '../../../../shared/audit/report.ts'
import type { Message } from '../../../../shared/message.ts'
import { round } from '../../../../shared/numbers.ts'
import type { EngineEvent } from '../../../engine/assemblies/engine.ts'
import type { Simulation } from '../../../engine/simulation/simulation.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'
import { goodsAlarm } from '../goods-alarms.ts'

/** The alarm for an impact, overrun or derailment that has just happened to a string with dangerous goods. */
export function goodsNewsOf(event: EngineEvent, simulation: Simulation): Message | null {
  switch (event.kind) {
    case 'coupled': {
      const { striking, struck, speedMps, inTrack, track } = event
      if (speedMps <= HARD_COUPLING_MPS) return null
      // Rounded up, so that no alarm shows a speed that is within the limit.
      const speed = Math.max(round(speedMps, 1), HARD_COUPLING_MPS + 0.1)
      const params = { track: track ?? boundFor(struck, striking), speed, ...(!inTrack && { place: 'way' }) }
      return goodsAlarm('goodsImpact', params, stringsWith(simulation, striking, struck))
    }
    case 'derailed':
    case 'sideCollision': {
      const wagons = event.kind === 'derailed' ? [event.wagon] : [event.striking, event.struck]
      const params = { point: event.point, track: boundFor(...wagons) }
      return goodsAlarm('goodsDerailed', params, stringsWith(simulation, ...wagons))
    }
    case 'ranToEnd':
      return goodsAlarm('goodsOverrun', { track: event.track }, stringsWith(simulation, event.wagon))
    case 'report': {
      const { code, params } = event.message
      if (code !== 'farEndFouled') return null
      const inTrack = simulation.stock.bodies.filter(({ leg }) => leg.track?.number === params.track)
      const [foremost] = inTrack.sort((a, b) => b.frontM - a.frontM)
      return goodsAlarm('goodsOverrun', params, foremost?.wagons ?? [])
    }
    default:
      return null
  }
}

function boundFor(...wagons: Wagon[]): number | string {
  return wagons.find(({ cut }) => cut)?.cut?.track ?? '?'
}

/** These wagons first, and then all that are coupled to them. */
function stringsWith({ stock, train }: Simulation, ...wagons: Wagon[]): Wagon[] {
  const strings = [...stock.bodies.map((body) => body.wagons), train.wagons]
  const coupled = strings.filter((string) => wagons.some((wagon) => string.includes(wagon)))
  return [...new Set([...wagons, ...coupled.flat()])]
}
