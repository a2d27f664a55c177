import { existsSync } from 'node:fs'
import { readYard } from '../../shared/yard/read.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { readInput } from '../files.ts'
import { parseJson } from '../json.ts'
import { decodeText } from '../text.ts'
import { UserError } from '../user-error.ts'

const MOST_YARD_BYTES = 1_000_000
const MOST_PROBLEMS_SHOWN = 10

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
  if (!decoded || decoded.codePage)
    throw new UserError(`${file} is not Unicode text. Save it as JSON in UTF-8.`)
  const text = decoded.text.normalize('NFC')
  if (text.trim() === '') throw new UserError(`${file} is empty.`)
  const parsed = parseJson(text)
  if ('value' in parsed) return parsed.value
  throw new UserError(`${file}, line ${parsed.line}: this is not valid JSON (${parsed.cause}).`)
}
