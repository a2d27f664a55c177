import greeneJunction from '../stations/greene-junction.json' with { type: 'json' }
import sundbyberg from '../stations/sundbyberg.json' with { type: 'json' }
import ange from './ange.json' with { type: 'json' }
import connellsville from './connellsville.json' with { type: 'json' }
import gavle from './gavle.json' with { type: 'json' }

/** Beside the hump, the engine on the hump lead is the yard's own. */
const plant = {
  ...greeneJunction.plant,
  timetable: greeneJunction.plant.timetable.filter(({ from }) => from !== greeneJunction.plant.pullBack.from),
}

/** The yard files that ship with the product, by id. They are validated like anyone else's. */
export const SHIPPED_YARDS: ReadonlyMap<string, unknown> = new Map(
  [gavle, ange, { ...connellsville, plant }].map((file) => [file.id, file]),
)

export const SHIPPED_STATIONS: ReadonlyMap<string, unknown> = new Map(
  [sundbyberg, greeneJunction].map((file) => [file.id, file]),
)

export const SHIPPED_SITES: ReadonlyMap<string, unknown> = new Map([...SHIPPED_YARDS, ...SHIPPED_STATIONS])

export const DEFAULT_YARD = gavle.id
