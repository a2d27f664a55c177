import { expect, test } from 'vitest'
import { firstPlace, onScreen } from '../../main/hosts/desktop/placing.ts'

const LAPTOP = { x: 0, y: 0, width: 1366, height: 728 }
const WALL = { x: -1920, y: -300, width: 1920, height: 1080 }

test('the panels share the display that the desk is not on', () => {
  const places = (...more) => ['diagram', 'bill'].map((page) => firstPlace(page, [LAPTOP, WALL], ...more))
  expect(places(LAPTOP)).toEqual([
    { ...WALL, width: 1440 },
    { ...WALL, x: -480, width: 480 },
  ])
  expect(places(WALL).map(({ x }) => x)).toEqual([0, 1025])
  expect(places(LAPTOP, true)).toEqual([
    { ...WALL, height: 770 },
    { ...WALL, y: 510, height: 270 },
  ])
})

test('with one display, a window is no larger than that', () => {
  expect(firstPlace('bill', [LAPTOP], LAPTOP)).toEqual({ x: 423, y: 0, width: 520, height: 728 })
})

test('a window stays where it was, unless it can no longer be taken hold of', () => {
  const astride = { x: -400, y: 100, width: 800, height: 500 }
  expect(onScreen(astride, [LAPTOP, WALL])).toEqual(astride)
  expect(onScreen(WALL, [LAPTOP])).toEqual(LAPTOP)
  expect(onScreen({ x: 100, y: -60, width: 800, height: 500 }, [LAPTOP])).toEqual({
    x: 283,
    y: 114,
    width: 800,
    height: 500,
  })
})
