/** The least cost by Dijkstra's method, over every trip of every size. It shares nothing with the planner. */
export function leastCost({ cars, tracks, home, pullLimit = Infinity, lowestNext, restWaitsApart, costs }) {
  const sign = lowestNext ? -1 : 1
  const train = cars.map(({ station, lengthM }) => ({ key: sign * station, lengthM }))
  const first = train.findIndex(({ key }) => train.every((other) => key <= other.key))
  const startWith = (waiting) => ({
    held: [],
    apart: train.slice(0, waiting),
    standing: tracks.map(({ number }) => (number === home ? train.slice(waiting) : [])),
    isFirst: true,
  })
  const byCost = [restWaitsApart ? [startWith(0), startWith(first)] : [startWith(0)]]
  const met = new Set()
  const named = (list) => list.map(({ key, lengthM }) => `${key}:${lengthM}`).join()
  for (let cost = 0; cost < byCost.length; cost++) {
    for (const { held, apart, standing, isFirst } of byCost[cost] ?? []) {
      const name = [held, apart, ...standing].map(named).join('|') + isFirst
      if (met.has(name)) continue
      met.add(name)
      if (
        held.length === train.length &&
        held.every(({ key }, place) => !place || held[place - 1].key <= key)
      )
        return cost
      const reach = (price, state) =>
        (byCost[cost + price] ??= []).push({ apart, standing, isFirst: false, ...state })
      for (const [index, track] of tracks.entries()) {
        const isApart = track.number === home && !isFirst && apart.length > 0
        const from = isApart ? apart : standing[index]
        for (let count = 1; count <= from.length; count++) {
          const left = from.slice(0, -count)
          reach(costs.coupling, {
            held: [...from.slice(-count), ...held],
            ...(isApart ? { apart: left } : { standing: standing.with(index, left) }),
          })
        }
        for (let count = 1; count <= held.length && held.length <= pullLimit; count++) {
          const filled = [...standing[index], ...held.slice(0, count)]
          const lengthM = filled.reduce((total, car) => total + car.lengthM, 0)
          if (filled.length > (track.cars ?? Infinity) || lengthM > (track.lengthM ?? Infinity)) break
          reach(costs.uncoupling, { held: held.slice(count), standing: standing.with(index, filled) })
        }
      }
    }
  }
  return Infinity
}
