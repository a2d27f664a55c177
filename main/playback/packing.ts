import { setImmediate as nextTurn } from 'node:timers/promises'
import { brotliCompressSync, brotliDecompressSync, constants, createBrotliCompress } from 'node:zlib'
import type { Reel } from '../../shared/playback/reel.ts'

// A reel is stored in one of two ways. Alone, it is JSON under Brotli. In a run, it is `IN_RUN`, its place in the run,
// and a piece of one Brotli stream that has a line of JSON for each reel, so that it can refer to those before it.

/** Slow packing takes about 160 ms for a reel. Quick packing takes a twentieth of that, and half as much room again. */
const QUALITY = { slow: 10, quick: 5 }
/** No Brotli stream begins with this byte. */
const IN_RUN = 0x11
const HEADER_BYTES = 2
/** A shift of eight hours. A reel is read by unpacking the run up to it. */
const MOST_REELS_IN_RUN = 24
/** 2 MB, which is about half a shift. The packer holds some ten times that. */
const WINDOW_BITS = 21
/** Far more than any run, so that a forged one cannot use up the memory. */
const MOST_BYTES = 256_000_000
const MOST_BYTES_IN_RUN = 16_000_000
const LINE_END = 0x0a

/** Alone, and on the calling thread, for a reel that cannot wait. */
export function packReel(reel: Reel): Uint8Array {
  return brotliCompressSync(JSON.stringify(reel), {
    params: { [constants.BROTLI_PARAM_QUALITY]: QUALITY.quick },
  })
}

/** Packs reels one after another, on one of Node's own threads. Each that it has packed must be logged, in order. */
export class ReelRun {
  private readonly stream = createBrotliCompress({
    params: { [constants.BROTLI_PARAM_QUALITY]: QUALITY.slow, [constants.BROTLI_PARAM_LGWIN]: WINDOW_BITS },
  })
  private readonly pieces: Buffer[] = []
  private reels = 0
  private bytes = 0

  constructor() {
    // A failure reaches the reel that is being packed.
    this.stream.on('data', (piece: Buffer) => this.pieces.push(piece)).on('error', () => undefined)
  }

  get isFull(): boolean {
    return this.reels >= MOST_REELS_IN_RUN || this.bytes >= MOST_BYTES_IN_RUN
  }

  async pack(reel: Reel): Promise<Uint8Array> {
    const line = `${JSON.stringify(reel)}\n`
    this.bytes += line.length
    this.stream.write(line)
    await new Promise<void>((resolve) => this.stream.flush(constants.BROTLI_OPERATION_FLUSH, resolve))
    // The stream hands its last piece on in a later turn.
    await nextTurn()
    if (this.stream.destroyed) throw new Error('The run has been closed.')
    return Buffer.concat([Buffer.from([IN_RUN, this.reels++]), ...this.pieces.splice(0)])
  }

  close(): void {
    this.stream.destroy()
  }
}

/** How many of the shift's reels just before this one are needed to unpack it. */
export function reelsNeededBefore(packed: Uint8Array): number {
  return packed[0] === IN_RUN ? (packed[1] ?? 0) : 0
}

/** `before` has the reels that it needs, oldest first. */
export function unpackReel(packed: Uint8Array, before: readonly Uint8Array[] = []): Reel {
  const text = textOf([...before, packed])
  return JSON.parse(text.subarray(text.lastIndexOf(LINE_END, -2) + 1).toString()) as Reel
}

/** All of a shift's, oldest first. */
export function* unpackReels(all: readonly Uint8Array[]): Generator<Reel> {
  const starts = all.flatMap((packed, place) => (reelsNeededBefore(packed) === 0 ? place : []))
  for (const [index, start] of starts.entries())
    for (const line of textOf(all.slice(start, starts[index + 1]))
      .toString()
      .trimEnd()
      .split('\n'))
      yield JSON.parse(line) as Reel
}

function textOf(run: readonly Uint8Array[]): Buffer {
  const isAlone = run[0]?.[0] !== IN_RUN
  return brotliDecompressSync(
    Buffer.concat(run.map((packed) => packed.subarray(isAlone ? 0 : HEADER_BYTES))),
    {
      maxOutputLength: MOST_BYTES,
      finishFlush: isAlone ? constants.BROTLI_OPERATION_FINISH : constants.BROTLI_OPERATION_FLUSH,
    },
  )
}
