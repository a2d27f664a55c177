import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser'
import * as fc from 'fast-check'
import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { csvOf } from '../../main/csv.ts'
import { wordsIn } from '../../shared/audit/words.ts'
import { figureIn, numberIn } from '../../shared/language/figures.ts'
import { formatMessage, parseMessage, type Catalogue } from '../../shared/language/formatter.ts'
import { LANGUAGES, type Language } from '../../shared/language/languages.ts'
import { inEnglish, type MessageCode, type MessageParams } from '../../shared/message.ts'
import { towerEn } from '../../shared/messages/tower.en.ts'

const FOLDER = new URL('../../shared/messages/', import.meta.url)
/** The catalogues are found by their files, so that a new one is tested too. */
const NAMES = readdirSync(FOLDER).flatMap((file) => file.match(/.+(?=\.en\.ts$)/) ?? [])
const CATALOGUES = new Map<string, Catalogue>()
for (const file of NAMES.flatMap((name) => LANGUAGES.map((language) => `${name}.${language}.ts`))) {
  const exported: Record<string, Catalogue> = await import(new URL(file, FOLDER).href)
  CATALOGUES.set(file, Object.values(exported)[0]!)
}

const catalogueOf = (name: string, language: Language): Catalogue => CATALOGUES.get(`${name}.${language}.ts`)!
const everyText = (language: Language): Catalogue =>
  Object.assign({}, ...NAMES.map((name) => catalogueOf(name, language)))
const ALL = { en: everyText('en'), sv: everyText('sv') }

const inWords = (language: Language, code: string, params: MessageParams): string =>
  formatMessage(ALL[language], language, code, params)

function flattened(elements: MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) => [
    element,
    ...('options' in element ? Object.values(element.options).flatMap(({ value }) => flattened(value)) : []),
  ])
}

function argumentsOf(text: string): string[] {
  const names = flattened(parseMessage(text)).flatMap((element) =>
    element.type === TYPE.literal || element.type === TYPE.pound ? [] : [element.value],
  )
  return [...new Set(names)].sort()
}

describe.each(NAMES)('the catalogue "%s"', (name) => {
  test('parses, and has the same codes and arguments in both languages', () => {
    const [english, swedish] = LANGUAGES.map((language) =>
      Object.fromEntries(
        Object.entries(catalogueOf(name, language)).map(([code, text]) => [code, argumentsOf(text)]),
      ),
    )
    expect(swedish).toEqual(english)
  })

  test('has no text that ICU would read otherwise than it looks', () => {
    const allowed = [TYPE.literal, TYPE.argument, TYPE.plural, TYPE.pound, TYPE.select]
    const texts = LANGUAGES.flatMap((language) => Object.values(catalogueOf(name, language)))
    // A straight apostrophe can quote the brace after it. Numbers and dates are written before ICU sees them.
    const isOdd = (text: string): boolean =>
      text.includes("'") || flattened(parseMessage(text)).some(({ type }) => !allowed.includes(type))
    expect(texts.filter(isOdd)).toEqual([])
  })
})

test('no code is in two catalogues', () => {
  // The files are read as text, since a spread would hide a code that the tower's catalogue and a part both have.
  const codes = NAMES.flatMap((name) => {
    const source = readFileSync(new URL(`${name}.en.ts`, FOLDER), 'utf8')
    return source.match(/(?<=^ {2}'?)[\w-]+(?='?:)/gm) ?? []
  })
  expect(codes.sort()).toEqual(Object.keys(ALL.en).sort())
})

describe('plurals', () => {
  test.each([
    ['en', 'wagonCount', 'count', ['0 wagons', '1 wagon', '2 wagons']],
    ['sv', 'wagonCount', 'count', ['0 vagnar', '1 vagn', '2 vagnar']],
    ['en', 'tripCouples', 'cars', ['Take 0 wagons from', 'Take 1 wagon from', 'Take 2 wagons from']],
    ['sv', 'tripUncouples', 'cars', ['Lämna 0 vagnar på', 'Lämna 1 vagn på', 'Lämna 2 vagnar på']],
    ['en', 'noTrackYet', 'wagons', ['0 wagons have', '1 wagon has', '2 wagons have']],
    [
      'sv',
      'noTrainLeft',
      'routes',
      ['0 vägar är magasinerade.', '1 väg är magasinerad.', '2 vägar är magasinerade.'],
    ],
    ['en', 'heardGoingMinutes', 'minutes', ['0 minutes.', '1 minute.', '2 minutes.']],
  ] as const)('%s: %s reads rightly for 0, 1 and 2', (language, code, name, expected) => {
    expect([0, 1, 2].map((count) => inWords(language, code, { [name]: count }))).toEqual(
      expected.map((text) => expect.stringContaining(text)),
    )
  })

  test('a caption agrees with the figure above it', () => {
    expect([0, 1, 2].map((count) => inWords('en', 'under_trains', { count }))).toEqual([
      'Trains',
      'Train',
      'Trains',
    ])
    expect(inWords('sv', 'under_hardCoupling', { count: 1 })).toBe('Hård stöt')
  })

  /** Swedish nouns that are alike for one and many, such as släpp, spår and tåg, need no plural. */
  const NOUNS = {
    en: 'wagons?|cars?|cuts|trains|tracks|trips|routes|points|retarders|axles|groups|bills|lines|rows|columns|cells|sheets|sections|places|characters|digits|numbers|records|shifts|overrides|couplings|faults|alarms|warnings|files|yards|lessons|exercises|situations|steps|times|seconds|minutes|hours|days',
    sv: 'vagn|vagnar|rörelser|vägar|växlar|bromsar|axlar|grupper|sedlar|rader|kolumner|celler|platser|siffror|poster|bortkopplingar|stötar|varningar|filer|bangårdar|lektioner|övningar|lägen|gånger|sekunder|minuter|timmar|dagar',
  }

  function lacksPlural(language: Language, text: string): boolean {
    const noun = `(more |further |other |fler |andra )?(${NOUNS[language]})`
    // Whatever follows {count} in English is taken for a noun if it ends like one.
    const other = language === 'en' ? '|\\{count\\} \\p{L}{3,}s' : ''
    // A row or a retarder is named, not counted, and a verb follows: "Row {row} routes the next cut".
    return new RegExp(`(\\{(?!row\\}|retarder\\})\\w+\\} ${noun}${other})(?!\\p{L})`, 'u').test(text)
  }

  test.each(LANGUAGES)('%s: no counted noun is written without one', (language) => {
    expect(Object.entries(ALL[language]).filter(([, text]) => lacksPlural(language, text))).toEqual([])
  })

  test('the guard knows a counted noun when it sees one', () => {
    for (const text of ['{count} wagons', 'At most {most} more cuts.', '{count} skates'])
      expect(lacksPlural('en', text), text).toBe(true)
    expect(lacksPlural('sv', 'Hämta {cars} vagnar')).toBe(true)
    expect(lacksPlural('en', 'Cut {cut} stands in {count, plural, one {# track} other {# tracks}}')).toBe(
      false,
    )
  })

  test('a wagon is never called a car', () => {
    const said = Object.keys(ALL.en).map((code) => inWords('en', code, {}))
    expect(said.filter((text) => /\bcars?\b/i.test(text))).toEqual([])
  })
})

describe('what a log may hold', () => {
  test('every code that the tower of 0.8.0 had still shows each of its parameters, and needs no other', () => {
    const fixture = readFileSync(new URL('../fixtures/tower-codes-0.8.0.txt', import.meta.url), 'utf8')
    for (const line of fixture.trim().split(/\r?\n/)) {
      const [code, ...names] = line.split(' ') as [MessageCode, ...string[]]
      const params = Object.fromEntries(names.map((name, index) => [name, 7001 + index]))
      expect(argumentsOf(towerEn[code] ?? '{removed}'), code).toEqual(expect.arrayContaining(names))
      // A parameter that is needed and missing shows as one more question mark.
      expect(inEnglish({ code, params }).split('?'), code).toHaveLength(towerEn[code].split('?').length)
      for (const text of [inEnglish({ code, params }), wordsIn('sv')(code, params)])
        for (const value of Object.values(params)) expect(text, code).toContain(String(value))
    }
  })

  test.each([undefined, null, '?', '', 'many', NaN, true, [1, 2], { toString: 1 }])(
    'no message throws or shows NaN when its parameters are %j',
    (odd) => {
      const said = LANGUAGES.flatMap((language) =>
        Object.entries(ALL[language]).flatMap(([code, text]) => {
          const params = Object.fromEntries(argumentsOf(text).map((name) => [name, odd])) as MessageParams
          return (['metric', 'us'] as const).map((units) =>
            formatMessage(ALL[language], language, code, params, units),
          )
        }),
      )
      expect(said.filter((text) => /NaN|undefined|null\b|\[object/.test(text))).toEqual([])
    },
  )

  test('an unknown number reads as many', () => {
    expect(inWords('en', 'wagonCount', { count: '?' })).toBe('? wagons')
    expect(inWords('sv', 'wagonCount', {})).toBe('? vagnar')
    expect(inWords('en', 'wagonCount', { count: '1' })).toBe('1 wagon')
    expect(wordsIn('sv')('trainLeaves', JSON.parse('null'))).toBe('Tåg ? har gått mot ?.')
  })

  test.each(['fromALaterRelease', 'constructor', '{open', '<b>'])(
    'the unknown code %s stands as it is',
    (code) => {
      expect(inEnglish({ code: code as MessageCode, params: {} })).toBe(code)
      expect(wordsIn('sv', 'us')(code as MessageCode)).toBe(code)
    },
  )

  test('a parameter is never read as a message', () => {
    const text = "it's '{name}' <b>#</b> $&"
    expect(inWords('en', 'ownWords', { text })).toBe(text)
  })
})

describe('numbers', () => {
  test('are neither grouped nor rounded', () => {
    expect(inWords('en', 'recordMissing', { record: 1234567 })).toBe('Record 1234567 is missing.')
    expect(inWords('sv', 'wagonCount', { count: 12000 })).toBe('12000 vagnar')
    expect(figureIn('sv', -1234.56789)).toBe('-1234,56789')
    fc.assert(
      fc.property(
        fc.constantFrom(...LANGUAGES),
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        (language, value) => numberIn(figureIn(language, value)) === value,
      ),
    )
  })

  test('have the decimals that are asked for, and zero has no sign', () => {
    expect([2, -0.04, -0, -0.26].map((value) => figureIn('sv', value, 1))).toEqual([
      '2,0',
      '0,0',
      '0,0',
      '-0,3',
    ])
  })

  test('stand in a CSV file as in JSON, but for the decimal sign', () => {
    const rows = [{ a: -1234.5, b: 1e-7, c: 1.5e21, d: 0.1 + 0.2 }]
    const lineIn = (language: Language): string | undefined =>
      csvOf(rows, ['a', 'b', 'c', 'd'], language, String).split('\r\n')[1]
    expect(lineIn('en')).toBe('-1234.5,1e-7,1.5e+21,0.30000000000000004')
    expect(lineIn('sv')).toBe('"-1234,5";1e-7;"1,5e+21";"0,30000000000000004"')
  })

  test('are converted to US units, also inside a plural and when already written', () => {
    const params = { track: 3, cars: 1, length: 30.48 }
    expect(wordsIn('en', 'us')('planHomeTooShort', params)).toContain('no room for 1 wagon of 100 ft.')
    expect(wordsIn('en')('planHomeTooShort', params)).toContain('no room for 1 wagon of 30.48 m.')
    expect(wordsIn('sv', 'us')('hardCoupling', { cut: 1, speed: '1,5' })).toContain('med 3,4 mph.')
  })
})

test('an interlocking’s places are named in the reader’s language, and a train’s own name is left alone', () => {
  const [english, swedish] = [wordsIn('en'), wordsIn('sv')]
  const leaving = { train: '4312', to: 'Goods yard' }
  expect(english('trainLeaves', leaving)).toContain('Goods yard')
  expect(swedish('trainLeaves', leaving)).toBe('Tåg 4312 har gått mot Godsgården.')
  expect(swedish('routeWasLocked', { route: '14–Track 41' })).toBe('Väg 14–Spår 41 var låst.')
  expect(swedish('trainComes', { train: '1', from: 'constructor' })).toContain('från constructor')
  expect(swedish('trainReady', { train: 'Goods', wagons: 2, cuts: 1 })).toContain('Goods')
})
