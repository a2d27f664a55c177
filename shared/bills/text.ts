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

export const YES = ['yes', 'y', 'true', '1', 'ja', 'j', 'sant', 'x']
export const NO = ['no', 'n', 'false', '0', 'nej', 'falskt']

/** Dangerous goods and groups are free text, in which a "no" means that there are none. */
export function markIn(text: string | undefined): string | undefined {
  return text && !NO.includes(plainWords(text)) ? text : undefined
}

/** A twelve-digit number in its usual groups. Any other stays as it is. */
export function wagonNumberShown(id: string): string {
  return id.replace(/^(\d{2})(\d{2})(\d{4})(\d{3})(\d)$/, '$1 $2 $3 $4-$5')
}
