import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser'
import { IntlMessageFormat } from 'intl-messageformat'
import { figureIn, UNKNOWN } from './figures.ts'
import type { Language } from './languages.ts'
import type { MessageParams } from '../message.ts'
import { inUnits, type Units } from './units.ts'

/** Texts in ICU MessageFormat, by their codes. */
export type Catalogue = Readonly<Record<string, string>>

interface Compiled {
  format: IntlMessageFormat
  names: string[]
}

/** Filled as texts are first used. Only a catalogue's texts come here, so it is bounded. */
const compiled: Record<Language, Map<string, Compiled>> = { en: new Map(), sv: new Map() }

/** Every message is put into words here. An unknown code stands as it is, and a missing parameter as "?". */
export function formatMessage(
  catalogue: Catalogue,
  language: Language,
  code: string,
  params: MessageParams,
  units: Units = 'metric',
): string {
  const metricText = Object.hasOwn(catalogue, code) ? catalogue[code] : undefined
  if (metricText === undefined) return code
  const [text, given] = inUnits(metricText, params, units)
  const { format, names } = compiled[language].get(text) ?? compile(language, text)
  // The library chooses a plural from written digits too, and takes "other" for "?" or "1,5".
  const values: Record<string, string> = {}
  for (const name of names) values[name] = written(language, given[name])
  return String(format.format(values))
}

/** No text is markup, so "<" is a plain character. */
export function parseMessage(text: string): MessageFormatElement[] {
  return parse(text, { ignoreTag: true })
}

function compile(language: Language, text: string): Compiled {
  const names = new Set<string>()
  // A plural's "#" becomes its parameter. The library would group the digits, and write NaN for "?".
  const withoutPound = (elements: MessageFormatElement[], counted = ''): MessageFormatElement[] =>
    elements.map((element) => {
      if (element.type === TYPE.pound) return { type: TYPE.argument, value: counted }
      if (element.type !== TYPE.literal) names.add(element.value)
      if (element.type === TYPE.plural || element.type === TYPE.select) {
        for (const option of Object.values(element.options))
          option.value = withoutPound(option.value, element.value)
      }
      return element
    })
  const format = new IntlMessageFormat(withoutPound(parseMessage(text)), language)
  const made = { format, names: [...names] }
  compiled[language].set(text, made)
  return made
}

/** A stored parameter is whatever JSON an earlier release wrote. */
function written(language: Language, value: unknown): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return figureIn(language, value)
  return value === undefined || value === null ? UNKNOWN : JSON.stringify(value)
}
