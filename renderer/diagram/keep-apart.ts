/** A rectangle by its middle. All are in rem. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

const SIDEWAYS = { step: 0.25, most: 16 }
const UPWARD = { step: 0.225, most: 8 }
/** A label that leaves its row seems to belong to another track, so it would rather move along it. */
const UPWARD_COST = 2.5

const stepsOf = ({ step, most }: typeof SIDEWAYS): number[] =>
  Array.from({ length: 2 * most + 1 }, (_, index) => (index - most) * step)

/** The smallest first. */
const MOVES = stepsOf(SIDEWAYS)
  .flatMap((x) => stepsOf(UPWARD).map((y) => ({ x, y, cost: Math.hypot(x, UPWARD_COST * y) })))
  .sort((a, b) => a.cost - b.cost)

export function overlap(a: Box, b: Box): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
}

/** Moves each label the least that keeps it on the panel, and off the fixtures and the labels before it. */
export function keepApart<Label extends Box>(
  labels: readonly Label[],
  fixtures: readonly Box[],
  panel: Pick<Box, 'width' | 'height'>,
): Label[] {
  const taken = [...fixtures]
  const isFree = (box: Box): boolean =>
    Math.min(box.x, panel.width - box.x) >= box.width / 2 &&
    Math.min(box.y, panel.height - box.y) >= box.height / 2 &&
    !taken.some((other) => overlap(box, other))
  return labels.map((label) => {
    const { width, height } = label
    const move = MOVES.find(({ x, y }) => isFree({ x: label.x + x, y: label.y + y, width, height }))
    const placed = move ? { ...label, x: label.x + move.x, y: label.y + move.y } : label
    taken.push(placed)
    return placed
  })
}
