import {
  LINK_FAULTS,
  SAFE_SCAN_MS,
  SETUP_FAULTS,
  type LinkIndication,
} from '../../../../shared/link/field-link.ts'
import { say, type Message, type MessageCode } from '../../../../shared/message.ts'
import type { AlarmKind } from '../../alarms.ts'

/** A device at the very limit must not raise an alarm every other second. */
const QUICK_AGAIN_AFTER_MS = 10_000

const ADVICE: Partial<Record<MessageCode, MessageCode>> = {
  linkWrongYard: 'adviceWrongYard',
  linkOverlap: 'adviceOverlap',
  linkPastEnd: 'adviceOffsets',
  linkException: 'adviceException',
  linkForeignValue: 'adviceOffsets',
  linkNotObeyed: 'adviceNotObeyed',
  linkMovesPoints: 'adviceMovesPoints',
  linkWaitsForCrew: 'adviceWaitsForCrew',
}

/** What is wrong with the link, and which of that is news to the operator. */
export class LinkHealth {
  /** What has been heard of the present break, the latest last. */
  private faults: Message[] = []
  private scanMs: number | null = null
  private slowAtMs: number | null = null

  private get isSlow(): boolean {
    return this.slowAtMs !== null
  }

  get indication(): Pick<LinkIndication, 'cause' | 'scanMs' | 'isSlow'> {
    const { faults, scanMs, isSlow } = this
    return { cause: faults.at(-1) ?? null, ...(scanMs !== null && { scanMs }), ...(isSlow && { isSlow }) }
  }

  /** Null for an alarm that is not about the link. */
  alarmKind(code: MessageCode, isDown: () => boolean): AlarmKind | null {
    if (code === 'countLost') return { rank: 2, advice: 'adviceCountLost' }
    if (code === 'linkSlow') return { rank: 2, advice: 'adviceLinkSlow', stands: () => this.isSlow }
    if (!LINK_FAULTS.includes(code)) return null
    return { rank: 2, advice: ADVICE[code] ?? 'adviceLink', cause: () => 'link', stands: isDown }
  }

  /** Returns whether it is news. A break is logged once, however often the link is tried, but each fault of the setup is too. */
  hearFault(cause: Message): boolean {
    const others = this.faults.filter(({ code }) => code !== cause.code)
    const isRepeated = others.length < this.faults.length
    this.forget()
    this.faults = [...others, cause]
    return !isRepeated && (others.length === 0 || SETUP_FAULTS.includes(cause.code))
  }

  /** Returns the news, if the device has become too slow, or quick enough again. */
  hearScanTime(ms: number, nowMs: number): Message | null {
    const wasSlow = this.isSlow
    this.scanMs = ms
    if (ms > SAFE_SCAN_MS) this.slowAtMs = nowMs
    else if (nowMs - (this.slowAtMs ?? nowMs) >= QUICK_AGAIN_AFTER_MS) this.slowAtMs = null
    if (this.isSlow === wasSlow) return null
    return wasSlow ? say('linkQuickAgain', { ms }) : say('linkSlow', { ms, most: SAFE_SCAN_MS })
  }

  /** Each connection is judged anew. */
  forget(): void {
    this.faults = []
    this.scanMs = this.slowAtMs = null
  }
}
