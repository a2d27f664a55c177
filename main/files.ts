import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { causeOf, UserError } from './user-error.ts'

/** After a power cut the name has the old file or the whole of the new one. */
export function putInPlace(partial: string, file: string): void {
  const handle = openSync(partial, 'r+')
  try {
    fsyncSync(handle)
  } finally {
    closeSync(handle)
  }
  renameSync(partial, file)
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
