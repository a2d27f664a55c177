import { at, last } from '../at.ts'
import { say, type Message } from '../message.ts'
import { formingTracks, lengthShown } from './forming-tracks.ts'
import { holds, isAscending, MOST_TRACKS, ranksOf, runsOf, startingOn, STAYS, type Task } from './task.ts'

// What stands in the way of a task with several tracks to start from, several trains, or wagons that stay.

export function faultInStanding(task: Task): Message | null {
  const { cars, tracks, home, trains = [] } = task
  if (task.restWaitsApart) return say('planApartNeedsOneTrain')
  if (tracks.length > MOST_TRACKS) return say('planTooManyTracks', { most: MOST_TRACKS })
  const unlisted = [...cars, ...trains].find(({ track = home }) =>
    tracks.every(({ number }) => number !== track),
  )
  if (unlisted) return say('planTrackNotListed', { track: unlisted.track ?? home })
  if (cars.every(({ station }) => station === STAYS)) return say('planAllStay')
  if (cars.some(({ station, train }) => station === STAYS && train !== undefined))
    return say('planOtherHasTrain')
  const lost = cars.find(({ station, train }) =>
    train === undefined ? station !== STAYS && trains.length > 0 : train >= trains.length,
  )
  if (lost) return say('planCarLacksTrain', { station: lost.station })
  const empty = trains.find((_, index) => cars.every(({ train }) => train !== index))
  if (empty) return say('planNoSuchTrain', { train: empty.name })

  for (const track of tracks) {
    const places = startingOn(task, track.number)
    if (places.length === 0) continue
    const standing = cars.slice(at(places, 0), last(places) + 1)
    if (standing.length > places.length || last(standing).staysWithNext)
      return say('planTrackScattered', { track: track.number })
    if (!holds(track, standing))
      return say('planStartTooShort', {
        track: track.number,
        cars: standing.length,
        length: lengthShown(standing),
      })
  }
  return null
}

/** Why no plan can exist, where that is plain without a search. */
export function obstacleToForming(task: Task): Message | null {
  const { cars, tracks, home, pullLimit = Infinity } = task
  const chosen = formingTracks(task)
  if ('code' in chosen) return chosen
  if (tracks.length === 1) {
    const nearer = cars.slice(cars.findIndex(({ station }) => station !== STAYS))
    const isInOrder =
      nearer.every(({ station }) => station !== STAYS) && isAscending(ranksOf({ ...task, cars: nearer }))
    return isInOrder ? null : say('planOneTrack')
  }
  const inTheWay = tracks.flatMap(({ number }) => {
    const standing = cars.filter(({ track = home }) => track === number)
    const first = standing.findIndex(({ station }) => station !== STAYS)
    return first < 0 ? [] : standing.slice(first).filter(({ station }) => station === STAYS)
  })
  const tooLong = runsOf(inTheWay, (ahead) => !ahead.staysWithNext).find(({ length }) => length > pullLimit)
  return tooLong ? say('planTiedPastLimit', { cars: tooLong.length, pullLimit }) : null
}
