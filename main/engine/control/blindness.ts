import { say, type MessageCode } from '../../../shared/message.ts'
import { round } from '../../../shared/numbers.ts'
import { STEP_MS } from '../field.ts'
import type { Control } from './control.ts'
import { lengthOfM } from './routing/consist.ts'
import type { Departure } from './routing/crest.ts'

// What control does when its wires say nothing, and when they speak again. A cut that was not watched all the way
// is never guessed into a track.

/** Stops all that control has going, and gives up the cuts that it follows. */
export function goBlind(control: Control): void {
  const { field, tracker, crest, speed } = control
  control.setAutomatic(false)
  control.overrideUntilMs = 0
  control.pusherSignal.give('stop')
  control.points.forgetThrows()
  Object.assign(speed.push, { byRadio: false, adviceMps: null })
  speed.runs = []
  for (const braking of speed.brakings) braking.run = null
  field.orders.radioMps = null
  field.orders.retarderStep.fill(0)
  field.orders.winding.fill(0)

  // A cut that is half over the counter may yet be held by the train, so it waits for the count.
  const isAllDown = (departure: Departure): boolean => crest.isAllDown(departure)
  tracker.cuts = tracker.cuts.filter((cut) => cut.whole || cut.departures.every(isAllDown))
  const givenUp = tracker.cuts.flatMap(({ departures }) => departures)
  tracker.stopFollowing(control.nowMs)
  tellOf(control, 'cutUnseen', givenUp)
  tellOf(
    control,
    'cutAtCrest',
    crest.gone.filter((departure) => !givenUp.includes(departure)),
  )
  control.router.release((departure) => givenUp.includes(departure) && isAllDown(departure))
}

/** The wires are heard, but no cut is followed. Retarders can be worked by hand. Returns whether a circuit changed. */
export function stepUnfollowed(control: Control): boolean {
  const { field, crest } = control
  control.nowMs += STEP_MS
  if (!control.router.trip) {
    crest.step(field.inputs, 'stop', null)
    // Axles that no bill announced have no known end, so they wait until the yard is at rest.
    tickOff(control, ({ cut }) => cut !== null)
  }
  for (const { retarder, setting } of control.router.trip ? [] : control.brakings)
    field.orders.retarderStep[retarder.index] = setting === 'A' ? 0 : setting
  return control.circuits.showUnjudged()
}

/** The yard is at rest. The axle counter tells which cuts have gone meanwhile, but nothing tells where to. */
export function takeStock(control: Control): void {
  const { crest, humpZone, circuits } = control
  circuits.judgeAnew()
  if (control.router.trip) return
  tickOff(control, () => true)
  takeBack(crest.onTheirWayDown)

  // A cut that stands over the counter is counted again, and so followed from here.
  const [first] = crest.departures
  let axlesOver = 0
  for (; first && crest.hasComeDown(first); axlesOver++) crest.countBack()
  humpZone.countAnew(axlesOver)
}

/** The counters have begun anew, so nothing says where the train is. Returns how many cuts had yet to be sent. */
export function loseCount(control: Control): number {
  const { crest } = control
  const waiting = crest.departures.filter(({ cut, route }) => cut && !route).length
  control.router.trip = null
  const uncertain = crest.onTheirWayDown
  tellOf(control, 'cutUncounted', uncertain)
  takeBack(uncertain)
  giveUp(control, crest.gone)
  control.dismissTrain()
  crest.countAnew(control.field.inputs)
  control.humpZone.countAnew()
  return waiting
}

/** Gives up the wanted cuts whose axles have all passed the axle counter. */
function tickOff(control: Control, isWanted: (departure: Departure) => boolean): void {
  const { crest, humpZone } = control
  for (let axles = humpZone.uncounted; axles > 0; axles--) crest.countDown()
  for (let axles = humpZone.uncounted; axles < 0; axles++) crest.countBack()
  humpZone.countAnew()
  const down = crest.departures.filter((departure) => crest.isAllDown(departure) && isWanted(departure))
  if (down.length > 0) giveUp(control, down)
}

function takeBack(departures: readonly Departure[]): void {
  for (const departure of departures) Object.assign(departure, { route: null, holdsMagazine: false })
}

function giveUp(control: Control, gone: readonly Departure[]): void {
  const { crest, reporter, nowMs } = control
  for (const departure of gone) {
    const consist = crest.consistToCome(departure)
    reporter.record({
      cut: departure.cut?.id ?? null,
      ordered: departure.route?.track ?? null,
      reached: null,
      changedByHand: false,
      axles: consist.axles.length,
      weighedT: round(consist.massKg / 1000, 1),
      lengthM: round(lengthOfM(consist), 1),
      startedAtMs: nowMs,
      endedAtMs: nowMs,
      entrySpeedMps: null,
      exitSpeedMps: null,
    })
  }
  tellOf(control, 'cutUnseen', gone)
  control.router.release((departure) => gone.includes(departure))
}

function tellOf({ reporter }: Control, code: MessageCode, departures: readonly Departure[]): void {
  for (const { cut } of departures) reporter.tell('alarm', say(code, { cut: cut?.number ?? '?' }))
}
