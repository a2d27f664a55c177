import { at } from '../../shared/at.ts'
import type { Bill, BillWagon } from '../../shared/bill.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import {
  dateOf,
  MINUTE_MS,
  timeOf,
  USUAL_CONNECTION_MINUTES,
  type Row,
  type Timetable,
} from '../../shared/marshalling/timetable.ts'
import { layOut } from '../../shared/yard/layout.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { drawFrom, madeUpTrain } from '../bills/made-up-train.ts'
import { giveNumbers } from '../bills/practice-numbers.ts'
import { seededRandom, type Random } from '../engine/random.ts'
import { slownessAt } from './planning/hump-time.ts'
import { planningRoomM } from './workload.ts'

/** None is among the towns of a simulated yard's own wagons, which would otherwise be booked too. */
const STATIONS = (
  'Arboga Arvika Bjuv Bromölla Degerfors Eslöv Fagersta Falköping Filipstad Flen Frövi Grums Grängesberg Hofors Hässleholm ' +
  'Iggesund Jönköping Knivsta Kramfors Kristinehamn Kumla Köping Laxå Lindesberg Ludvika Lycksele Mariestad Mjölby Motala ' +
  'Munkedal Märsta Nora Nyköping Oxelösund Rättvik Sandviken Skellefteå Skövde Smedjebacken Sollefteå Storuman Storvik ' +
  'Säffle Tierp Timrå Tranås Uddevalla Vetlanda Värnamo Älmhult Älvsbyn Åmål Örnsköldsvik Surahammar Hedemora'
).split(' ')
const FIRST_ARRIVAL = '18:00'
const MINUTES = { betweenArrivals: 40, betweenDepartures: 25, forEachTrain: 17 }
/** Of a yard's tracks, those that get a train; and of a track's room, what its train fills. */
const SHARES = { tracks: 10 / 24, room: 0.9 }

export interface Night {
  timetable: Timetable
  bills: Bill[]
}

/** Wagons come in anyhow through the evening, and leave in the morning in trains of three to five stations. */
export function practiceNight(
  yard: Yard,
  plan: SortingPlan,
  seed: number,
  size: 'short' | 'whole',
  nowMs = Date.now(),
): Night {
  const random = seededRandom(seed, 'timetable')
  const layout = layOut(yard)
  const tracks = layout.tracks.filter(
    ({ number }) => !plan.outOfUse.includes(number) && number !== plan.repair,
  )
  const roomM = Math.min(...tracks.map(planningRoomM))
  const count = Math.max(1, Math.min(size === 'short' ? 3 : 11, Math.round(tracks.length * SHARES.tracks)))
  const lengthM = roomM * SHARES.room * (size === 'short' ? 0.4 : 1)
  const stations = shuffled(STATIONS, random)
  const trains = Array.from({ length: count }, () => {
    const own = stations.splice(0, size === 'short' ? 3 : drawFrom([3, 3, 4, 4, 4, 4, 4, 5], random))
    const wagons: BillWagon[] = []
    for (
      let wagon = draw(yard, random), leftM = lengthM;
      wagon.lengthM <= leftM;
      wagon = draw(yard, random)
    ) {
      wagons.push({ ...wagon, destination: own[wagons.length] ?? drawFrom(own, random) })
      leftM -= wagon.lengthM
    }
    return { stations: own, wagons }
  })
  const wagons = shuffled(
    trains.flatMap((train) => train.wagons),
    random,
  )
  giveNumbers(wagons, 'modern', random)
  const arrivals = Math.min(wagons.length, Math.ceil(0.8 * count))
  // The numbers differ from night to night, so that one night's bills do not attach to another's trains.
  const numbered = (first: number, turn: number): string => String(first + (seed % 40) * 25 + 2 * turn)
  const bills = Array.from({ length: arrivals }, (_, turn): Bill => {
    const own = wagons.filter((_, place) => place % arrivals === turn)
    return {
      train: numbered(4000, turn),
      cuts: own.map((wagon) => ({ track: null, wagons: [wagon] })),
      warnings: [],
    }
  })
  const startMs = new Date(`${dateOf(nowMs)}T${FIRST_ARRIVAL}`).getTime()
  const when = (minutes: number): Pick<Row, 'date' | 'time'> => ({
    date: dateOf(startMs + minutes * MINUTE_MS),
    time: timeOf(startMs + minutes * MINUTE_MS),
  })
  // A slower hump gets more time: a wagon goes over it some three times, at about a metre a second.
  const extraMinutes = ((slownessAt(layout) - 1) * 3 * count * lengthM) / 60
  const firstDeparture =
    (arrivals - 1) * MINUTES.betweenArrivals +
    USUAL_CONNECTION_MINUTES +
    (size === 'short' ? 0 : count * MINUTES.forEachTrain) +
    Math.round(extraMinutes)
  const rows: Row[] = [
    ...bills.map(({ train }, turn): Row => ({
      kind: 'arrival',
      train,
      ...when(turn * MINUTES.betweenArrivals),
    })),
    ...trains.map(({ stations }, turn): Row => ({
      kind: 'departure',
      train: numbered(5001, turn),
      stations,
      maxLengthM: Math.ceil(roomM / 50) * 50,
      ...when(firstDeparture + turn * MINUTES.betweenDepartures),
    })),
  ]
  return { timetable: { rows, connectionMinutes: USUAL_CONNECTION_MINUTES }, bills }
}

/** Today's wagons where the tracks have brakes for them, and otherwise the yard's own. */
function draw({ traffic, equipment = [] }: Yard, random: Random): BillWagon {
  const mix = equipment.some(({ kind }) => kind === 'trackRetarder') ? 'modern' : 'classic'
  const wagon = at(
    at(madeUpTrain('', [1, 2], random, { mix, traffic, size: { wagons: 1, cuts: 1 } }).cuts, 0).wagons,
    0,
  )
  return {
    ...wagon,
    brakedWeightT: Math.min(Math.round(wagon.weightT), 14.5 * wagon.axles),
    topSpeedKmh: wagon.loaded ? 100 : 120,
  }
}

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, order: random.uniform() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item)
}
