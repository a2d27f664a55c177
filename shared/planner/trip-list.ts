import type { Trip } from './task.ts'

/** Adds a trip to a list. Two in a row on one track come to a single trip, or to none. */
export function addTrip<Step extends Trip>(trips: Step[], trip: Step): void {
  const latest = trips.at(-1)
  if (trip.cars === 0) return
  if (latest?.track !== trip.track) return void trips.push(trip)
  trips.pop()
  const cars = latest.couples === trip.couples ? latest.cars + trip.cars : latest.cars - trip.cars
  if (cars !== 0) trips.push({ ...(cars > 0 ? latest : trip), cars: Math.abs(cars) })
}
