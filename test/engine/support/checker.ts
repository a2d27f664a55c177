/** The blades reach this far past a point's tip. */
const BLADE_M = 5

/** Judges a run from the wagons, the wires and the log. It uses nothing of control's. */
export class Checker {
  faults = []
  overridesGiven = 0
  #rig
  #orders
  #isButtonDown = false
  /** The track that each wagon first rolled into, by the id of its cut. */
  #wentTo = new Map()
  #steps = 0
  #wagonsAtStart
  #withdrawn = 0
  #inTrain = 0
  #billedAgain = 0
  #sheet = null

  constructor(rig) {
    this.#rig = rig
    this.#orders = [...rig.simulation.orders.pointLie]
    this.#wagonsAtStart = this.#wagons().length
    rig.watchers.push((command, answer) => this.#look(command, answer))
  }

  /** The checks that need the log. Returns everything found wrong so far. */
  verdict() {
    this.#checkWagons()
    this.#checkCounter()
    this.#checkPassages()
    return this.faults
  }

  #wagons() {
    return this.#rig.bodies.flatMap(({ wagons }) => wagons)
  }

  #look(command, answer) {
    const { simulation } = this.#rig
    if (command?.type === 'setOverride') this.#isButtonDown = command.down
    const overridden = command?.type === 'throwPoint' && this.#wasOverride(answer) ? command.point : null
    const { pointLie } = simulation.orders
    for (let index = 0; index < pointLie.length; index++) {
      if (pointLie[index] === this.#orders[index]) continue
      this.#orders[index] = pointLie[index]
      const point = this.#rig.shift.desk.engine.layout.points[index]
      if (point.id !== overridden && this.#isUnderWagon(point)) {
        this.faults.push(
          `Point ${point.id} was thrown under a wagon at ${this.#rig.shift.desk.engine.nowMs} ms`,
        )
      }
    }
    const takesTrain = command && ['withdrawTrain', 'loadBill', 'loadPracticeTrain'].includes(command.type)
    if (takesTrain && answer.accepted) this.#withdrawn += this.#inTrain
    this.#inTrain = simulation.train.cuts.reduce((count, { wagons }) => count + wagons.length, 0)
    const { sheet } = this.#rig.shift.desk.trains
    if (sheet !== this.#sheet && sheet?.isDrawnOut) this.#billedAgain += this.#inTrain
    this.#sheet = sheet
    if (++this.#steps % 5 === 0) this.#noteTracks()
  }

  #wasOverride(answer) {
    if (!answer.accepted || !this.#isButtonDown) return false
    this.#isButtonDown = false
    const [{ last }] = this.#rig.query(
      "SELECT max(clock_ms) AS last FROM records JOIN commands USING (seq) WHERE type = 'setOverride'",
    )
    const isStillDown = this.#rig.shift.desk.engine.nowMs - last < 5000
    if (isStillDown) this.overridesGiven++
    return isStillDown
  }

  #isUnderWagon(point) {
    return this.#rig.bodies.some(
      (body) =>
        body.leg.path.includes(point.leg) &&
        body.firstAxleM >= point.tipM &&
        body.lastAxleM <= point.tipM + BLADE_M,
    )
  }

  #noteTracks() {
    for (const { leg, wagons, speedMps } of this.#rig.bodies) {
      if (!leg.track || speedMps === 0) continue
      for (const { cut } of wagons) {
        if (cut && !this.#wentTo.get(cut.id)?.add(leg.track.number))
          this.#wentTo.set(cut.id, new Set([leg.track.number]))
      }
    }
  }

  #checkWagons() {
    const rig = this.#rig
    const wagons = this.#wagons()
    if (new Set(wagons).size !== wagons.length) this.faults.push('A wagon is in two places')
    // Wagons that the pusher has fetched are billed again.
    const billed = rig.query('SELECT count(*) AS billed FROM wagons')[0].billed - this.#billedAgain
    const takenAway = ['pulled', 'takenForRepair', 'engineHasCoupled']
      .flatMap((code) => rig.told(code))
      .reduce((all, { wagons }) => all + wagons, 0)
    const expected = this.#wagonsAtStart + billed - takenAway - this.#withdrawn
    if (wagons.length !== expected)
      this.faults.push(`There are ${wagons.length} wagons, and should be ${expected}`)
  }

  #checkCounter() {
    const logged = this.#rig.query('SELECT counter FROM overrides ORDER BY seq').map(({ counter }) => counter)
    const { counter } = this.#rig.shown.override
    if (
      counter !== this.overridesGiven ||
      logged.length !== counter ||
      logged.some((each, index) => each !== index + 1)
    ) {
      this.faults.push(
        `The counter reads ${counter} after ${this.overridesGiven} overrides; the log has ${logged}`,
      )
    }
  }

  #checkPassages() {
    for (const { cut, reached } of this.#rig.query(
      'SELECT cut, reached FROM passages WHERE reached IS NOT NULL',
    )) {
      const wentTo = [...(this.#wentTo.get(cut) ?? [])]
      if (!wentTo.includes(reached))
        this.faults.push(`The log has cut ${cut} in track ${reached}; it went to ${wentTo}`)
    }
  }
}
