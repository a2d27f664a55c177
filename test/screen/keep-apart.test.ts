import { expect, test } from 'vitest'
import { keepApart, overlap } from '../../renderer/diagram/keep-apart.ts'

const PANEL = { width: 20, height: 10 }
const tagAt = (x, y) => ({ x, y, width: 2, height: 0.9 })

test('a label with room stays where it is', () => {
  expect(keepApart([tagAt(5, 5), tagAt(8, 5)], [], PANEL)).toEqual([tagAt(5, 5), tagAt(8, 5)])
})

test('labels of neighbouring circuits cover neither each other nor a point’s switch', () => {
  const point = { x: 10, y: 5, width: 3, height: 1.5 }
  const boxes = [
    point,
    ...keepApart([tagAt(11, 5), tagAt(12, 5), tagAt(12, 5.3), tagAt(13, 5)], [point], PANEL),
  ]
  expect(boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)))).toEqual([])
})

test('a label at an edge is moved onto the panel', () => {
  expect(keepApart([tagAt(20, 0)], [], PANEL)).toEqual([tagAt(19, 0.45)])
})
