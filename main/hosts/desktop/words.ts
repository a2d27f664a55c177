import { app } from 'electron'
import { formatMessage } from '../../../shared/formatter.ts'
import { firstSpoken, type Language } from '../../../shared/languages.ts'
import type { MessageParams } from '../../../shared/message.ts'
import { programEn } from '../../../shared/messages/program.en.ts'
import { programSv } from '../../../shared/messages/program.sv.ts'

export type ProgramWords = (code: keyof typeof programEn, params?: MessageParams) => string

/** Until one is chosen, it is the one that the page takes too. */
export function languageOf(chosen: Language | null): Language {
  return firstSpoken([chosen, app.getLocale(), ...app.getPreferredSystemLanguages()])
}

export function programWords(language: Language): ProgramWords {
  return (code, params = {}) =>
    formatMessage({ en: programEn, sv: programSv }[language], language, code, params)
}
