import { table } from '../../main/hosts/cli/table.ts'

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]
}

const shown = (value, unit) => `${Number(value.toPrecision(value >= 1000 ? 4 : 3))} ${unit}`.trim()

export function plain(what, value, unit = '') {
  return { what, measured: shown(value, unit) }
}

export function atMost(what, value, most, unit = '') {
  return { ...plain(what, value, unit), target: `at most ${shown(most, unit)}`, isMet: value <= most }
}

export function under(what, value, limit, unit = '') {
  return { ...plain(what, value, unit), target: `under ${shown(limit, unit)}`, isMet: value < limit }
}

export function atLeast(what, value, least, unit = '') {
  return { ...plain(what, value, unit), target: `at least ${shown(least, unit)}`, isMet: value >= least }
}

/** Prints the rows as a table. Each column after their `name` is a heading, a field and its decimals. */
export function showRows(rows, columns) {
  const figures = columns.map(([heading, field, decimals = 0]) => ({
    heading,
    cell: (row) => row[field].toFixed(decimals),
  }))
  console.log(
    `${table(rows, [{ heading: 'Simulated', isText: true, cell: ({ name }) => name }, ...figures])}\n`,
  )
}
