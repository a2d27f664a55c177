import { at } from '../../shared/at.ts'
import { holds, MOST_TRIPS, ranksOf, type Car, type Task, type Trip } from '../../shared/planner/task.ts'
import { addTrip } from '../../shared/planner/trip-list.ts'

/**
 * A long plan that needs little room, for where the table has none: the search then has something to better.
 * Car by car, each changes places with those beyond it, while the nearer ones are set aside and brought back.
 */
export function plod(task: Task): Trip[] | null {
  const ranks = ranksOf(task)
  const train = task.cars.map((car, place) => ({ ...car, rank: at(ranks, place) }))
  const trips: Trip[] = []
  for (let done = 0; done < train.length && trips.length < MOST_TRIPS;) {
    const lowest = Math.min(...train.slice(done).map(({ rank }) => rank))
    const place = train.findIndex(({ rank }, each) => each >= done && rank === lowest)
    if (place === done) {
      done++
      continue
    }
    let passed = Math.min(place - done, (task.pullLimit ?? Infinity) - 1)
    let exchange: Trip[] | null = null
    while (passed > 0 && !(exchange = exchangeTrips(task, train, place, passed))) passed--
    if (!exchange) return null
    for (const trip of exchange) addTrip(trips, trip)
    train.splice(place - passed, 0, ...train.splice(place, 1))
  }
  addTrip(trips, { track: task.home, couples: true, cars: train.length })
  return trips.length < MOST_TRIPS ? trips : null
}

/** Moves the car at `place` beyond the `passed` cars next to it. Null if there is no room for that. */
function exchangeTrips(task: Task, train: readonly Car[], place: number, passed: number): Trip[] | null {
  const { home, pullLimit = Infinity } = task
  const sides = task.tracks.flatMap((track) => (track.number === home ? [] : { track, cars: [] as Car[] }))
  const trip = (track: number, couples: boolean, cars: number): Trip => ({ track, couples, cars })
  const beyond = train.slice(place - passed, place)
  const siding = sides.find(({ track }) => holds(track, beyond))
  if (!siding) return null
  siding.cars.push(...beyond)

  const nearer = train.slice(place + 1)
  const clearing: Trip[] = []
  for (const { track, cars } of sides) {
    for (;;) {
      let load = Math.min(pullLimit, nearer.length - (pullLimit - passed - 1))
      while (load > 0 && !holds(track, [...cars, ...nearer.slice(-load)])) load--
      if (load <= 0) break
      cars.push(...nearer.splice(-load))
      clearing.push(trip(home, true, load), trip(track.number, false, load))
    }
  }
  if (nearer.length + passed + 1 > pullLimit) return null
  clearing.push(trip(home, true, nearer.length))
  const side = siding.track.number
  return [
    ...clearing,
    trip(home, true, passed + 1),
    trip(side, false, passed),
    trip(home, false, 1),
    trip(side, true, passed),
    trip(home, false, passed),
    ...clearing.map((each) => ({ ...each, couples: !each.couples })).reverse(),
  ]
}
