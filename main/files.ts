import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { causeOf, codeOf, HELD_OPEN, UserError } from './user-error.ts'

/** What Windows says when another program has either file open. */
const HELD_CODES = ['EPERM', 'EACCES', 'EBUSY']
const RETRY_EVERY_MS = 20
const OWNER_MAY_WRITE = 0o200

/** A virus scanner lets go of a file within about this long. */
let patienceMs = 2000

/** For a thread that must not stand still. */
export function waitForHeldFilesAtMost(ms: number): void {
  patienceMs = ms
}

/** Windows cannot rename a file that is open, nor over one, so there it is tried for a while. */
export function renameFile(from: string, to: string): void {
  const untilMs = performance.now() + patienceMs
  for (;;) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (process.platform !== 'win32' || !HELD_CODES.includes(codeOf(error))) throw error
      const inTheWay = statSync(to, { throwIfNoEntry: false })
      if (inTheWay?.isDirectory()) throw new UserError('it is a folder')
      if (inTheWay && !(inTheWay.mode & OWNER_MAY_WRITE)) throw new UserError('it is read-only')
      if (performance.now() >= untilMs) throw new UserError(HELD_OPEN)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_EVERY_MS)
    }
  }
}

/** After a power cut the name has the old file or the whole of the new one. */
export function putInPlace(partial: string, file: string): void {
  const handle = openSync(partial, 'r+')
  try {
    fsyncSync(handle)
  } finally {
    closeSync(handle)
  }
  renameFile(partial, file)
}

export function writeWhole(file: string, content: string | Uint8Array): void {
  const partial = `${file}.partial`
  try {
    writeFileSync(partial, content)
    putInPlace(partial, file)
  } finally {
    if (existsSync(partial)) rmSync(partial)
  }
}

/** Reads one byte past `mostBytes` at most: enough to tell that a file is too large, however large it is. */
export function readInput(file: string, mostBytes: number): Buffer {
  let handle: number | undefined
  try {
    handle = openSync(file, 'r')
    const bytes = Buffer.allocUnsafe(mostBytes + 1)
    let length = 0
    for (let read = -1; read !== 0 && length < bytes.length; length += read) {
      read = readSync(handle, bytes, length, bytes.length - length, null)
    }
    return Buffer.from(bytes.subarray(0, length))
  } catch (error) {
    throw new UserError(`${file} cannot be read: ${causeOf(error)}.`)
  } finally {
    if (handle !== undefined) closeSync(handle)
  }
}

export function writeOutput(file: string, content: string | Uint8Array): void {
  if (/\.sqlite(-wal|-shm)?$/i.test(file) && existsSync(file))
    throw new UserError(`${file} is a log, and has been left as it is. Name another file.`)
  try {
    writeWhole(file, content)
  } catch (error) {
    throw new UserError(`${file} cannot be written: ${causeOf(error)}.`)
  }
}
