import type { Indications } from '../../../shared/indications.ts'
import type { MessageCode } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import type { HumpScene } from '../../desks/hump/simulated/simulated-desk.ts'
import { seededRandom } from '../../engine/random.ts'
import { plantIn, type SimulatedScene } from '../../guidance/advice.ts'
import { isStill } from '../../telephone/errands.ts'
import type { Condition } from '../course/conditions.ts'

/** What is said whenever the counter steps. */
const COUNTED: MessageCode[] = ['overrideToPlus', 'overrideToMinus', 'permissionGiven']

/** What has happened so far, which no lamp shows. */
export interface Memory {
  seed: number
  /** The codes of all that has been said, on the message line or the telephone. */
  told: string[]
  /** The keys of the trainee's commands. */
  did: string[]
  /** Of an exercise's later trains: how many have come, the cuts of the trains before this one, and of each that is to come. */
  trains?: { come: number; cutsBefore: number; cutsToCome: number[] }
}

/** A whole number below `count` that depends on the seed and `use`, and on nothing the trainee has done. */
export function drawn(seed: number, use: number, count: number): number {
  const random = seededRandom(seed, 'exercise')
  for (let skipped = 0; skipped < use; skipped++) random.uniform()
  return Math.floor(random.uniform() * count)
}

/** Every cut has left the hump, and none stands or rolls short of a track. */
export function isHumped({ train, yardState, settingIn }: Omit<Indications, 'hint'>): boolean {
  return (
    !settingIn &&
    (train?.cuts ?? []).every(
      ({ state }) => state !== 'waiting' && state !== 'rolling' && state !== 'stalled',
    ) &&
    yardState.mishaps.every(({ kind }) => kind === 'misrouted')
  )
}

function areAllHumped(shown: Omit<Indications, 'hint'>, { trains }: Memory): boolean {
  return isHumped(shown) && !trains?.cutsToCome.length
}

/** The last train has been humped, or the last train of a timetable or a station has left. */
export function isDone(scene: SimulatedScene, memory: Memory): boolean {
  if (scene.kind === 'simulated') return scene.shown.marshalling?.isDone ?? areAllHumped(scene.shown, memory)
  const { trains, hasTimetable } = scene.shown.plant
  return trains.length === 0 && !hasTimetable
}

/** Of a hump's cuts, or a station's trains. */
export function progressIn(scene: SimulatedScene, { trains: later }: Memory): { done: number; all: number } {
  if (scene.kind === 'station') {
    const { completed, trains } = scene.shown.plant.tally
    return { done: completed, all: Math.max(1, trains) }
  }
  const { departures } = scene.shown.marshalling ?? {}
  if (departures) return { done: departures.left, all: Math.max(1, departures.all) }
  const [cuts, isFinished] = [scene.shown.train?.cuts ?? [], isHumped(scene.shown)]
  const done = cuts.filter(({ state }) => ['in', 'misrouted', 'fetched'].includes(state) || isFinished).length
  const { cutsBefore = 0, cutsToCome = [] } = later ?? {}
  return { done: cutsBefore + done, all: Math.max(1, cutsBefore + cuts.length + sum(cutsToCome, Number)) }
}

export function nowIn(scene: SimulatedScene): number {
  return scene.kind === 'simulated' ? scene.engine.nowMs : scene.staffed.plant.nowMs
}

/** Seconds are counted from `sinceMs`, by the engine's clock. */
export function allHold(
  conditions: readonly Condition[],
  scene: SimulatedScene,
  memory: Memory,
  sinceMs = 0,
): boolean {
  return conditions.every((condition) => holds(condition, scene, memory, sinceMs))
}

function holds(condition: Condition, scene: SimulatedScene, memory: Memory, sinceMs: number): boolean {
  const { plant } = scene.shown
  const isSoAtHump = (): boolean => scene.kind === 'station' || holdsAtHump(condition, scene, memory)
  switch (condition.kind) {
    case 'after':
      return nowIn(scene) - sinceMs >= condition.seconds * 1000
    case 'told':
      return memory.told.includes(condition.code)
    case 'did':
      return memory.did.includes(condition.key)
    case 'an override':
      return COUNTED.some((code) => memory.told.includes(code))
    case 'atTrain':
      return (memory.trains?.come ?? 0) + 1 === condition.train
    case 'train': {
      const row = plant?.trains.find(({ train }) => train === condition.train)
      if (condition.state === 'gone') return !row
      return condition.state === 'in'
        ? Boolean(row?.on.length)
        : condition.state === 'held'
          ? Boolean(row?.hold)
          : row?.state === 'calling'
    }
    case 'no faults':
      return !plant?.faults.length && isSoAtHump()
    case 'all reported':
      return !plantIn(scene)?.people.unreported().length && isSoAtHump()
    default:
      return scene.kind === 'simulated' && isSoAtHump()
  }
}

function holdsAtHump(condition: Condition, { shown, engine, outside }: HumpScene, memory: Memory): boolean {
  const rows = shown.train?.cuts ?? []
  switch (condition.kind) {
    case 'at rest':
      return isStill(engine)
    case 'humped':
      return areAllHumped(shown, memory)
    case 'all left':
      return shown.marshalling?.isDone === true
    case 'a late train':
      return Boolean(shown.marshalling?.departures.late)
    case 'a missed wagon':
      return Boolean(shown.marshalling?.departures.short)
    case 'heated':
      return engine.control.field.orders.heating > 0
    case 'no faults':
      return shown.yardState.faults.length === 0
    case 'a mishap':
      return shown.yardState.mishaps.length > 0
    case 'no mishaps':
      return shown.yardState.mishaps.length === 0 && isStill(engine)
    case 'all reported':
      return outside.unreported().length === 0
    case 'slower': {
      const id = rows[condition.cut - 1]?.id
      if (id === undefined) return false
      const body = engine.simulation.stock.bodies.find(({ wagons }) =>
        wagons.some(({ cut }) => cut?.id === id),
      )
      return (
        engine.observer.outcomeOf(id)?.entrySpeedMps != null && (body?.speedMps ?? 0) < condition.speedMps
      )
    }
    case 'cut': {
      const { first, last, place } = condition
      const row = rows[first - 1 + (last > first ? drawn(memory.seed, 100 + first, last - first + 1) : 0)]
      // The hump may be empty, or have wagons that have been drawn back.
      if (!row) return false
      const { id, state } = row
      const outcome = engine.observer.outcomeOf(id)
      const isOver = state !== 'waiting' && state !== 'rolling'
      if (place === 'gone') return state !== 'waiting'
      if (place === 'in' || isOver) return isOver
      const isInBeam = engine.control.brakings.some(({ cut }) =>
        cut?.departures.some((each) => each.cut?.id === id),
      )
      return outcome?.exitSpeedMps != null || (place === 'at retarder' && isInBeam)
    }
    default:
      return false
  }
}
