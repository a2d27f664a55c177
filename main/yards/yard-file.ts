import { z } from 'zod'
import type { Site } from '../../shared/site.ts'
import { designSchema, type Design } from '../../shared/yard/design.ts'
import { readSite, yardFileSchema, type YardReading } from '../../shared/yard/read.ts'
import { YARD_LIMITS } from '../../shared/yard/schema.ts'
import { parseJson } from '../json.ts'
import { decodeText } from '../text.ts'

/** The yard in a file, with the answers that it was made from if it has them. */
export function readYardFile(bytes: Uint8Array): YardReading<Site> & { design?: Design } {
  const refused = (problem: string): YardReading => ({ ok: false, problems: [problem] })
  if (bytes.length > YARD_LIMITS.bytes)
    return refused(`it is larger than a yard file can be (${YARD_LIMITS.bytes / 1e6} MB)`)
  const decoded = decodeText(bytes)
  if (!decoded || decoded.codePage) return refused('it is not Unicode text. Save it as JSON in UTF-8')
  const text = decoded.text.normalize('NFC')
  if (text.trim() === '') return refused('it is empty')
  const parsed = parseJson(text)
  if (!('value' in parsed)) return refused(`line ${parsed.line}: this is not valid JSON (${parsed.cause})`)
  return {
    ...readSite(parsed.value),
    design: z.object({ design: designSchema }).safeParse(parsed.value).data?.design,
  }
}

/** For editors, which then complete and check a yard file as it is typed. */
export function yardJsonSchema(): string {
  return `${JSON.stringify({ title: 'A Rangertorn yard', ...z.toJSONSchema(yardFileSchema, { io: 'input', target: 'draft-7' }) }, null, 2)}\n`
}
