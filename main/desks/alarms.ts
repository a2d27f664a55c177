import type { Alarm } from '../../shared/indications.ts'
import { say, type Message, type MessageCode, type MessageParams } from '../../shared/message.ts'
import { carryOverEn } from '../../shared/messages/carry-over.en.ts'

export interface AlarmKind {
  rank: Alarm['rank']
  advice: MessageCode
  /** Alarms with one cause take each other's place. */
  cause?(params: MessageParams): string
  /** Left out for what is over as soon as it has happened. */
  stands?(params: MessageParams): boolean
}

/** The alarms that the operator has yet to acknowledge, or to do something about. */
export class Alarms {
  private standing: (Alarm & { cause: string })[] = []
  private raised = 0
  private readonly kindOf: (code: MessageCode) => AlarmKind

  constructor(kindOf: Alarms['kindOf']) {
    this.kindOf = kindOf
  }

  raise(message: Message): void {
    const { rank, advice, cause: causeOf } = kindOfChange(message) ?? this.kindOf(message.code)
    const cause = causeOf?.(message.params) ?? message.code
    const alarm = {
      id: ++this.raised,
      rank,
      message,
      advice: say(advice, message.params),
      acknowledged: false,
      cause,
    }
    this.standing = [...this.standing.filter((each) => each.cause !== cause && this.stands(each)), alarm]
  }

  acknowledge(id?: number): void {
    for (const alarm of this.standing) alarm.acknowledged ||= (id ?? alarm.id) === alarm.id
  }

  indication(asItStands = (alarm: Alarm): Alarm => alarm): Alarm[] {
    return this.standing
      .filter((alarm) => this.stands(alarm))
      .map(({ id, rank, message, advice, acknowledged }) =>
        asItStands({ id, message, acknowledged, rank, advice }),
      )
      .sort(
        (a, b) =>
          Number(a.acknowledged) - Number(b.acknowledged) ||
          a.rank - b.rank ||
          speedOf(b) - speedOf(a) ||
          b.id - a.id,
      )
  }

  private stands({ acknowledged, message }: Alarm): boolean {
    return !acknowledged || (this.kindOf(message.code).stands?.(message.params) ?? false)
  }
}

/** Among alarms of one rank, impacts come last, and the hardest of them first. */
function speedOf({ message }: Alarm): number {
  return Number(message.params.speed ?? Number.MAX_SAFE_INTEGER)
}

/** What is not as the last shift left it is the same kind of alarm at every desk, and each must be read. */
function kindOfChange({ code, params }: Message): AlarmKind | null {
  return code in carryOverEn
    ? { rank: 3, advice: 'adviceCarryOver', cause: () => code + JSON.stringify(params) }
    : null
}
