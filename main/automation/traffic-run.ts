import type { Tally } from '../../shared/plant/indications.ts'
import type { Plant as PlantData } from '../../shared/plant/schema.ts'
import { Plant } from '../engine/assemblies/plant.ts'
import { stepPlant } from '../desks/interlocking/staffed-plant.ts'

const HOUR_MS = 3_600_000

/** Runs the trains that are timed within some hours. One that is still there an hour later is not completed. */
export function runTraffic(data: PlantData, hours: number, seed: number): Tally {
  const plant = new Plant(data, seed)
  const { traffic } = plant
  const endsMs = (traffic.timetable.endsMs = hours * HOUR_MS)
  plant.isAutomatic = true
  while (plant.nowMs < endsMs + (traffic.trains.length > 0 ? HOUR_MS : 0)) stepPlant(plant)
  return traffic.tally
}
