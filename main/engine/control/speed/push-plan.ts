import type { Signal } from '../../../../shared/commands.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { clamp } from '../../../../shared/numbers.ts'
import { trackNumbered, type Leg, type Retarder } from '../../../../shared/yard/layout.ts'
import type { Departure } from '../routing/crest.ts'
import type { Routing } from '../routing/router.ts'
import { runsFreeAtM, type Choice } from './aims.ts'
import { worseBy } from './drift.ts'
import { aimsFor, choicesFor } from './exit-speeds.ts'
import { forecast, type Forecast, type Mover, type Start } from './forecast.ts'
import { marginBetween } from './margins.ts'
import type { Planning } from './planning.ts'
import type { Run } from './run.ts'

const CUTS_PLANNED = 4
/** The plan has a cut ahead run this many standard deviations worse than expected, and one behind this many better. */
const SDS = { ahead: 1.6, behind: 1, aimed: 1.5 }
/** Where the tracks have no brakes, the retarders are busy aiming and can do little to space the cuts, so the push must. */
const SPARE_S = { usual: 0.8, withNoChoice: 2.6, atLevers: 3 }
const MEASURED_SD = 0.0001
const LEAST_MPS = 0.3
/** A cut that must wait is slowed over no more than this, so that a long cut ahead of it is pushed well on its way. */
const SLOWED_OVER_M = 40
/** The share of the pusher's brake that is planned with. */
const BRAKE_SHARE = 0.8

/** A cut that has yet to reach the circuits. Its forecasts begin at time 0, as it runs free. */
interface Coming {
  departure: Departure
  /** What the forecasts were made for. */
  key: string
  mover: Mover
  freeAtM: number
  asAhead: Forecast
  asBehind: Forecast
}

/** By the time that a cut reaches its track it has been measured, and is aimed less warily than it would be now. */
function asMeasured(mover: Mover): Mover {
  return { ...mover, running: { ...mover.running, resistanceSd: MEASURED_SD } }
}

/** A stopped cut is in the way for other reasons, or has its tail on the hump and can be pushed on. */
function isRolling({ cut, standingS }: Run): boolean {
  return !cut.stalled && (cut.whole || standingS === 0)
}

/** The push speed, cut by cut: as fast as leaves each its distance behind the ones before. */
export class PushPlan {
  /** Null with no cut to plan for. */
  adviceMps: number | null = null
  /** The advice goes to the pusher, which follows it within its signal. */
  byRadio = false
  /** The cuts that have run free, but are not yet on the circuits, at their fastest. */
  freed: Forecast[] = []
  private coming: Coming[] = []
  private readonly speed: Planning
  private readonly control: Routing

  constructor(speed: Planning) {
    this.speed = speed
    this.control = speed.control
  }

  /** The cuts that are past stopping, but not yet on the circuits, at their slowest. */
  get sent(): Forecast[] {
    return this.coming.flatMap(({ departure, asAhead }) => (departure.route ? asAhead : []))
  }

  freedAtMps({ freed }: Departure): number {
    return freed?.speedMps ?? Math.max(0, this.control.crest.trainSpeedMps)
  }

  step(isTimeToPlan: boolean): void {
    const { crest, nowMs, field, router, layout } = this.control
    for (const { departure, freeAtM } of this.coming) {
      if (departure.route === null) departure.freed = null
      else if (!departure.freed && (crest.placeOfM(departure) ?? -Infinity) >= freeAtM)
        departure.freed = { timeS: nowMs / 1000, speedMps: Math.max(0, crest.trainSpeedMps) }
    }
    if (isTimeToPlan) this.plan()
    field.orders.radioMps =
      this.byRadio && !router.trip ? (this.adviceMps ?? layout.yard.physics.pushQuickMps) : null
  }

  /** What the next cut would run into among the points if it were sent now, though the brakes did their best for both. */
  danger(signal: Signal): Message | null {
    const { crest, layout, nowMs } = this.control
    const own = this.coming.find(({ departure }) => departure === crest.next)
    if (!own) return null
    // A hand on the levers is trusted with the advised speeds only, and needs time to throw a point.
    const { hasLevers } = this.control
    const [slowest, fastest] = hasLevers
      ? (['wantedMps', 'wantedMps'] as const)
      : (['leastMps', 'mostMps'] as const)
    const behind = this.atItsBest(own, signal, slowest)
    const ahead = [
      ...this.speed.runs.filter(isRolling).map((run) => {
        const choices = choicesFor(this.speed, run.mover(layout), run.isWeighed)
        const aims = (brake: Retarder): number =>
          run.grippedBy.has(brake) ? aimsFor(run)(brake) : (choices.get(brake)?.[fastest] ?? Infinity)
        return { name: run.cut.name, run: forecast(run.mover(layout), run.start(nowMs), aims) }
      }),
      ...this.coming.slice(0, this.coming.indexOf(own)).map((each) => ({
        name: each.departure.cut?.number ?? '?',
        run: this.atItsBest(each, signal, fastest),
      })),
    ]
    for (const { name, run } of ahead) {
      const { seconds, fouls } = marginBetween(run, behind, 'track')
      if (seconds >= (hasLevers ? SPARE_S.atLevers : 0)) continue
      const params = { cut: own.departure.cut?.number ?? '?', ahead: name }
      return fouls ? say('collisionForeseen', { ...params, point: fouls.id }) : say('catchUpForeseen', params)
    }
    // By radio, the plan itself keeps cuts apart up to there.
    return this.byRadio ? null : this.dangerAtHead(own, signal)
  }

  /** A track's brake slows a cut so much that the next one for that track must be far behind it. */
  private dangerAtHead(own: Coming, signal: Signal): Message | null {
    const { track } = own.mover.leg
    if (!track?.brake) return null
    const { layout, nowMs } = this.control
    const runs = this.speed.runs.filter((run) => run.leg === track.leg && isRolling(run))
    const coming = this.coming
      .slice(0, this.coming.indexOf(own))
      .filter(({ mover }) => mover.leg === track.leg)
    // Two-axle wagons run much alike, and are foreseen as they most likely will be aimed. Others get the warier aim.
    const areAlike = [...runs, ...[...coming, own].map(({ mover }) => mover)].every(
      ({ consist }) => consist.axles.length === 2 * consist.wagons.length,
    )
    const foreseen = (each: Coming): Forecast =>
      this.atItsBest(areAlike ? { ...each, mover: asMeasured(each.mover) } : each, signal, 'wantedMps')
    const ahead = [
      ...runs.flatMap((run) =>
        areAlike ? this.foresee(asMeasured(run.mover(layout)), run.start(nowMs)) : (run.foreseen ?? []),
      ),
      ...coming.map(foreseen),
    ]
    return ahead.some((run) => marginBetween(run, foreseen(own)).seconds < 0)
      ? say('heldForWagonsAtHead', { cut: own.departure.cut?.number ?? '?', track: track.number })
      : null
  }

  private atItsBest({ departure, mover, freeAtM }: Coming, signal: Signal, end: keyof Choice): Forecast {
    const { crest, nowMs } = this.control
    const toGoM = Math.max(0, freeAtM - (crest.placeOfM(departure) ?? -Infinity))
    const { seconds, speedMps } = crest.toCover(toGoM, signal)
    const freed = departure.freed ?? { timeS: nowMs / 1000 + seconds, speedMps }
    return this.foresee(mover, { atM: freeAtM, ...freed }, end)
  }

  private foresee(mover: Mover, start: Start, end: keyof Choice = 'wantedMps', aimedAs = mover): Forecast {
    const { control } = this
    const choices = choicesFor(this.speed, mover, !control.crest.isWeighRailOut)
    // The last brake on a cut's way shoots it at the wagons in its track.
    const last = mover.leg.brakes.at(-1)
    const shot =
      last && aimedAs !== mover && choicesFor(this.speed, aimedAs, !control.crest.isWeighRailOut).get(last)
    if (shot) choices.set(last, shot)
    const rolling = { ...start, speedMps: Math.max(LEAST_MPS, start.speedMps) }
    return forecast(mover, rolling, (brake) => choices.get(brake)?.[end] ?? Infinity)
  }

  private plan(): void {
    const { crest, layout, nowMs } = this.control
    const { pushRadioMps, pushQuickMps, pusherBrakeMps2, pusherReactionS } = layout.yard.physics
    this.coming = this.lineUp()
    const later = (run: Forecast, byS: number): Forecast => ({
      ...run,
      timesS: run.timesS.map((s) => s + byS),
    })
    const freed = (as: 'asAhead' | 'asBehind'): Forecast[] =>
      this.coming.flatMap((each) => (each.departure.freed ? later(each[as], each.departure.freed.timeS) : []))
    this.freed = freed('asBehind')
    const waiting = this.coming.filter(({ departure }) => !departure.freed)
    if (waiting.length === 0) return void (this.adviceMps = null)

    const ahead = [
      ...this.speed.runs.flatMap(({ foreseen, cut }) => (cut.stalled ? [] : (foreseen ?? []))),
      ...freed('asAhead'),
    ]
    const toGoM = ({ departure, freeAtM }: Coming): number => freeAtM - crest.likelyPlaceOfM(departure)
    const reactsInM = Math.max(0, crest.trainSpeedMps) * pusherReactionS
    const isAllSound =
      !crest.isWeighRailOut &&
      this.speed.brakings.every(({ watch, retarder }) => !watch.trouble || retarder.leg.track)
    const hasNoChoice = ({ leg }: Mover): boolean =>
      leg.retarders.some(({ exitMps }) => exitMps) || !(leg.track?.brake || leg.track?.dowty.length)
    const slowingTo = (speedMps: number, withinM: number): number =>
      Math.sqrt(speedMps ** 2 + 2 * BRAKE_SHARE * pusherBrakeMps2 * Math.max(0, withinM - reactsInM))
    let mostMps = isAllSound ? pushRadioMps : pushQuickMps
    for (const [place, own] of waiting.entries()) {
      const spareS =
        SPARE_S[this.control.hasLevers ? 'atLevers' : hasNoChoice(own.mover) ? 'withNoChoice' : 'usual']
      const notBeforeS = Math.max(
        ...ahead.map((other) => spareS - marginBetween(other, own.asBehind).seconds),
      )
      const inS = notBeforeS - nowMs / 1000 - pusherReactionS
      let ownMps = inS > 0 && toGoM(own) > reactsInM + 1 ? (toGoM(own) - reactsInM) / inS : Infinity
      for (const other of waiting.slice(0, place)) {
        const headwayS = spareS - marginBetween(other.asAhead, own.asBehind).seconds
        if (headwayS > 0)
          ownMps = Math.min(ownMps, slowingTo((toGoM(own) - toGoM(other)) / headwayS, toGoM(other)))
      }
      const crestInM = toGoM(own) - own.freeAtM
      mostMps = Math.min(mostMps, Math.max(ownMps, slowingTo(0, crestInM - SLOWED_OVER_M)))
    }
    this.adviceMps = clamp(
      Math.floor(mostMps * 10 + 1e-6) / 10,
      Math.min(LEAST_MPS, pushRadioMps),
      pushRadioMps,
    )
  }

  /** The next few cuts, as far as they will roll and the desk has their routes. */
  private lineUp(): Coming[] {
    const { control } = this
    const { crest, layout } = control
    const coming: Coming[] = []
    let unsent = 0
    for (const departure of crest.departures) {
      if (departure.route && crest.hasComeDown(departure)) continue
      const leg = this.legOf(departure, departure.route ? 0 : unsent++)
      if (!leg || !departure.cut || departure.cut.handling === 'no-hump' || coming.length > CUTS_PLANNED)
        break
      const speedMps = Math.round(5 * (departure.freed?.speedMps ?? Math.max(1, crest.trainSpeedMps))) / 5
      const key = `${leg.id} ${this.speed.drift.cuts} ${speedMps} ${departure.cut.axles} ${control.field.orders.hump}`
      const known = this.coming.find((each) => each.departure === departure && each.key === key)
      if (known) {
        coming.push(known)
        continue
      }
      const consist = crest.consistToCome(departure)
      const mover = { layout, consist, leg, running: this.speed.drift.expected(consist) }
      const freeAtM = runsFreeAtM(mover)
      const start = { atM: freeAtM, speedMps, timeS: 0 }
      const by = (sds: number): Mover => ({ ...mover, running: worseBy(mover.running, sds) })
      // Among the points a bad runner is the slow one, but a good one is let out of its last brake slowest.
      const asAhead = this.foresee(by(SDS.ahead), start, 'wantedMps', by(-SDS.aimed))
      const asBehind = this.foresee(by(-SDS.behind), start, 'wantedMps', by(SDS.behind))
      coming.push({ departure, key, mover, freeAtM, asAhead, asBehind })
    }
    return coming
  }

  private legOf({ route, cut }: Departure, placeInLine: number): Leg | undefined {
    const { layout, magazines, hasLevers } = this.control
    if (hasLevers) return cut ? trackNumbered(layout, cut.billTrack)?.leg : undefined
    const { automatic, nextMagazine, magazinesInUse, individualRoutes } = this.control.router
    const isStored = automatic && magazinesInUse + placeInLine < magazines.count
    const stored = isStored ? magazines.trackIn(magazines.after(nextMagazine, placeInLine)) : null
    const number = route ? route.track : (stored ?? individualRoutes[placeInLine]?.track)
    return number == null ? undefined : trackNumbered(layout, number)?.leg
  }
}
