import { z } from 'zod'
import type { BillWagon } from '../bill.ts'
import type { Download } from '../bills/office.ts'
import { fileFields, readOptionsSchema, type SortingPlan } from '../bills/schemas.ts'
import { LANGUAGES } from '../language/languages.ts'
import type { Message } from '../message.ts'
import type { ShiftKind } from '../office.ts'
import type { Units } from '../language/units.ts'
import { destinationSchema, whySchema } from './commands.ts'
import type { Registered, Step, StockTrack } from './register.ts'

// What a display asks about the register. Corrections are commands.

export const REGISTER_PAPERS = ['dangerous', 'tracks', 'csv', 'xlsx'] as const
export type RegisterPaper = (typeof REGISTER_PAPERS)[number]

const id = z.int().min(1)
/**
 * A yard has a register for training, and for duty one of its linked field and one of its simulated yard. What is left
 * out is as it was last worked. With `record`, the register is as that record left it.
 */
const which = {
  yard: z.string().max(100).optional(),
  kind: z.enum(['duty', 'training']),
  isSimulated: z.boolean().optional(),
  record: id.optional(),
}

export const registerReadings = [
  /** `atMs` finds the last record before that time, by the desk's clock. */
  z.strictObject({ type: z.literal('openRegister'), ...which, atMs: z.number().optional() }),
  z.strictObject({ type: z.literal('registerStretch'), ...which }),
  z.strictObject({ type: z.literal('expectedWagons'), ...which }),
  z.strictObject({ type: z.literal('wagonStory'), ...which, key: z.string().max(100) }),
  z.strictObject({ type: z.literal('departedWagons'), ...which, text: z.string().max(100) }),
  z.strictObject({
    type: z.literal('printRegister'),
    ...which,
    paper: z.enum(REGISTER_PAPERS),
    /** For the track list: only this one. */
    track: id.optional(),
    language: z.enum(LANGUAGES),
  }),
  /** Checks a stock file, or with `version` a waiting bill, and changes nothing. */
  z.strictObject({
    type: z.literal('previewStock'),
    ...which,
    from: z.union([
      z.strictObject({ ...fileFields, options: readOptionsSchema.optional() }),
      z.strictObject({ version: id }),
    ]),
  }),
] as const

/** A wagon that is expected is corrected in its bill, which gets a new version. `place` counts from 0. */
export const correctExpectedRequest = z.strictObject({
  type: z.literal('correctExpected'),
  version: id,
  place: z.int().min(0),
  correction: z.union([
    z.strictObject({ type: z.enum(['holdWagons', 'markDefective']), on: z.boolean() }),
    z.strictObject({ type: z.literal('readdressWagons'), destination: destinationSchema }),
  ]),
  why: whySchema,
})

export type RegisterQuestion = z.infer<(typeof registerReadings)[number]>
export type WhichRegister = Pick<RegisterQuestion, 'yard' | 'kind' | 'isSimulated' | 'record'>

export interface ListedWagon extends Omit<Registered, 'story'> {
  /** Only for one that is unlocated: where it last stood, or was bound for. */
  lastTrack?: number
}

/** The register at one moment, with what is needed to draw it. */
export interface YardPicture {
  yard: { id: string; name: string; units: Units }
  kind: ShiftKind
  /** Null until a shift has been worked. */
  shift: number | null
  isSimulated: boolean
  isComplete: boolean
  /** Whether the yard has ever been worked on a linked field, and so has a register of real wagons. */
  hasLinked: boolean
  /** Only for a past moment. */
  record?: number
  /** When the register was last changed, by the desk's clock. */
  atMs: number | null
  tracks: { number: number; lengthM: number }[]
  plan: SortingPlan
  wagons: ListedWagon[]
}

/** A part of one shift, and the moments in it at which the register changed. */
export interface Stretch {
  shift: number
  operator: string
  /** The first is the stretch's beginning. */
  marks: { record: number; atMs: number }[]
  /** The last record of the stretch before, and the first of the one after. */
  earlier: number | null
  later: number | null
}

export interface ExpectedTrain {
  train: string
  bill: number
  version: number
  wagons: { wagon: BillWagon; track: number | null }[]
}

export interface WagonStory {
  wagon: BillWagon
  steps: Step[]
}

export interface DepartedWagon {
  /** With `key`, what `wagonStory` needs. */
  record: number
  key: string
  number: string
  step: Step
}

export interface StockPreview {
  /** With what the register knows of each wagon, where the file has no column for it. */
  tracks: StockTrack[]
  warnings: Message[]
  /** The wagons that are new to the register, stand on another track, and are no longer in the yard. */
  counts: { added: number; moved: number; gone: number }
  /** Those of the last that have dangerous goods, or are held or defective. */
  notableGone: (string | null)[]
}

export interface RegisterResults {
  openRegister: YardPicture
  /** Null until a shift has kept a register. */
  registerStretch: Stretch | null
  expectedWagons: ExpectedTrain[]
  wagonStory: WagonStory
  /** Newest first. */
  departedWagons: DepartedWagon[]
  printRegister: Download
  previewStock: StockPreview
  correctExpected: null
}
