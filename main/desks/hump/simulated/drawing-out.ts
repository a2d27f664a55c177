import { MOST_WAGONS_AT_HUMP, mustStayTogether, type BillWagon } from '../../../../shared/bill.ts'
import { cutsOf } from '../../../../shared/bills/lines.ts'
import { ruledCut, ruledWagon, type YardRules } from '../../../../shared/goods/ruling.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { sum } from '../../../../shared/numbers.ts'
import type { DrawOutCommand } from '../../../../shared/planner/commands.ts'
import { trackNumbered, type Layout } from '../../../../shared/yard/layout.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { planDrawOut } from '../../../engine/control/routing/trips.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'
import type { ArrivingTrain } from '../../../log/entries.ts'
import type { DrawnCut } from '../arrivals.ts'
import { obstacleToHumping } from '../humpable.ts'
import type { Trains } from './simulated-trains.ts'

/** What the new bill is called, and where wagons that stay coupled would be set in. */
export interface Heading {
  train: string
  track: number
}

/** Sends the pusher for wagons in a track, and writes the bill for them once they are coupled on. */
export class DrawingOut {
  private order: { command: DrawOutCommand; heading: Heading; rules: YardRules } | null = null
  private readonly engine: Engine
  private readonly trains: Trains

  constructor(engine: Engine, trains: Trains) {
    this.engine = engine
    this.trains = trains
  }

  decide(
    command: DrawOutCommand,
    heading: Heading = { train: `T${command.track}`, track: command.track },
  ): Decision {
    const { control, simulation, layout } = this.engine
    const { stock, train, crew } = simulation
    const params = { track: command.track }
    const track = trackNumbered(layout, command.track)
    if (!track) return refuse('noSuchTrack', params)
    const trip = planDrawOut(control, track, command.wagons)
    if ('code' in trip) return { refusal: trip }
    const derailment = this.trains.derailment(true)
    if (derailment) return { refusal: derailment }
    if (train.speedMps !== 0 || stock.bodies.some((body) => !body.inTrack)) return refuse('cutsBeforeDrawing')
    if (crew.inThePoints) return refuse('crewInThePoints')
    if (crew.isInTrack(track.number)) return refuse('crewWhereDrawing', params)
    const standing = stock.wagonsOn(track)
    if (standing.length < command.wagons) return refuse('tooFewToDraw', { ...params, has: standing.length })
    const held = [...standing.slice(-command.wagons), ...train.wagons]
    const billed = sum(command.cuts ?? [], ({ wagons }) => wagons)
    if (billed > held.length) return refuse('tooManyBilled', { billed, has: held.length })
    const beyond = standing.at(-command.wagons - 1)?.billed
    const { rules } = this.trains
    const obstacle = obstacleToDrawing(
      layout,
      beyond,
      held.map(({ billed }) => billed),
      ruledDrawing(billFor(held, command, heading), rules),
    )
    if (obstacle) return refuse(obstacle.code, { file: heading.train, ...obstacle.params })
    return allow(() => {
      this.order = { command, heading, rules }
      this.engine.startTrip(trip)
    })
  }

  hearCoupled(): ArrivingTrain | null {
    const { order } = this
    this.order = null
    const held = this.engine.simulation.train.wagons
    if (!order) return null
    const { command, heading, rules } = order
    return this.trains.rebill(heading.train, ruledDrawing(billFor(held, command, heading), rules))
  }
}

function billFor(held: readonly Wagon[], { cuts, track }: DrawOutCommand, heading: Heading): DrawnCut[] {
  if (!cuts) return cutsOf(held.map(({ billed, cut }) => ({ wagon: billed, track: cut?.track ?? track })))
  return partedAs(
    held.map(({ billed }) => billed),
    cuts,
    heading.track,
  )
}

/** Wagons that are humped again come under the yard's rules as they are now. What stays with the pusher is not parted. */
function ruledDrawing(bill: readonly DrawnCut[], rules: YardRules): DrawnCut[] {
  return bill.flatMap((cut) =>
    cut.staysCoupled
      ? { ...cut, wagons: cut.wagons.map((wagon) => ruledWagon(wagon, rules)) }
      : ruledCut(cut, rules),
  )
}

export function partedAs(
  held: readonly BillWagon[],
  cuts: NonNullable<DrawOutCommand['cuts']>,
  restFor: number,
): DrawnCut[] {
  const rest = [...held]
  const parted: DrawnCut[] = cuts.map(({ track, wagons }) => ({ track, wagons: rest.splice(0, wagons) }))
  return [...parted, { track: restFor, wagons: rest, staysCoupled: true } as const].filter(
    ({ wagons }) => wagons.length > 0,
  )
}

/** `beyond` is the wagon that is to be left nearest in the track. */
export function obstacleToDrawing(
  layout: Layout,
  beyond: BillWagon | undefined,
  held: readonly BillWagon[],
  bill: readonly DrawnCut[],
): Message | null {
  const cuts = bill.filter(({ staysCoupled }) => !staysCoupled)
  const humped = sum(cuts, ({ wagons }) => wagons.length)
  if (held.length > MOST_WAGONS_AT_HUMP)
    return say('trainTooLong', { wagons: held.length, most: MOST_WAGONS_AT_HUMP })
  if (mustStayTogether(beyond, held[0]) || mustStayTogether(held[humped - 1], held[humped]))
    return say('drawingPartsGroup')
  return cuts.length > 0 ? obstacleToHumping(layout, { cuts }) : null
}
