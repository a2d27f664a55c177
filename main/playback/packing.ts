import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import {
  brotliCompress,
  brotliCompressSync,
  brotliDecompressSync,
  constants,
  type BrotliOptions,
} from 'node:zlib'
import type { Reel } from '../../shared/playback/reel.ts'

/** Slow packing takes about 160 ms for a reel. Quick packing takes a twentieth of that, and a fifth more room. */
const QUALITY = { slow: 10, quick: 5 }
/** Far more than any reel, so that a forged one cannot use up the memory. */
const MOST_REEL_BYTES = 64_000_000
const NEXT_TURN_MS = 5

const withQuality = (quality: number): BrotliOptions => ({
  params: { [constants.BROTLI_PARAM_QUALITY]: quality },
})

/** On the calling thread, for a reel that cannot wait. */
export function packReel(reel: Reel): Uint8Array {
  return brotliCompressSync(JSON.stringify(reel), withQuality(QUALITY.quick))
}

/** On one of Node's own threads. */
export async function packReelApart(reel: Reel): Promise<Uint8Array> {
  // The turn that cut the reel has also saved the desk, and is long enough without the reel's text.
  await sleep(NEXT_TURN_MS)
  return promisify(brotliCompress)(JSON.stringify(reel), withQuality(QUALITY.slow))
}

export function unpackReel(packed: Uint8Array): Reel {
  return JSON.parse(brotliDecompressSync(packed, { maxOutputLength: MOST_REEL_BYTES }).toString()) as Reel
}
