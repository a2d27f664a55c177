import { at } from '../../../shared/at.ts'
import { sum } from '../../../shared/numbers.ts'
import { runsOf, type Trip } from '../../../shared/planner/task.ts'
import { LOCOMOTIVE, settledIn, type Goal } from './goals.ts'
import { settle } from './settling.ts'
import { Shunting } from './shunting.ts'

/** All the trips of a plan that goes on from `yard` with no search, or null if this way has none. */
export function finish(yard: Shunting, goals: readonly Goal[]): Trip[] | null {
  const settled = settle(yard, goals)
  const direct = settled && makeUp(settled, goals)
  if (direct || goals.every(({ row }) => row !== LOCOMOTIVE)) return direct
  // The train is then first laid out in order: on the roomiest track, or in parts on several.
  for (let count = 1; count <= yard.tracks.length; count++) {
    const parted = inParts(yard, goals, count)
    const laidOut = parted && settle(yard, parted)
    const trips = laidOut && makeUp(laidOut, goals)
    if (trips) return trips
  }
  return null
}

/** Couples on the locomotive's train, last station first. Null unless it stands so that couplings are enough. */
function makeUp(yard: Shunting, goals: readonly Goal[]): Trip[] | null {
  const rankOf = (car: number): number => at(goals, car).rank
  const due = goals.flatMap(({ row, rank }) => (row === LOCOMOTIVE ? rank : [])).sort((a, b) => b - a)
  if (yard.held.some((car, place) => rankOf(car) !== due[yard.held.length - 1 - place])) return null
  const settled = settledIn(yard, goals)
  while (yard.held.length < due.length) {
    const counts = yard.tracks.map((cars, row) => {
      const nearer = cars.slice(at(settled, row)).reverse()
      const end = nearer.findIndex((car, place) => rankOf(car) !== due[yard.held.length + place])
      return end < 0 ? nearer.length : end
    })
    const most = Math.max(...counts)
    if (most === 0) return null
    yard.couple(counts.indexOf(most), most)
  }
  return yard.trips
}

/** The goals with the locomotive's train shared out over the `count` roomiest tracks, by their room. Null if it does not fit. */
function inParts({ task, rows }: Shunting, goals: readonly Goal[], count: number): Goal[] | null {
  const boundFor = (row: number): number[] => goals.flatMap((goal, car) => (goal.row === row ? car : []))
  const end = new Shunting(task, { held: [], tracks: rows.map(boundFor), apart: [] })
  const roomiest = rows
    .map((row) => ({ row, room: end.roomOn(row) }))
    .sort((a, b) => b.room - a.room)
    .slice(0, count)
  const train = boundFor(LOCOMOTIVE).sort((a, b) => at(goals, a).rank - at(goals, b).rank)
  const filling = train.length / sum(roomiest, ({ room }) => room)
  const blocks = runsOf(train, (ahead) => !at(task.cars, ahead).staysWithNext)
  const parted = [...goals]
  let [laid, share] = [0, 0]
  for (const { row, room } of roomiest) {
    share += room * filling
    for (let block = blocks[0]; block && laid < share && end.hasRoom(row, block); block = blocks[0]) {
      for (const car of block) parted[car] = { row, rank: at(goals, car).rank }
      at(end.tracks, row).push(...block)
      laid += block.length
      blocks.shift()
    }
  }
  return blocks.length === 0 ? parted : null
}
