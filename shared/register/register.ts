import type { BilledCut, BillWagon } from '../bill.ts'
import type { Message } from '../message.ts'

// The register: the tower's account of its wagons. It is stored in the log, so fields are only ever added.

/** A track's number, or where else a wagon in the yard can be. One that rolls counts as at the hump. */
export type Place = number | 'hump' | 'unlocated'

export interface When {
  /** By the desk's clock, since 1970. */
  atMs: number
  /** With `clockMs`, the place in the playback. Left out for what was done between two shifts. */
  shift?: number
  clockMs?: number
}

/** Who corrected the register, and why. */
export interface Signature {
  by: string
  why: string
}

/** One line of a wagon's story. */
export interface Step extends When {
  message: Message
  signed?: Signature
}

export interface KeyedWagon {
  /** Tells a wagon from all others in its register, whether or not it has a number. */
  key: string
  wagon: BillWagon
}

export interface Registered extends KeyedWagon {
  place: Place
  /** The wagon's latest cut. Null if it has had no bill. */
  cut: Omit<BilledCut, 'wagons'> | null
  /** From 0. Only with a cut. */
  placeInCut?: number
  /** The track that the wagon was billed for. Null where the sorting plan alone says where it belongs. */
  billedFor: number | null
  /** Counts up through the register. Wagons that were entered together have the same. */
  batch: number
  story: Step[]
}

export interface Register {
  /** Those of one place stand in order: in a track the far end first, and at the hump the foremost. */
  wagons: Registered[]
  batches: number
  /** False until stock has been taken, so wagons may stand in the yard that the register has never heard of. */
  isComplete: boolean
}

export interface StockTrack<Wagon = BillWagon> {
  /** Null for wagons that are unlocated. */
  track: number | null
  /** Far end first. */
  wagons: Wagon[]
}

/** What the desk shows of the register. */
export interface RegisterIndication {
  /** Goes up with each change, so that a display knows when to ask for the whole. */
  revision: number
  /** In the order of the yard file: where most of a track's wagons are bound, and how full it is. */
  tracks: { destination: string | null; percent: number; wagons: number }[]
  unlocated: number
}

export function emptyRegister(): Register {
  return { wagons: [], batches: 0, isComplete: false }
}

/** The key of a wagon that comes on a bill. `place` in the cut counts from 0. */
export function billedKey(cut: number, place: number): string {
  return `#${cut}.${place}`
}

/** The key of a wagon that is about to be entered with no bill, as one of the register's next batch. */
export function unbilledKey({ batches }: Register, place: number): string {
  return `#s${batches + 1}.${place}`
}

export function wagonsAt<Each extends { place: Place }>(wagons: readonly Each[], place: Place): Each[] {
  return wagons.filter((each) => each.place === place)
}

export function isOnTrack({ place }: { place: Place }): boolean {
  return typeof place === 'number'
}

/** A held or defective wagon is booked on no train, and the crew leaves it standing. */
export function mustStay({ held, defect }: BillWagon): boolean {
  return held !== undefined || defect !== undefined
}
