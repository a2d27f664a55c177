import gavle from './gavle.json' with { type: 'json' }

/** The yard files that ship with the product, by id. They are validated like anyone else's. */
export const SHIPPED_YARDS: ReadonlyMap<string, unknown> = new Map([[gavle.id, gavle]])

export const DEFAULT_YARD = gavle.id
