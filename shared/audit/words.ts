import { formatMessage, type Catalogue } from '../language/formatter.ts'
import type { MessageParams } from '../message.ts'
import { auditEn } from '../messages/audit.en.ts'
import { auditSv } from '../messages/audit.sv.ts'
import { departuresEn } from '../messages/departures.en.ts'
import { departuresSv } from '../messages/departures.sv.ts'
import { joined } from '../messages/joined.ts'
import { listsEn } from '../messages/lists.en.ts'
import { listsSv } from '../messages/lists.sv.ts'
import { withPlacesIn } from '../messages/places.ts'
import { plantEn } from '../messages/plant.en.ts'
import { plantAuditEn } from '../messages/plant-audit.en.ts'
import { plantAuditSv } from '../messages/plant-audit.sv.ts'
import { registerListsEn } from '../messages/register-lists.en.ts'
import { registerListsSv } from '../messages/register-lists.sv.ts'
import { towerEn } from '../messages/tower.en.ts'
import { towerSv } from '../messages/tower.sv.ts'
import type { Language } from '../office.ts'
import type { Units } from '../language/units.ts'

export type PhraseCode =
  | keyof typeof towerEn
  | keyof typeof auditEn
  | keyof typeof listsEn
  | keyof typeof plantAuditEn
  | keyof typeof registerListsEn
  | keyof typeof departuresEn

/** Something that the tower has said, or that the audit says of it. */
export interface Phrase {
  code: PhraseCode
  params: MessageParams
}

export type Words = (code: PhraseCode, params?: MessageParams) => string

const CATALOGUES: Record<Language, Catalogue> = {
  en: joined(towerEn, auditEn, listsEn, plantAuditEn, registerListsEn, departuresEn),
  sv: joined(towerSv, auditSv, listsSv, plantAuditSv, registerListsSv, departuresSv),
}

export function phrase(code: PhraseCode, params: MessageParams = {}): Phrase {
  return { code, params }
}

/** One wording for the screen, paper and the command line. A code that is not known stands as it is. */
export function wordsIn(language: Language, units: Units = 'metric'): Words {
  return (code, given) => {
    // A damaged record may have null for its parameters.
    const params = given ?? {}
    const named = code in plantEn || code in plantAuditEn ? withPlacesIn(language, params) : params
    return formatMessage(CATALOGUES[language], language, code, named, units)
  }
}
