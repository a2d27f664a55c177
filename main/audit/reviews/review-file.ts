import { createPublicKey, sign, verify, type KeyObject } from 'node:crypto'
import { z } from 'zod'
import { noteSchema, officeKeySchema, VERDICTS } from '../../../shared/audit/office.ts'
import { MOST_REVIEW_FILE_BYTES } from '../../../shared/audit/towers.ts'
import { nameSchema } from '../../../shared/person.ts'
import { isWithinLimits } from '../../checked-input.ts'
import type { SentReview } from '../../log/audit-rows.ts'
import { Refusal } from '../../user-error.ts'

// The file in which an office's reviews go to a tower. docs/office.md describes it.

const FORMAT = 1
const KIND = 'rangertorn reviews'
/** So many of the longest fit in a file. */
export const MOST_REVIEWS_IN_FILE = 500

const seal = z.string().regex(/^[0-9a-f]{64}$/)
const sentReview = z.object({
  seal,
  madeMs: z.int().min(0),
  subject: z.int().min(1),
  subjectSeal: seal,
  seen: z.int().min(1),
  auditor: nameSchema.min(1),
  knownBy: z.enum(['pin', 'name']),
  verdict: z.enum(VERDICTS),
  note: noteSchema,
  workedBy: nameSchema.nullable(),
})
const envelope = z
  .object({
    kind: z.literal(KIND),
    format: z.int(),
    office: z.unknown(),
    signature: z.unknown(),
    reviews: z.unknown(),
  })
  .partial({ office: true, signature: true, reviews: true })
const content = z.object({
  office: officeKeySchema,
  signature: z.string().regex(/^[0-9a-f]{128}$/),
  reviews: z.array(sentReview).max(MOST_REVIEWS_IN_FILE),
})

export interface ReviewFile {
  /** The office's public key, in hex. */
  office: string
  reviews: SentReview[]
}

/** Spaces and line ends are not signed, since a mail program may change them. */
const signed = (reviews: unknown): Buffer => Buffer.from(`${KIND} ${FORMAT}\n${JSON.stringify(reviews)}`)

export function publicKeyOf(key: KeyObject): string {
  return Buffer.from(createPublicKey(key).export({ format: 'jwk' }).x ?? '', 'base64url').toString('hex')
}

export function reviewFileText(reviews: readonly SentReview[], key: KeyObject): string {
  const signature = sign(null, signed(reviews), key).toString('hex')
  return `${JSON.stringify({ kind: KIND, format: FORMAT, office: publicKeyOf(key), signature, reviews }, null, 2)}\n`
}

/** Throws a `Refusal` unless the file is as the holder of its key signed it. Whether that is to be trusted is another matter. */
export function readReviewFile(file: string, bytes: Uint8Array): ReviewFile {
  const outer = bytes.length <= MOST_REVIEW_FILE_BYTES ? envelope.safeParse(jsonIn(bytes)).data : undefined
  if (!outer) throw new Refusal('notAReviewFile', { file })
  if (outer.format > FORMAT) throw new Refusal('reviewFileNewer', { file })
  const inner = outer.format === FORMAT ? content.safeParse(outer).data : undefined
  if (!inner || !isSignedBy(inner.office, signed(outer.reviews), inner.signature))
    throw new Refusal('reviewFileChanged', { file })
  return { office: inner.office, reviews: inner.reviews }
}

function jsonIn(bytes: Uint8Array): unknown {
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes))
    return isWithinLimits(value) ? value : null
  } catch {
    return null
  }
}

function isSignedBy(office: string, text: Buffer, signature: string): boolean {
  const key = { kty: 'OKP', crv: 'Ed25519', x: Buffer.from(office, 'hex').toString('base64url') }
  return verify(null, text, createPublicKey({ key, format: 'jwk' }), Buffer.from(signature, 'hex'))
}
