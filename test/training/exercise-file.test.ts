import * as fc from 'fast-check'
import iconv from 'iconv-lite'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { rehearse } from '../../main/training/attempt/setting.ts'
import { readExercise } from '../../main/training/course/read-exercise.ts'
import { Refusal } from '../../main/user-error.ts'
import { rangertorn, tempFolder } from '../support/program.ts'
import { openTower } from '../support/tower.ts'
import { addition, EXAMPLE, EXAMPLE_FILE } from '../support/training.ts'

function read(content) {
  const exercise = readExercise('mine.yaml', Buffer.from(content))
  rehearse(exercise)
  return { ...exercise, source: null, setup: exercise.setup.map(({ command }) => command) }
}

test.each([
  ['with Windows line ends and a byte-order mark', `\ufeff${EXAMPLE.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', iconv.encode(EXAMPLE, 'utf-16')],
  ['in Windows-1252', iconv.encode(EXAMPLE, 'windows-1252')],
  ['as JSON', JSON.stringify(parse(EXAMPLE), null, '\t')],
])('a file %s is read the same', (_, content) => {
  expect(read(content)).toEqual(read(EXAMPLE))
})

test.each(
  [
    ['format: 1', 'format: 2', 'line 1: this Rangertorn reads only "format: 1"'],
    ['par: 4', 'parr: 4', 'line 7: there is no field "parr"'],
    ['par: 4', 'par: soon', 'line 7: "par" is wrong'],
    ['par: 4', 'id: twice', 'line 7: this is not valid YAML'],
    ['par: 4', 'yard: malmö', 'line 7: the yard must be one of: gavle'],
    ['par: 4', 'weather: rain', 'line 7: the weather is'],
    [', sv: En trög växel', '', 'line 4: the field "sv" is missing'],
    ['kind: exercise', 'kind: lesson', 'line 13: the field "say" is missing'],
    ['12x2', 'twelve', 'line 6: the train cannot be read'],
    ['12x2', '31', 'line 6: the desk refuses this. 101.txt: cut 2 is for track 31'],
    ['groups, ', '', 'line 8: the desk refuses this. No track group'],
    ['slowPoint 2', 'slowPoint 77', 'line 11: "cause slowPoint 77" names nothing'],
    ['cause slowPoint 2', 'cause lostShunt T1', 'line 11: "cause lostShunt T1" names nothing'],
    ['cause slowPoint 2', 'cause rain', 'line 11: "cause rain" is no action'],
    ['cause slowPoint 2', 'reason', 'line 11: "reason" is for the trainee'],
    ['cut 1-2 gone', 'cut 9 gone', 'line 10: "cut 9 gone" names nothing'],
    ['all reported', 'told nonsense', 'line 13: "told nonsense" is no condition'],
    ['    hints', '   hints', 'line 14: this is not valid YAML'],
    [EXAMPLE, '', 'line 1: an exercise is a list of fields'],
    [EXAMPLE, '#'.repeat(500_001), 'is larger than an exercise can be'],
    [EXAMPLE, '['.repeat(50_000), 'this is not valid YAML'],
  ].map(([from, to, cause]) => [cause, from, to]),
)('a bad file is refused: %s', (cause, from, to) => {
  expect(() => read(EXAMPLE.replace(from, to))).toThrow(cause)
})

test('any slip of the keyboard gives an exercise or a refusal', () => {
  const slip = fc.tuple(
    fc.nat(EXAMPLE.length),
    fc.nat(12),
    fc.constantFrom('', ' ', '\n', ':', '-', '0', '*a', '&a ', '"', '[', '!', '99', '\0'),
  )
  const outcome = (slips) => {
    try {
      return (
        read(
          slips.reduce(
            (text, [at, length, typed]) => text.slice(0, at) + typed + text.slice(at + length),
            EXAMPLE,
          ),
        ).kind === 'exercise'
      )
    } catch (error) {
      return error instanceof Refusal
    }
  }
  return fc.assert(fc.property(fc.array(slip, { maxLength: 3 }), outcome), { seed: 1, numRuns: 400 })
})

test('own exercises follow the shipped ones, a bad one is named, and a replaced one is kept', async () => {
  const rig = await openTower().write(addition(EXAMPLE), addition(EXAMPLE.replace('par: 4', 'par: 5')))
  const folder = join(rig.folder, 'exercises')
  writeFileSync(join(folder, 'bad.yml'), 'format: 1\nid: [')
  const { exercises, problems } = rig.tower.school.course.list()
  expect([exercises.at(-1), problems]).toMatchObject([
    { id: 'slow-point', isOwn: true },
    [{ params: { file: 'bad.yml', line: 2 } }],
  ])
  expect(readFileSync(join(folder, 'slow-point.yaml.old'), 'utf8')).toBe(EXAMPLE)
  expect(await rig.denial(addition(EXAMPLE.replace('id: slow-point', 'id: exam')))).toBe('exerciseIdTaken')
})

describe('rangertorn exercise', () => {
  function run(...args) {
    const { path, remove } = tempFolder()
    onTestFinished(remove)
    mkdirSync(join(path, 'exercises'))
    writeFileSync(join(path, 'exercises', 'bad.yaml'), EXAMPLE.replace('par:', 'parr:'))
    return rangertorn('exercise', ...args.map((arg) => arg.replace('DATA', path)), '--data', path)
  }

  test('list gives ids, titles and yards, and warns of a bad file', () => {
    const { status, stdout, stderr } = run('list', '--json')
    expect([status, JSON.parse(stdout)[0], stderr]).toMatchObject([
      0,
      { id: 'first-train', title: 'Your first train', yard: 'gavle' },
      expect.stringContaining('bad.yaml, line 7'),
    ])
  })

  test('run plays an id or a file, and exits with 1 if it is not passed', () => {
    const [model, idle] = [
      run('run', EXAMPLE_FILE, '--json'),
      run('run', 'override', '--operator', 'idle', '--json'),
    ]
    expect([model.status, JSON.parse(model.stdout)]).toMatchObject([0, { passed: true, score: 100 }])
    expect([idle.status, JSON.parse(idle.stdout)]).toMatchObject([
      1,
      { passed: false, score: 0, items: [{ id: 'done', points: 0 }] },
    ])
  })

  test.each([
    ['nonsense', 'There is no lesson or exercise "nonsense".'],
    ['DATA/exercises/bad.yaml', 'bad.yaml, line 7: there is no field "parr".'],
    ['DATA/none.yaml', 'there is no such file'],
  ])('run %s is bad input', (name, cause) => {
    expect(run('run', name)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) })
  })
})
