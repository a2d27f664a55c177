import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs'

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
