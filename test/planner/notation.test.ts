import { expect, test } from 'vitest'
import {
  readTracks,
  readTrain,
  readTrips,
  tracksText,
  trainText,
  tripText,
} from '../../shared/planner/notation.ts'

const tripsText = (trips) => trips.map(tripText).join(' ')

test.each([
  [readTrain, trainText, '4 X 3, 7×2;1\n1*1 # the last two are one group', '4x3 7x2 1x2'],
  [readTracks, tracksText, '10 – 12, 14:8 15: 120.5 m', '10 11 12 14:8 15:120.5m'],
  [readTrips, tripsText, '10 + 18\r\n11−3, 10+3 DF1-38', '10+18 11-3 10+3'],
])('text is read as people write it: %#', (read, write, typed, meant) => {
  expect(write(read(typed).value)).toBe(meant)
})

test.each([
  [readTrain, '', 'planNoCars'],
  [readTrain, '4x', 'planBadGroup'],
  [readTrain, '4x1.5', 'planBadGroup'],
  [readTrain, '0x2', 'planBadStation'],
  [readTrain, '4x0', 'planEmptyGroup'],
  [readTrain, '4x99999999999', 'planTooManyCars'],
  [readTracks, '14-10', 'planBadTrack'],
  [readTracks, '10:2.5', 'planBadTrack'],
  [readTracks, '10-12 11', 'planTrackTwice'],
  [readTracks, '1-999', 'planTooManyTracks'],
  [readTrips, '10x3', 'planBadTrip'],
])('bad text is refused with its cause: %#', (read, typed, code) => {
  expect(read(typed).problem.code).toBe(code)
})
