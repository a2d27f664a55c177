import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { passOn, STOP_SIGNALS } from '../stop-signals.ts'

// The package's `bin`. SQLite's driver crashes an older Node, so nothing that uses it is loaded before this check.
const OLDEST_NODE = 22
const PROGRAM = join(dirname(fileURLToPath(import.meta.url)), 'cli.cjs')
const load = createRequire(import.meta.url)

if (parseInt(process.versions.node) >= OLDEST_NODE) load(PROGRAM)
else restartUnder(packagedNode())

function packagedNode(): string | undefined {
  const name = process.platform === 'win32' ? 'node.exe' : 'node'
  return load.resolve
    .paths('node')
    ?.map((modules) => join(modules, 'node', 'bin', name))
    .find((file) => existsSync(file))
}

function restartUnder(node: string | undefined): void {
  const giveUp = (): never => {
    console.error(
      `Node ${process.versions.node} is too old for Rangertorn. Install Node ${OLDEST_NODE} or later.`,
    )
    process.exit(2)
  }
  if (node === undefined) return giveUp()
  // The channel closes however this process dies, which tells the workstation to end its shift.
  const child = spawn(node, [PROGRAM, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  })
  for (const signal of STOP_SIGNALS) process.on(signal, () => passOn(signal, child))
  child.on('error', giveUp).on('exit', (code) => process.exit(code ?? 1))
}
