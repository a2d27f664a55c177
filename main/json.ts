import { printParseErrorCode, visit } from 'jsonc-parser'
import { lineAt } from './text.ts'

/** `JSON.parse` names no line for most faults. */
export function parseJson(text: string): { value: unknown } | { line: number; cause: string } {
  try {
    return { value: JSON.parse(text) }
  } catch {
    return firstFault(text)
  }
}

function firstFault(text: string): { line: number; cause: string } {
  let fault = { line: 1, cause: 'nested too deeply' }
  try {
    const onError = (code: Parameters<typeof printParseErrorCode>[0], offset: number): never => {
      const cause = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()
      fault = { line: lineAt(text, offset), cause }
      throw new SyntaxError(cause)
    }
    visit(text, { onError }, { disallowComments: true })
  } catch {
    // Either the first fault has been found, or the stack is too small to reach it.
  }
  return fault
}
