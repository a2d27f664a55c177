import { expect, test } from 'vitest'
import { layOut } from '../../shared/yard/layout.ts'
import { readYard } from '../../shared/yard/read.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { gavle } from '../support/rig.ts'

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
  ['a rail that the diagram lacks', (file) => delete file.diagram.rows['4-'], /diagram: leg 4- has no row/],
])('%s is refused, with its place', (_, change, problem) => {
  expect(() => gavle(change)).toThrow(problem)
})

test.each([null, 7, 'gavle', [], {}])('%j is no yard', (data) => {
  expect(readYard(data)).toMatchObject({ ok: false })
})
