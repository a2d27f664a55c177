import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { layOut } from '../../shared/yard/layout.ts'
import { readYard } from '../../shared/yard/read.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { equipped, gavle } from '../support/rig.ts'

test.each([...SHIPPED_YARDS])('the shipped yard %s is valid, and overrides no physics', (_, file) => {
  expect(readYard(file)).toMatchObject({ ok: true })
  expect(file).not.toHaveProperty('physics')
})

test('Gävle has 24 tracks in three groups of eight, each group behind its own retarder', () => {
  const { tracks } = layOut(gavle())
  expect(
    tracks.map(({ number, group, leg }) => [number, group, leg.retarders.map(({ index }) => index)]),
  ).toEqual(
    Array.from({ length: 24 }, (_, index) => [index + 1, Math.floor(index / 8), [Math.floor(index / 8)]]),
  )
})

const DOWTY = { kind: 'dowty', fromM: 220, toM: 260, retardersPerM: 1 }

test.each([
  ['a misspelt field', (file) => (file.retardres = []), /retardres/],
  ['text for a number', (file) => (file.points[2].tipM = '119'), /points.*tipM/],
  ['a newer format', (file) => (file.format = 2), /format/],
  ['two tracks of one number', (file) => (file.tracks[1].number = 1), /track 1: there are two/],
  ['a track on no point', (file) => (file.tracks[0].on = '77+'), /track 1: it is on "77\+"/],
  ['a track in no group', (file) => (file.tracks[0].group = 'Z'), /track 1: there is no group "Z"/],
  [
    'a rail that ends in nothing',
    (file) => file.tracks.shift(),
    /leg 6\+: it must end in one point or one track/,
  ],
  [
    'points in a ring',
    (file) => ([file.points[3].on, file.tracks[0].on] = ['6+', '3+']),
    /point 4: it is not further/,
  ],
  ['a gap between circuits', (file) => (file.circuits[1].fromM = 27), /circuit S1\/2: it begins at 27 m/],
  [
    'a retarder between joints',
    (file) => (file.retarders[0].fromM = 95),
    /retarder 1: it must begin and end/,
  ],
  ['a gap in the profile', (file) => (file.profile[3].fromM = 31), /profile: a gap or overlap at 30-31 m/],
  [
    'a rise among the points',
    (file) => (file.profile[3].fallPerMille = -1),
    /from 30 m rises, past the crest/,
  ],
  [
    'a rise that wagons roll back from',
    (file) => (file.profile.at(-1).fallPerMille = -3),
    /rises more than 2.8 per mille/,
  ],
  ['a rail that the diagram lacks', (file) => delete file.diagram.rows['4-'], /diagram: leg 4- has no row/],
  ['equipment of no known kind', (file) => (file.equipment[1].kind = 'winch'), /equipment.*kind/],
  [
    'equipment on no track',
    (file) => (file.equipment[1].tracks = [25]),
    /equipment trolley: there is no track 25/,
  ],
  [
    'a brake among the points',
    (file) => (file.equipment[0].fromM = 190),
    /track 1: its trackRetarder must begin at 197 m/,
  ],
  [
    'a brake at the far end',
    (file) => (file.equipment[0].fromM = 700),
    /track 1: its trackRetarder must end 80 m/,
  ],
  [
    'two brakes',
    (file) => file.equipment.push({ kind: 'huber', fromM: 300, tracks: [7] }),
    /track 7: it has more than one brake/,
  ],
  [
    'too many Dowty units',
    (file) => (file.equipment = [{ ...DOWTY, boostersPerM: 1.5 }]),
    /at most 2 a metre/,
  ],
  [
    'Dowty zones that overlap',
    (file) => (file.equipment = [DOWTY, { ...DOWTY, fromM: 240 }]),
    /zone from 240 m overlaps/,
  ],
])('%s is refused, with its place', (_, change, problem) => {
  expect(() => gavle(change)).toThrow(problem)
})

test('no slip in a file makes the check itself fail', () => {
  const files = [...SHIPPED_YARDS.values()]
  const slip = fc.tuple(
    fc.constantFrom('points', 'circuits', 'retarders', 'tracks', 'profile'),
    fc.nat(),
    fc.nat(),
    fc.nat(),
  )
  const property = fc.property(
    fc.constantFrom(...files),
    fc.array(slip, { minLength: 1, maxLength: 4 }),
    (sound, slips) => {
      const file = structuredClone(sound)
      for (const [kind, one, other, pick] of slips) {
        const list = file[kind]
        const field = Object.keys(list[0] ?? {})[pick % 8]
        if (field) list[one % list.length][field] = list[other % list.length][field]
        else list.splice(one % list.length, 1)
      }
      const { ok, yard, problems } = readYard(file)
      expect(ok ? layOut(yard).tracks : problems).not.toHaveLength(0)
    },
  )
  return fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.YARDS ?? 150),
  })
})

test('a retarder may lie among the hump’s short circuits', () => {
  const yard = gavle(({ retarders }) => retarders.push({ id: 'H', on: 'hump', fromM: 26, toM: 42 }))
  expect(layOut(yard).humpCircuits).toHaveLength(3)
})

test.each([null, 7, 'gavle', [], {}])('%j is no yard', (data) => {
  expect(readYard(data)).toMatchObject({ ok: false })
})

test('a yard file that names no equipment has skate men, and each track can have its own', () => {
  const kinds = ({ hasSkates, hasTrolley, brake }) => [hasSkates, hasTrolley, brake?.kind]
  expect(kinds(layOut(equipped()).tracks[0])).toEqual([true, false, undefined])
  const { tracks } = layOut(
    equipped([
      { kind: 'huber', fromM: 200, tracks: [2] },
      { kind: 'trolley', tracks: [1] },
    ]),
  )
  expect(tracks.slice(0, 3).map(kinds)).toEqual([
    [false, true, undefined],
    [false, false, 'eddy'],
    [false, false, undefined],
  ])
})
