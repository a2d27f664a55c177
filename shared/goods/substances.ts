import type { Goods } from './marks.ts'

/** What a UN number or a name says of the goods, where the bill gives no class. The main class is first. */
export type Substance = Pick<Goods, 'classes' | 'hazardZone'>

interface Entry extends Substance {
  unNumbers?: string
  /** A pattern for whole words, in English, Swedish and German. */
  names?: string
}

/** The goods that railways commonly carry. */
const ENTRIES: Entry[] = [
  { classes: ['1.1'], unNumbers: '0027 0029 0030 0042 0065 0081 0082 0083 0084 0209 0222 0241 0333' },
  { classes: ['1.3'], unNumbers: '0161 0335' },
  { classes: ['1.4'], unNumbers: '0012 0014 0044 0055 0323 0336 0337 0431 0432 0503' },
  { classes: ['1.5'], unNumbers: '0331 0332' },
  {
    classes: ['1'],
    names:
      'explosives?|explosiva|explosivämnen?|explosivstoffe?|spr[äa]ng(ämnen?|amnen?|medel)|sprengstoffe?|dynamite?|' +
      '(am)?munitions?|fireworks|fyrverkerier|feuerwerk(skörper)?|gunpowder|krut|detonators?|sprängkapslar|' +
      'tnt|trotyl|black powder|svartkrut|schwarzpulver',
  },
  {
    classes: ['2.1'],
    unNumbers:
      '1001 1010 1011 1012 1032 1033 1038 1049 1055 1061 1063 1075 1077 1083 1086 1962 1965 1966 1969 1971 1972 1978',
    names:
      'lpg|lng|gasol|propane?|butane?|prop[ey]le?ne?|flüssiggas|vinyl ?(chloride?|klorid)|vätgas|wasserstoff|' +
      'natural gas|naturgas|erdgas|butadiene?|ace?tylene?|' +
      '(in)?flammable gas(es)?|brandfarliga? gas(er)?|entzündbare gase|petroleum gas(es)?',
  },
  { classes: ['2.2'], unNumbers: '1002 1006 1013 1046 1066 1951 1963 1977 2187' },
  { classes: ['2.2', '5.1'], unNumbers: '1072 1073' },
  { classes: ['2.3'], names: '(toxic|poison(ous)?) gas(es)?|giftiga? gas(er)?|giftige gase|giftgas' },
  { classes: ['2.3', '5.1', '8'], hazardZone: 'A', unNumbers: '1045 1067' },
  { classes: ['2.3', '8'], hazardZone: 'A', unNumbers: '1076', names: 'phosgene?|fosgen' },
  { classes: ['2.3', '2.1'], hazardZone: 'A', unNumbers: '2188 2199' },
  { classes: ['2.3', '5.1', '8'], hazardZone: 'B', unNumbers: '1017', names: 'chlorine|(k|ch)lor(gas)?' },
  { classes: ['2.3', '2.1'], hazardZone: 'B', unNumbers: '1053' },
  {
    classes: ['2.3', '8'],
    hazardZone: 'C',
    unNumbers: '1050 1079 2186',
    names: 'sul(ph|f)ur dioxide|svaveldioxid|schwefeldioxid',
  },
  {
    classes: ['2.3', '8'],
    hazardZone: 'D',
    unNumbers: '1005',
    names: 'ammoniak?(?! (solution|lösning|lösung))',
  },
  {
    classes: ['2.3', '2.1'],
    hazardZone: 'D',
    unNumbers: '1040',
    names: 'ethylene? ?oxide?|et(yl)?enoxid',
  },
  { classes: ['2'], unNumbers: '1950', names: 'gas(es|er|e)?(?! (oil|pipe))|gasvagn|gaskesselwagen' },
  {
    classes: ['3'],
    unNumbers:
      '1090 1114 1170 1173 1202 1203 1219 1223 1263 1267 1268 1280 1294 1299 1307 1863 1866 1987 1993 2055 2398 3256 3295 3475',
    names:
      'petrol|gasoline|ben[sz]in|diesel(olja|kraftstoff)?(?! (lo|engine|motor))|kerosene?|(flyg)?fotogen|jet fuel|' +
      'crude oil|råolja|rohöl|(gas|fuel|heating) oil|eldningsolja|heizöl|eth?anol|flammable liquids?|brandfarliga? vätsk(a|or)',
  },
  { classes: ['3', '6.1'], unNumbers: '1093 1131 1230', names: 'meth?anol' },
  { classes: ['4.1'], unNumbers: '1350 2448' },
  { classes: ['4.2', '6.1'], unNumbers: '1381 2447' },
  { classes: ['4.3'], unNumbers: '1402 1428 3170' },
  {
    classes: ['5.1'],
    unNumbers: '1495 1942 2067 2426 2428 3375',
    names: 'ammonium ?nitrate?|oxidi[sz]ers?|natriumklorat|sodium chlorate',
  },
  {
    classes: ['5.1', '8'],
    unNumbers: '2014 2015',
    names: 'hydrogen peroxide|väteperoxid|wasserstoffperoxid',
  },
  { classes: ['6.1'], unNumbers: '1547 1671 1689 2078 2312' },
  { classes: ['6.1', '3'], hazardZone: 'A', unNumbers: '1051 1092 2480' },
  {
    classes: ['7'],
    unNumbers:
      '2912 2913 2915 2916 2917 2919 2977 2978 3321 3322 3323 3324 3325 3326 3327 3328 3329 3330 3331 3332 3333',
    names: 'radioa[ck]tiv(e|a|t|es)?|uran(ium)?( ?hexafluoride?)?',
  },
  {
    classes: ['8'],
    unNumbers: '1789 1791 1805 1814 1824 1830 2031 2582 2672 2794',
    names:
      'corrosive|frätande|ätzend|(sul(ph|f)uric|hydrochloric|nitric) acid|(svavel|salt|salpeter)syra|' +
      '(schwefel|salz|salpeter)säure|caustic soda|natronl(ut|auge)',
  },
  { classes: ['8', '6.1'], hazardZone: 'A', unNumbers: '1744' },
  { classes: ['8', '6.1'], hazardZone: 'C', unNumbers: '1052' },
  { classes: ['9'], unNumbers: '3077 3082 3090 3091 3257 3480 3481' },
]

/** The names that stand for one UN number. */
const NUMBER_BY_NAME = Object.entries({
  '1005': /(^| )ammoniak?( |$)/,
  '1017': /(^| )(chlorine|(k|ch)lor(gas)?)( |$)/,
  '1040': /(^| )(ethylene? ?oxide?|et(yl)?enoxid)( |$)/,
  '1076': /(^| )(phosgene?|fosgen)( |$)/,
  '1079': /(^| )(sul(ph|f)ur dioxide|svaveldioxid|schwefeldioxid)( |$)/,
  '1170': /(^| )eth?anol( |$)/,
  '1202': /(^| )diesel(olja|kraftstoff)?( |$)/,
  '1203': /(^| )(petrol|gasoline|ben[sz]in)( |$)/,
  '1230': /(^| )meth?anol( |$)/,
  '1965': /(^| )(lpg|gasol|flüssiggas)( |$)/,
})

const BY_NUMBER = new Map(
  ENTRIES.flatMap((entry) => entry.unNumbers?.split(' ').map((number) => [number, entry] as const) ?? []),
)
const BY_NAME = ENTRIES.flatMap((entry) =>
  entry.names ? { entry, pattern: new RegExp(`(^| )(${entry.names})( |$)`) } : [],
)

const ANY_NAME = new RegExp(`(^| )(${ENTRIES.flatMap(({ names }) => names ?? []).join('|')})( |$)`)

/** Every number below 1000 is an explosive. */
export function substanceNumbered(unNumber: string): Substance | undefined {
  return BY_NUMBER.get(unNumber) ?? (unNumber.startsWith('0') ? { classes: ['1'] } : undefined)
}

/** `words` are as `plainWords` gives them. */
export function substancesNamed(words: string): Substance[] {
  if (!ANY_NAME.test(words)) return []
  return BY_NAME.flatMap(({ entry, pattern }) => (pattern.test(words) ? entry : []))
}

export function unNumbersNamed(words: string): string[] {
  return NUMBER_BY_NAME.flatMap(([number, name]) => (name.test(words) ? number : []))
}
