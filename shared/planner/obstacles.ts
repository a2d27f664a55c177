import { say, type Message } from '../message.ts'
import { round, sum } from '../numbers.ts'
import { faultInStanding, obstacleToForming } from './forming-obstacles.ts'
import { markOf } from './notation.ts'
import { holds, isAscending, isPlain, ranksOf, type Task } from './task.ts'

/** What is wrong with the task itself, so that no trips can even be checked against it. `names` are the cars'. */
export function faultIn(task: Task, names: readonly string[] = []): Message | null {
  const { cars, tracks, home } = task
  const tied = cars.findIndex(
    (car, place) => car.staysWithNext && markOf(cars[place + 1] ?? car) !== markOf(car),
  )
  if (tied >= 0)
    return say('planPartsGroup', { first: names[tied] ?? tied + 1, second: names[tied + 1] ?? tied + 2 })
  const twice = tracks.find(({ number }, index) => tracks.findIndex((each) => each.number === number) < index)
  if (twice) return say('planTrackTwice', { word: twice.number })
  const homeTrack = tracks.find(({ number }) => number === home)
  if (!homeTrack) return say('planHomeNotListed', { track: home })
  if (!isPlain(task)) return faultInStanding(task)
  const length = round(
    sum(cars, ({ lengthM }) => lengthM),
    1,
  )
  return holds(homeTrack, cars) ? null : say('planHomeTooShort', { track: home, cars: cars.length, length })
}

/** Why no plan can exist, where that is plain without a search. */
export function obstacleToPlanning(task: Task, names?: readonly string[]): Message | null {
  const { cars, tracks, home, pullLimit = Infinity, restWaitsApart } = task
  const fault = faultIn(task, names)
  if (!isPlain(task)) return fault ?? obstacleToForming(task)
  const ranks = ranksOf(task)
  // Cars that wait apart give the locomotive one more place to take from, which a search must weigh.
  if (fault || isAscending(ranks) || (restWaitsApart && ranks.indexOf(0) > 0)) return fault
  if (tracks.length === 1) return say('planOneTrack')
  const shortestM = Math.min(...cars.map(({ lengthM }) => lengthM))
  const room = sum(tracks, ({ number, cars: most = Infinity, lengthM = Infinity }) =>
    number === home ? 0 : Math.min(most, Math.floor(round(lengthM / shortestM, 6))),
  )
  if (room === 0) return say('planNoRoomBeside', { track: home })
  const beyondReach = Math.max(0, cars.length - pullLimit - room)
  return isAscending(ranks.slice(0, beyondReach))
    ? null
    : say('planOutOfReach', { pullLimit, room, cars: beyondReach })
}
