import { setTimeout } from 'node:timers/promises'
import { BIN, startServing } from './program.ts'
import { connectTo } from './socket.ts'

/** The built `rangertorn class`, on loopback. */
export async function holdClass(folder, ...args) {
  const port = args.includes('--port') ? [] : ['--port', '0']
  // With --json, the first line has both addresses.
  const server = await startServing([BIN, 'class', '--no-open', '--json', '--data', folder, ...port, ...args])
  const { instructor, join, code } = JSON.parse(server.address)
  const { origin } = new URL(join)

  async function tryJoining(fields) {
    const response = await fetch(`${origin}/join`, {
      method: 'POST',
      body: JSON.stringify({ code, ...fields }),
    })
    return { status: response.status, ...(await response.json()) }
  }

  /** A trainee's display, once it has a desk. */
  async function sitAt(desk) {
    const display = Object.assign(await connectTo(origin + desk), { desk })
    await display.until(({ office }) => office?.desk.shift)
    return display
  }

  return {
    ...server,
    instructor,
    join,
    code,
    origin,
    tryJoining,
    sitAt,
    seat: async (name) => sitAt((await tryJoining({ name })).desk),
    teach: () => connectTo(instructor.replace('?school', '')),
  }
}

/** Asks until the reply is as it should be. */
export async function askUntil(display, request, isSo) {
  for (;;) {
    const { result } = await display.ask(request)
    if (isSo(result)) return result
    await setTimeout(50)
  }
}
