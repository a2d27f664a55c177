/** A text as a bill keeps it: on one line, and with no character that does not show. */
export function tidyText(text: string): string {
  if (/^[!-~]*$/.test(text)) return text
  return text
    .replace(/[^\P{Cc}\s]|[\u00ad\u200b\p{Bidi_Control}\ufeff\p{Surrogate}]/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFC')
}

/** For comparing what people type: small letters and digits, with single spaces between the words. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

export const YES = ['yes', 'y', 'true', '1', 'ja', 'j', 'sant', 'wahr', 'x']
export const NO = ['no', 'n', 'false', '0', 'nej', 'falskt', 'nein', 'falsch']

const NOTHING = new RegExp(
  '^(none|nothing|nil|null|n ?a|not applicable|ing(et|a|en|enting)|saknas|ej (aktuellt?|tillämpligt?)|kein(e|es|s)?|nichts|ohne|entfällt|k a|0+( 0+)?|' +
    '(no|not|non|ej|inte|icke|inget|keine?|nicht|ohne) ?' +
    '(dangerous( goods)?|hazardous( materials?)?|haz|hazmat|dg|rid|regulated|farligt( gods)?|gefahrgut|gefährlich))$',
)

/** Whether a cell only says that it has nothing to say, as "no", "N/A" or a dash do. */
export function saysNothing(text: string): boolean {
  // "#N/A" is a spreadsheet's failed look-up, which may hide anything.
  const words = text.startsWith('#') ? '' : plainWords(text)
  return NO.includes(words) || NOTHING.test(words) || /^[\s./\p{Pd}]*$/u.test(text)
}

/** Dangerous goods and groups are free text, in which a word for "nothing" means that there are none. */
export function markIn(text: string | undefined): string | undefined {
  return text && !saysNothing(text) ? text : undefined
}

/** A twelve-digit number in its usual groups. Any other stays as it is. */
export function wagonNumberShown(id: string): string {
  return id.replace(/^(\d{2})(\d{2})(\d{4})(\d{3})(\d)$/, '$1 $2 $3 $4-$5')
}
