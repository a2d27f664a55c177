import { isSame } from '../../shared/bills/merge.ts'
import { say, type Message } from '../../shared/message.ts'
import { naming, type Change, type ChangeOf } from '../../shared/register/changes.ts'
import { placeParams } from '../../shared/register/describe.ts'
import {
  billedKey,
  type KeyedWagon,
  type Place,
  type Register,
  type Registered,
  type Step,
  type When,
} from '../../shared/register/register.ts'
import { nameOf } from '../lasting/stock-taking.ts'

// How the register follows the log. The desk and every later reader use these rules, so they only ever grow.

/**
 * What a passage means where its record says no more. A cut that was seen into a track brings its wagons there, also
 * if it had been lost. One that was not seen is never guessed into a track. `places` are for a part of a cut.
 */
export function changesByPassage(
  { wagons }: Register,
  { cut, reached }: { cut: number | null; reached: number | null },
  places?: readonly number[],
): Change[] {
  const moved = wagons.filter(
    (each) =>
      each.cut?.id === cut &&
      (each.place === 'hump' || (each.place === 'unlocated' && reached !== null)) &&
      (places?.includes(each.placeInCut ?? 0) ?? true),
  )
  const message = reached === null ? say('stepNotSeen') : say('stepReached', { track: reached })
  return moved.length > 0 ? [{ kind: 'move', ...naming(moved), to: reached ?? 'unlocated', message }] : []
}

/** Changes `register`, but none of its wagons or lists, which others may hold. Returns the wagons that left it. */
export function follow(register: Register, change: Change, recorded: When): Registered[] {
  if (change.kind === 'bill') {
    followBill(register, change, recorded)
    return []
  }
  const { message, signed, atMs } = change
  const step = { ...(atMs === undefined ? recorded : { atMs }), message, ...(signed && { signed }) }
  switch (change.kind) {
    case 'move': {
      const moved = takeOut(register, change.keys).map((each) =>
        each.place === change.to && !signed ? each : withStep({ ...each, place: change.to }, step),
      )
      putIn(register, moved, change.to, change.index)
      return []
    }
    case 'enter': {
      const batch = ++register.batches
      putIn(
        register,
        change.wagons.map((each) => entered(each, change.to, batch, [step])),
        change.to,
        change.index,
      )
      return []
    }
    case 'describe': {
      const facts = new Map(change.wagons.map(({ key, wagon }) => [key, wagon]))
      register.wagons = register.wagons.map((each) => {
        const wagon = facts.get(each.key)
        return wagon ? withStep({ ...each, wagon, ...(change.unbills && { billedFor: null }) }, step) : each
      })
      return []
    }
    case 'leave':
      return takeOut(register, change.keys).map((each) => withStep(each, step))
    case 'merge': {
      const [earlier] = takeOut(register, change.keys.slice(0, 1))
      register.wagons = register.wagons.map((each) =>
        earlier && each.key === change.keys[1]
          ? { ...each, story: [...earlier.story, ...each.story, step] }
          : each,
      )
      return []
    }
    case 'stock':
      followStock(register, change, step)
      return []
  }
}

function followBill(register: Register, { cuts, keys }: ChangeOf<'bill'>, when: When): void {
  const batch = ++register.batches
  const known = new Map(takeOut(register, keys ?? []).map((each) => [each.key, each]))
  let counted = 0
  const billed = cuts.flatMap((whole) => {
    const cut = nameOf(whole)
    const params = { train: cut.train, cut: cut.number, billed: cut.track }
    const arrival = { ...when, message: say('stepArrived', params) }
    return whole.wagons.map((wagon, place): Registered => {
      const key = keys?.[counted++] ?? billedKey(cut.id, place)
      const before = known.get(key)
      const fresh = {
        ...entered({ key, wagon }, 'hump', batch, [arrival]),
        cut,
        placeInCut: place,
        billedFor: cut.track,
      }
      if (!before) return fresh
      const code = cut.staysCoupled ? 'stepWithPusher' : 'stepBilledAgain'
      const step = { ...when, message: say(code, { ...params, ...placeParams(before.place) }) }
      return { ...fresh, batch: before.batch, story: [...before.story, step] }
    })
  })
  putIn(register, billed, 'hump')
}

function followStock(register: Register, { tracks }: ChangeOf<'stock'>, step: Step): void {
  const batch = ++register.batches
  const keys = tracks.flatMap(({ wagons }) => wagons.map(({ key }) => key))
  const known = new Map(takeOut(register, keys).map((each) => [each.key, each]))
  const listed = tracks.flatMap(({ track, wagons }) => {
    const place = track ?? 'unlocated'
    const message: Message = say(step.message.code, { ...step.message.params, ...placeParams(place) })
    const there = { ...step, message }
    return wagons.map((each) => {
      const before = known.get(each.key)
      if (!before) return entered(each, place, batch, [there])
      const isAsKnown = before.place === place && isSame(before.wagon, each.wagon)
      return isAsKnown ? before : withStep({ ...before, ...each, place, billedFor: null }, there)
    })
  })
  register.wagons = [...register.wagons, ...listed]
  register.isComplete = true
}

function entered({ key, wagon }: KeyedWagon, place: Place, batch: number, story: Step[]): Registered {
  return { key, wagon, place, cut: null, billedFor: null, batch, story }
}

function withStep(each: Registered, step: Step): Registered {
  return { ...each, story: [...each.story, step] }
}

/** Returns the wagons in the order of `keys`. */
function takeOut(register: Register, keys: readonly string[]): Registered[] {
  if (keys.length === 0) return []
  const taken = new Map<string, Registered | null>(keys.map((key) => [key, null]))
  register.wagons = register.wagons.filter((each) => !(taken.has(each.key) && taken.set(each.key, each)))
  return [...taken.values()].filter((each) => each !== null)
}

function putIn(register: Register, wagons: readonly Registered[], place: Place, index = Infinity): void {
  const all = register.wagons
  let passed = 0
  const found = index === Infinity ? -1 : all.findIndex((each) => each.place === place && passed++ === index)
  register.wagons = found < 0 ? all.concat(wagons) : [...all.slice(0, found), ...wagons, ...all.slice(found)]
}
