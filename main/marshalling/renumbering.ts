import type { Run } from '../../shared/marshalling/timetable.ts'

// A run's id has its train's number in it, and its wagons are named after it. What is known of them must follow a corrected number.

/** From a run's old id to the run as it is now. A run is the same if it is on the same day, and has its time or its turn still. */
export function renumberedIn(before: readonly Run[], after: readonly Run[]): Map<string, Run> {
  const missingFrom =
    (runs: readonly Run[]) =>
    (each: Run): boolean =>
      runs.every(({ run }) => run !== each.run)
  const come = new Set(after.filter(missingFrom(before)))
  const found = new Map<string, Run>()
  for (const gone of before.filter(missingFrom(after))) {
    const alike = [...come].filter(({ kind, date }) => kind === gone.kind && date === gone.date)
    const inItsTurn = before.length === after.length ? after[before.indexOf(gone)] : undefined
    const same = alike.find(({ atMs }) => atMs === gone.atMs) ?? alike.find((each) => each === inItsTurn)
    if (same && come.delete(same)) found.set(gone.run, same)
  }
  return found
}

/** Plain data, with the new ids and numbers wherever it had the old ones. */
export function withNumbers<Data>(data: Data, renumbered: ReadonlyMap<string, Run>): Data {
  const trains = new Map([...renumbered.values()].map(({ run, train }) => [run, train]))
  const anew = (name: string): string => {
    const [, run = '', place = ''] = /^(.*?)( #\d+)?$/s.exec(name) ?? []
    return (renumbered.get(run)?.run ?? run) + place
  }
  return JSON.parse(JSON.stringify(data), (_, value: unknown) => {
    if (typeof value === 'string') return anew(value)
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
    const fields = Object.fromEntries(Object.entries(value).map(([name, field]) => [anew(name), field]))
    return 'train' in fields ? { ...fields, train: trains.get(fields.run) ?? fields.train } : fields
  }) as Data
}
