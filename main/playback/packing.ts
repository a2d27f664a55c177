import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'
import type { Reel } from '../../shared/playback/reel.ts'

/** The tower's thread does the packing. This takes about one of its ticks; the next quality takes four. */
const QUALITY = 10
/** Far more than any reel, so that a forged one cannot use up the memory. */
const MOST_REEL_BYTES = 64_000_000

export function packReel(reel: Reel): Uint8Array {
  return brotliCompressSync(JSON.stringify(reel), { params: { [constants.BROTLI_PARAM_QUALITY]: QUALITY } })
}

export function unpackReel(packed: Uint8Array): Reel {
  return JSON.parse(brotliDecompressSync(packed, { maxOutputLength: MOST_REEL_BYTES }).toString()) as Reel
}
