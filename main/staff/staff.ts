import {
  PIN_DIGITS,
  tidyName,
  type Member,
  type Person,
  type RequestOf,
  type Role,
} from '../../shared/office.ts'
import type { Paperwork } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import { Refusal } from '../user-error.ts'
import { hashPin, isPin, waitAfterMs } from './pins.ts'
import { asMembers, findIn, readStaff, type Listed } from './staff-list.ts'

export interface Identity {
  name: string
  /** Null while there is no staff list. */
  role: Role | null
  knownBy: 'pin' | 'name'
}

/** Who may work here, and how they show who they are. Changes must not overlap. */
export class Staff {
  private checkingPin: Promise<unknown> = Promise.resolve()
  private listed: Listed[]
  private readonly log: Log
  private readonly file: (paper: Paperwork) => void
  /** Never set back, unlike the wall clock. */
  private readonly steadyMs: () => number
  private readonly startedMs: number
  private readonly lastWrongMs = new Map<string, number>()

  /** `file` writes to the log, or throws. */
  constructor(log: Log, file: (paper: Paperwork) => void, steadyMs: () => number) {
    this.log = log
    this.file = file
    this.steadyMs = steadyMs
    this.startedMs = steadyMs()
    this.listed = readStaff(log.queries)
  }

  get members(): Member[] {
    return asMembers(this.listed)
  }

  /** With no staff list, any name will do. */
  async identify({ name: typed, pin }: Person): Promise<Identity> {
    const name = tidyName(typed)
    if (name === '') throw new Refusal('nameNeeded')
    if (this.listed.length === 0) return { name, role: null, knownBy: 'name' }
    const member = findIn(this.listed, name)
    if (!member) throw new Refusal('notOnStaff', { name })
    if (member.pin !== null) await this.checkPinInTurn(member, member.pin, pin)
    return { name: member.name, role: member.role, knownBy: member.pin === null ? 'name' : 'pin' }
  }

  /** Rejects unless this is someone who may change the list. While there is no list, anyone may, and has no name. */
  async admitKeeper(person: Person = { name: '' }): Promise<string | null> {
    return this.listed.length === 0 ? null : (await this.identifyAuditor(person)).name
  }

  /** With no staff list, any name will do. */
  async identifyAuditor(person: Person): Promise<Identity> {
    const identity = await this.identify(person)
    if (identity.role !== null && identity.role !== 'auditor')
      throw new Refusal('notAnAuditor', { name: identity.name })
    return identity
  }

  get hasInstructor(): boolean {
    return this.listed.some(({ role }) => role === 'instructor')
  }

  /** An auditor stands in while the list has no instructor. */
  mayInstruct(name: string): boolean {
    return findIn(this.listed, name)?.role === (this.hasInstructor ? 'instructor' : 'auditor')
  }

  /** With no staff list, any name will do. */
  async identifyInstructor(person: Person): Promise<Identity> {
    const identity = await this.identify(person)
    const { name, role, knownBy } = identity
    if (role !== null && !this.mayInstruct(name)) throw new Refusal('notAnInstructor', { name })
    if (role === 'instructor' && knownBy !== 'pin') throw new Refusal('instructorNeedsPin', { name })
    return identity
  }

  /** Auditors keep the list, so it always has one. Anyone on it may change their own PIN. */
  async change({ person, name: typed, role, newPin }: RequestOf<'changeStaff'>): Promise<void> {
    const member = findIn(this.listed, typed)
    const name = member?.name ?? tidyName(typed)
    if (name === '') throw new Refusal('nameNeeded')
    if (!member && role === null) throw new Refusal('notOnStaff', { name })
    const { least, most } = PIN_DIGITS
    if (typeof newPin === 'string' && !new RegExp(`^\\d{${least},${most}}$`).test(newPin)) {
      throw new Refusal('pinMalformed', { least, most })
    }
    const others = this.listed.filter((each) => each !== member)
    const hasAuditor = role === 'auditor' || others.some((each) => each.role === 'auditor')
    if (!hasAuditor && (role !== null || others.length > 0)) throw new Refusal('auditorNeeded')

    if (role === 'instructor' && (newPin === undefined ? !member?.pin : newPin === null))
      throw new Refusal('instructorNeedsPin', { name })

    const by = await this.identify(person)
    const isOwnPin = by.name === name && role === by.role
    if (by.role !== null && by.role !== 'auditor' && !isOwnPin) throw new Refusal('auditorsKeepStaff')
    const pin = role === null ? null : typeof newPin === 'string' ? await hashPin(newPin) : newPin
    this.put({
      name,
      role,
      pin: pin === undefined ? (member?.pin ?? null) : pin,
      by: by.name,
      knownBy: by.knownBy,
    })
  }

  /** For whoever has the data folder, when the only auditor has forgotten theirs. Returns the name as it is listed. */
  forgetPin(name: string, account: string): string {
    const member = findIn(this.listed, name)
    if (!member) throw new Refusal('notOnStaff', { name })
    this.put({ name: member.name, role: member.role, pin: null, by: account, knownBy: 'account' })
    return member.name
  }

  private put(change: Omit<Extract<Paperwork, { kind: 'staffChange' }>, 'kind'>): void {
    this.file({ kind: 'staffChange', ...change })
    this.listed = readStaff(this.log.queries)
  }

  /** So that PINs cannot be tried side by side. */
  private checkPinInTurn(member: Listed, stored: string, pin?: string): Promise<void> {
    const checked = this.checkingPin.then(() => this.checkPin(member, stored, pin))
    this.checkingPin = checked.catch(() => undefined)
    return checked
  }

  /** Wrong PINs are counted in the log, so a restart forgets none, and begins the wait anew. */
  private async checkPin({ name, since }: Listed, stored: string, pin = ''): Promise<void> {
    if (pin === '') throw new Refusal('pinNeeded', { name })
    const wrongPins = this.log.queries.count(
      `SELECT count(*) FROM pin_checks WHERE name = :name
       AND seq > max(:since, coalesce((SELECT max(seq) FROM pin_checks WHERE name = :name AND passed), 0))`,
      { name, since },
    )
    const leftMs = (this.lastWrongMs.get(name) ?? this.startedMs) + waitAfterMs(wrongPins) - this.steadyMs()
    if (leftMs > 0) throw new Refusal('pinWait', { name, seconds: Math.ceil(leftMs / 1000) })
    const passed = await isPin(pin, stored)
    if (!passed) this.lastWrongMs.set(name, this.steadyMs())
    if (!passed || wrongPins > 0) this.file({ kind: 'pinCheck', name, passed })
    if (!passed) throw new Refusal('pinWrong', { name })
  }
}
