import iconv from 'iconv-lite'

export interface DecodedText {
  text: string
  /** Null for Unicode. */
  codePage: string | null
  /** The text's letters do not settle the code page, so the reader should own up to the guess. */
  guessed: boolean
}

/** What Windows, DOS and the old Mac saved Swedish text in. */
const CODE_PAGES = ['windows-1252', 'cp850', 'macintosh']
const ONLY_SWEDISH = /^[\p{ASCII}åäöéüÅÄÖÉÜ\u00a0]*$/u
const CONTROL_CODE = /[^\P{Cc}\s\u0080-\u009f](?:\[[\d;]{0,9}m)?/gu
const MOST_CONTROL_CODES = 10_000
const SAMPLE_BYTES = 200_000

export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !/^(base64|hex|binary)$/i.test(name)
}

/** Decodes a file as people save them. Returns null for one that is not text. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText | null {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const decoded = encoding
    ? { text: iconv.decode(buffer, encoding), codePage: encoding, guessed: false }
    : decode(buffer)
  // Teleprinters, terminals and DOS leave a few control codes. A copy that is under way may end in zeros.
  const most = Math.min(MOST_CONTROL_CODES, 2 + decoded.text.length / 50)
  if (countOf(CONTROL_CODE, decoded.text, most) > most || decoded.text.endsWith('\0\0')) return null
  return { ...decoded, text: decoded.text.replace(CONTROL_CODE, '') }
}

function decode(bytes: Buffer): DecodedText {
  const form = unicodeFormOf(bytes)
  try {
    const text = form.startsWith('utf-32')
      ? iconv.decode(bytes, form)
      : new TextDecoder(form, { fatal: true }).decode(bytes)
    return { text, codePage: null, guessed: false }
  } catch {
    return inCodePage(bytes)
  }
}

function inCodePage(bytes: Buffer): DecodedText {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const asBytes = sample.toString('latin1')
  const declared = /^<\?xml[^>]{0,99}encoding=["'](?!utf)([\w-]+)/i.exec(asBytes)?.[1]
  if (declared && isEncoding(declared))
    return { text: iconv.decode(bytes, declared), codePage: declared, guessed: false }
  // UTF-8 that has been edited in an old program.
  if (/\xc3[\x80-\xbf]/.test(asBytes) && bytes.length <= SAMPLE_BYTES) {
    const text = asBytes.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g, (run) =>
      iconv.decode(Buffer.from(run, 'latin1'), run.length > 1 ? 'utf-8' : 'windows-1252'),
    )
    return { text, codePage: 'UTF-8 + windows-1252', guessed: true }
  }
  const swedish = CODE_PAGES.find((name) => ONLY_SWEDISH.test(iconv.decode(sample, name)))
  const codePage = swedish ?? 'windows-1252'
  // What is a Swedish letter in the older ones is punctuation in Windows.
  return { text: iconv.decode(bytes, codePage), codePage, guessed: swedish !== 'windows-1252' }
}

/** By the byte-order mark, or by the zero byte of a first Latin letter. */
function unicodeFormOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0 && second === 0) return 'utf-32be'
  const isLittleEnd = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0)
  if (isLittleEnd) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

/** How a character is written where it must not stand as it is. */
export function codePointShown(character: string): string {
  return `[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`
}

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  return 1 + countOf(/\r\n?|\n/g, text.slice(0, offset))
}

/** Gives up counting past `most`. `pattern` must be global. */
export function countOf(pattern: RegExp, text: string, most = Infinity): number {
  const search = new RegExp(pattern)
  let count = 0
  while (count <= most && search.test(text)) count++
  return count
}
