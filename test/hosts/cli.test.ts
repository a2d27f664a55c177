import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { fixture, queryLog, rangertorn, ROOT, serve, tempFolder } from '../support/program.ts'

const SMALL = fixture('small.csv')
let folder

beforeEach(() => void (folder = tempFolder()))
afterEach(() => folder.remove())

const hump = (...args) => rangertorn('hump', ...args, '--data', folder.path)

function written(name, content) {
  writeFileSync(join(folder.path, name), content)
  return join(folder.path, name)
}

function expectRefusal({ status, stdout, stderr }, cause) {
  expect(stderr).toMatch(cause)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect([status, stdout]).toEqual([2, ''])
}

describe('hump', () => {
  test('works the reference train, and logs every cut in a training shift', () => {
    const { status, stdout } = hump(join(ROOT, 'examples/reference-train.csv'), '--json')
    const report = JSON.parse(stdout)
    expect(status).toBe(0)
    expect(report).toMatchObject({ misrouted: 0, stalled: 0, derailed: 0 })
    expect(report.seconds).toBeLessThan(600)
    expect(report.cuts).toHaveLength(35)
    expect(Object.keys(report.cuts[0])).toEqual(
      expect.arrayContaining([
        'number',
        'wagons',
        'track',
        'reached',
        'entrySpeed',
        'exitSpeed',
        'couplingSpeed',
        'gap',
      ]),
    )
    expect(queryLog(folder.path, 'SELECT number, wagons, ordered AS track, reached FROM cut_report')).toEqual(
      report.cuts.map(({ number, wagons, track, reached }) => ({ number, wagons, track, reached })),
    )
    expect(queryLog(folder.path, 'SELECT kind, simulated FROM shifts')).toEqual([
      { kind: 'training', simulated: 1 },
    ])
  })

  test('prints a table and a summary that says it is simulated', () => {
    const { stdout } = hump(SMALL)
    expect(stdout).toMatch(/^Cut +Wagons +Track +Reached/)
    expect(stdout).toMatch(/^ +3 +1 +24 +24 +\d\.\d\d +\d\.\d\d/m)
    expect(stdout).toMatch(/6 wagons in 4 cuts, humped in \d+ s \(simulated: Gävle, summer, seed 1\)/)
  })

  test('gives the same run for the same options, and another for any other', () => {
    const runs = [[], ['--seed', '2'], ['--weather', 'winter'], ['--fill', '0'], ['--seed', '1']]
    const printed = runs.map((options) => hump(SMALL, '--json', ...options).stdout)
    expect(new Set(printed).size).toBe(4)
    expect(printed[4]).toBe(printed[0])
  })

  test('takes a yard file', () => {
    const yard = written(
      'own.json',
      '\ufeff' + JSON.stringify({ ...SHIPPED_YARDS.get('gavle'), id: 'own', name: 'Own' }),
    )
    expect(hump(SMALL, '--yard', yard).stdout).toContain('simulated: Own')
  })

  test('refuses a track that the yard lacks', () => {
    expectRefusal(hump(written('far.csv', 'track\n3\n31\n')), 'far.csv: cut 2 is for track 31')
  })

  test('is refused while a tower holds the folder', async () => {
    const server = await serve(folder.path)
    const result = hump(SMALL)
    await server.stop()
    expectRefusal(result, '--data')
  })

  test.each([
    ['a missing bill', () => ['nowhere.csv'], 'nowhere.csv cannot be read: there is no such file'],
    ['a folder for a bill', () => [folder.path], 'it is a folder'],
    ['a bad bill', () => [written('bad.csv', 'track\n1\nx\n')], 'bad.csv, line 3: track is "x"'],
    [
      'an unknown yard',
      () => [SMALL, '--yard', 'hallsberg'],
      'neither a file nor a known yard (gavle, ange, connellsville, sundbyberg, greene-junction)',
    ],
    [
      'a yard that is not JSON',
      () => [SMALL, '--yard', written('y.json', '{\n"id": "a"\n"name": 1}')],
      'line 3: this is not valid JSON (comma expected)',
    ],
    [
      'JSON that is not a yard',
      () => [SMALL, '--yard', written('y.json', '{}')],
      'y.json is not a valid yard',
    ],
    [
      'a yard in an old code page',
      () => [SMALL, '--yard', written('y.json', Buffer.from('{"name": "Gävle"}', 'latin1'))],
      'it is not Unicode text',
    ],
    ['a fill above 1', () => [SMALL, '--fill', '60'], 'from 0 to 1'],
    ['a seed that is no number', () => [SMALL, '--seed', '1e3'], 'whole number'],
    ['unknown weather', () => [SMALL, '--weather', 'fog'], 'summer, winter'],
    ['a misspelt flag', () => [SMALL, '--sead', '2'], 'Did you mean --seed'],
  ])('refuses %s, and starts no log', (_, args, cause) => {
    expectRefusal(hump(...args()), cause)
    expect(existsSync(join(folder.path, 'rangertorn.sqlite'))).toBe(false)
  })
})

describe('bill', () => {
  test('prints the wagons and their sums', () => {
    const { stdout, stderr } = rangertorn('bill', SMALL)
    expect(stdout).toMatch(/^ +2 +2 +21 74 3183 560-2 +Luleå +12\.3 +30\.0 +2 +yes +careful$/m)
    expect(stdout).toContain('Train small: 6 wagons in 4 cuts, 72.9 m, 179.7 t.')
    expect(stderr).toBe('')
  })

  test('gives JSON, with warnings there and on standard error', () => {
    const { stdout, stderr } = rangertorn('--json', 'bill', written('4711.csv', 'track,colour\n5,red\n'))
    const wagon = {
      id: null,
      destination: null,
      lengthM: 10.5,
      weightT: 28,
      axles: 2,
      loaded: true,
      handling: 'normal',
    }
    expect(JSON.parse(stdout)).toEqual({
      train: '4711',
      cuts: [{ track: 5, wagons: [wagon] }],
      warnings: [expect.stringContaining('"colour" is not known')],
    })
    expect(stderr).toContain('"colour" is not known')
  })
})

test('the version is the package’s, and bad usage exits with 2', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  expect(rangertorn('--version')).toMatchObject({ status: 0, stdout: `${version}\n` })
  expectRefusal(rangertorn(), 'Usage: rangertorn')
  expectRefusal(rangertorn('shunt'), "unknown command 'shunt'")
})
