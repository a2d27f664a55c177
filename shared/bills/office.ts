import { z } from 'zod'
import { MOST_WAGONS, MOST_WAGONS_AT_HUMP, type Bill, type BillCut, type StandingTrack } from '../bill.ts'
import { goodsRulesSchema, type GoodsRule } from '../goods/rules.ts'
import type { Message } from '../message.ts'
import type { MarkedCuts } from './lines.ts'
import {
  billSchema,
  fileFields,
  planSchema,
  readOptionsSchema,
  type ReadOptions,
  type SortingPlan,
} from './schemas.ts'
import { WAGON_MIXES } from './wagon-mix.ts'

// The paperwork of bills, which goes by the office's channel. Only the command `bringBill` moves a train.

export const RECIPIENTS = ['tower', 'uncoupler', 'receivers', 'yardmaster', 'shed'] as const
export const MOST_WAITING = 200

export type Recipient = (typeof RECIPIENTS)[number]
export type Origin = 'file' | 'inbox' | 'practice' | 'editor' | 'plan' | 'removed' | 'returned'

const id = z.int().min(1)
const language = z.enum(['en', 'sv'])
const file = { ...fileFields, options: readOptionsSchema.optional() }
const count = z.int().min(1).max(MOST_WAGONS_AT_HUMP)
/** With `once`, a new bill that is just like one in the queue is not added, and the reply names the one that waits.
 * A file that corrects a bill then becomes a version of that bill. */
const once = z.boolean().optional()

export const billWritings = [
  /** `after` is the version that it follows, which must be the bill's latest. Without it, the bill is a new one. */
  z.strictObject({ type: z.literal('receiveBill'), ...file, after: id.optional(), once }),
  z.strictObject({
    type: z.literal('saveBill'),
    bill: billSchema,
    after: id.optional(),
    once,
    /** Left out, the wagons that followed the plan in the version before go on doing so. */
    byPlan: z.array(z.int().min(0)).max(MOST_WAGONS).optional(),
    /** `after` need not be the latest version: what has been changed since is joined with this change. */
    merge: z.boolean().optional(),
  }),
  z.strictObject({ type: z.literal('removeBill'), after: id }),
  z.strictObject({
    type: z.literal('practiceBill'),
    wagons: count,
    cuts: count,
    hasSpecial: z.boolean(),
    mix: z.enum(WAGON_MIXES).optional(),
    seed: id.optional(),
    once,
  }),
  z.strictObject({ type: z.literal('savePlan'), plan: planSchema }),
  z.strictObject({ type: z.literal('saveGoodsRules'), rules: goodsRulesSchema }),
] as const

export const billReadings = [
  z.strictObject({ type: z.literal('previewBill'), ...file }),
  z.strictObject({ type: z.literal('openBill'), version: id }),
  z.strictObject({ type: z.literal('billFile'), record: id }),
  z.strictObject({
    type: z.literal('earlierBills'),
    yard: z.string(),
    kind: z.enum(['duty', 'training']),
    before: id.optional(),
  }),
  z.strictObject({ type: z.literal('openHumped'), record: id }),
  z.strictObject({ type: z.literal('exportBill'), bill: billSchema, language }),
  z.strictObject({
    type: z.literal('printBill'),
    bill: billSchema,
    yard: z.string(),
    /** For a train that has been humped: the track that each cut is in, or null if it has come to none. */
    reached: z.array(id.nullable()).max(MOST_WAGONS).optional(),
    lists: z.array(z.enum(RECIPIENTS)).min(1).max(5),
    language,
  }),
] as const

export type BillWriting = z.infer<(typeof billWritings)[number]>
export type BillQuestion = z.infer<(typeof billReadings)[number]>

export interface Saved {
  bill: number
  version: number
}

export interface Download {
  name: string
  base64: string
}

export interface Queued extends Saved {
  /** Nothing was added: see `once`. */
  wasWaiting?: true
  /** Nothing was added, since the file's train is at the hump. The version is the one that was brought. */
  isAtHump?: true
}

export interface BillResults extends Record<
  Exclude<BillWriting['type'], 'savePlan' | 'saveGoodsRules'>,
  Queued
> {
  savePlan: null
  saveGoodsRules: null
  previewBill: BillReading
  openBill: OpenedBill
  billFile: Download
  earlierBills: { bills: EarlierBill[]; hasMore: boolean }
  openHumped: HumpedBill
  exportBill: Download
  printBill: Download
  standing: StandingTrack[]
}

/** What every display is kept told of. */
export interface BillDesk {
  queue: BillSummary[]
  plan: SortingPlan
  /** The yard's table for dangerous goods. */
  rules: GoodsRule[]
  inbox: { folder: string; problem: Message | null } | null
}

export interface BillSummary extends Saved {
  train: string
  wagons: number
  cameAtMs: number
  /** When this happened by the desk's clock, which a speed-up puts ahead of the computer's. */
  deskMs: number
  /** Of its first version. */
  origin: Origin
  /** Of its latest version. */
  latestOrigin: Origin
}

export type LineRole = 'title' | 'heading' | 'wagon' | 'sum' | 'note'

export interface SeenLine {
  line: number
  cells: string[]
  /** Absent where the reading did not get so far. */
  role?: LineRole
}

/** How a file was understood. */
export interface FileSeen {
  form: 'table' | 'workbook' | 'shorthand' | 'tafTsi' | 'jmri' | 'json' | null
  /** Absent for Unicode. */
  encoding?: string
  parts?: { names: string[]; chosen: number }
  /** `columns` has the plain heading of each, or an empty one. */
  table?: { lines: SeenLine[]; columns: string[] }
}

export type BillReading = ({ ok: true; bill: Bill } | { ok: false; problem: Message }) & { seen: FileSeen }

export interface VersionNote {
  version: number
  atMs: number
  deskMs: number
  origin: Origin
  by: string | null
  wagons: number
  /** The name of the file that it was read from. `billFile` gives it, by the version's number. */
  file: string | null
}

export interface OpenedBill extends Saved {
  /** `options` are what the user said of its file, and `news` is what has happened to it other than by plain editing. */
  content: Bill & MarkedCuts & { problem?: Message; options?: ReadOptions; news?: Message[] }
  /** Of the whole bill, oldest first. */
  versions: VersionNote[]
}

/** One that went to the hump, or was taken out of the queue. */
export interface EarlierBill {
  record: number
  atMs: number
  deskMs: number
  train: string
  wagons: number
  wasBrought: boolean
}

export interface HumpedCut extends BillCut {
  /** What the desk had for it, which a slip of the finger makes differ from the bill. */
  ordered: number | null
  reached: number | null
  /** False if it never left the train. */
  wasHumped: boolean
  isParted: boolean
  mishap: 'stalled' | 'derailed' | null
  couplingMps: number | null
}

export interface HumpedBill {
  record: number
  train: string
  atMs: number
  deskMs: number
  shift: number
  simulated: boolean
  cuts: HumpedCut[]
  /** The places of the wagons whose tracks came from the sorting plan. */
  byPlan: number[]
  versions: VersionNote[]
  /** Of a bill that was brought straight from its file. `billFile` gives it, by the bill's record. */
  file: string | null
}
