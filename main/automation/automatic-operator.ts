import { at } from '../../shared/at.ts'
import {
  EXIT_SPEED_MPS,
  RETARDER_SETTINGS,
  type Answer,
  type Command,
  type Job,
  type Signal,
} from '../../shared/commands.ts'
import { hasLevers, signalling } from '../../shared/hump/desks.ts'
import type { BillRow, Indications, SettingIn } from '../../shared/indications.ts'
import { interpolate, round } from '../../shared/numbers.ts'
import { lacksOfRoom } from '../../shared/hump/room.ts'
import { layOut, type Layout } from '../../shared/yard/layout.ts'
import { creepsInThePoints, hasWagonsToPush, jam } from '../guidance/from-the-window.ts'
import { isBarred, throwsWanted } from '../guidance/point-levers.ts'
import { stepsBySpeed } from '../guidance/retarder-levers.ts'
import { cutsNeedingRoom } from '../guidance/room-hints.ts'

/** All that a person at the desk has. */
export interface Controls {
  command(command: Command): Answer
  indications(): Indications
}

/** `fixed` is the baseline: the pusher at its quicker speed, and one exit speed for all cuts. */
export type WayOfWorking = 'planned' | 'fixed'

/** Cold wagons run badly, and must be let out of the retarder faster if they are to reach their tracks. */
const EXIT_SPEED_BY_TEMPERATURE = [
  [-10, 4.5],
  [15, EXIT_SPEED_MPS.usual],
] as const

/** Works the train that stands at the hump, with a person's commands and indications only. */
export class AutomaticOperator {
  private hasBegun = false
  private layout: Layout | undefined
  private readonly desk: Controls

  private readonly way: WayOfWorking

  constructor(desk: Controls, way: WayOfWorking = 'planned') {
    this.desk = desk
    this.way = way
  }

  /** One look at the desk, and whatever it calls for. Returns false once nothing is left to do. */
  glance(): boolean {
    const shown = this.desk.indications()
    const cuts = shown.train?.cuts ?? []
    const waiting = cuts.filter(({ state }) => state === 'waiting')
    if (waiting.some(({ magazine, stored }) => magazine !== null && stored === null)) {
      this.desk.command({ type: 'storeFromBill' })
    }
    if (shown.settingIn) return this.seeTripThrough(shown, shown.settingIn)
    const isReady = hasLevers(shown.yard) ? this.workLevers(shown) : this.prepare(shown)

    // A signal sends the first cut off at once, so at stop the operator looks one further, or would only stop again.
    const sentFirst = shown.signal === 'stop' ? 1 : 0
    const next = [...waiting.slice(0, sentFirst), ...cutsNeedingRoom(waiting.slice(sentFirst), this.hasBegun)]
    const lacks = lacksOfRoom(shown, next)
    const jobs = [...clearing(shown), ...lacks.map(({ job }) => job)]
    // Control may hold a cut that the window shows room for. The hint then names the way on.
    if (jobs.length === 0 && shown.hint.job && shown.hint.control !== 'room') jobs.push(shown.hint.job)
    const isBusy = jobs.length > 0 || waitsForCrew(shown, next) || creepsInThePoints(shown)
    if (!isBusy && this.hasBegun)
      for (const job of closingUpAhead(shown, waiting)) this.desk.command({ type: 'orderJob', job })
    if (isBusy) this.haveDone(shown, jobs)
    else if (!isReady) this.haveDone(shown, [])
    else if (shown.hint.control === 'setIn')
      this.hasBegun = this.desk.command({ type: 'setIn' }).accepted || this.hasBegun
    else if (
      shown.signal === 'stop' &&
      shown.hint.message.code !== 'hintWaitToSetIn' &&
      !(shown.cover?.held && cuts.every(({ state }) => state !== 'rolling')) &&
      !(hasLevers(shown.yard) && waiting[0]?.handling === 'no-hump') &&
      hasWagonsToPush(shown)
    ) {
      this.hasBegun = this.signal(shown, hasLevers(shown.yard) ? 'slow' : 'quick') || this.hasBegun
    }
    return (
      isBusy || cuts.some(({ state }) => state === 'waiting' || state === 'rolling' || state === 'stalled')
    )
  }

  private seeTripThrough(shown: Indications, { isSetDown }: SettingIn): true {
    const wrecks = clearing(shown).filter(({ kind }) => kind === 'rerail')
    if (wrecks.length > 0) this.haveDone(shown, wrecks)
    else if (shown.signal === 'stop') this.signal(shown, isSetDown ? 'pull' : 'quick')
    return true
  }

  private signal({ yard, conductor }: Indications, signal: Signal): boolean {
    return !conductor?.asked && this.desk.command(signalling(yard, signal)).accepted
  }

  /** Returns false if a fault keeps a point from being thrown for a cut. */
  private workLevers(shown: Indications): boolean {
    const layout = (this.layout ??= layOut(shown.yard))
    const throws = throwsWanted(shown, layout)
    for (const each of throws) {
      if (!at(shown.points, each.point.index).locked && !isBarred(shown, each))
        this.desk.command({ type: 'throwPoint', point: each.point.id, lie: each.lie })
    }
    for (const [index, step] of stepsBySpeed(shown, layout).entries()) {
      if (at(shown.retarders, index).setting !== step)
        this.desk.command({
          type: 'setRetarder',
          retarder: at(layout.retarders, index).id,
          setting: at(RETARDER_SETTINGS, step),
        })
    }
    return !throws.some((each) => isBarred(shown, each))
  }

  private prepare({ yard, groups, retarders, automatic, shift, push }: Indications): true {
    for (const [index, { id }] of yard.groups.entries()) {
      if (groups[index] === 'flashing') this.desk.command({ type: 'setGroup', group: id, position: 'hump' })
    }
    const speedMps = round(interpolate(EXIT_SPEED_BY_TEMPERATURE, shift.weather.temperatureC), 1)
    for (const [index, { id }] of yard.retarders.entries()) {
      const { predicts, exitSpeedMps } = at(retarders, index)
      if (this.way === 'planned' && !predicts)
        this.desk.command({ type: 'setPrediction', retarder: id, on: true })
      if (this.way === 'fixed' && (predicts || exitSpeedMps !== speedMps))
        this.desk.command({ type: 'setExitSpeed', retarder: id, speedMps })
    }
    if (push?.byRadio !== (this.way === 'planned'))
      this.desk.command({ type: 'setRadio', on: this.way === 'planned' })
    if (automatic !== 'steady') this.desk.command({ type: 'setAutomatic', on: true })
    return true
  }

  private haveDone({ signal, yardState, moving }: Indications, jobs: Job[]): void {
    if (signal !== 'stop') this.desk.command({ type: 'signal', signal: 'stop' })
    // What still rolls may knock a stalled cut clear, or become a job of its own.
    if (yardState.jobs.length > 0 || moving.some(({ speedMps, number }) => speedMps !== 0 && number !== null))
      return
    for (const job of jobs) {
      const answer = this.desk.command({ type: 'orderJob', job })
      if (!answer.accepted && answer.reason.code === 'trackFull') {
        this.desk.command({
          type: 'orderJob',
          job: { kind: 'pull', track: Number(answer.reason.params.track) },
        })
      }
    }
  }
}

/** A misrouted cut is in nobody's way, and is left for the report. */
function clearing(shown: Indications): Job[] {
  const jobs = shown.yardState.mishaps.flatMap(({ kind, cut }): Job[] =>
    kind === 'misrouted' ? [] : [{ kind: kind === 'derailed' ? 'rerail' : 'fetch', cut }],
  )
  const jammed = jam(shown)
  return jobs.length === 0 && jammed ? [{ kind: 'pull', track: jammed.track }] : jobs
}

/** Humping goes on while the crew closes up a track that only later cuts are for. */
function waitsForCrew({ yardState }: Indications, next: BillRow[]): boolean {
  return yardState.jobs.some(
    ({ job }) => job.kind !== 'closeUp' || next.length === 0 || next.some(({ track }) => track === job.track),
  )
}

/** The tracks whose wagons have stopped so short that a later cut will lack room. */
function closingUpAhead(shown: Indications, waiting: BillRow[]): Job[] {
  const { yard, yardState, moving, train } = shown
  const isAtRest = (track: number): boolean => {
    const leg = yard.tracks.find(({ number }) => number === track)?.on
    return (
      !moving.some((string) => string.leg === leg) &&
      !train?.cuts.some((cut) => cut.state === 'rolling' && cut.track === track) &&
      !yardState.jobs.some(({ job }) => 'track' in job && job.track === track)
    )
  }
  return lacksOfRoom(shown, waiting).flatMap(({ track, job }) =>
    job.kind === 'closeUp' && isAtRest(track) ? job : [],
  )
}
