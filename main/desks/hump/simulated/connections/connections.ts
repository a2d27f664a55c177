import { at } from '../../../../../shared/at.ts'
import type { CommandOf, Job } from '../../../../../shared/commands.ts'
import type { ConnectionCommand, ConnectionIndications } from '../../../../../shared/hump/connections.ts'
import { say, type Message } from '../../../../../shared/message.ts'
import { round } from '../../../../../shared/numbers.ts'
import { isProceed, type Aspect } from '../../../../../shared/plant/indications.ts'
import { named } from '../../../../../shared/plant/track-plan.ts'
import { trackNumbered, type Leg, type Track } from '../../../../../shared/yard/layout.ts'
import type { Engine } from '../../../../engine/assemblies/engine.ts'
import { Plant } from '../../../../engine/assemblies/plant.ts'
import { decideAtControl } from '../../../../engine/control/decide.ts'
import { allow, andThen, refuse, type Decision } from '../../../../engine/decision.ts'
import { APPROACHES } from './approaches.ts'
import { isStill, spanOf, type Errand } from './errand.ts'
import { obstacleToShutting, pointAmiss, pointsBetween } from './shutting-off.ts'

export interface Side {
  id: string
  atM: number
  group?: string
  leg: Leg
}

/** The desk's bars, connections, dwarf and consent, on an interlocking that it shares with the signal box. */
export class Connections {
  readonly plant = new Plant(APPROACHES, 0)
  readonly sides: Side[]
  errand: Errand | null = null
  private readonly engine: Engine

  constructor(engine: Engine) {
    const { yard, legs } = engine.layout
    this.engine = engine
    this.sides = (yard.connections ?? []).map(({ on, ...side }) => ({ ...side, leg: named(legs, on, 'leg') }))
  }

  /** The connection that the engine comes by. */
  get side(): Side | undefined {
    const side = this.errand?.side ?? -1
    return side < 0 ? undefined : this.sides[side]
  }

  isShut(leg: Leg): boolean {
    return this.engine.control.points.shut.has(leg)
  }

  /** A route is locked for the engine, or it has come in. */
  get isUnderWay(): boolean {
    return this.plant.box.locks.length > 0 || (this.errand !== null && spanOf(this.errand) !== null)
  }

  has(consent: 'bar' | 'box' | 'desk'): boolean {
    return this.plant.box.consents.includes(consent)
  }

  set(consent: 'bar' | 'box' | 'desk', isGiven: boolean): void {
    const { box } = this.plant
    box.consents = [...box.consents.filter((each) => each !== consent), ...(isGiven ? [consent] : [])]
    box.showAspects()
  }

  aspectOf(dwarf: string): Aspect {
    const { layout, box } = this.plant
    return at(box.field.orders.aspects, named(layout.signals, dwarf, 'signal').index)
  }

  decide(command: Exclude<ConnectionCommand, { type: 'callForWagons' }>): Decision {
    return andThen(this.decideAlone(command), () => this.tellControl())
  }

  /** Turned right, a group's switch shuts its connection. Turned any other way, it first opens it. */
  turnGroup(command: CommandOf<'setGroup'>): Decision {
    const side = this.sides.find(({ group }) => group === command.group)
    const on = command.position === 'shunt'
    const atDesk = decideAtControl(this.engine.control, command)
    if (!side || (!on && !this.isShut(side.leg))) return atDesk
    const decision = this.decide({ type: 'setConnection', connection: side.id, on })
    if (on || 'refusal' in decision) return decision
    return andThen(atDesk, decision.carryOut)
  }

  /** The yard's crew keeps out of the engine's way. */
  obstacleTo(job: Job): Message | null {
    const { errand } = this
    const isInTheWay = 'track' in job ? job.track === errand?.track.number : job.kind === 'fetch'
    return errand && isInTheWay && this.isUnderWay
      ? say('engineStillThere', { track: errand.track.number })
      : null
  }

  indication(): ConnectionIndications {
    const { errand, side: used, isUnderWay } = this
    const span = errand && spanOf(errand)
    const isSignalled = (track: Track): boolean => isUnderWay && !used && errand?.track === track
    return {
      bars: this.engine.layout.tracks.map((track) =>
        !this.isShut(track.leg) ? 'dark' : isSignalled(track) ? 'steady' : 'flashing',
      ),
      sides: this.sides.map((side) => ({
        isShut: this.isShut(side.leg),
        dwarfIn: side === used ? this.aspectOf('in') : 'stop',
        dwarfOut: side === used ? this.aspectOf('out') : 'stop',
        boxConsents: side === used && this.has('box'),
        deskConsents: side === used && this.has('desk'),
      })),
      wanted: errand && { track: errand.track.number, connection: used?.id ?? null },
      movement: errand && span && { fromM: round(span[0], 0), toM: round(span[1], 0), wagons: errand.taken },
    }
  }

  /** The hump's control must keep its points still, its cuts away, and its lamps true. */
  tellControl(): void {
    const { control, simulation } = this.engine
    const { points } = control
    const { shunted, inputs } = simulation
    const { errand, side, isUnderWay } = this
    const [fromM, toM] = (errand && spanOf(errand)) ?? [0, 0]
    points.held.clear()
    shunted.clear()
    for (const { origin } of points.shut) if (origin) points.held.add(origin.point)
    if (errand && side && isUnderWay)
      for (const point of pointsBetween(side.leg, errand.track)) points.held.add(point)
    for (const circuit of errand ? [...errand.track.leg.circuits, errand.track.farCircuit] : [])
      if (circuit.fromM < toM && circuit.toM > Math.max(fromM, side?.atM ?? 0)) shunted.add(circuit)
    for (const [index, { id }] of control.layout.yard.groups.entries())
      inputs.dwarfsAtStop[index] = !(isUnderWay && side?.group === id)
    simulation.crew.isVisitorComing = isUnderWay
    simulation.crew.visited = errand && this.isShut(side?.leg ?? errand.track.leg) ? errand.track : null
  }

  private decideAlone(command: Parameters<Connections['decide']>[0]): Decision {
    if (command.type === 'setBar') {
      const track = trackNumbered(this.engine.layout, command.track)
      return track ? this.shut(track.leg, command.on) : refuse('noSuchTrack', { track: command.track })
    }
    const side = this.sides.find(({ id }) => id === command.connection)
    if (!side) return { refusal: this.noSuchSide(command.connection) }
    if (command.type === 'setConnection') return this.shut(side.leg, command.on, side.group)
    if (side !== this.side) return refuse('noEngineThere', { connection: side.id })
    if (!this.isShut(side.leg)) return refuse('connectionOpen', { connection: side.id })
    if (command.type === 'setDwarf') return this.setDwarf(side, command.clear)
    if (!command.on && isProceed(this.aspectOf('out'))) return refuse('consentInUse')
    return allow(() => this.set('desk', command.on))
  }

  noSuchSide(name: string): Message {
    return say('noSuchConnection', { name, names: this.sides.map(({ id }) => id).join(', ') || '–' })
  }

  private shut(leg: Leg, on: boolean, group?: string): Decision {
    const { control } = this.engine
    const { errand } = this
    if (on === this.isShut(leg)) return refuse(on ? 'shutAlready' : 'openAlready')
    const isInUse = leg === (this.side?.leg ?? errand?.track.leg)
    if (!on && isInUse && errand && this.isUnderWay)
      return refuse('engineStillThere', { track: errand.track.number })
    const refusal = on && obstacleToShutting(control, leg)
    if (refusal) return { refusal }
    return allow(() => {
      if (on) control.shutOff(leg)
      else control.points.shut.delete(leg)
      if (!on && isInUse) this.plant.box.consents = []
      const index = control.layout.yard.groups.findIndex(({ id }) => id === group)
      if (on && index >= 0) control.router.humping[index] = false
      if (!control.router.humping.includes(true)) control.setAutomatic(false)
    })
  }

  private setDwarf(side: Side, clear: boolean): Decision {
    const { errand, plant, engine } = this
    const isThrown = plant.box.leverOf(named(plant.layout.signals, 'in', 'signal')) !== 'stop'
    const { engine: visitor } = errand ?? {}
    // An engine that overran the dwarf still has its route locked, so its driver need only be told to go on.
    if (clear && visitor?.trippedBy) return allow(() => (visitor.trippedBy = null))
    if (!errand || clear === isThrown) return refuse('dwarfStandsSo')
    if (!clear) return plant.decide({ type: 'setSignal', signal: 'in', to: 'stop' })
    if (spanOf(errand)) return refuse('engineStillThere', { track: errand.track.number })
    if (!this.has('box')) return refuse('boxHasNotConsented')
    const point = pointAmiss(engine.control, side.leg, errand.track)
    if (point) return refuse('dwarfNeedsPoint', { point: point.id, track: errand.track.number })
    const refusal = obstacleToShutting(engine.control, side.leg)
    if (refusal) return { refusal }
    if (engine.simulation.crew.inThePoints) return refuse('crewInThePoints')
    if (!isStill(engine, errand)) return refuse('trackNotStill', { track: errand.track.number })
    return plant.decide({ type: 'setSignal', signal: 'in', to: 'clear' })
  }
}
