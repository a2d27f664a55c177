import { lengthOf, type BillWagon } from '../../../../shared/bill.ts'
import { isSame } from '../../../../shared/bills/merge.ts'
import type { ByCommand, CommandOf } from '../../../../shared/commands.ts'
import { goodsText } from '../../../../shared/goods/describe.ts'
import { ruledWagon, type YardRules } from '../../../../shared/goods/ruling.ts'
import { say, type Message, type MessageCode } from '../../../../shared/message.ts'
import { isSameDestination } from '../../../../shared/register/belonging.ts'
import { naming, type Change, type StockTaken } from '../../../../shared/register/changes.ts'
import type { RegisterCommand } from '../../../../shared/register/commands.ts'
import { placeParams } from '../../../../shared/register/describe.ts'
import { namesOf, numberOf } from '../../../../shared/register/numbers.ts'
import { mustStay, unbilledKey, type Registered } from '../../../../shared/register/register.ts'
import { trackNumbered, type Layout } from '../../../../shared/yard/layout.ts'
import { allow, type Decision } from '../../../engine/decision.ts'
import {
  changesByStock,
  clashWithHump,
  faultInStock,
  leaving,
  linesIn,
  wholeLengthM,
} from '../../../register/stock.ts'
import type { ShiftPort } from '../../desk.ts'
import type { RegisterBook } from './register-book.ts'
import type { WagonYard } from './wagon-yard.ts'

interface Parts {
  book: RegisterBook
  yard: WagonYard
  layout: Layout
  rules(): YardRules
  shift: ShiftPort
}

type Correction = Change[] | Message

/** Decides what the operator corrects in the register. A correction is a new record, with who made it and why. */
export class Corrections {
  private readonly parts: Parts

  constructor(parts: Parts) {
    this.parts = parts
  }

  decide(command: RegisterCommand): Decision {
    const { book, shift } = this.parts
    const found = ('wagons' in command ? command.wagons : 'wagon' in command ? [command.wagon] : []).map(
      (name) => book.named(name),
    )
    const unknown = found.find((each) => 'code' in each)
    if (unknown) return { refusal: unknown }
    const wagons = [...new Set(found as Registered[])]
    const corrections: ByCommand<Correction, RegisterCommand['type']> = {
      takeStock: ({ tracks, why }) =>
        this.obstacleToStock(tracks) ?? this.stockChanges({ tracks, why, by: '' }),
      moveWagons: (each) => this.move(wagons, each),
      readdressWagons: ({ destination }) => readdress(wagons, destination),
      holdWagons: ({ on, why }) => mark(wagons, 'held', on ? why : undefined),
      markDefective: ({ on, why }) => mark(wagons, 'defect', on ? why : undefined),
      signOutWagons: ({ train }) =>
        this.obstacleToMoving(wagons, []) ?? leaving(wagons, 'stepLeft', train ? { by: 'train', train } : {}),
      enterWagon: (each) => this.enter(each),
      describeWagon: ({ facts }) => wagons.map((each) => this.describe(each, facts))[0] ?? [],
    }
    const changes = (corrections[command.type] as (command: RegisterCommand) => Correction)(command)
    if (!Array.isArray(changes)) return { refusal: changes }
    return allow(() => {
      const signed = { by: shift.operator(), why: command.why }
      this.carryOut(changes.map((change) => ({ ...change, signed })))
      shift.tell(...newsOf(command, wagons))
    })
  }

  /** Stock that was taken between two shifts. The yard's file may have changed since, and it is then left out. */
  takeUpStock(stock: StockTaken): Message {
    const fault = faultInStock(this.parts.layout, linesIn(stock.tracks))
    if (!fault) this.carryOut(this.stockChanges(stock))
    const params = { by: stock.by, why: stock.why, count: linesIn(stock.tracks).length }
    return say(fault ? 'stockNotKept' : 'stockTakenBefore', params)
  }

  private carryOut(changes: readonly Change[]): void {
    const { book, yard } = this.parts
    book.change(...changes)
    for (const change of changes) yard.follow(change)
  }

  private obstacleToStock(tracks: StockTaken['tracks']): Message | null {
    const { layout, book } = this.parts
    const fault = faultInStock(layout, linesIn(tracks)) ?? clashWithHump(book.register, linesIn(tracks))
    return fault ? say(fault.code, { ...fault.params, source: 'list' }) : this.parts.yard.obstacleToStock()
  }

  private stockChanges(stock: Parameters<typeof changesByStock>[1]): Change[] {
    const rules = this.parts.rules()
    const tracks = stock.tracks.map(({ track, wagons }) => ({
      track,
      wagons: wagons.map((wagon) => ruledWagon(wagon, rules)),
    }))
    return changesByStock(this.parts.book.register, { ...stock, tracks })
  }

  private move(wagons: Registered[], { track, index }: CommandOf<'moveWagons'>): Correction {
    const to = track ?? 'unlocated'
    const there = this.parts.book.at(to)
    const others = there.filter((each) => !wagons.includes(each))
    const then = [...others.slice(0, index), ...wagons, ...others.slice(index ?? others.length)]
    if (
      there.length === then.length &&
      (track === null || then.every((each, place) => each === there[place]))
    )
      return say('wagonsThereAlready', named(wagons))
    const obstacle =
      track === null
        ? obstacleAtHump(wagons)
        : (this.lackOfRoom(track, wagons) ?? this.obstacleToMoving(wagons, [track]))
    return (
      obstacle ?? [{ kind: 'move', ...naming(wagons), to, index, message: say('stepMoved', placeParams(to)) }]
    )
  }

  private enter({ facts, track, index }: CommandOf<'enterWagon'>): Correction {
    const { book, yard, rules } = this.parts
    const entered = { key: unbilledKey(book.register, 0), wagon: ruledWagon(facts, rules()) }
    const obstacle =
      this.clashOf(entered) ?? this.lackOfRoom(track, [entered]) ?? yard.obstacleToMoving([], [track])
    return (
      obstacle ?? [
        { kind: 'enter', wagons: [entered], to: track, index, message: say('stepEntered', { track }) },
      ]
    )
  }

  /** A hold and a defect have commands of their own, and stay as they are. */
  private describe(registered: Registered, facts: BillWagon): Correction {
    const { key, wagon: before, place } = registered
    const wagon = { ...ruledWagon(facts, this.parts.rules()), held: before.held, defect: before.defect }
    if (isSame(wagon, before)) return say('wagonsAsTheyWere', named([registered]))
    const obstacle =
      (numberOf(wagon) === numberOf(before) ? null : this.clashOf({ key, wagon })) ??
      (typeof place === 'number' && wagon.lengthM > before.lengthM
        ? this.lackOfRoom(place, [{ key, wagon }])
        : null) ??
      this.obstacleToMoving([registered], [])
    const unbills = isSameDestination(wagon.destination, before.destination) ? undefined : true
    const message = say('stepDescribed', { before: factsText(before), after: factsText(wagon) })
    return obstacle ?? [{ kind: 'describe', wagons: [{ key, wagon }], unbills, message }]
  }

  private clashOf({ key, wagon }: Pick<Registered, 'key' | 'wagon'>): Message | null {
    const number = numberOf(wagon)
    const other = this.parts.book.register.wagons.find(
      (each) => number !== null && each.key !== key && numberOf(each.wagon) === number,
    )
    return other
      ? say('wagonIsRegistered', { wagon: other.wagon.id ?? '', ...placeParams(other.place) })
      : null
  }

  private lackOfRoom(number: number, coming: readonly Pick<Registered, 'key' | 'wagon'>[]): Message | null {
    const { book, yard, layout } = this.parts
    const track = trackNumbered(layout, number)
    if (!track) return say('noSuchTrack', { track: number })
    const keys = coming.map(({ key }) => key)
    const staying = book.at(number).filter(({ key }) => !keys.includes(key))
    const freeM =
      wholeLengthM(track) - lengthOf(staying.map(({ wagon }) => wagon)) - yard.unlistedM(number, keys)
    const length = lengthOf(coming.map(({ wagon }) => wagon))
    const params = { track: number, free: Math.max(0, Math.floor(freeM)), length: Math.ceil(length) }
    return length > freeM ? say('noRoomInRegister', params) : null
  }

  private obstacleToMoving(wagons: readonly Registered[], tracks: number[]): Message | null {
    return obstacleAtHump(wagons) ?? this.parts.yard.obstacleToMoving(naming(wagons).keys, tracks)
  }
}

export function named(wagons: readonly Pick<Registered, 'wagon'>[]): { count: number; numbers: string } {
  return { count: wagons.length, numbers: namesOf(wagons.map(({ wagon }) => wagon.id)) }
}

/** Control counts the axles of the bill, so a wagon cannot be taken out of it by a word. */
function obstacleAtHump(wagons: readonly Registered[]): Message | null {
  const atHump = wagons.filter(({ place }) => place === 'hump')
  return atHump.length > 0 ? say('wagonsAtHump', named(atHump)) : null
}

/** A wagon with a new destination is no longer booked on its train. */
function readdress(wagons: readonly Registered[], destination: string): Correction {
  const changed = wagons.filter(({ wagon }) => wagon.destination !== destination)
  if (changed.length === 0) return say('wagonsAsTheyWere', named(wagons))
  return [...new Set(changed.map(({ wagon }) => wagon.destination))].map((before) => ({
    kind: 'describe',
    wagons: changed
      .filter(({ wagon }) => wagon.destination === before)
      .map(({ key, wagon }) => ({ key, wagon: { ...wagon, destination, outboundTrain: undefined } })),
    unbills: true,
    message: say('stepReaddressed', { destination, before: before ?? '–' }),
  }))
}

const MARK_STEPS = { held: ['stepReleased', 'stepHeld'], defect: ['stepRepaired', 'stepDefective'] } as const

function mark(wagons: readonly Registered[], name: 'held' | 'defect', why: string | undefined): Correction {
  const changed = wagons.filter(({ wagon }) => wagon[name] !== why)
  if (changed.length === 0) return say('wagonsAsTheyWere', named(wagons))
  const described = changed.map(({ key, wagon }) => ({ key, wagon: { ...wagon, [name]: why } }))
  return [{ kind: 'describe', wagons: described, message: say(MARK_STEPS[name][why === undefined ? 0 : 1]) }]
}

/** In no language, since it is stored. */
function factsText(wagon: BillWagon): string {
  const { id, destination, lengthM, weightT, axles, handling } = wagon
  const figures = [`${lengthM} m`, `${weightT} t`, `${axles}×`]
  return [id, destination, ...figures, goodsText(wagon), handling !== 'normal' && handling]
    .filter(Boolean)
    .join(', ')
}

function newsOf(command: RegisterCommand, wagons: readonly Registered[]): ['info' | 'warning', Message] {
  if (command.type === 'takeStock')
    return ['info', say('stockTaken', { count: linesIn(command.tracks).length })]
  const held = command.type === 'signOutWagons' ? wagons.filter(({ wagon }) => mustStay(wagon)) : []
  if (held.length > 0) return ['warning', say('heldWagonsLeft', named(held))]
  const code: MessageCode =
    command.type === 'holdWagons' && command.on
      ? 'wagonsHeld'
      : command.type === 'markDefective' && command.on
        ? 'wagonsDefective'
        : 'registerCorrected'
  return ['info', say(code, named(command.type === 'enterWagon' ? [{ wagon: command.facts }] : wagons))]
}
