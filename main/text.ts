export interface DecodedText {
  text: string
  /** The bytes were not Unicode, so the code page is a guess that the reader should own up to. */
  guessed: boolean
}

/** Decodes a file as people save them. Returns null for one that is not text. */
export function decodeText(bytes: Uint8Array): DecodedText | null {
  const decoded = decode(bytes)
  // Old DOS programs end a file with Ctrl-Z.
  const text = decoded.text.replace(/\cZ\s*$/, '').normalize('NFC')
  return /[^\P{Cc}\s\u0080-\u009f]/u.test(text) ? null : { ...decoded, text }
}

function decode(bytes: Uint8Array): DecodedText {
  try {
    return { text: new TextDecoder(unicodeFormOf(bytes), { fatal: true }).decode(bytes), guessed: false }
  } catch {
    return { text: new TextDecoder('windows-1252').decode(bytes), guessed: true }
  }
}

/** By the byte-order mark, or by the zero byte of a first Latin letter. */
function unicodeFormOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}
