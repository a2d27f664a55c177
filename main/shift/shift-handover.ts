import { hasNews, type HandoverList } from '../../shared/handover.ts'
import { allow, refuse, type Decision } from '../engine/decision.ts'

const MOST_NOTES = 10

/** What a shift was handed, and whether its operator has acknowledged that. */
export class ShiftHandover {
  /** Null once it has been acknowledged, and where there was nothing to tell. */
  unread: HandoverList | null

  constructor(found?: HandoverList) {
    this.unread = found && hasNews(found) ? found : null
  }

  acknowledge(): Decision {
    return this.unread ? allow(() => (this.unread = null)) : refuse('noHandoverToRead')
  }

  /** A note that nobody has acknowledged is passed on, so that a restart does not swallow it. */
  notesWith(by: string, text = ''): HandoverList['notes'] {
    return [...(this.unread?.notes ?? []), ...(text === '' ? [] : [{ by, text }])].slice(-MOST_NOTES)
  }
}
