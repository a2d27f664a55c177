import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { BIN } from '../support/program.ts'
import { memoryMb } from './processes.ts'

export async function secondsFor(work) {
  const startedMs = performance.now()
  await work()
  return (performance.now() - startedMs) / 1000
}

/** The whole command, from its start to its exit. */
export const command = (folder, ...args) => commandOf(BIN, folder, ...args)

export async function commandOf(program, folder, ...args) {
  const found = { peakMb: 0, progressLines: 0 }
  found.seconds = await secondsFor(async () => {
    const child = spawn(process.execPath, [program, ...args, '--data', folder])
    const watch = setInterval(() => (found.peakMb = memoryMb(child.pid, 'VmHWM') ?? found.peakMb), 20)
    child.stdout.resume()
    child.stderr.on('data', (text) => (found.progressLines += String(text).split('%').length - 1))
    const [status] = await once(child, 'exit')
    clearInterval(watch)
    if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}`)
  })
  return found
}
