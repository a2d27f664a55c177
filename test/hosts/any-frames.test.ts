import * as fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { openWorkstation } from '../../main/hosts/open-workstation.ts'
import { commandSchema } from '../../shared/commands.ts'
import { requestSchema } from '../../shared/office.ts'
import { queryLog, tempFolder } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { serveAtHand } from '../support/tower-at-hand.ts'

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.FRAMES ?? 150) }
const STOP = { type: 'signal', signal: 'stop' }
const nested = (depth, open = '[', close = ']') => `${open.repeat(depth)}0${close.repeat(depth)}`

/** A real type with its real fields, each holding anything: what gets furthest before it is refused. */
function nearly(schema, value) {
  const shapes = schema.options.flatMap((option) => option.options ?? option).map(({ shape }) => shape)
  return fc.constantFrom(...shapes).chain(({ type, ...fields }) =>
    fc.record({
      ...Object.fromEntries(Object.keys(fields).map((name) => [name, value])),
      type: fc.constant(type.value),
    }),
  )
}

/** As JSON text, since the deep ones cannot be written from a value. */
const DEEP = '"deep"'
const value = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom('deep', 'stop', '__proto__', 1, 1e308, true, { toString: 1, constructor: null }),
)
const textOf = (values) =>
  fc
    .tuple(values, fc.constantFrom(nested(6000), nested(6000, '{"a":', '}'), nested(31)))
    .map(([each, deep]) => JSON.stringify(each).replaceAll(DEEP, deep))
const malformed = (schema) =>
  textOf(fc.oneof(value, nearly(schema, value))).filter((text) => !schema.safeParse(JSON.parse(text)).success)

let folder, server, display

beforeAll(async () => {
  folder = tempFolder()
  server = await serveAtHand(folder.path, '--seed', '1')
  display = await connectTo(server.address)
})
afterAll(async () => {
  await server.stop()
  folder.remove()
})

test('any malformed frame is refused in a short answer, and the tower goes on', async () => {
  const commands = fc.oneof(
    malformed(commandSchema).filter((text) => !('ask' in Object(JSON.parse(text)))),
    malformed(commandSchema).map((text) => `${text.slice(0, -1)}\\`),
    fc.string({ unit: 'binary' }),
  )
  await fc.assert(
    fc.asyncProperty(
      commands,
      malformed(requestSchema),
      fc.oneof(fc.integer(), fc.string()),
      async (command, ask, id) => {
        const [answer, reply] = await Promise.all([
          display.sendText(command),
          display.sendText(`{"id":${JSON.stringify(id)},"ask":${ask}}`, id),
        ])
        expect([answer.reason.code, reply.reason.code]).toEqual(['malformedCommand', 'malformedRequest'])
        expect(answer.text.length + reply.text.length).toBeLessThan(1100)
      },
    ),
    RUNS,
  )
  expect(queryLog(folder.path, 'SELECT DISTINCT type FROM commands')).toEqual([{ type: 'malformed' }])
  expect(await display.command(STOP)).toEqual({ accepted: true })
})

test('a request whose id is 6,000 nested lists is refused with no id, and not carried out', async () => {
  const reply = await display.sendText(`{"id":${nested(6000)},"ask":{"type":"signOff"}}`, null)
  expect([reply.reason.code, await display.command(STOP)]).toEqual(['malformedRequest', { accepted: true }])
})

test('a frame of millions of brackets is refused, and brackets in a text do not count', async () => {
  expect((await display.sendText(nested(2_000_000))).reason.code).toBe('malformedCommand')
  const reply = await display.ask({ type: 'findWagon', number: '[\\"'.repeat(400_000) })
  expect(reply.text).toContain('number: Too big')
})

test('what only a window can send is refused too', async () => {
  const own = tempFolder()
  const opened = openWorkstation({ data: own.path, weather: 'summer', fill: 0 }, () => ({}))
  const circle = { type: 'note' }
  circle.text = circle
  const holes = { type: 'reroute', track: 1, cuts: new Array(2 ** 32 - 1) }
  const all = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true }
  const anything = fc.anything({
    ...all,
    withBoxedValues: true,
    withSparseArray: true,
    withNullPrototype: true,
  })
  const property = fc.asyncProperty(
    fc.oneof(anything, nearly(commandSchema, anything), nearly(requestSchema, anything)),
    async (input) => {
      fc.pre(
        [commandSchema, requestSchema].every((schema) => input === holes || !schema.safeParse(input).success),
      )
      expect((await opened.workstation.command(input)).reason.code).toBe('malformedCommand')
      expect((await opened.workstation.ask(input)).reason.code).toBe('malformedRequest')
    },
  )
  try {
    await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2, examples: [[circle], [holes]] })
  } finally {
    opened.end()
    own.remove()
  }
})
