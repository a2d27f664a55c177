import { describe, expect, test } from 'vitest'
import { fieldAtRest } from '../../main/engine/interlocking/field.ts'
import { Interlocking } from '../../main/engine/interlocking/interlocking.ts'
import { decideAtMachine } from '../../main/engine/interlocking/machine.ts'
import { layOutPlant } from '../../shared/plant/layout.ts'
import { PlantChecker } from '../support/plant-checker.ts'
import { gates, lever, plantData, signal, STATIONS } from '../support/plant-rig.ts'
import { areInConflict, Track } from '../support/plant-track.ts'

const liesOf = (needs) => needs.map(({ lever, lie }) => lever.id + (lie === 'plus' ? '+' : '-'))
const nameOf = ({ signal, to }) => `${signal.id}–${to}`

/** The interlocking alone, over apparatus that obeys at once: there are thousands of pairs. */
class Bench {
  constructor(layout, track, ways) {
    this.field = fieldAtRest(layout)
    this.box = new Interlocking(layout, this.field)
    this.checker = new PlantChecker(track, this.field)
    this.layout = layout
    this.ways = ways
    this.cleared = []
    this.box.consents = layout.routes.flatMap(({ needs }) => needs)
    for (const { id } of layout.crossings) this.try(gates(id, true))
    this.field.inputs.gates.fill('down')
  }

  try(command) {
    const decision = decideAtMachine(this.box, command)
    decision.carryOut?.()
    this.checker.look([], this.box.nowMs)
    return decision.refusal ?? decision.idle
  }

  /** Returns the first refusal. `beside` is the other way of the pair, to be used if this one rests on its signal. */
  set(way, beside) {
    if (this.cleared.includes(way)) return undefined
    for (const need of [...way.needs, ...way.flank]) {
      const refusal = this.lay(need)
      if (refusal) return refusal
    }
    for (const first of this.restedOn(way, beside)) {
      const refusal = this.set(first)
      if (refusal) return refusal
    }
    this.cleared.push(way)
    return this.try(signal(way.signal.id, 'clear'))
  }

  restedOn(way, beside) {
    const { kind, after } = way.signal
    if (after) return [[...this.cleared, beside, ...this.ways].find((each) => each?.signal.id === after)]
    const isAlong = (each) =>
      each.facing === way.facing && each.pieces.every((one) => way.pieces.includes(one))
    return kind === 'main' ? this.ways.filter((each) => each.signal.kind === 'dwarf' && isAlong(each)) : []
  }

  lay({ lever: { id, index }, lie }) {
    const { inputs } = this.field
    if (inputs.detected[index] === lie) return undefined
    const isHand = this.layout.levers[index].kind === 'hand'
    const refusal = this.try(isHand ? { type: 'releaseLever', lever: id, on: true } : lever(id, lie))
    if (refusal) return refusal
    inputs.detected[index] = lie
    this.box.step()
    return isHand ? this.try({ type: 'releaseLever', lever: id, on: false }) : undefined
  }

  shows({ signal: { index } }) {
    return this.field.orders.aspects[index] !== 'stop'
  }
}

describe.each(STATIONS)('%s', (id) => {
  const data = plantData(id)
  const [layout, track] = [layOutPlant(data), new Track(data)]
  const listed = data.routes.map(({ from, to, points = '' }) => `${from}–${to} ${points}`.trim())
  const rowOf = (way) => [nameOf(way), ...new Set(liesOf(way.needs))].join(' ')
  const possible = track.signals.flatMap((each) => track.waysFrom(each))
  const ways = possible.filter((way) => listed.includes(rowOf(way)))

  test('each route of the table is a way that the track allows, and no signal clears for any other', () => {
    expect(ways.map(rowOf).sort()).toEqual(listed.toSorted())
    const others = possible.filter((way) => !ways.includes(way))
    const refusals = others.map((way) => new Bench(layout, track, possible).set(way)?.code)
    expect(refusals).toEqual(others.map(() => expect.stringMatching(/^routeNeeds(Plus|Minus)$/)))
  })

  // There is no exception: at both stations, routes that share a circuit or clash in their flanks share track too.
  test('of every pair of routes, the second is refused by name if they conflict, and accepted if not', () => {
    const wrong = []
    const counts = { refused: 0, accepted: 0 }
    for (const one of ways) {
      for (const other of ways.filter((each) => each !== one)) {
        const bench = new Bench(layout, track, ways)
        const tell = (what) => wrong.push(`${nameOf(one)}, then ${nameOf(other)}: ${what}`)
        if (bench.set(one, other)) tell('the first was refused')
        const locked = [...bench.cleared].map(nameOf)
        const refusal = bench.set(other)
        counts[refusal ? 'refused' : 'accepted']++
        if (areInConflict(one, other) !== Boolean(refusal)) tell(JSON.stringify(refusal ?? 'accepted'))
        if (refusal && !locked.includes(refusal.params.other ?? refusal.params.route))
          tell(`the refusal names no route that is set: ${JSON.stringify(refusal)}`)
        if (!bench.shows(one) || (!refusal && !bench.shows(other))) tell('a signal is at stop')
        for (const { text } of bench.checker.breaches) tell(text)
      }
    }
    expect(wrong.slice(0, 20)).toEqual([])
    expect(Math.min(counts.refused, counts.accepted)).toBeGreaterThan(500)
  })
})
