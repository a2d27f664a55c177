import { checkDigitOf } from '../../shared/bills/doubts.ts'

// How texts are kept from a spreadsheet's meddling, and what is undone of it. Reading undoes just what writing does.

/** A spreadsheet runs what begins with one of these, also after a separator that it splits at. */
export function escaped(text: string): string {
  return text.replace(/(^|[,;])(?=\s*['=+@＝＋＠\p{Pd}])/gu, "$1'")
}

export function unescaped(text: string): string {
  return text.replace(/(^|[,;])'(?=\s*['=+@＝＋＠\p{Pd}])/gu, '$1')
}

/** A wagon's number that has been through a spreadsheet as a figure. One that was rounded cannot be mended. */
function mended(text: string): string {
  const [, lead = '', rest = '', power] = /^(\d)[.,](\d+)e\+?(\d\d)$/i.exec(text) ?? []
  const digits =
    Number(power) === rest.length
      ? lead + rest
      : /^\d{1,3}([,.]\d{3}){3}$/.test(text)
        ? text.replace(/\D/g, '')
        : text.replace(/^(\d+)[.,]0+$/, '$1')
  const hasLostZero =
    /^[1-9]\d{10}$/.test(digits) && checkDigitOf(`0${digits.slice(0, 10)}`) === Number(digits[10])
  return hasLostZero ? `0${digits}` : digits
}

export function wagonNumberIn(text: string): string {
  return /^'\d/.test(text) ? text.slice(1) : mended(unescaped(text.replace(/^="(.*)"$/, '$1')))
}

export function wagonNumberCell(id: string): string {
  return mended(id) === id ? escaped(id) : `'${id}`
}
