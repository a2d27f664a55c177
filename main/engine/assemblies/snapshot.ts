/** An object is written as `[its number]`, and what JSON lacks as `['its name']`. */
type Value = null | boolean | number | string | [number] | [string]
type Contents = Value[] | Record<string, Value>

/** For each object by its number: its kind, and what it holds. It survives `JSON.stringify`. */
export type Snapshot = Record<string, [kind: string, contents: Contents]>

type Class = { prototype: object }

const EMPTY: Record<string, () => object> = {
  object: () => ({}),
  array: () => [],
  map: () => new Map(),
  set: () => new Set(),
}

/**
 * Saves the whole state of a graph of objects, and puts it back into another that was built in the same way.
 * The objects that the graph was built with are filled in place, so their functions stay bound to each other.
 * No state may hide in a closure or a weak collection.
 */
export class Snapshots {
  private readonly root: object
  /** The constants first, then the objects that the graph was built with. */
  private readonly built: object[]
  private readonly builtNumbers: Map<object, number>
  private readonly constantCount: number
  private readonly classes: Record<string, Class>
  /** By their prototypes. */
  private readonly kinds: Map<unknown, string>

  /** Construct this before `root` has changed. The graph may later make instances of `classes`. */
  constructor(root: object, constants: object, classes: Record<string, Class>) {
    const found = reachable(constants, new Set())
    this.constantCount = found.size
    this.built = [...reachable(root, found)]
    this.builtNumbers = new Map(this.built.map((object, number) => [object, number]))
    this.root = root
    this.classes = classes
    this.kinds = new Map([
      ...Object.entries(EMPTY).map(([name, make]) => [Object.getPrototypeOf(make()), name] as const),
      ...Object.entries(classes).map(([name, { prototype }]) => [prototype, name] as const),
    ])
  }

  take(): Snapshot {
    const { builtNumbers, constantCount } = this
    // What has been met, with its number. The loop below goes on through what it adds.
    const met = new Map([[this.root, builtNumbers.get(this.root) ?? 0]])
    let nextNumber = builtNumbers.size
    const encode = (value: unknown): Value => {
      if (value === undefined || (typeof value === 'number' && !Number.isFinite(value)))
        return [String(value)]
      if (!isObject(value)) return value as Value
      const number = met.get(value) ?? builtNumbers.get(value) ?? nextNumber++
      if (number >= constantCount) met.set(value, number)
      return [number]
    }
    const snapshot: Snapshot = {}
    for (const [object, number] of met) {
      const contents = itemsOf(object)?.map(encode) ?? mapFields(object, encode)
      snapshot[number] = [number < builtNumbers.size ? '' : this.kindOf(object), contents]
    }
    return snapshot
  }

  restore(snapshot: Snapshot): void {
    const objects = [...this.built]
    const entries = Object.entries(snapshot)
    for (const [number, [kind, contents]] of entries) objects[Number(number)] ??= this.make(kind, contents)
    const decode = (value: unknown): unknown => {
      if (!Array.isArray(value)) return value
      const [name] = value as [number | string]
      return typeof name === 'number' ? objects[name] : name === 'undefined' ? undefined : Number(name)
    }
    for (const [number, [, contents]] of entries) {
      const object = objects[Number(number)] ?? {}
      if (Array.isArray(contents)) fill(object, contents.map(decode))
      else Object.assign(object, mapFields(contents, decode))
    }
  }

  private kindOf(object: object): string {
    const prototype: unknown = Object.getPrototypeOf(object)
    const kind = this.kinds.get(prototype)
    if (!kind) throw new TypeError(`A snapshot cannot hold a ${object.constructor.name}`)
    return kind
  }

  /**
   * An object that is given its fields one by one becomes a dictionary to V8, which halves the speed of the whole engine
   * from then on. So it is made with all of them at once, by the JSON parser.
   */
  private make(kind: string, contents: Contents): object {
    const known = this.classes[kind]
    const empty = known ? {} : EMPTY[kind]?.()
    if (!empty) throw new TypeError(`A snapshot cannot hold a "${kind}"`)
    if (Array.isArray(contents)) return empty
    const fields = mapFields(contents, (value) =>
      Array.isArray(value) && typeof value[0] === 'string' ? 0.5 : value,
    )
    const object = JSON.parse(JSON.stringify(fields)) as object
    return known ? (Object.setPrototypeOf(object, known.prototype) as object) : object
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Adds to `found`, in an order that depends only on how the graph was built. */
function reachable(from: object, found: Set<object>): Set<object> {
  const met = new Set([from])
  for (const object of met) {
    found.add(object)
    for (const value of itemsOf(object) ?? Object.values(object)) {
      if (isObject(value) && !found.has(value)) met.add(value)
    }
  }
  return found
}

/** What a collection holds, a map's keys and values by turns. Null for an object with fields. */
function itemsOf(object: object): unknown[] | null {
  if (object instanceof WeakMap || object instanceof WeakSet) {
    throw new TypeError('A snapshot cannot hold a weak collection')
  }
  if (object instanceof Map) return [...object].flatMap((entry) => entry)
  return Symbol.iterator in object ? Array.from(object as Iterable<unknown>) : null
}

function fill(collection: object, items: unknown[]): void {
  if (collection instanceof Map) {
    collection.clear()
    for (let index = 0; index < items.length; index += 2) collection.set(items[index], items[index + 1])
  } else if (collection instanceof Set) {
    collection.clear()
    for (const item of items) collection.add(item)
  } else if (Array.isArray(collection)) {
    collection.length = 0
    for (const item of items) collection.push(item)
  } else Object.assign(collection, items)
}

function mapFields<To>(object: object, change: (value: unknown) => To): Record<string, To> {
  const fields: Record<string, To> = {}
  for (const name of Object.keys(object)) {
    const value = (object as Record<string, unknown>)[name]
    if (typeof value !== 'function') fields[name] = change(value)
  }
  return fields
}
