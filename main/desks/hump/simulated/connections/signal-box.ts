import { say, type Message } from '../../../../../shared/message.ts'
import type { Post, Saying } from '../../../../../shared/telephone.ts'
import { leadsThrough, stopLineM, trackNumbered, type Track } from '../../../../../shared/yard/layout.ts'
import { allow, refuse, type Decision } from '../../../../engine/decision.ts'
import type { Engine } from '../../../../engine/assemblies/engine.ts'
import { PLANT_STEP_MS } from '../../../../engine/interlocking/field.ts'
import { freeToLeave } from '../../../../engine/simulation/crew.ts'
import type { Box } from '../../../../telephone/answers.ts'
import { DRIVER_RINGS_AFTER_MS } from '../../../../telephone/plant-people.ts'
import type { Tell } from '../../../desk.ts'
import type { Connections, Side } from './connections.ts'
import { gather, isStill, sendEngine } from './errand.ts'

/** The man in the signal box looks this often for a track that is this full. */
const LOOKS_EVERY_MS = 300_000
const FULL = 0.9

/** The man in the signal box, who sends an engine for wagons and works his side of the approaches. */
export class SignalBox implements Box {
  /** The full tracks that the signal box has asked about. */
  private asked: Track[] = []
  private readonly engine: Engine
  private readonly connections: Connections
  private readonly ring: (post: Post, message: Message) => void
  private readonly tell: Tell

  constructor(engine: Engine, connections: Connections, ring: SignalBox['ring'], tell: Tell) {
    this.engine = engine
    this.connections = connections
    this.ring = ring
    this.tell = tell
  }

  /** The signal box rings the desk about fetching a track's wagons. */
  callFor(number: number, connection?: string): Decision {
    const side = this.connections.sides.find(({ id }) => id === connection)
    if (connection !== undefined && !side) return { refusal: this.connections.noSuchSide(connection) }
    const decision = this.order(number, side)
    if ('refusal' in decision) return decision
    return allow(() => this.ring('signalBox', decision.begin()))
  }

  answer({ phrase, subject }: Saying): Message {
    const { connections } = this
    const { errand, side } = connections
    if (this.engine.control.hasLevers) return say('heardNoEngine')
    if (phrase === 'askCollection' || phrase === 'askShunting') {
      const by = phrase === 'askShunting' ? this.sideFor(Number(subject)) : undefined
      if (phrase === 'askShunting' && !by) return say('noConnectionTo', { track: subject ?? '' })
      const decision = this.order(Number(subject), by)
      return 'refusal' in decision ? decision.refusal : decision.begin()
    }
    if (!errand || (phrase === 'askConsent' && !side)) return say('heardNoEngineWaiting')
    if (phrase === 'callOff') {
      if (connections.isUnderWay) return say('engineStillThere', { track: errand.track.number })
      this.finish()
      return say('heardVeryWell')
    }
    if (side && !connections.isShut(side.leg)) return say('connectionOpen', { connection: side.id })
    connections.set('box', true)
    return say('heardBoxConsents')
  }

  offers(): Saying[] {
    const { errand, side, isUnderWay } = this.connections
    if (errand)
      return isUnderWay ? [] : [...(side ? [{ phrase: 'askConsent' } as const] : []), { phrase: 'callOff' }]
    const numbers = this.engine.control.hasLevers ? [] : this.byFullness().map(({ track }) => track.number)
    const fitting = { askCollection: numbers[0], askShunting: numbers.find((number) => this.sideFor(number)) }
    return (['askCollection', 'askShunting'] as const).flatMap((phrase) =>
      fitting[phrase] ? { phrase, subject: fitting[phrase] } : [],
    )
  }

  driverSays(): Message | null {
    const { errand, side } = this.connections
    if (!errand || !side || errand.engine?.hold?.kind !== 'signal') return null
    return say(errand.isCoupled ? 'heardAtDwarfOut' : 'heardAtDwarfIn', {
      connection: side.id,
      track: errand.track.number,
    })
  }

  /** `mayAsk`: the desk has nothing else on its hands. */
  step(mayAsk: () => boolean): void {
    const { connections, engine } = this
    const { plant, errand, side } = connections
    if (!errand && engine.nowMs % LOOKS_EVERY_MS === 0 && mayAsk()) this.lookForFullTracks()
    if (!errand || engine.nowMs % PLANT_STEP_MS !== 0) return
    const { track } = errand
    const bodies = engine.simulation.stock.onTrack(track)
    if (!errand.isCoupled && bodies.length === 0 && !connections.isUnderWay) return this.finish()
    if (!side) connections.set('bar', connections.isShut(track.leg))
    if (!errand.engine && (side || connections.has('bar'))) sendEngine(plant, errand)
    const isCoupled = gather(plant, engine, errand)
    if (plant.step().some(({ message }) => message.code === 'passedAtStop'))
      this.tell('warning', say('engineOverranDwarf', { connection: side?.id ?? '' }))
    if (isCoupled && side) this.ring('signalBox', say('heardBoxAsksConsent', { connection: side.id }))
    if (
      errand.isCoupled
        ? errand.engine?.pace === 'caution'
        : !side && isStill(engine, errand) && !connections.isUnderWay
    )
      this.clear(!errand.isCoupled ? 'farIn' : side ? 'out' : 'farOut')
    const says =
      plant.nowMs - (errand.engine?.heldSinceMs ?? 0) === DRIVER_RINGS_AFTER_MS && this.driverSays()
    if (says) this.ring('driver', says)
    if (!errand.isCoupled || plant.traffic.trains.length > 0) return connections.tellControl()
    this.tell('info', say('wagonsHaveLeft', { wagons: errand.taken, track: track.number }))
    this.finish()
  }

  private clear(signal: string): void {
    const { plant } = this.connections
    const decision = plant.decide({ type: 'setSignal', signal, to: 'clear' })
    if ('carryOut' in decision && !plant.box.locks.some(({ route }) => route.signal.id === signal))
      decision.carryOut()
  }

  private order(number: number, side: Side | undefined): { refusal: Message } | { begin(): Message } {
    const { connections, engine } = this
    const { crew, stock } = engine.simulation
    const track = trackNumbered(engine.layout, number)
    const params = { track: number, connection: side?.id ?? '' }
    if (!track) return refuse('noSuchTrack', params)
    if (connections.errand) return refuse('engineIsBusy', { track: connections.errand.track.number })
    if (side && !leadsThrough(track.leg, side.leg)) return refuse('noConnectionTo', params)
    const decision = crew.decide({ kind: 'pull', track: number })
    if ('refusal' in decision) return decision
    return {
      begin: () => {
        const way = { side: side ? connections.sides.indexOf(side) : null, originM: side?.atM ?? track.toM }
        connections.errand = {
          track,
          ...way,
          engine: null,
          wagons: null,
          coupledAtMs: null,
          isCoupled: false,
          taken: 0,
        }
        connections.tellControl()
        return say(side ? 'heardBoxWantsSide' : 'heardBoxWantsFar', {
          ...params,
          wagons: freeToLeave(stock.wagonsOn(track)).length,
        })
      },
    }
  }

  private finish(): void {
    const { connections } = this
    const { box, traffic, layout } = connections.plant
    connections.errand = null
    traffic.trains = []
    box.locks = []
    box.consents = []
    // The approaches stand still until the next errand, which must find their circuits free.
    if (layout.circuits.some((_, index) => box.field.inputs.occupied[index])) connections.plant.step()
    box.showAspects()
    connections.tellControl()
  }

  /** The connection to a track that shuts the fewest tracks off. */
  private sideFor(number: number): Side | undefined {
    const track = trackNumbered(this.engine.layout, number)
    return this.connections.sides
      .filter(({ leg }) => track && leadsThrough(track.leg, leg))
      .sort((a, b) => b.leg.path.length - a.leg.path.length)[0]
  }

  private byFullness(): { track: Track; share: number }[] {
    const { layout, simulation } = this.engine
    const takenM = (track: Track): number =>
      stopLineM(track) - (simulation.stock.onTrack(track).at(-1)?.rearM ?? stopLineM(track))
    return layout.tracks
      .map((track) => ({ track, share: takenM(track) / (stopLineM(track) - track.headM) }))
      .filter(({ share }) => share > 0)
      .sort((a, b) => b.share - a.share)
  }

  private lookForFullTracks(): void {
    const full = this.byFullness().flatMap(({ track, share }) => (share >= FULL ? track : []))
    const track = full.find((each) => !this.asked.includes(each))
    this.asked = full.filter((each) => each === track || this.asked.includes(each))
    const decision = track && this.callFor(track.number)
    if (decision && 'carryOut' in decision) decision.carryOut()
  }
}
