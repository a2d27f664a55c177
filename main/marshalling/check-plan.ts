import type { BillWagon } from '../../shared/bill.ts'
import { destinationKey } from '../../shared/bills/plan.ts'
import { goodsOf } from '../../shared/goods/marks.ts'
import type { DepartStep, HumpStep, MarshallingPlan, Workload } from '../../shared/marshalling/plan.ts'

// Replays a plan wagon by wagon, against rules O1 to O4 and D4. It shares no logic with the planning.

const BRAKE_TEST_MS = 20 * 60_000
const SLACK = 0.01

/** The first fault, in English, or null if the plan can be worked. */
export function faultInPlan(workload: Workload, plan: MarshallingPlan): string | null {
  const replay = new Replay(workload)
  for (const [index, step] of plan.steps.entries()) {
    const fault = step.kind === 'depart' ? replay.depart(step) : replay.hump(step)
    if (fault) return `Step ${index + 1} ${fault}.`
  }
  const unhumped = workload.arrivals.find(({ run }) => !replay.done.has(run) && !plan.unhumped.includes(run))
  if (unhumped) return `Train ${unhumped.train} is never humped.`
  const explained = new Set(plan.leftBehind.flatMap(({ wagon, run }) => (run === undefined ? wagon : [])))
  const forgotten = Object.keys(workload.wagons).find(
    (name) => !replay.gone.has(name) && !explained.has(name),
  )
  return forgotten === undefined ? null : `Wagon ${forgotten} leaves in no train, and no cause is given.`
}

class Replay {
  readonly done = new Set<string>()
  readonly gone = new Set<string>()
  private readonly tracks: Map<number, { wagons: string[]; changedAtMs: number; freeAtMs: number }>
  private humpFreeAtMs: number
  private readonly workload: Workload

  constructor(workload: Workload) {
    this.workload = workload
    this.humpFreeAtMs = workload.nowMs
    this.tracks = new Map(
      workload.tracks.map(({ number, wagons }) => [
        number,
        { wagons: [...wagons], changedAtMs: -Infinity, freeAtMs: 0 },
      ]),
    )
  }

  hump(step: HumpStep): string | null {
    const { workload } = this
    const names = step.moves.map(({ wagon }) => wagon)
    if (names.length === 0 || names.some((name) => !(name in workload.wagons)))
      return 'humps wagons that are not there'
    if (step.fromMs < this.humpFreeAtMs || step.toMs <= step.fromMs) return 'needs a second pusher'
    this.humpFreeAtMs = step.toMs
    if (step.kind === 'hump') {
      const arrival = workload.arrivals.find(({ run }) => run === step.run)
      if (!arrival || this.done.has(step.run)) return `humps train ${step.train}, which is not waiting`
      if (step.fromMs < arrival.atMs) return `humps train ${step.train} before it has come`
      if (arrival.wagons.join() !== names.join())
        return `has other wagons than the bill of train ${step.train}`
      this.done.add(step.run)
    } else {
      const track = this.tracks.get(step.track)
      if (!track || track.wagons.splice(-names.length).join() !== names.join())
        return `pulls out other wagons than the nearest on track ${step.track}`
      if (this.areTied(track.wagons.at(-1), names[0])) return 'parts wagons that must stay together'
      if (this.isReadyOn(step.track)) return `pulls out a train that is ready on track ${step.track}`
      track.changedAtMs = step.toMs
    }
    for (const [place, { wagon, track: number }] of step.moves.entries()) {
      const [track, known] = [this.tracks.get(number), workload.tracks.find((each) => each.number === number)]
      const ahead = step.moves[place - 1]
      if (!track || !known || known.isClosed) return `humps to track ${number}, which takes no wagons`
      if (this.isReadyOn(number) || step.fromMs < track.freeAtMs)
        return `humps to track ${number} before its train has left`
      if (ahead?.track !== number && this.areTied(ahead?.wagon, wagon))
        return 'parts wagons that must stay together'
      track.wagons.push(wagon)
      track.changedAtMs = step.toMs
      if (this.total(track.wagons, 'lengthM') > known.roomM + SLACK)
        return `fills track ${number} beyond its room`
    }
    return null
  }

  depart({ run, train, track: number, toMs, wagons: names }: DepartStep): string | null {
    const departure = this.workload.departures.find((each) => each.run === run)
    const track = this.tracks.get(number)
    if (!departure || !track || this.done.has(run)) return `sends train ${train}, which is not to leave`
    const { ready, atMs, pinnedTrack = number, maxLengthM = Infinity, maxWeightT = Infinity } = departure
    // Once a train is ready, the operator has answered for it as it stands.
    if (ready && (ready.track !== number || ready.wagons.join() !== names.join()))
      return `changes train ${train}, which is ready`
    if (!ready) {
      const isPinOpen = this.workload.tracks.some((each) => each.number === pinnedTrack && !each.isClosed)
      if (names.length === 0 || track.wagons.join() !== names.join())
        return `has other wagons in train ${train} than stand on track ${number}`
      if (pinnedTrack !== number && isPinOpen)
        return `forms train ${train} on another track than it is pinned to`
      if (toMs < atMs || toMs < track.changedAtMs + BRAKE_TEST_MS) return `sends train ${train} too early`
      if (
        this.total(names, 'lengthM') > maxLengthM + SLACK ||
        this.total(names, 'weightT') > maxWeightT + SLACK
      )
        return `makes train ${train} too long or too heavy`
      if (names.map((name) => this.facts(name)).some(({ held, defect }) => (held ?? defect) !== undefined))
        return `sends a held or defective wagon in train ${train}`
      const fault = this.faultInOrder(names, departure.stations, run, train) ?? this.faultInDistance(names)
      if (fault) return `${fault} in train ${train}`
    }
    for (const name of names) this.gone.add(name)
    track.wagons = track.wagons.filter((name) => !this.gone.has(name))
    track.freeAtMs = toMs
    this.done.add(run)
    return null
  }

  private faultInOrder(
    names: readonly string[],
    stations: readonly string[],
    run: string,
    train: string,
  ): string | null {
    let reached = 0
    for (const [place, name] of names.entries()) {
      // A group goes where its first wagon does.
      if (this.areTied(names[place - 1], name)) continue
      const group = names
        .slice(place)
        .filter((_, later, rest) =>
          rest.slice(0, later).every((each, index) => this.areTied(each, rest[index + 1])),
        )
      const isNamed = group.some(
        (each) => this.facts(each).outboundTrain === train || this.workload.wagons[each]?.pinnedTo === run,
      )
      const stop = stations.findIndex(
        (station) => destinationKey(station) === destinationKey(this.facts(name).destination ?? ''),
      )
      if (stop < 0 && !isNamed) return `has wagon ${name}, whose destination is not served,`
      if (stop >= 0 && stop < reached) return `has wagon ${name} out of station order`
      reached = stop < 0 ? stations.length : stop
    }
    return null
  }

  private faultInDistance(names: readonly string[]): string | null {
    const placards = names.map((name) => goodsOf(this.facts(name)).classes)
    const isExplosive = (place: number): boolean =>
      placards[place]?.some((mark) => /^1(\.[12356])?$/.test(mark)) ?? false
    const burns = (place: number): boolean =>
      placards[place]?.some((mark) => /^(2|2\.1|3|[45](\.\d)?)$/.test(mark)) ?? false
    for (const first of names.keys())
      for (let second = first + 1; second < names.length; second++) {
        const between = names.slice(first + 1, second)
        if (between.length >= 2 || this.total(between, 'lengthM') >= 18 || this.total(between, 'axles') >= 4)
          break
        const isOneGroup = names
          .slice(first, second)
          .every((name, step) => this.areTied(name, names[first + step + 1]))
        if (!isOneGroup && ((isExplosive(first) && burns(second)) || (burns(first) && isExplosive(second))))
          return `breaks the protective distance at wagon ${names[first]}`
      }
    return null
  }

  private isReadyOn(track: number): boolean {
    return this.workload.departures.some(({ run, ready }) => ready?.track === track && !this.done.has(run))
  }

  private areTied(ahead: string | undefined, behind: string | undefined): boolean {
    const [one, other] = [ahead, behind].map((name) =>
      name === undefined ? undefined : this.facts(name).together,
    )
    return one !== undefined && one === other
  }

  private facts(name: string): BillWagon {
    const known = this.workload.wagons[name]
    if (!known) throw new RangeError(`The workload has no wagon ${name}`)
    return known.wagon
  }

  private total(names: readonly string[], figure: 'lengthM' | 'weightT' | 'axles'): number {
    return names.reduce((all, name) => all + this.facts(name)[figure], 0)
  }
}
