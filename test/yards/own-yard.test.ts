import * as fc from 'fast-check'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { Tower } from '../../main/workstation/tower.ts'
import { warningsAbout } from '../../main/yards/appraise.ts'
import { readYardFile, yardJsonSchema } from '../../main/yards/yard-file.ts'
import { designSchema, FITTINGS, usualHeightM } from '../../shared/yard/design.ts'
import { layOut, stopLineM } from '../../shared/yard/layout.ts'
import { designedFile } from '../../shared/yard/office.ts'
import { DESK_KINDS } from '../../shared/yard/schema.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { rangertorn, ROOT, tempFolder } from '../support/program.ts'
import { billOf, gavle, openRig, shipped } from '../support/rig.ts'
import { OLLE, openTower, override } from '../support/tower.ts'

const DESIGN = {
  id: 'own',
  name: 'Own',
  groups: [3, 4],
  lengthsM: [300],
  heightM: 2,
  desk: 'magazines',
  equipment: 'skateMen',
}
const bytesOf = (more) => Buffer.from(designedFile({ ...DESIGN, ...more }))
const made = (more) => readYardFile(bytesOf(more)).yard
const adding = (more) => ({ type: 'addYard', fileName: 'own.json', base64: bytesOf(more).toString('base64') })
const choosing = (yard) => ({ type: 'chooseYard', yard })
const SIGN_OFF = { type: 'signOff' }
const SIGN_ON = { type: 'signOn', person: { name: OLLE.name }, kind: 'duty' }

test('any answers give a valid yard, with the tracks, lengths and height that were asked for', () =>
  fc.assert(
    fc.property(
      fc.record({
        groups: fc
          .array(fc.integer({ min: 2, max: 14 }), { minLength: 1, maxLength: 8 })
          .filter((each) => designSchema.shape.groups.safeParse(each).success),
        lengthsM: fc.array(fc.integer({ min: 200, max: 1500 }), { minLength: 1, maxLength: 8 }),
        heightM: fc.integer({ min: 10, max: 40 }).map((dm) => dm / 10),
        desk: fc.constantFrom(...DESK_KINDS),
        equipment: fc.constantFrom(...FITTINGS),
      }),
      (answers) => {
        const { problems, yard } = readYardFile(bytesOf(answers))
        expect(problems).toBeUndefined()
        const { tracks, heightAt } = layOut(yard)
        expect(tracks.map((track) => [track.group, Math.round(stopLineM(track) - track.headM)])).toEqual(
          answers.groups.flatMap((count, group) =>
            Array(count).fill([group, answers.lengthsM[group] ?? answers.lengthsM.at(-1)]),
          ),
        )
        expect(-heightAt(tracks[0].fromM)).toBeCloseTo(answers.heightM, 1)
      },
    ),
    { seed: 1, numRuns: 100 },
  ))

test.each([
  ['magazines', 'dowty', [10, 10, 10, 10]],
  ['plugBoard', 'huber', [7]],
  ['levers', 'trackRetardersAndTrolleys', [3, 2, 4]],
])('a made yard with %s and %s humps a train', (desk, equipment, groups) => {
  const yard = made({ desk, equipment, groups, heightM: usualHeightM(groups) })
  const tracks = [1, yard.tracks.length, 2, 6, 3]
  expect(warningsAbout(yard)).toEqual([])
  expect(humpTrain(openRig({ yard }).do(billOf(tracks)).shift).cuts.map(({ reached }) => reached)).toEqual(
    tracks,
  )
})

describe('warnings', () => {
  const codesFor = (yard) => warningsAbout(yard).map(({ code }) => code)

  test('the shipped yards have none', () => {
    expect([...SHIPPED_YARDS.keys()].flatMap((id) => codesFor(shipped(id)))).toEqual([])
  })

  test('a hump that is too low is named, and an empty wagon does stall there in winter', () => {
    const yard = made({ heightM: 1, groups: [10, 10] })
    const [{ code, params }] = warningsAbout(yard)
    const rig = openRig({ yard, weather: 'winter' })
      .start([{ track: params.track, loaded: 'no' }])
      .settle()
    expect([code, rig.shift.desk.outcomes()[0].stalled]).toEqual(['yardStalls', true])
  })

  test('a hump that is too high, and tracks that are too steep, cannot hold a good runner', () => {
    expect(codesFor(made({ heightM: 4, groups: [2] }))).toEqual(['yardNotHeld'])
    expect(codesFor(gavle(({ profile }) => (profile.at(-2).fallPerMille = 1.2)))).toEqual([
      'yardTrackTooSteep',
    ])
  })
})

describe('the yard is chosen at sign-on', () => {
  test('each has its own counter, and a restart goes on with the one that was last worked', async () => {
    const rig = openTower().do(...override(9))
    expect(await rig.denial(choosing('ange'))).toBe('alreadySignedOn')
    expect(await (await rig.write(SIGN_OFF)).denial(choosing('nowhere'))).toBe('noSuchYard')
    await rig.write(choosing('ange'), SIGN_ON)
    expect(rig.do(billOf([3])).shown).toMatchObject({ yard: { name: 'Ånge' }, override: { counter: 0 } })
    rig.begin = () => (rig.tower = new Tower(rig.log, { ...rig.plan, account: 'tower', isYardNamed: false }))
    expect(rig.crash().shown).toMatchObject({ yard: { name: 'Ånge' }, train: { name: 'test' } })
    await rig.write(SIGN_OFF, choosing('gavle'))
    expect(rig.office.desk.handovers.duty.counter).toBe(1)
  })

  test('an own yard is added and edited, its old file is kept, and an old shift plays back as it was', async () => {
    const rig = await openTower().write(SIGN_OFF, adding(), SIGN_ON)
    const shift = rig.start([7]).settle().shift.id
    const playback = () => rig.read({ type: 'playback', shift, clockMs: 20_000 })
    const before = await rig.write(SIGN_OFF).then(playback)
    await rig.write(adding({ groups: [2] }), SIGN_ON)
    expect([rig.shown.yard.tracks.length, before.yard.tracks.length, await playback()]).toEqual([
      2,
      7,
      before,
    ])
    expect(readFileSync(join(rig.folder, 'yards/own.json.old'))).toEqual(bytesOf())
  })

  test('a file with a fault, or an edit of a shipped yard, is refused; one in the folder is named and passed over', async () => {
    const rig = await openTower().write(SIGN_OFF, adding())
    expect(await rig.denial({ ...adding({ id: 'ange' }), isNew: false })).toBe('yardIdTaken')
    expect(await rig.denial({ ...adding(), base64: 'e30=' })).toBe('yardInvalid')
    writeFileSync(join(rig.folder, 'yards/broken.json'), '{')
    writeFileSync(join(rig.folder, 'yards/copy.json'), bytesOf({ name: 'Copy' }))
    const { yards, problems } = (await rig.write(choosing('gavle'))).office.desk.yards
    expect([yards.map(({ id }) => id), problems]).toMatchObject([
      ['gavle', 'ange', 'connellsville', 'own'],
      [{ params: { file: 'broken.json' } }, { params: { file: 'copy.json' } }],
    ])
  })
})

test('"yard new" makes a file that "yard check" accepts, and the check names every fault in another', () => {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  const file = join(folder.path, 'own.json')
  const run = (...args) => rangertorn('yard', ...args, '--json', '--data', folder.path)
  expect(JSON.parse(run('new', 'Östra', '--groups', '4,4', '--out', file).stdout)).toEqual({
    id: 'ostra',
    ok: true,
    problems: [],
    warnings: [],
  })
  expect(run('new', 'Other', '--out', file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--replace'),
  })
  const yard = JSON.parse(readFileSync(file, 'utf8'))
  yard.tracks[0].on = '77+'
  yard.circuits.find(({ id }) => id === 'S5').toM -= 3
  yard.profile[3].fromM = 31
  writeFileSync(file, JSON.stringify(yard))
  const { status, stdout } = run('check', file)
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      ok: false,
      problems: expect.arrayContaining([
        'track 1: it cannot be reached from the hump',
        'point 5: its circuit S5 is 9.5 m long, and must be 12.4-17 m',
        'profile: a gap or overlap at 30-31 m',
      ]),
    },
  ])
})

test('a yard past the limits is refused for that alone', () => {
  const huge = JSON.stringify({ ...SHIPPED_YARDS.get('gavle'), tracks: Array(5000).fill({}) })
  expect(readYardFile(Buffer.from(huge)).problems).toEqual([
    'tracks: there are 5000, and a yard can have at most 40',
  ])
})

test('the published JSON Schema is that of the reader', () => {
  expect(JSON.parse(readFileSync(join(ROOT, 'docs/yard.schema.json'), 'utf8'))).toEqual(
    JSON.parse(yardJsonSchema()),
  )
})
