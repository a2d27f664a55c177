import { app } from 'electron'
import { formatMessage } from '../../../shared/language/formatter.ts'
import { firstSpoken, type Language } from '../../../shared/language/languages.ts'
import type { MessageParams } from '../../../shared/message.ts'
import { deskEn } from '../../../shared/messages/desk.en.ts'
import { deskSv } from '../../../shared/messages/desk.sv.ts'
import { programEn } from '../../../shared/messages/program.en.ts'
import { programSv } from '../../../shared/messages/program.sv.ts'

const CATALOGUES = { en: { ...deskEn, ...programEn }, sv: { ...deskSv, ...programSv } }

export type ProgramWords = (code: keyof typeof CATALOGUES.en, params?: MessageParams) => string

/** Until one is chosen, it is the one that the page takes too. */
export function languageOf(chosen: Language | null): Language {
  return firstSpoken([chosen, app.getLocale(), ...app.getPreferredSystemLanguages()])
}

export function programWords(language: Language): ProgramWords {
  return (code, params = {}) => formatMessage(CATALOGUES[language], language, code, params)
}
