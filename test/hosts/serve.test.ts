import { on, once } from 'node:events'
import { request } from 'node:http'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { queryLog, rangertorn, ROOT, serve, startServing, tempFolder } from '../support/program.ts'

let folder

beforeEach(() => void (folder = tempFolder()))
afterEach(() => folder.remove())

describe('serve', () => {
  let server, url

  beforeEach(async () => {
    server = await serve(folder.path)
    url = new URL(server.address)
  })
  afterEach(() => server.stop())

  async function ask(path, headers = {}, method = 'GET') {
    const [response] = await once(
      request({ host: url.hostname, port: url.port, path, headers, method }).end(),
      'response',
    )
    return response.resume()
  }

  async function connect(path = url.pathname, options = { origin: url.origin }) {
    const socket = new WebSocket(`ws://${url.host}${path}tower`, options)
    const frames = on(socket, 'message')
    await once(socket, 'open')
    const next = async (kind) => JSON.parse((await frames.next()).value[0])[kind] ?? next(kind)
    const send = (text) => (socket.send(text), next('answer'))
    return { socket, next, send, command: (command) => send(JSON.stringify(command)) }
  }

  test('gives the desk at a loopback address with a token, under a strict policy', async () => {
    expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/)
    const { statusCode, headers } = await ask(url.pathname)
    expect(statusCode).toBe(200)
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/)
    expect(headers['content-security-policy']).not.toContain('unsafe')
    expect((await ask(url.pathname.slice(0, -1))).headers.location).toBe(url.pathname)
    expect((await ask(url.pathname, { host: `localhost:${url.port}` })).statusCode).toBe(200)
  })

  test('has a new token each time', async () => {
    await server.stop()
    server = await serve(folder.path)
    expect(new URL(server.address).pathname).not.toBe(url.pathname)
  })

  test('refuses a page without the token, from another host or origin, or outside the desk', async () => {
    const answers = await Promise.all([
      ask('/'),
      ask(`/${'0'.repeat(32)}/`),
      ask(url.pathname, { host: `desk.invalid:${url.port}` }),
      ask(url.pathname, { origin: 'http://desk.invalid' }),
      ask(`${url.pathname}../main/cli.cjs`),
      ask(url.pathname, {}, 'POST'),
    ])
    expect(answers.map(({ statusCode }) => statusCode)).toEqual([403, 403, 403, 403, 404, 405])
  })

  test('refuses a socket without the token, or without the desk’s own host and origin', async () => {
    const host = `desk.invalid:${url.port}`
    await expect(connect('/')).rejects.toThrow('403')
    await expect(connect(url.pathname, {})).rejects.toThrow('403')
    await expect(connect(url.pathname, { origin: 'http://127.0.0.1:1' })).rejects.toThrow('403')
    await expect(connect(url.pathname, { origin: `http://${host}`, headers: { host } })).rejects.toThrow(
      '403',
    )
  })

  test('sends everything first, then changes, and answers each command', async () => {
    const { next, send, command } = await connect()
    expect(await next('update')).toMatchObject({ yard: { id: 'gavle' }, signal: 'stop' })
    expect(await next('update')).not.toHaveProperty('yard')
    expect(await send('{ not json')).toMatchObject({ accepted: false, reason: { code: 'malformedCommand' } })
    expect(await command({ type: 'pressKey', key: 30 })).toMatchObject({
      text: 'There is no track 30 in this yard.',
    })
    expect(await command({ type: 'pressKey', key: 3 })).toEqual({ accepted: true })
  })

  test('drops a display that sends too much, and goes on', async () => {
    const { socket } = await connect()
    socket.on('error', () => undefined).send('x'.repeat(21_000_000))
    await new Promise((resolve) => socket.on('close', resolve))
    expect(await (await connect()).command({ type: 'pressKey', key: 3 })).toEqual({ accepted: true })
  })

  test('ends the shift when it is interrupted', async () => {
    await connect()
    expect(await server.stop('SIGINT')).toBe(0)
    expect(queryLog(folder.path, 'SELECT kind FROM records')).toEqual([
      { kind: 'shiftStart' },
      { kind: 'yardState' },
      { kind: 'playback' },
      { kind: 'shiftEnd' },
    ])
  })

  test('says so when the port is taken', () => {
    const { status, stderr } = rangertorn('serve', '--port', url.port, '--data', join(folder.path, 'other'))
    expect([status, stderr]).toEqual([
      2,
      `Port ${url.port} cannot be used: another program has it. --port 0 picks a free one.\n`,
    ])
  })
})

describe('npm start', () => {
  test.runIf(process.platform === 'linux').each([
    ['There is no display', { DISPLAY: '', WAYLAND_DISPLAY: '' }],
    [
      'Electron’s binary could not be fetched',
      { WAYLAND_DISPLAY: 'none', ELECTRON_OVERRIDE_DIST_PATH: join(ROOT, 'no-such-folder') },
    ],
  ])('says "%s" in one line, and serves the desk', async (why, env) => {
    const args = [join(ROOT, 'scripts/start.ts'), '--data', folder.path, '--port', '0', '--no-open']
    const server = await startServing(args, { env: { ...process.env, ...env } })
    onTestFinished(() => server.stop())
    expect((await fetch(server.address)).status).toBe(200)
    expect(server.errors().split('\n')[0]).toBe(`${why}, so the desk is served to a browser.`)
    expect(await server.stop()).toBe(0)
  })
})
