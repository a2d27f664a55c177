import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser'
import { closeSync, existsSync, openSync, readSync } from 'node:fs'
import { readYard } from '../../shared/yard/read.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { decodeText } from '../text.ts'
import { causeOf, UserError } from '../user-error.ts'

const MOST_YARD_BYTES = 1_000_000
const MOST_PROBLEMS_SHOWN = 10

/** Reads one byte past `mostBytes` at most: enough to tell that a file is too large, however large it is. */
export function readInput(file: string, mostBytes: number): Buffer {
  let handle: number | undefined
  try {
    handle = openSync(file, 'r')
    const bytes = Buffer.alloc(mostBytes + 1)
    let length = 0
    for (let read = -1; read !== 0 && length < bytes.length; length += read) {
      read = readSync(handle, bytes, length, bytes.length - length, null)
    }
    return bytes.subarray(0, length)
  } catch (error) {
    throw new UserError(`${file} cannot be read: ${causeOf(error)}.`)
  } finally {
    if (handle !== undefined) closeSync(handle)
  }
}

/** `name` is a shipped yard's id, or a yard file. */
export function loadYard(name: string): Yard {
  const reading = readYard(SHIPPED_YARDS.get(name) ?? parseYardFile(name))
  if (reading.ok) return reading.yard
  const shown = reading.problems.slice(0, MOST_PROBLEMS_SHOWN)
  const more = reading.problems.length - shown.length
  throw new UserError(
    [`${name} is not a valid yard:`, ...shown, ...(more ? [`and ${more} more`] : [])].join('\n  '),
  )
}

function parseYardFile(file: string): unknown {
  if (!existsSync(file)) {
    throw new UserError(
      `"${file}" is neither a file nor a shipped yard (${[...SHIPPED_YARDS.keys()].join(', ')}).`,
    )
  }
  const bytes = readInput(file, MOST_YARD_BYTES)
  if (bytes.length > MOST_YARD_BYTES) {
    throw new UserError(`${file} is larger than a yard file can be (${MOST_YARD_BYTES / 1e6} MB).`)
  }
  const decoded = decodeText(bytes)
  if (!decoded || decoded.guessed)
    throw new UserError(`${file} is not Unicode text. Save it as JSON in UTF-8.`)
  const { text } = decoded
  if (text.trim() === '') throw new UserError(`${file} is empty.`)
  // JSON.parse names no line for most faults.
  const errors: ParseError[] = []
  parse(text, errors, { disallowComments: true })
  const [fault] = errors
  if (!fault) return JSON.parse(text)
  const line = text.slice(0, fault.offset).split(/\r\n|\r|\n/).length
  const cause = printParseErrorCode(fault.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
  throw new UserError(`${file}, line ${line}: this is not valid JSON (${cause}).`)
}
