import { watchEffect } from 'vue'
import { createI18n } from 'vue-i18n'
import type { Message, MessageParams } from '../shared/message.ts'
import { deskEn } from '../shared/messages/desk.en.ts'
import { deskSv } from '../shared/messages/desk.sv.ts'
import { towerEn } from '../shared/messages/tower.en.ts'
import { towerSv } from '../shared/messages/tower.sv.ts'

export type Label = keyof typeof deskEn
export const LANGUAGES = ['en', 'sv'] as const
export type Language = (typeof LANGUAGES)[number]

const STORED_AS = 'language'

function firstLanguage(): Language {
  const wishes = [localStorage.getItem(STORED_AS), ...navigator.languages.map((tag) => tag.slice(0, 2))]
  return wishes.find((wish): wish is Language => LANGUAGES.some((known) => known === wish)) ?? 'en'
}

export const i18n = createI18n({
  legacy: false,
  locale: firstLanguage(),
  messages: { en: { desk: deskEn, tower: towerEn }, sv: { desk: deskSv, tower: towerSv } },
})

export const language = i18n.global.locale
watchEffect(() => (document.documentElement.lang = language.value))

export function chooseLanguage(chosen: Language): void {
  language.value = chosen
  localStorage.setItem(STORED_AS, chosen)
}

/** One of the desk's own words. */
export function t(label: Label, params: MessageParams = {}): string {
  return i18n.global.t(`desk.${label}`, params)
}

/** Something that the tower has said. */
export function inWords({ code, params }: Message): string {
  const local = Object.entries(params).map(([name, value]) => [
    name,
    typeof value === 'number' ? figure(value) : value,
  ])
  return i18n.global.t(`tower.${code}`, Object.fromEntries(local))
}

export function figure(value: number, decimals?: number): string {
  const text = decimals === undefined ? String(value) : value.toFixed(decimals)
  return language.value === 'sv' ? text.replace('.', ',') : text
}

export function timeOfDay(epochMs: number): string {
  return new Date(epochMs).toTimeString().slice(0, 8)
}
