import { countOf } from '../../text.ts'

const SIGNATURES = [
  { start: /^SIMISA@/, form: 'MSTS / Open Rails' },
  { start: /^(UNA:\+|UN[BH]\+)/, form: 'EDIFACT' },
  { start: /^(ISA|ST)\*\d/, form: 'ANSI X12' },
  { start: /^\{\\rtf/, form: 'RTF' },
]

/** The name of a form that has trains in it, but is not read. */
export function otherFormOf(start: string): string | undefined {
  return SIGNATURES.find((signature) => signature.start.test(start))?.form
}

/** Whether a text is made of blocks in brackets, as simulators' files are. "Wagon (" in one is no table's heading. */
export function isInBlocks(text: string): boolean {
  const start = text.slice(0, 20_000)
  return countOf(/[({][ \t]*$/gm, start) > 1 && countOf(/^[ \t]*[)}][ \t]*$/gm, start) > 1
}
