import { areInConflict } from './plant-track.ts'

/** Beyond the dwarf at which a train has stood this long, a main route may be released by hand. */
const RELEASE_MS = 120_000
/** I1: with a train this near a signal that is taken back, its route is kept at least this long. */
const APPROACH = { withinM: 150, forMs: 30_000 }

const isProceed = (aspect) => aspect === 'go' || aspect === 'caution' || aspect === 'restricting'
const nameOf = ({ signal, to }) => `${signal.id}–${to ?? '?'}`

/**
 * Judges an interlocking by its field and by where the trains really are. It shares no code with the interlocking, and
 * knows nothing of its routes or locks. Call `look` after each step and each command.
 */
export class PlantChecker {
  /** As `{ rule, text, atMs }`, each text once. */
  breaches = []
  /** The breaches since a circuit hid a vehicle, until every train that was inside then has left (I2). */
  afterHiding = []
  /** How much there has been to judge. */
  seen = { clearings: 0, passings: 0, throws: 0 }
  #pieces = new Map()
  #told = new Set()
  #movements = new Map()
  #suspects = new Set()
  /** The ways of the signals that do not show stop. */
  #open = []
  #takenBack = []

  constructor(track, field) {
    this.track = track
    this.field = field
    this.before = { detected: [...field.inputs.detected] }
    for (const list of ['lies', 'aspects', 'gatesDown']) this.before[list] = [...field.orders[list]]
  }

  look(trains, nowMs) {
    const { inputs, orders } = this.field
    const { before } = this
    this.nowMs = nowMs
    const passed = this.#follow(trains)
    const hasMoved = differ(before.detected, inputs.detected) || differ(before.lies, orders.lies)
    if (hasMoved) this.#checkThrows()
    if (hasMoved || differ(before.aspects, orders.aspects)) this.#readSignals(passed)
    for (const way of this.#open) this.#checkSignal(way)
    for (const movement of this.#movements.values()) this.#checkAhead(movement)
    if (this.#takenBack.length > 0) this.#checkTakenBack()
    if (differ(before.gatesDown, orders.gatesDown)) this.#checkGates()
    if (hasMoved) Object.assign(before, { detected: [...inputs.detected], lies: [...orders.lies] })
  }

  /** Notes where each train is, and the ways that it has been given. Returns the signals that have just been passed. */
  #follow(trains) {
    const passed = []
    let inside = 0
    for (const train of trains) {
      if (train.rails.length === 0) continue
      inside++
      const movement = this.#movements.get(train) ?? { train, pieces: [], ways: [], heading: train.heading }
      const { pieces, heading } = movement
      if (heading !== train.heading) Object.assign(movement, { heading: train.heading, ways: [] })
      if (pieces.length !== train.rails.length || pieces[0] !== this.#pieceOf(train.rails[0])) {
        movement.pieces = train.rails.map((rail) => this.#pieceOf(rail))
        for (const way of this.#open) {
          const [first] = way.pieces
          if (way.facing !== train.heading || pieces.includes(first) || !movement.pieces.includes(first))
            continue
          if (!isProceed(way.aspect)) continue
          movement.ways.push(way)
          passed.push(way.signal)
          this.seen.passings++
        }
        movement.ways = movement.ways.filter((way) => way.pieces.includes(movement.pieces[0]))
        this.#movements.set(train, movement)
      }
      if (train.speedMps > 0) movement.movedMs = this.nowMs
      if (this.nowMs - movement.movedMs === RELEASE_MS) {
        const isAtDwarf = movement.pieces[0][train.heading].signals.some(
          ({ facing }) => facing === train.heading,
        )
        if (isAtDwarf) movement.ways = movement.ways.filter(({ signal }) => signal.kind !== 'main')
      }
    }
    if (inside < this.#movements.size) this.#forgetAllBut(trains)
    for (const { pieces } of this.#movements.values()) {
      if (pieces.some(({ circuit }) => circuit >= 0 && !this.field.inputs.occupied[circuit]))
        for (const train of this.#movements.keys()) this.#suspects.add(train)
    }
    return passed
  }

  #forgetAllBut(trains) {
    for (const train of this.#movements.keys()) {
      if (trains.includes(train)) continue
      this.#movements.delete(train)
      this.#suspects.delete(train)
    }
  }

  #pieceOf(rail) {
    if (!this.#pieces.has(rail)) this.#pieces.set(rail, this.track.pieceAt(rail))
    return this.#pieces.get(rail)
  }

  #readSignals(passed) {
    const { inputs, orders } = this.field
    for (const way of this.#open) {
      const isBack = isProceed(way.aspect) && !isProceed(orders.aspects[way.signal.index])
      if (isBack && !passed.includes(way.signal) && this.#isApproached(way.signal))
        this.#takenBack.push({ way, untilMs: this.nowMs + APPROACH.forMs })
    }
    this.#open = this.track.signals.flatMap((signal) => {
      const aspect = orders.aspects[signal.index]
      if (isProceed(aspect) && !isProceed(this.before.aspects[signal.index])) this.seen.clearings++
      return aspect === 'stop' ? [] : { ...this.track.wayFrom(signal, inputs.detected), aspect }
    })
    this.before.aspects = [...orders.aspects]
    this.#takenBack = this.#takenBack.filter(({ way }) => !isProceed(orders.aspects[way.signal.index]))
    for (const [index, one] of this.#open.entries()) {
      for (const other of this.#open.slice(0, index)) {
        // The shunters answer for what happens between two dwarfs that are out of use.
        if ((isProceed(one.aspect) || isProceed(other.aspect)) && areInConflict(one, other))
          this.#breach('conflict', `${nameOf(one)} and ${nameOf(other)} are both open`)
      }
    }
  }

  #isApproached({ node, facing }) {
    return [...this.#movements.values()].some(({ train, pieces: [front] }) => {
      if (train.heading !== facing || Math.abs(train.frontM - node.atM) > APPROACH.withinM) return false
      let piece = front
      while (piece && piece[facing] !== node && piece[facing][facing].length === 1 && !piece[facing].lever)
        piece = piece[facing][facing][0]
      return piece?.[facing] === node
    })
  }

  #checkSignal(way) {
    const { inputs, orders } = this.field
    const { signal, aspect } = way
    if (!inputs.powerOn || inputs.lampOut[signal.index])
      this.#breach('failure', `${signal.id} shows ${aspect} without power or lamp`)
    if (!isProceed(aspect)) return
    if (way.flaw) this.#breach('points', `${signal.id} shows ${aspect}, and ${way.flaw}`)
    this.#checkHeld(way, 0, 'at proceed')
    const promisesFreeTrack = aspect === 'go' || (aspect === 'caution' && signal.kind !== 'dwarf')
    if (promisesFreeTrack || (aspect === 'caution' && signal.strict)) {
      const taken = way.pieces.find((piece) => inputs.occupied[piece.circuit] || this.#isUnderTrain(piece))
      if (taken)
        this.#breach('occupied', `${nameOf(way)} shows ${aspect} into ${this.track.circuits[taken.circuit]}`)
    }
    if (aspect !== 'go' && signal.kind === 'dwarf') return
    for (const { index, id } of way.crossings) {
      if (inputs.gates[index] !== 'down' || !orders.gatesDown[index])
        this.#breach('gates', `${nameOf(way)} shows ${aspect} with the gates of ${id} not down`)
    }
  }

  #isUnderTrain(piece) {
    for (const { pieces } of this.#movements.values()) if (pieces.includes(piece)) return true
    return false
  }

  /** From that piece on, the points of a way and of its flank lie still, and nobody can move them. */
  #checkHeld(way, from, why) {
    const { inputs, orders } = this.field
    const isLoose = ({ lever: { index }, lie, before }) =>
      before >= from &&
      (inputs.detected[index] !== lie || orders.lies[index] !== lie || orders.released[index])
    const [point, guard] = [way.needs.find(isLoose), way.flank.find(isLoose)]
    if (point) this.#breach('points', `points ${point.lever.id} are not held in ${nameOf(way)}, ${why}`)
    if (guard) this.#breach('flank', `points ${guard.lever.id} do not protect ${nameOf(way)}, ${why}`)
  }

  #checkAhead({ train, ways, pieces }) {
    for (const way of ways) {
      const from = way.pieces.indexOf(pieces[0]) + 1
      this.#checkHeld(way, from, `ahead of ${train.service.train}`)
      // In the circuit that it occupies, a movement is protected like a standing vehicle.
      for (const other of this.#open) {
        if (other.facing === way.facing) continue
        const isMet = (piece, index) =>
          index >= from && piece.circuit !== pieces[0].circuit && other.pieces.includes(piece)
        if (way.pieces.some(isMet))
          this.#breach(
            'conflict',
            `${nameOf(other)} is open against ${train.service.train} in ${nameOf(way)}`,
          )
      }
    }
  }

  #checkTakenBack() {
    const isEntered = (way) => this.#isUnderTrain(way.pieces[0])
    this.#takenBack = this.#takenBack.filter(({ way, untilMs }) => this.nowMs < untilMs && !isEntered(way))
    for (const { way } of this.#takenBack) {
      this.#checkHeld(way, 0, 'taken back in the face of a train')
      const other = this.#open.find((each) => each.facing !== way.facing && areInConflict(way, each))
      if (other) this.#breach('conflict', `${nameOf(other)} is open against ${nameOf(way)}, just taken back`)
    }
  }

  #checkThrows() {
    const { inputs, orders } = this.field
    for (const { index, id, nodes } of this.track.levers) {
      const isOrdered = orders.lies[index] !== this.before.lies[index] && orders.driving[index]
      if (!isOrdered && inputs.detected[index] === this.before.detected[index]) continue
      if (isOrdered) this.seen.throws++
      for (const node of nodes) {
        for (const { train, pieces } of this.#movements.values()) {
          const isOver = [node.west, node.east].every((side) => side.some((piece) => pieces.includes(piece)))
          if (isOver) this.#breach('underTrain', `points ${id} move under ${train.service.train}`)
        }
        if (isOrdered && inputs.occupied[node.east[0].circuit])
          this.#breach('underTrain', `points ${id} are thrown in an occupied circuit`)
      }
    }
  }

  #checkGates() {
    const { gatesDown } = this.field.orders
    for (const { index, id, pieces: onRoad } of this.track.crossings) {
      if (gatesDown[index] || !this.before.gatesDown[index]) continue
      for (const { train, ways, pieces } of this.#movements.values()) {
        const ahead = ways.flatMap((way) => way.pieces.slice(way.pieces.indexOf(pieces[0])))
        if (onRoad.some((piece) => pieces.includes(piece) || ahead.includes(piece)))
          this.#breach('gates', `the gates of ${id} rise before ${train.service.train} has passed`)
      }
    }
    this.before.gatesDown = [...gatesDown]
  }

  #breach(rule, text) {
    const isExcused = this.#suspects.size > 0
    const key = `${isExcused} ${text}`
    if (this.#told.has(key)) return
    this.#told.add(key)
    const list = isExcused ? this.afterHiding : this.breaches
    list.push({ rule, text, atMs: this.nowMs })
  }
}

function differ(one, other) {
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return true
  return false
}
