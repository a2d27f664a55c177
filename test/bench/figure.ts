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
