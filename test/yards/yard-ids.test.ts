import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readYardFile } from '../../main/yards/yard-file.ts'
import { idFor } from '../../shared/yard/design.ts'
import { designedFile } from '../../shared/yard/office.ts'
import { rangertorn } from '../support/program.ts'
import { openTower, override } from '../support/tower.ts'

const SIGN_OFF = { type: 'signOff' }
const SIGN_ON = { type: 'signOn', person: { name: 'Eva' }, kind: 'duty' }
const ANSWERS = { groups: [3], lengthsM: [300], heightM: 2, desk: 'magazines', equipment: 'skateMen' }

const fileOf = (name, more) => designedFile({ ...ANSWERS, id: idFor(name), name, ...more })
const adding = (name, isNew, more) => ({
  type: 'addYard',
  fileName: 'own.json',
  base64: Buffer.from(fileOf(name, more)).toString('base64'),
  isNew,
})
const ownIn = (rig) =>
  Object.fromEntries(rig.office.desk.yards.yards.flatMap(({ id, name, file }) => (file ? [[id, name]] : [])))
const stationsIn = (rig) => rig.office.desk.yards.stations.map(({ id }) => id)
const chosenIn = ({ office: { desk } }) => [desk.yard, desk.handovers.duty.counter]
const signedOff = (options) => openTower(options).write(SIGN_OFF)

/** A shift that leaves the chosen yard's counter one higher. */
async function worked(rig) {
  await rig.write(SIGN_ON)
  return rig.do(...override(1)).write(SIGN_OFF)
}

test.each([
  ['the form', true],
  ['a file', undefined],
])('a new yard from %s gets a free id, whatever its name', async (_, isNew) => {
  const rig = await signedOff()
  const long = 'x'.repeat(39)
  for (const name of ['Sundbyberg', 'Gävle', 'Åby', 'Äby', 'Пермь', 'Омск', `${long}å`, `${long}ä`])
    await rig.write(adding(name, isNew))
  expect(ownIn(rig)).toEqual({
    'sundbyberg-2': 'Sundbyberg',
    'gavle-2': 'Gävle',
    aby: 'Åby',
    'aby-2': 'Äby',
    'yard-2': 'Пермь',
    'yard-3': 'Омск',
    [`${long}a`]: `${long}å`,
    [`${long.slice(1)}-2`]: `${long}ä`,
  })
  expect(stationsIn(rig)).toContain('sundbyberg')
})

test('an edit, or the same file again, keeps the id, the counter, the wagons and every older file', async () => {
  const rig = await worked(await (await signedOff({ fill: 0.6 })).write(adding('Åby'), adding('Äby')))
  const standing = async () => {
    await rig.write(SIGN_ON)
    const wagons = rig.shown.yardState.tracks.slice(0, 3).map((track) => track.wagons)
    return rig.write(SIGN_OFF).then(() => wagons)
  }
  const before = await standing()
  await rig.write(adding('Äby', undefined, { groups: [4] }), adding('Äby västra', false, { id: 'aby-2' }))
  expect([ownIn(rig), chosenIn(rig), await standing()]).toEqual([
    { aby: 'Åby', 'aby-2': 'Äby västra' },
    ['aby-2', 1],
    before,
  ])
  expect(readdirSync(join(rig.folder, 'yards')).filter((name) => name.includes('.old'))).toHaveLength(2)
})

test('a removed yard can be put back, and its id is not free, even once its files are gone', async () => {
  const rig = await worked(await (await signedOff()).write(adding('Åby', true)))
  const [remove, restore] = ['removeYard', 'restoreYard'].map((type) => ({ type, yard: 'aby' }))
  expect([ownIn(await rig.write(remove)), chosenIn(rig)]).toEqual([{}, ['gavle', 0]])
  expect(chosenIn(await rig.write(adding('Åby')))).toEqual(['aby-2', 0])
  expect(chosenIn(await rig.write(restore))).toEqual(['aby', 1])
  for (const request of [restore, { ...remove, yard: 'gavle' }, { ...restore, yard: '../aby' }])
    expect(await rig.denial(request)).toBe('noSuchYard')
  expect(await (await rig.write(SIGN_ON)).denial(remove)).toBe('alreadySignedOn')
  rmSync(join(rig.folder, 'yards'), { recursive: true })
  expect(chosenIn(await rig.write(SIGN_OFF, adding('Åby', true)))).toEqual(['aby-2', 0])
})

test('a yard that was worked from a file elsewhere keeps its counter when that file is added', async () => {
  const rig = await worked(await signedOff({ yard: readYardFile(Buffer.from(fileOf('Åby'))).yard }))
  await rig.write(adding('Åby', undefined, { groups: [4] }))
  expect([ownIn(rig), chosenIn(rig)]).toEqual([{ aby: 'Åby' }, ['aby', 1]])
})

test('an own yard that release 0.8.0 gave a station’s id opens and is edited, and removing it gives the station back', async () => {
  const rig = openTower()
  mkdirSync(join(rig.folder, 'yards'))
  writeFileSync(join(rig.folder, 'yards/sundbyberg.json'), fileOf('Sundbyberg'))
  const choose = { type: 'chooseYard', yard: 'sundbyberg' }
  await worked(await rig.write(SIGN_OFF, choose))
  await rig.write(adding('Sundbyberg', false, { groups: [4] }))
  expect([chosenIn(rig), rig.office.desk.yards.displaced]).toEqual([
    ['sundbyberg', 1],
    [{ id: 'sundbyberg', name: 'Sundbyberg' }],
  ])
  expect(stationsIn(await rig.write({ type: 'removeYard', yard: 'sundbyberg' }))).toContain('sundbyberg')
  expect((await rig.write(choose, SIGN_ON)).shown.plant.trains).toBeDefined()
})

test('"yard new" gives a free id, and replaces only the yard of that name', async () => {
  const rig = await worked(await (await signedOff()).write(adding('Åby')))
  rmSync(join(rig.folder, 'yards/aby.json'))
  const make = (...args) => rangertorn('yard', 'new', ...args, '--json', '--data', rig.folder)
  const made = [make('Äby', '--replace'), make('Äby', '--replace', '--groups', '5')]
  expect(made.map(({ status, stdout }) => status || JSON.parse(stdout).id)).toEqual(['aby-2', 'aby-2'])
  expect(JSON.parse(readFileSync(join(rig.folder, 'yards/aby-2.json'), 'utf8')).tracks).toHaveLength(5)
})
