import Sqlite from 'better-sqlite3'
import { spawn, spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

export const ROOT = join(import.meta.dirname, '../..')
export const BIN = join(ROOT, 'out/main/rangertorn.cjs')

export const fixture = (name) => join(ROOT, 'test/fixtures', name)

export function tempFolder() {
  const path = mkdtempSync(join(tmpdir(), 'rangertorn-test-'))
  return { path, remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }) }
}

/** An environment whose usual data folder, and so whose settings, are under `home`. */
export function atHome(home) {
  return { ...process.env, HOME: home, XDG_DATA_HOME: join(home, 'data'), LOCALAPPDATA: join(home, 'data') }
}

/** With no --data, a command must not find the settings of whoever runs the tests. */
const NOBODYS_HOME = join(tmpdir(), `rangertorn-test-${randomUUID()}`)

export function rangertorn(...args) {
  return rangertornAt(NOBODYS_HOME, ...args)
}

export function rangertornAt(home, ...args) {
  return spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', env: atHome(home) })
}

/** Starts a program that serves the desk, and waits for its address. */
export async function startServing(args, options = {}, program = process.execPath) {
  const child = spawn(program, args, options)
  let errors = ''
  child.stderr.on('data', (text) => (errors += text))
  const exited = once(child, 'close')
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), exited.then(() => [])])
  if (!address) throw new Error(`The desk was not served: ${errors}`)
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal)
    return (await exited)[0]
  }
  return { address, child, stop, errors: () => errors }
}

export function serve(folder, ...args) {
  return startServing([BIN, 'serve', '--port', '0', '--no-open', '--data', folder, ...args])
}

/** Reads the log from outside, as an auditor's own tool would. */
export function queryLog(folder, sql) {
  const database = new Sqlite(join(folder, 'rangertorn.sqlite'), { readonly: true })
  try {
    return database.prepare(sql).all()
  } finally {
    database.close()
  }
}
