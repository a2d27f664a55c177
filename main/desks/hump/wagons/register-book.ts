import { lengthOf, type BilledCut } from '../../../../shared/bill.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { doublesIn, mainDestination } from '../../../../shared/register/belonging.ts'
import { naming, type Change } from '../../../../shared/register/changes.ts'
import { placeParams } from '../../../../shared/register/describe.ts'
import { numberOf } from '../../../../shared/register/numbers.ts'
import {
  emptyRegister,
  isOnTrack,
  wagonsAt,
  type Place,
  type Register,
  type Registered,
  type RegisterIndication,
} from '../../../../shared/register/register.ts'
import type { Layout } from '../../../../shared/yard/layout.ts'
import type { Passage } from '../../../engine/control/routing/events.ts'
import { roomForCutsM } from '../../../engine/simulation/stock.ts'
import { changesByPassage, follow } from '../../../register/following.ts'
import type { ShiftPort } from '../../desk.ts'

/** The register of the desk that is being worked. Whatever changes it goes into the log, and the same rules read it back. */
export class RegisterBook {
  register: Register = emptyRegister()
  /** Goes up with each change. */
  revision = 0
  /** By the desk's clock. */
  changedAtMs: number | null = null
  /** While a shift is being opened, changes wait here to be logged with its start. */
  private opening: { atMs: number; changes: Change[] } | null = null
  private mayHaveDoubles = true
  private shown: RegisterIndication | null = null
  private readonly layout: Layout
  private readonly shift: ShiftPort

  constructor(layout: Layout, shift: ShiftPort) {
    this.layout = layout
    this.shift = shift
  }

  at(place: Place): Registered[] {
    return wagonsAt(this.register.wagons, place)
  }

  withKeys(keys: readonly (string | null)[]): Registered[] {
    const byKey = new Map(this.register.wagons.map((each) => [each.key, each]))
    return keys.flatMap((key) => byKey.get(key ?? '') ?? [])
  }

  /** By its key or its number. A number that the register has twice names no wagon. */
  named(name: string): Registered | Message {
    const { wagons } = this.register
    const number = numberOf({ id: name })
    const keyed = wagons.find(({ key }) => key === name)
    const [first, second] = keyed
      ? [keyed]
      : wagons.filter(({ wagon }) => wagon.id === name || (number !== null && numberOf(wagon) === number))
    return !first || second ? say(first ? 'wagonIsTwice' : 'noSuchWagon', { wagon: name }) : first
  }

  takeUp(register: Register): void {
    this.register = { ...register }
    this.mayHaveDoubles = true
    this.shown = null
  }

  /** Returns the register as it was, and what `work` has then changed in it. */
  open(atMs: number, work: () => void): { register: Register; changes: Change[] } {
    const [register, changes] = [{ ...this.register }, [] as Change[]]
    this.opening = { atMs, changes }
    this.changedAtMs = atMs
    work()
    this.opening = null
    return { register, changes }
  }

  change(...given: Change[]): void {
    const { opening } = this
    const changes = opening ? given.map((change) => ({ atMs: opening.atMs, ...change })) : given
    this.followAll(changes)
    if (opening) opening.changes.push(...changes)
    else if (changes.length > 0) this.shift.note({ kind: 'registerChange', changes })
  }

  /** Nothing is logged for wagons that are there already. */
  move(wagons: readonly Registered[], to: Place, message: Message): void {
    const moved = wagons.filter(({ place }) => place !== to)
    if (moved.length > 0) this.change({ kind: 'move', ...naming(moved), to, message })
  }

  /** For a bill that has its own record. */
  hearBill(cuts: BilledCut[], keys?: string[]): void {
    this.followAll([{ kind: 'bill', cuts, keys }])
  }

  /** For a passage that is about to be logged. Returns what its record must say besides. */
  hearPassage(passage: Passage): Change[] | undefined {
    const changes = changesByPassage(this.register, passage, passage.places)
    this.followAll(changes)
    return passage.places && changes
  }

  /**
   * Makes one wagon of each that has come again, and returns the keys that are dropped. A bill is only paper, so a
   * wagon stays in its track until it has been seen into another.
   */
  mergeDoubles(): string[] {
    if (!this.mayHaveDoubles) return []
    const doubles = doublesIn(this.register.wagons)
    const settled = doubles.filter(
      ([earlier, later]) => earlier.place === 'unlocated' || (isOnTrack(earlier) && isOnTrack(later)),
    )
    this.change(
      ...settled.map((pair): Change => ({
        kind: 'merge',
        ...naming(pair),
        message: say('stepCameAgain', placeParams(pair[0].place)),
      })),
    )
    this.mayHaveDoubles = doubles.length > settled.length
    return settled.map(([{ key }]) => key)
  }

  indication(): RegisterIndication {
    return (this.shown ??= {
      revision: this.revision,
      tracks: this.layout.tracks.map((track) => {
        const wagons = this.at(track.number)
        const percent = Math.ceil((100 * lengthOf(wagons.map(({ wagon }) => wagon))) / roomForCutsM(track))
        return { destination: mainDestination(wagons), percent, wagons: wagons.length }
      }),
      unlocated: this.at('unlocated').length,
    })
  }

  private followAll(changes: readonly Change[]): void {
    for (const change of changes) {
      const when = this.opening ? { atMs: this.opening.atMs } : this.shift.now()
      follow(this.register, change, when)
      this.changedAtMs = when.atMs
      this.mayHaveDoubles ||= change.kind !== 'move' && change.kind !== 'leave' && change.kind !== 'merge'
      this.revision++
      this.shown = null
    }
  }
}
