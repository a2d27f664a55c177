import { at } from '../../../shared/at.ts'
import type { BilledCut, BillWagon } from '../../../shared/bill.ts'
import type { Weather } from '../../../shared/physics.ts'
import type { Circuit, Layout, Track } from '../../../shared/yard/layout.ts'
import {
  restingInputs,
  restingOrders,
  STEP_S,
  type CrewWord,
  type Field,
  type FieldInputs,
  type FieldOrders,
} from '../field.ts'
import { seededRandom, type Random } from '../random.ts'
import { typicalWagon } from '../typical-wagon.ts'
import type { Body } from './body.ts'
import { Contacts } from './contacts.ts'
import { Crew } from './crew.ts'
import type { YardEvent } from './events.ts'
import { Faults } from './faults.ts'
import { Forces } from './forces.ts'
import { PointMachines } from './point-machines.ts'
import { Power } from './power.ts'
import { Retarders } from './retarders.ts'
import { Sensors } from './sensors.ts'
import { Shunter } from './shunter.ts'
import { SkateMen } from './skate-men.ts'
import { capacityM, Stock } from './stock.ts'
import { Strays } from './strays.ts'
import { Train } from './train.ts'
import { Trolleys } from './trolleys.ts'
import { WagonMaker, type Wagon } from './wagon.ts'

export interface Conditions {
  seed: number
  weather: Weather
  /** The most that a track holds at the start, as a share of its length. */
  fill: number
}

/** People look up and decide twice a second. */
const STEPS_PER_GLANCE = 25
/** In N/kN, on top of the wagon's own resistance. */
const DRAGGING_BRAKES = 12

/** The yard as it really is. Control reaches it only as a `Field`. */
export class Simulation implements Field {
  readonly inputs: FieldInputs
  readonly orders: FieldOrders
  words: CrewWord[] = []
  readonly shunted = new Set<Circuit>()
  readonly stock = new Stock()
  readonly train: Train
  readonly crew: Crew
  readonly shunter: Shunter
  readonly skateMen: SkateMen
  readonly faults: Faults
  readonly strays: Strays
  readonly power: Power
  readonly sensors: Sensors
  /** Emptied by whoever reads it. */
  readonly events: YardEvent[] = []
  /** The free bodies that are among the points, or within reach of a sensor at either end of a track. */
  sensed: readonly Body[] = []
  private steps = 0
  private readonly layout: Layout
  readonly maker: WagonMaker
  private readonly points: PointMachines
  private readonly retarders: Retarders
  private readonly forces: Forces
  private readonly contacts: Contacts
  private readonly trolleys: Trolleys
  private readonly passages: Random

  constructor(layout: Layout, { seed, weather, fill }: Conditions) {
    const report = (event: YardEvent): void => void this.events.push(event)
    this.layout = layout
    this.passages = seededRandom(seed, 'passages')
    this.maker = new WagonMaker(layout.yard.physics, weather, seededRandom(seed, 'wagons'))
    this.points = new PointMachines(layout)
    this.retarders = new Retarders(layout)
    this.forces = new Forces(layout, { ...weather }, this.retarders)
    this.contacts = new Contacts(this.forces, this.points, report)
    this.train = new Train(layout, this.forces)
    this.crew = new Crew(layout, this.stock, this.train, report)
    this.shunter = new Shunter(layout, this.stock, this.train, report)
    this.orders = restingOrders(layout)
    this.inputs = { ...restingInputs(layout), pointDetected: this.points.detected }
    this.power = new Power(this.inputs, this.orders)
    this.sensors = new Sensors(layout, this.inputs, seededRandom(seed, 'radar'))
    this.strays = new Strays(this.stock, this.train, this.points, this.maker)
    const { inputs, sensors, points, retarders, train, strays } = this
    this.faults = new Faults(layout, { inputs, sensors, points, retarders, train, strays })
    this.fillTracks(fill, seededRandom(seed, 'fill'))
    this.skateMen = new SkateMen(layout, this.stock, this.forces, seededRandom(seed, 'skates'))
    this.trolleys = new Trolleys(layout, this.stock, inputs, this.orders)
    sensors.measureTracks(this.stock.bodies)
  }

  get weather(): Weather {
    return this.forces.weather
  }

  changeWeather(weather: Weather): void {
    this.forces.weather = { ...weather }
    const added = this.maker.adaptTo(weather)
    for (const body of [...this.stock.bodies, ...this.train.cuts]) body.addResistance(body.wagons, added)
  }

  /** Sets a train before the hump, and returns its wagons cut by cut. */
  bringTrain(
    cuts: readonly BilledCut[],
    wagons = cuts.map((cut) => cut.wagons.map((billed) => this.maker.make(billed, cut))),
  ): Wagon[][] {
    this.train.bring(wagons)
    return wagons
  }

  /** Puts `bodies` in the place of all that stands in the yard, with the points lying as they are ordered. */
  restock(bodies: readonly Body[]): void {
    this.points.lay(this.orders.pointLie, this.orders.hump)
    this.inputs.humpSet = this.orders.hump
    this.stock.bodies = []
    for (const body of bodies) this.stock.add(body)
    this.sensors.measureTracks(bodies)
  }

  /** For when wagons have been put into the tracks, or taken out, between two steps. */
  measureTracks(): void {
    this.sensors.measureTracks(this.stock.bodies)
  }

  /** Leaves a train in a track, as an arriving engine would. */
  placeTrain(billed: readonly BillWagon[], track: Track, frontM: number): Wagon[] {
    const wagons = billed.map((each) => this.maker.make(each, null))
    this.stock.setDown(wagons, track, frontM)
    return wagons
  }

  step(): void {
    const { worksMachines, snowCover } = this.power
    if (worksMachines) this.points.step(this.orders.pointLie, snowCover)
    if (worksMachines && snowCover < 1) this.inputs.humpSet = this.points.stepJunction(this.orders.hump)
    this.retarders.step(this.orders.retarderStep, worksMachines, snowCover)
    this.moveTrain()
    if (this.train.isHeld && (this.orders.signal === 'slow' || this.orders.signal === 'quick')) {
      this.events.push({ kind: 'pusherHeld' })
    }
    this.train.isHeld = false
    for (const body of this.stock.bodies) if (!body.settled && !body.derailed) this.move(body)
    if (++this.steps % STEPS_PER_GLANCE === 0) this.glance(STEPS_PER_GLANCE * STEP_S)
    const sensed: Body[] = []
    for (const body of this.stock.bodies) {
      const { track } = body.leg
      if (track && body.rearM > track.headM + 1 && body.frontM <= track.toM) continue
      if (!body.inTrack) this.contacts.checkBlades(body)
      sensed.push(body)
    }
    this.sensed = sensed
    this.sensors.step(this.sensed, this.train.cuts, this.shunter.ride?.locomotive)
    if (this.words.length + this.events.length > 0)
      this.words = this.events.flatMap((event) => this.calledIn(event))
  }

  /** Nothing moves, or will by itself. */
  get isStill(): boolean {
    const { orders, inputs, train, sensors } = this
    return (
      orders.signal === 'stop' &&
      train.speedMps === 0 &&
      !this.shunter.ride &&
      this.stock.bodies.every(({ settled, derailed }) => settled || derailed) &&
      this.crew.work.length === 0 &&
      this.skateMen.areStill &&
      this.power.isSteady &&
      sensors.rustyCircuits.size === 0 &&
      orders.winding.every((winding) => winding === 0) &&
      orders.hump === inputs.humpSet &&
      orders.pointLie.every((lie, index) => lie === inputs.pointDetected[index])
    )
  }

  /** In the place of a step, while the yard is at rest. */
  passTime(): void {
    this.steps++
    this.sensors.addNoise()
  }

  private calledIn(event: YardEvent): CrewWord[] {
    if (event.kind === 'setDown' || event.kind === 'coupledOn' || event.kind === 'pusherBack') return [event]
    const cuts = event.kind === 'jobDone' ? [...event.moved, ...(event.closedUp ?? [])] : []
    return cuts.map(({ id }) => ({ kind: 'moved', cut: id, axlesLeft: this.crew.axlesShortOfTracks(id) }))
  }

  private glance(forS: number): void {
    this.stock.check()
    this.skateMen.work(forS)
    this.trolleys.work(forS, this.power.worksMachines)
    this.crew.step(forS)
    this.power.step(this.weather, forS)
    this.sensors.measureTracks(this.stock.bodies)
    this.sensors.isBlinded = this.weather.heavySnow ?? false
    const { trimmerCircuitM } = this.layout.yard.hump
    if (trimmerCircuitM !== undefined) {
      this.inputs.trimming = this.crew.work.length > 0
      this.inputs.approachOccupied = (this.train.cuts[0]?.frontM ?? -Infinity) >= trimmerCircuitM
    }
    this.inputs.crewInPoints = this.crew.inThePoints
    this.inputs.crewInTrack.fill(false)
    for (const { index } of this.crew.tracksInHand) this.inputs.crewInTrack[index] = true
  }

  private moveTrain(): void {
    const { ride } = this.shunter
    if (ride) {
      this.shunter.step(ride, this.orders.signal)
      if (this.train.speedMps < 0) this.points.trailUnder(ride.locomotive)
      this.steer(ride.locomotive)
    }
    const { train } = this
    const wasToMiss = train.missesNextCoupling
    const freed = ride ? null : train.step(this.orders.signal, this.orders.radioMps)
    if (wasToMiss && !train.missesNextCoupling)
      this.events.push({ kind: 'leftCoupled', wagon: at(at(train.cuts, 0).wagons, 0) })
    if (freed && train.hasBadRunner) {
      train.hasBadRunner = false
      freed.addResistance(freed.wagons, DRAGGING_BRAKES)
      this.events.push({ kind: 'brakesDrag', wagon: at(freed.wagons, 0) })
    }
    if (freed) {
      const { retarderFrictionSd } = this.layout.yard.physics
      freed.retarderFriction = Math.max(0, this.passages.normal(1, retarderFrictionSd))
      freed.trackFriction = Math.max(0, this.passages.normal(1, retarderFrictionSd))
      this.stock.add(freed)
      return
    }
    for (const cut of this.train.cuts) {
      if (cut.frontM <= 0) break
      this.steer(cut)
      this.contacts.checkBlades(cut)
    }
    const first = this.train.cuts[0]
    if (!first || first.speedMps <= 0) return
    this.contacts.checkEnd(first)
    // Unlike a free cut, the train may have been pulled back onto another way.
    first.clearToM = -Infinity
    if (this.stock.bodies.every(({ rearM }) => rearM > first.frontM)) return
    const met = this.contacts.bodyStruckBy(first, this.stock.bodies)
    if (met && this.train.meet(met)) this.stock.remove(met)
  }

  private move(body: Body): void {
    this.forces.roll(body)
    if (body.speedMps === 0) return
    if (body.leg.point) this.steer(body)
    this.contacts.checkEnd(body)
    const struck = this.contacts.bodyStruckBy(body, this.stock.bodies)
    if (!struck) return
    this.contacts.couple(body, struck)
    this.stock.remove(body)
  }

  /** The first axle takes the way that the blades lie. A train pulled back leaves it again. */
  private steer(body: Body): void {
    const { point, origin } = body.leg
    if (point && body.firstAxleM >= point.tipM) {
      body.leg = point.branches[this.points.nearestLie(point)]
      const factor = this.passages.normal(1, this.layout.yard.physics.passageSd)
      body.passageFactors[body.leg.path.length - 1] = Math.max(0, factor)
    } else if (origin && body.firstAxleM < origin.point.tipM) {
      body.leg = origin.point.leg
    }
  }

  private fillTracks(fill: number, random: Random): void {
    for (const track of this.layout.tracks) {
      const wagons: Wagon[] = []
      let roomM = capacityM(track) * fill * random.uniform()
      const draw = (): BillWagon => typicalWagon(random, this.layout.yard.traffic)
      for (let next = draw(); next.lengthM <= roomM; next = draw()) {
        wagons.push(this.maker.make(next, null))
        roomM -= next.lengthM
      }
      this.stock.setDown(wagons, track)
    }
  }
}
