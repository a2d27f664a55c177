import ange from './ange.json' with { type: 'json' }
import connellsville from './connellsville.json' with { type: 'json' }
import gavle from './gavle.json' with { type: 'json' }

/** The yard files that ship with the product, by id. They are validated like anyone else's. */
export const SHIPPED_YARDS: ReadonlyMap<string, unknown> = new Map(
  [gavle, ange, connellsville].map((file) => [file.id, file]),
)

export const DEFAULT_YARD = gavle.id
