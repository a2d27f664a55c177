import { at } from '../../../shared/at.ts'
import { lengthOf, wagonsOf, type Bill, type BillCut, type BilledCut } from '../../../shared/bill.ts'
import { cutsOf } from '../../../shared/bills/lines.ts'
import type { CommandOf } from '../../../shared/commands.ts'
import { findingsIn } from '../../../shared/goods/findings.ts'
import { ruledCuts, rulesAt, type YardRules } from '../../../shared/goods/ruling.ts'
import { say, type Message } from '../../../shared/message.ts'
import { billedKey, type Registered } from '../../../shared/register/register.ts'
import { SPARE_M } from '../../../shared/hump/room.ts'
import { readTextBill } from '../../bills/read-bill.ts'
import type { Control } from '../../engine/control/control.ts'
import { decideAtControl } from '../../engine/control/decide.ts'
import { storeRoutes } from '../../engine/control/setup-panel.ts'
import { allow, andThen, refuse, type Decision } from '../../engine/decision.ts'
import type { ArrivingTrain, QueuedBill } from '../../log/entries.ts'
import type { ShiftPort, Tell } from '../desk.ts'
import { obstacleToHumping } from './humpable.ts'
import { TrainSheet } from './train-sheet.ts'
import {
  goodsKeptFor,
  redirected,
  warningsOnArrival,
  withDefectiveFor,
  withKnownMarks,
} from './wagons/arriving.ts'
import { named } from './wagons/corrections.ts'
import type { RegisterBook } from './wagons/register-book.ts'

export type DrawnCut = BillCut & Pick<BilledCut, 'staysCoupled'>
export type Arrival = Decision<{ train?: ArrivingTrain }>

/** Which bill the desk works by, whatever kind of yard its train is in. */
export abstract class Arrivals {
  sheet: TrainSheet | null = null
  nextCutId = 1
  protected readonly tell: Tell
  protected readonly book: RegisterBook
  private readonly shift: ShiftPort

  constructor(shift: ShiftPort, book: RegisterBook) {
    this.shift = shift
    this.book = book
    this.tell = shift.tell
  }

  get rules(): YardRules {
    return rulesAt(this.control.layout, this.shift.goodsRules?.())
  }

  protected abstract get control(): Control
  abstract get isAtHump(): boolean
  /** The cuts that would still need humping if the train were taken away now. */
  abstract get unhumped(): BilledCut[]
  protected abstract obstacleToWithdrawal(): Message | null
  /** `wagons` is left out where nothing counts them. */
  protected abstract freeLengths(): { number: number; freeM: number; wagons?: number }[]
  /** The wagons that are still coupled to the pusher, foremost first. */
  protected abstract waiting(): Registered[]
  /** `keys` follow the wagons of the cuts. */
  protected abstract place(cuts: readonly BilledCut[], keys: readonly string[]): void
  protected abstract remove(train: string): void

  load(name: string, bytes: Uint8Array): Arrival {
    const reading = readTextBill(name, bytes)
    return reading.ok ? this.bring(reading.bill, { name, bytes }) : { refusal: reading.problem }
  }

  /** `tracks` take the place of the bill's own, one for each wagon. */
  fromQueue(version: number, queued: QueuedBill | null, tracks?: readonly number[]): Arrival {
    if (!queued) return refuse('billNotWaiting')
    const { bill, content, fileName } = queued
    const wagons = wagonsOf(content)
    if (tracks && tracks.length !== wagons.length)
      return refuse('tracksDoNotFitBill', { count: tracks.length, wagons: wagons.length })
    const cuts = tracks
      ? cutsOf(wagons.map((wagon, place) => ({ wagon, track: at(tracks, place) })))
      : content.cuts
    return this.bring({ ...content, cuts }, fileName === null ? null : { name: fileName, bytes: null }, {
      bill,
      version,
    })
  }

  withdraw(): Decision {
    if (!this.isAtHump) return refuse('noTrain')
    const obstacle = this.obstacleToWithdrawal()
    return obstacle ? { refusal: obstacle } : allow(() => this.takeAway())
  }

  /** A route that differs from the bill is taken, with a warning. */
  decideRoute(command: CommandOf<'storeFromBill' | 'pressKey' | 'pressTrack' | 'plug'>): Decision {
    const { control, sheet } = this
    if (command.type === 'storeFromBill') return storeRoutes(control, (id) => sheet?.cutWith(id)?.track ?? 0)
    const difference = sheet?.differenceFrom(control, command)
    return andThen(decideAtControl(control, command), () => difference && this.tell('warning', difference))
  }

  /** A train with no route stored and no cut humped gives way to the new one, and the tower queues it again. */
  protected bring(stated: Bill, file: ArrivingTrain['file'], source?: ArrivingTrain['source']): Arrival {
    const { sheet, rules } = this
    const { layout, crest, magazines } = this.control
    const { register } = this.book
    const marked = withKnownMarks(stated.cuts, register)
    const repair = wagonsOf({ cuts: marked }).some(({ defect }) => defect)
      ? this.shift.sortingPlan().repair
      : undefined
    const ruled = ruledCuts(withDefectiveFor(repair, marked), rules)
    const findings = findingsIn(ruled, rules.table).map(({ message }) => message)
    const bill = {
      ...stated,
      cuts: ruled,
      warnings: [
        ...stated.warnings,
        ...findings,
        ...warningsOnArrival(ruled, register, repair),
        ...goodsKeptFor(stated.cuts, register),
      ],
    }
    const problem = obstacleToHumping(layout, bill)
    if (problem) return refuse(problem.code, { file: file?.name ?? bill.train, ...problem.params })
    if (this.isAtHump && sheet && (sheet.isDrawnOut || crest.departures.length < sheet.cuts.length))
      return refuse('trainUnfinished', { train: sheet.name })
    const obstacle = this.obstacleToWithdrawal()
    if (obstacle) return { refusal: obstacle }
    if (this.isAtHump && sheet && !magazines.areEmpty) return refuse('routesStored', { train: sheet.name })

    const cuts = billed(bill.train, bill.cuts, this.nextCutId)
    return {
      train: { name: bill.train, cuts, warnings: bill.warnings, file, source },
      carryOut: () => {
        if (this.isAtHump) this.takeAway()
        this.nextCutId += cuts.length
        this.sheet = new TrainSheet(bill.train, cuts)
        this.book.hearBill(cuts)
        this.place(
          cuts,
          cuts.flatMap(({ id, wagons }) => wagons.map((_, place) => billedKey(id, place))),
        )
        const params = { train: bill.train, wagons: wagonsOf(bill).length, cuts: cuts.length }
        this.tell('info', say('trainReady', params))
        const warnings = withSummary(bill, this.lackOfRoom(cuts), this.crowdedTracks(cuts))
        for (const warning of warnings) this.tell('warning', warning)
      },
    }
  }

  /** What is left of the train gets a new bill, with another track for some wagons. Routes are stored from it again. */
  sortAgain(wagons: readonly Registered[], track: number): Decision {
    const { sheet, control } = this
    const waiting = this.waiting()
    const isWaiting =
      wagons.every((each) => waiting.includes(each)) && !waiting.some(({ cut }) => cut?.staysCoupled)
    const obstacle =
      sheet && isWaiting ? this.obstacleToWithdrawal() : say('wagonsPastSorting', named(wagons))
    if (!sheet || obstacle) return { refusal: obstacle ?? say('noTrain') }
    const lines = waiting.map(({ wagon, cut }, place) => ({
      wagon,
      track: sheet.rerouted.get(cut?.id ?? 0) ?? cut?.track ?? null,
      coupled: cut?.id === waiting[place - 1]?.cut?.id,
    }))
    const sorted = redirected(lines, (_, place) => (wagons.includes(at(waiting, place)) ? track : undefined))
    const ruled = ruledCuts(cutsOf(sorted), this.rules)
    const problem = obstacleToHumping(control.layout, { cuts: ruled })
    if (problem) return refuse(problem.code, { file: sheet.name, ...problem.params })
    return allow(() => {
      const hadRoutes = !control.magazines.areEmpty
      const { cuts, keys } = this.billAgain(sheet.name, ruled, waiting, sheet.isDrawnOut)
      control.dismissTrain()
      this.place(cuts, keys)
      const storing = this.decideRoute({ type: 'storeFromBill' })
      if (hadRoutes && 'carryOut' in storing) storing.carryOut()
      this.tell('warning', say('trainBilledAgain', { ...named(wagons), train: sheet.name, track }))
    })
  }

  /** Logs a new bill for wagons that are in the yard already. */
  protected billAgain(
    name: string,
    drawn: readonly DrawnCut[],
    wagons: readonly Registered[],
    isDrawnOut: boolean,
  ): { cuts: BilledCut[]; keys: string[] } {
    const [cuts, keys] = [billed(name, drawn, this.nextCutId), wagons.map(({ key }) => key)]
    this.nextCutId += cuts.length
    this.sheet = new TrainSheet(name, cuts, isDrawnOut)
    this.book.hearBill(cuts, keys)
    this.shift.note({ kind: 'bill', train: { name, cuts, keys, warnings: [], file: null } })
    return { cuts, keys }
  }

  lackOfRoom(cuts: readonly BilledCut[]): Message[] {
    return this.freeLengths().flatMap(({ number, freeM }) => {
      const length = Math.ceil(lengthFor(number, cuts))
      return length > freeM ? say('lackOfRoom', { track: number, free: freeM, length }) : []
    })
  }

  /** The tracks that the desk will hold cuts for. It keeps some room spare, except in a track that is empty. */
  private crowdedTracks(cuts: readonly BilledCut[]): number[] {
    return this.freeLengths().flatMap(({ number, freeM, wagons }) => {
      const lengthM = lengthFor(number, cuts)
      return lengthM > 0 && lengthM + (wagons === 0 ? 0 : SPARE_M) > freeM ? number : []
    })
  }

  private takeAway(): void {
    this.remove(this.sheet?.name ?? '?')
    this.sheet = null
  }
}

/** The message line shows only the latest warning, so the last one must stand for them all. */
function withSummary(
  { train, warnings }: Bill,
  lacks: readonly Message[],
  crowded: readonly number[],
): Message[] {
  const all = [...warnings, ...lacks]
  if (warnings.length + crowded.length < 2 && lacks.length === crowded.length) return all
  const ofBill = { train, warnings: warnings.length }
  if (crowded.length === 0) return [...all, say('trainHasWarnings', ofBill)]
  const ofRoom = { train, count: crowded.length, tracks: crowded.join(', ') }
  return [
    ...all,
    warnings.length === 0
      ? say('trainLacksRoom', ofRoom)
      : say('trainLacksRoomAndWarns', { ...ofRoom, ...ofBill }),
  ]
}

function lengthFor(track: number, cuts: readonly BilledCut[]): number {
  return lengthOf(cuts.flatMap((cut) => (cut.track === track ? cut.wagons : [])))
}

export function billed(train: string, cuts: readonly DrawnCut[], firstId: number): BilledCut[] {
  return cuts.map(({ track, wagons, staysCoupled }, index) => ({
    id: firstId + index,
    train,
    number: index + 1,
    track: track ?? 0,
    wagons,
    ...(staysCoupled && { staysCoupled }),
  }))
}
