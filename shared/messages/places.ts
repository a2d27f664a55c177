import type { MessageParams } from '../message.ts'
import type { Language } from '../office.ts'

/** The plain English among the names of the shipped interlockings. Files, commands and the log keep these as ids. */
const SWEDISH: Record<string, string> = {
  'Engine shed': 'Lokstallet',
  'Goods yard': 'Godsgården',
  Goods: 'Gods',
  Headshunt: 'Utdraget',
  'Huvudsta siding': 'Huvudsta sidospår',
  'Hump lead': 'Vallens utdrag',
  'On the plant': 'Förgreningen',
  'Open track': 'Fria spåret',
  'Running track': 'Trafikspåret',
  'Track 3 east': 'Spår 3 öster',
  'Eastbound main': 'Huvudspår österut',
  'Westbound main': 'Huvudspår västerut',
  Eastward: 'Österut',
  Westward: 'Västerut',
  'Youghiogheny River': 'Youghioghenyfloden',
}
/** What parts the two names of a route, or those of a list. */
const BETWEEN_NAMES = /(–|, )/

/** Any other name stands as its file has it. */
export function placeIn(language: Language, name: string): string {
  if (language === 'en') return name
  return name
    .split(BETWEEN_NAMES)
    .map(
      (part) => (Object.hasOwn(SWEDISH, part) && SWEDISH[part]) || part.replace(/^Track (\d+)$/, 'Spår $1'),
    )
    .join('')
}

/** For the messages of an interlocking, whose parameters are never a person's own words. */
export function withPlacesIn(language: Language, params: MessageParams): MessageParams {
  const inLanguage = (value: string | number): string | number =>
    typeof value === 'string' ? placeIn(language, value) : value
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, inLanguage(value)]))
}
