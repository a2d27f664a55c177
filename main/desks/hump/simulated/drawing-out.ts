import { MOST_WAGONS_AT_HUMP, mustStayTogether, type BillWagon } from '../../../../shared/bill.ts'
import { cutsOf, type BillLine } from '../../../../shared/bills/lines.ts'
import { ruledCut, ruledWagon, type YardRules } from '../../../../shared/goods/ruling.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { sum } from '../../../../shared/numbers.ts'
import type { DrawOutCommand } from '../../../../shared/planner/commands.ts'
import { trackNumbered, type Layout } from '../../../../shared/yard/layout.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { planDrawOut } from '../../../engine/control/routing/trips.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'
import type { DrawnCut } from '../arrivals.ts'
import { obstacleToHumping } from '../humpable.ts'
import { redirected } from '../wagons/arriving.ts'
import type { Trains } from './simulated-trains.ts'

/** What the new bill is called, and where wagons that stay coupled would be set in. */
export interface Heading {
  train: string
  track: number
}

/** The track that each wagon belongs on, where anything says so. */
export type Homes = Map<Wagon, number>

/** Sends the pusher for wagons in a track, and writes the bill for them once they are coupled on. */
export class DrawingOut {
  private order: { command: DrawOutCommand; heading: Heading; rules: YardRules; homes: Homes } | null = null
  private readonly engine: Engine
  private readonly trains: Trains
  private readonly homesOf: (wagons: readonly Wagon[]) => Homes

  constructor(engine: Engine, trains: Trains, homesOf: DrawingOut['homesOf']) {
    this.homesOf = homesOf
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
    const [{ rules }, homes] = [this.trains, this.homesOf(held)]
    const obstacle = obstacleToDrawing(
      layout,
      beyond,
      held.map(({ billed }) => billed),
      ruledDrawing(billFor(held, command, heading, homes), rules),
    )
    if (obstacle) return refuse(obstacle.code, { file: heading.train, ...obstacle.params })
    return allow(() => {
      this.order = { command, heading, rules, homes }
      this.engine.startTrip(trip)
    })
  }

  /** Draws out a track as far as one wagon, which is to go to `to`. The others go where they belong, or else back. */
  setOut(key: string, from: number, to: number): Decision {
    const { layout, simulation } = this.engine
    const track = trackNumbered(layout, from)
    const standing = track ? simulation.stock.wagonsOn(track) : []
    const place = standing.findIndex((wagon) => wagon.key === key)
    if (place < 0) return refuse('wagonNotFound', { track: from })
    let first = place
    while (mustStayTogether(standing[first - 1]?.billed, standing[first]?.billed)) first--
    const drawn = standing.slice(first)
    const homes = this.homesOf(drawn)
    const lines = drawn.map((wagon) => ({ wagon: wagon.billed, track: homes.get(wagon) ?? from }))
    const cuts = cutsOf(
      redirected(keptTogether(lines), (_, each) => (each === place - first ? to : undefined)),
    ).map((cut) => ({
      track: cut.track ?? from,
      wagons: cut.wagons.length,
    }))
    return this.decide({ type: 'drawOut', track: from, wagons: drawn.length, cuts })
  }

  hearCoupled(): void {
    const { order } = this
    this.order = null
    const held = this.engine.simulation.train.wagons
    if (!order) return
    const { command, heading, rules, homes } = order
    this.trains.rebill(heading.train, ruledDrawing(billFor(held, command, heading, homes), rules))
  }
}

function billFor(
  held: readonly Wagon[],
  { cuts, track }: DrawOutCommand,
  heading: Heading,
  homes: Homes,
): DrawnCut[] {
  if (!cuts) {
    const lines = held.map((wagon) => ({ wagon: wagon.billed, track: homes.get(wagon) ?? track }))
    return cutsOf(keptTogether(lines))
  }
  return partedAs(
    held.map(({ billed }) => billed),
    cuts,
    heading.track,
  )
}

/** A group goes where its defective wagon does, or else its first. */
function keptTogether(lines: readonly BillLine[]): BillLine[] {
  const repairing = redirected(lines, ({ wagon, track }) =>
    wagon.defect === undefined ? undefined : (track ?? undefined),
  )
  return redirected(repairing, ({ track }) => track ?? undefined)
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
