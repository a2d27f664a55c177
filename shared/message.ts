import { formatMessage } from './language/formatter.ts'
import { towerEn } from './messages/tower.en.ts'

export type MessageCode = keyof typeof towerEn
export type MessageParams = Record<string, string | number>

/** Something that the tower says. It is stored as data, and put into words in the reader's language. */
export interface Message {
  code: MessageCode
  params: MessageParams
}

export function say(code: MessageCode, params: MessageParams = {}): Message {
  return { code, params }
}

export function inEnglish({ code, params }: Message): string {
  return formatMessage(towerEn, 'en', code, params ?? {})
}
