import { at } from '../../../../shared/at.ts'
import { clamp } from '../../../../shared/numbers.ts'
import { RADAR_REACH_M } from '../../../../shared/yard/equipment.ts'
import type { Retarder, Track } from '../../../../shared/yard/layout.ts'
import { aimAtHead, CAREFUL_SHARE, choiceAt, leastExitMps, type Choice } from './aims.ts'
import { coastedMps, forecast, timeAtS, type Aims, type Forecast, type Mover } from './forecast.ts'
import { marginBetween } from './margins.ts'
import type { Planning } from './planning.ts'
import type { Run } from './run.ts'

/** What a track's brake lets a cut out at when its radar or the weigh rail has failed. */
const SAFE_FROM_HEAD_MPS = 1
/** The time to spare that is wanted behind the cut ahead, and ahead of the next, which can still be braked itself. */
const SPARE_S = { ahead: 2, behind: 1.5 }
/** A second too little counts as much as this departure from the wanted speed. */
const MPS_PER_S = { ahead: 6, behind: 3 }
const TRIED_EVERY_MPS = 0.2
const NEIGHBOURS = 3
/** Braking is not exact, so the aim is kept this far inside a retarder's range. */
const WITHIN_BY_MPS = 0.08
/** With less than this free at the head of a track, the next cut for it may have to wait for the crew. */
const ROOM_BEHIND_M = 80

export function aimsFor({ aims }: Pick<Run, 'aims'>): Aims {
  return (brake) => aims.get(brake) ?? Infinity
}

/** What each brake on a cut's way would do with the cut if it had no neighbours. */
export function choicesFor(
  speed: Planning,
  mover: Mover,
  isWeighed: boolean,
  atHeadS: number | null = null,
): Map<Retarder, Choice> {
  const choices = new Map<Retarder, Choice>()
  const { track, retarders } = mover.leg
  if (!track) return choices
  const only = (mps: number): Choice => ({ leastMps: mps, wantedMps: mps, mostMps: mps })
  const isSound = (brake: Retarder): boolean =>
    isWeighed && speed.brakingAt(brake).watch.trouble !== 'noRadar'
  const book = at(speed.books, track.index)
  const { brake } = track
  const fromHeadMps = brake && isSound(brake) ? aimAtHead(mover, book, atHeadS) : SAFE_FROM_HEAD_MPS
  if (brake) choices.set(brake, only(fromHeadMps))
  for (const retarder of retarders) {
    const { setting, predicts, exitSpeedMps } = speed.brakingAt(retarder)
    const setMps = exitSpeedMps * (mover.consist.isCareful ? CAREFUL_SHARE : 1)
    // At a lever desk the choice is the operator's advice, and the cuts are foreseen as if it were followed.
    if (setting !== 'A' && !speed.control.hasLevers) choices.set(retarder, only(Infinity))
    else if (!predicts) choices.set(retarder, only(setMps))
    else if (!isSound(retarder))
      choices.set(retarder, only(Math.max(setMps, leastExitMps(mover, retarder, track))))
    else {
      const grip = brake ? Math.min(1, speed.brakingAt(brake).watch.usualGrip) : 1
      choices.set(
        retarder,
        keptWithin(retarder, choiceAt(mover, retarder, book, fromHeadMps, grip), mover, track),
      )
    }
  }
  return choices
}

/** A cut that would stall, or stop where it leaves no room behind it, is let out faster all the same. */
function keptWithin({ exitMps, toM }: Retarder, choice: Choice, mover: Mover, { headM }: Track): Choice {
  if (!exitMps) return choice
  const { spanM } = mover.consist
  const toLeaveRoomMps = coastedMps(mover, headM + ROOM_BEHIND_M + spanM, 0, toM + spanM)
  const topMps = Math.max(exitMps[1] - WITHIN_BY_MPS, Math.min(choice.wantedMps, toLeaveRoomMps))
  const leastMps = Math.max(choice.leastMps, exitMps[0] + WITHIN_BY_MPS)
  const mostMps = Math.max(leastMps, Math.min(choice.mostMps, topMps))
  return { leastMps, wantedMps: clamp(choice.wantedMps, leastMps, mostMps), mostMps }
}

/** Sets the aim of each brake that has yet to grip the cut. */
export function chooseAims(speed: Planning, run: Run): void {
  const { layout } = speed.control
  const mover = run.mover(layout)
  const { track } = run.leg
  const pastHeadS = track && run.foreseen ? timeAtS(run.foreseen, track.headM + run.consist.spanM) : NaN
  const isNearHead = track !== null && run.estimate.atM > track.fromM && Number.isFinite(pastHeadS)
  const choices = choicesFor(speed, mover, run.isWeighed, isNearHead ? pastHeadS : null)
  for (const [brake, choice] of choices) {
    // A speed that the operator sets, or a safe one, holds at once, also for a cut that is being braked.
    const { predicts, watch } = speed.brakingAt(brake)
    const stands = run.grippedBy.has(brake) && predicts && watch.trouble !== 'noRadar'
    if (stands || run.lastAxleM >= brake.toM) continue
    const isNear = run.estimate.atM > brake.fromM - 2 * RADAR_REACH_M && choice.leastMps < choice.mostMps
    run.aims.set(brake, isNear ? amongNeighbours(speed, run, brake, choice) : choice.wantedMps)
  }
}

/** The exit speed nearest the wanted one that keeps the cut's distance, up to where it parts from the others. */
function amongNeighbours(speed: Planning, run: Run, retarder: Retarder, choice: Choice): number {
  const { layout, nowMs } = speed.control
  const [mover, start] = [run.mover(layout), run.start(nowMs)]
  const place = speed.runs.indexOf(run)
  const foreseen = (runs: Run[]): Forecast[] => runs.flatMap(({ foreseen }) => foreseen ?? [])
  const ahead = foreseen(speed.runs.slice(0, place))
  const behind = [...foreseen(speed.runs.slice(place + 1)), ...speed.push.freed].slice(0, NEIGHBOURS)
  const shortfall = (speedMps: number): number => {
    const own = forecast(mover, start, (brake) => (brake === retarder ? speedMps : aimsFor(run)(brake)))
    const short = (spareS: number, { seconds }: { seconds: number }): number =>
      Math.min(20, Math.max(0, spareS - seconds))
    return (
      MPS_PER_S.ahead *
        Math.max(0, ...ahead.map((other) => short(SPARE_S.ahead, marginBetween(other, own)))) +
      MPS_PER_S.behind *
        Math.max(0, ...behind.map((other) => short(SPARE_S.behind, marginBetween(own, other))))
    )
  }
  const freeMps = coastedMps(mover, start.atM, start.speedMps, retarder.toM + run.consist.spanM + 0.01)
  const wantedMps = Math.min(choice.wantedMps, freeMps)
  let best = { speedMps: choice.wantedMps, cost: shortfall(wantedMps) }
  for (const way of [-1, 1]) {
    let before = Infinity
    for (let offMps = TRIED_EVERY_MPS; offMps < best.cost; offMps += TRIED_EVERY_MPS) {
      const speedMps = wantedMps + way * offMps
      if (speedMps < choice.leastMps || speedMps > Math.min(choice.mostMps, freeMps + TRIED_EVERY_MPS)) break
      const cost = shortfall(speedMps) + offMps
      if (cost < best.cost) best = { speedMps, cost }
      if (cost > before) break
      before = cost
    }
  }
  return best.speedMps
}
