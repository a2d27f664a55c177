import { at } from '../../../../shared/at.ts'
import type { CommandOf } from '../../../../shared/commands.ts'
import { OUTPUT_TEST_MS, type TestedOutput } from '../../../../shared/link/field-link.ts'
import type { DeskIndications } from '../../../../shared/indications.ts'
import { say, type Message } from '../../../../shared/message.ts'
import type { Retarder } from '../../../../shared/yard/layout.ts'
import type { LinkedEngine } from '../../../engine/assemblies/linked-engine.ts'
import { decideAtControl } from '../../../engine/control/decide.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import { registerMapOf } from '../../../link/register-map.ts'
import { restingImage, type Kind, type Wire } from '../../../link/wire.ts'
import type { Tell } from '../../desk.ts'

/** The link itself lives by these. */
const NEVER_TESTED: Kind[] = ['deskBeat', 'deskToken']
/** These lay the rails, so they go through control and its locks, and stay as they are put. */
const THROWN: Kind[] = ['pointToMinus', 'toLowHump']
const OFFERED_PUSH_MMPS = [500, 1000, 1500]

/** Works one output at a time with the hump at rest, for whoever wires the device. */
export class OutputTester {
  private held: (TestedOutput & { untilMs: number; axles: number }) | null = null
  private readonly engine: LinkedEngine
  private readonly tell: Tell

  constructor(engine: LinkedEngine, tell: Tell) {
    this.engine = engine
    this.tell = tell
  }

  get tested(): TestedOutput | null {
    return this.held && { tag: this.held.tag, value: this.held.value }
  }

  /** By tag, for each output that can be tested. */
  offeredValues(): Map<string, number[]> {
    const valuesOf = ({ kind, most }: Wire): number[] =>
      kind === 'pushSpeed' ? OFFERED_PUSH_MMPS : Array.from({ length: most + 1 }, (_, value) => value)
    return new Map(this.outputs().map((wire) => [wire.tag, valuesOf(wire)]))
  }

  /** Why no output at all can be tested now. */
  obstacle(): Message | null {
    const { state, control, field } = this.engine
    if (state !== 'up') return say(state === 'down' ? 'linkIsDown' : 'linkIsSettling')
    if (control.signal !== 'stop' || control.router.trip) return say('testNeedsStop')
    if (control.tracker.cuts.length + control.crest.gone.length > 0) return say('testNeedsRest')
    if (control.crest.departures.length > 0) return say('testNeedsNoBill')
    if (control.router.automatic) return say('testNeedsAutomaticOff')
    return field.inputs.emergencyStop ? say('emergencyStopHolds') : null
  }

  decide({ tag, value }: CommandOf<'testOutput'>): Decision {
    const wire = this.outputs().find((each) => each.tag === tag)
    if (!wire) return refuse('noSuchOutput', { tag })
    if (value > wire.most) return refuse('outputOutOfRange', { tag, most: wire.most })
    const obstacle = this.obstacle() ?? this.obstacleAt(wire)
    if (obstacle) return { refusal: obstacle }
    const decision = THROWN.includes(wire.kind)
      ? this.throwing(wire, value)
      : allow(() => this.hold(tag, value))
    if ('refusal' in decision) return decision
    return allow(() => {
      this.end()
      decision.carryOut()
    })
  }

  /** Ends the test when its time is up, or the hump is no longer at rest. */
  step(): void {
    const { held, engine } = this
    const wire = held && this.outputs().find(({ tag }) => tag === held.tag)
    if (!wire) return
    const cause =
      this.obstacle() ?? this.obstacleAt(wire) ?? (this.axles === held.axles ? null : say('testAxleMoved'))
    if (cause) this.end(cause)
    else if (engine.nowMs >= held.untilMs) this.end()
  }

  /** With a `cause`, it has been cut short. */
  end(cause?: Message): void {
    const { held } = this
    if (!held) return
    this.held = null
    this.tell(
      cause ? 'warning' : 'info',
      say(cause ? 'outputTestCutShort' : 'outputTestEnded', { tag: held.tag }),
    )
    if (cause) this.tell('warning', cause)
  }

  /** The desk shows what the wires carry, though control has not ordered it. */
  shownOver(lamps: DeskIndications): DeskIndications {
    const { held } = this
    if (!held) return lamps
    const { layout, field } = this.engine
    const orders = structuredClone(field.orders)
    this.outputs()
      .find(({ tag }) => tag === held.tag)
      ?.set({ ...restingImage(layout), orders }, held.value)
    const stepOf = (brake?: Retarder | null): number => (brake ? at(orders.retarderStep, brake.index) : 0)
    return {
      ...lamps,
      signal: orders.signal,
      power: lamps.power && { ...lamps.power, supply: orders.supply, heating: orders.heating },
      retarders: lamps.retarders.map((each, index) => ({ ...each, step: stepOf(layout.retarders[index]) })),
      trackGear: lamps.trackGear?.map((each, index) => ({
        ...each,
        isBraking: stepOf(layout.tracks[index]?.brake) > 0,
        winding: at(orders.winding, index),
      })),
    }
  }

  private get axles(): number {
    const { weighRailAxles, humpAxles } = this.engine.field.inputs
    return weighRailAxles + humpAxles
  }

  private hold(tag: string, value: number): void {
    // Control would otherwise wind a tested trolley home again, or work another at the same time.
    this.engine.holdTrolleys()
    this.held = { tag, value, untilMs: this.engine.nowMs + OUTPUT_TEST_MS, axles: this.axles }
  }

  private throwing({ kind, meaning }: Wire, value: number): Decision {
    const { control } = this.engine
    // An override is counted and explained at the desk, and is no part of a test.
    if (control.isOverrideDown) return refuse('testWithOverride')
    return decideAtControl(
      control,
      kind === 'toLowHump'
        ? { type: 'chooseHump', hump: value ? 'low' : 'high' }
        : { type: 'throwPoint', point: Number(meaning.params.point), lie: value ? 'minus' : 'plus' },
    )
  }

  /** A key that the crew has turned keeps still all that could move there. */
  private obstacleAt({ kind, meaning: { params } }: Wire): Message | null {
    const {
      field: { inputs },
      layout,
    } = this.engine
    const track = layout.tracks.find(
      ({ number, brake }) => number === params.track || (brake && brake.id === params.retarder),
    )
    if (track && inputs.crewInTrack[track.index]) return say('testCrewInTrack', { track: track.number })
    if (track && kind === 'trolleyOut' && inputs.trolleyCutOut[track.index])
      return say('testWinchCutOut', { track: track.number })
    const movesInPoints = !track && (kind === 'signal' || kind === 'retarderStep' || THROWN.includes(kind))
    if (movesInPoints && inputs.crewInPoints) return say('testCrewInPoints')
    const unprotected =
      kind === 'signal' && layout.yard.groups.find((_, index) => !inputs.dwarfsAtStop[index])
    return unprotected ? say('groupNotProtected', { group: unprotected.id }) : null
  }

  /** Worked out anew each time, since the desk's snapshot can hold no functions. */
  private outputs(): Wire[] {
    const { coils, holdingRegisters } = registerMapOf(this.engine.layout)
    return [...coils, ...holdingRegisters].filter(({ kind }) => !NEVER_TESTED.includes(kind))
  }
}
