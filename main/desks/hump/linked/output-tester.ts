import type { CommandOf } from '../../../../shared/commands.ts'
import { OUTPUT_TEST_MS, type TestedOutput } from '../../../../shared/field-link.ts'
import { say, type Message, type MessageCode } from '../../../../shared/message.ts'
import { trackNumbered } from '../../../../shared/yard/layout.ts'
import type { LinkedEngine } from '../../../engine/assemblies/linked-engine.ts'
import { decideAtControl } from '../../../engine/control/decide.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import { registerMapOf } from '../../../link/register-map.ts'
import type { Kind, Wire } from '../../../link/wire.ts'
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
    const obstacle = this.obstacle() ?? this.crewAt(wire)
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
    if (engine.nowMs >= held.untilMs) this.end()
    else if (this.obstacle() || this.crewAt(wire) || this.axles !== held.axles) this.end('outputTestCutShort')
  }

  end(why: MessageCode = 'outputTestEnded'): void {
    const { held } = this
    this.held = null
    if (held) this.tell(why === 'outputTestEnded' ? 'info' : 'warning', say(why, { tag: held.tag }))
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
  private crewAt({ kind, meaning }: Wire): Message | null {
    const { field, layout } = this.engine
    if (kind === 'trolleyOut' || kind === 'trolleyHome') {
      const track = trackNumbered(layout, Number(meaning.params.track))
      return track && field.inputs.crewInTrack[track.index]
        ? say('testCrewInTrack', { track: track.number })
        : null
    }
    const movesInPoints = kind === 'signal' || kind === 'retarderStep' || THROWN.includes(kind)
    return movesInPoints && field.inputs.crewInPoints ? say('testCrewInPoints') : null
  }

  /** Worked out anew each time, since the desk's snapshot can hold no functions. */
  private outputs(): Wire[] {
    const { coils, holdingRegisters } = registerMapOf(this.engine.layout)
    return [...coils, ...holdingRegisters].filter(({ kind }) => !NEVER_TESTED.includes(kind))
  }
}
