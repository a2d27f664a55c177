import { mustStayTogether, type BilledCut } from '../../../shared/bill.ts'
import type { Job } from '../../../shared/commands.ts'
import type { Mishap } from '../../../shared/indications.ts'
import { subjectOf } from '../../../shared/hump/jobs.ts'
import { sum } from '../../../shared/numbers.ts'
import { mustStay } from '../../../shared/register/register.ts'
import { trackNumbered, type Layout, type Track } from '../../../shared/yard/layout.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import type { Body } from './body.ts'
import type { YardEvent } from './events.ts'
import { capacityM, lengthOfM, type Stock } from './stock.ts'
import type { Train } from './train.ts'
import type { Wagon } from './wagon.ts'

/** Our assumptions. The shunting engine's own movements are not simulated, only the time that they take. */
const JOB_DURATION_S = { closeUp: 60, pull: 90, fetch: 120, rerail: 240 } as const

export interface Work {
  job: Job
  remainingS: number
}

/** The shunting engine and its men: the way on after any mishap. */
export class Crew {
  work: Work[] = []
  /** The track that the signal box's engine has been given. */
  visited: Track | null = null
  /** The signal box's engine has been signalled to `visited`, and no wagon is to be moved in its way. */
  isVisitorComing = false
  private readonly layout: Layout
  private readonly stock: Stock
  private readonly train: Train
  private readonly report: (event: YardEvent) => void

  constructor(layout: Layout, stock: Stock, train: Train, report: (event: YardEvent) => void) {
    this.layout = layout
    this.stock = stock
    this.train = train
    this.report = report
  }

  /** Fetching and rerailing put men and an engine among the points. */
  get inThePoints(): boolean {
    return this.work.some(({ job }) => 'cut' in job)
  }

  isInTrack(number: number | null): boolean {
    return (
      this.visited?.number === number || this.work.some(({ job }) => 'track' in job && job.track === number)
    )
  }

  /** The tracks that the crew works in, or is to take a cut from or bring it to. */
  get tracksInHand(): Track[] {
    const ownTracks = this.work.flatMap(({ job }) => {
      if ('track' in job) return this.track(job.track)
      return this.stock.bodies.flatMap(({ wagons, leg }) => {
        const cut = wagons.find((wagon) => wagon.cut?.id === job.cut)?.cut
        return cut ? [this.track(cut.track), ...(leg.track ? [leg.track] : [])] : []
      })
    })
    return this.visited ? [...ownTracks, this.visited] : ownTracks
  }

  /** Another engine has coupled on to all that may leave a track. */
  takeAway({ number }: Track): void {
    this.finishOnTrack({ kind: 'pull', track: number })
  }

  /** The cuts that stand where they should not, the worst fault of each. */
  mishaps(): Mishap[] {
    const found = new Map<number, Mishap>()
    for (const body of [...this.stock.bodies, ...this.train.cuts.filter((cut) => cut.derailed)]) {
      // A trolley keeps wagons moving for minutes, so one that is well into a wrong track counts at once.
      const isOnItsWay = body.speedMps > 0 && body.rearM < (body.leg.track?.headM ?? Infinity)
      if (isOnItsWay || isAsBilled(body)) continue
      for (const [index, { cut }] of body.wagons.entries()) {
        if (!cut || found.get(cut.id)?.kind === 'derailed') continue
        const onTrack = body.trackUnder(index)?.number ?? null
        const offRails = body.wagons.some((wagon) => wagon.derailed && wagon.cut === cut)
        if (onTrack === cut.track && !offRails) continue
        const kind = offRails ? 'derailed' : onTrack === null ? 'stalled' : 'misrouted'
        if (kind === 'misrouted' && found.has(cut.id)) continue
        found.set(cut.id, {
          kind,
          cut: cut.id,
          train: cut.train,
          number: cut.number,
          billTrack: cut.track,
          onTrack,
        })
      }
    }
    return [...found.values()]
  }

  /** How many of a cut's axles are still in the train or among the points. */
  axlesShortOfTracks(cut: number): number {
    const wagons = [...this.stock.bodies, ...this.train.cuts].flatMap((body) =>
      body.wagons.filter((wagon, index) => wagon.cut?.id === cut && !body.trackUnder(index)),
    )
    return sum(wagons, (wagon) => wagon.axleOffsetsM.length)
  }

  hasRoomFor({ cut, billTrack }: Mishap): boolean {
    return this.hasRoom(this.wagonsOf(cut), billTrack)
  }

  decide(job: Job): Decision {
    if (this.work.some((each) => subjectOf(each.job) === subjectOf(job))) return refuse('jobUnderWay')
    const decision = 'track' in job ? this.decideOnTrack(job) : this.decideOnCut(job)
    return decision ?? allow(() => this.work.push({ job, remainingS: JOB_DURATION_S[job.kind] }))
  }

  private decideOnTrack({ kind, track: number }: Extract<Job, { track: number }>): Decision | null {
    const track = trackNumbered(this.layout, number)
    if (!track) return refuse('noSuchTrack', { track: number })
    const wagons = this.stock.wagonsOn(track)
    if (wagons.length === 0) return refuse('trackEmpty', { track: number })
    if (kind === 'pull' && freeToLeave(wagons).length === 0)
      return refuse('onlyHeldWagons', { track: number })
    const derailed = wagons.find((wagon) => wagon.derailed)
    if (!derailed) return null
    return derailed.cut ? refuse('rerailFirst', { cut: derailed.cut.number }) : refuse('clearWagonFirst')
  }

  private decideOnCut(job: Extract<Job, { cut: number }>): Decision | null {
    const mishap = this.mishaps().find(({ cut }) => cut === job.cut)
    if (!mishap) return refuse('nothingToFetch')
    if (mishap.kind === 'derailed' && job.kind === 'fetch')
      return refuse('rerailFirst', { cut: mishap.number })
    if (mishap.kind !== 'derailed' && job.kind === 'rerail')
      return refuse('notDerailed', { cut: mishap.number })
    // A wreck can always be cleared: with no room in its track, it goes to the repair siding.
    if (job.kind === 'fetch' && !this.hasRoomFor(mishap)) {
      return refuse('trackFull', { track: mishap.billTrack, cut: mishap.number })
    }
    return null
  }

  /** A job whose time is up still waits until nothing rolls where it is to be done. */
  step(forS: number): void {
    this.work = this.work.filter((work) => {
      work.remainingS = Math.max(0, work.remainingS - forS)
      if (work.remainingS > 0 || !this.isStillFor(work.job)) return true
      if ('track' in work.job) this.finishOnTrack(work.job)
      else this.finishOnCut(work.job)
      return false
    })
  }

  private isStillFor(job: Job): boolean {
    const wagons = 'cut' in job ? this.wagonsOf(job.cut) : []
    const number = 'track' in job ? job.track : wagons[0]?.cut?.track
    if (this.isVisitorComing && this.visited?.number === number) return false
    return [...this.stock.bodies, ...this.train.cuts].every(
      (body) =>
        body.speedMps === 0 ||
        (body.leg.track?.number !== number &&
          ('track' in job || (body.inTrack && !body.wagons.some((wagon) => wagons.includes(wagon))))),
    )
  }

  private finishOnTrack(job: Extract<Job, { track: number }>): void {
    const track = this.track(job.track)
    const standing = this.stock
      .onTrack(track)
      .filter((body) => !body.derailed)
      .flatMap((body) => body.wagons)
    const wagons = job.kind === 'pull' ? freeToLeave(standing) : standing
    this.stock.liftOut(standing)
    this.stock.setCoupled(
      job.kind === 'pull' ? standing.filter((wagon) => !wagons.includes(wagon)) : wagons,
      track,
    )
    this.report({
      kind: 'jobDone',
      job,
      moved: cutsOf(standing),
      wagons: wagons.length,
      handled: wagons,
      takenAway: job.kind === 'pull',
      byVisitor: this.isVisitorComing && this.visited === track,
    })
  }

  private finishOnCut(job: Extract<Job, { cut: number }>): void {
    const wagons = this.wagonsOf(job.cut)
    const number = wagons[0]?.cut?.track
    if (number === undefined) return
    const hasRoom = this.hasRoom(wagons, number)
    if (!hasRoom && job.kind === 'fetch') return this.report({ kind: 'jobFailed', job, track: number })
    this.stock.liftOut(wagons)
    this.train.cuts = this.train.cuts.flatMap((body) => body.without((wagon) => wagons.includes(wagon)))
    for (const wagon of wagons) wagon.derailed = false
    const track = this.track(number)
    const standing = this.stock.onTrack(track).flatMap((body) => (hasRoom && body.inTrack ? body.wagons : []))
    if (hasRoom) {
      this.stock.liftOut(standing)
      this.stock.setCoupled([...standing, ...wagons], track)
    }
    this.report({
      kind: 'jobDone',
      job,
      moved: cutsOf(wagons),
      closedUp: cutsOf(standing),
      wagons: wagons.length,
      handled: wagons,
      takenAway: !hasRoom,
    })
  }

  private hasRoom(wagons: readonly Wagon[], number: number): boolean {
    const track = this.track(number)
    return lengthOfM([...new Set([...this.stock.wagonsOn(track), ...wagons])]) <= capacityM(track)
  }

  private wagonsOf(cut: number): Wagon[] {
    return [...this.stock.bodies, ...this.train.cuts.filter((body) => body.derailed)]
      .flatMap((body) => body.wagons)
      .filter((wagon) => wagon.cut?.id === cut)
  }

  private track(number: number): Track {
    const track = trackNumbered(this.layout, number)
    if (!track) throw new RangeError(`No track ${number}`)
    return track
  }
}

/** The crew switches out the wagons that are held or defective, and those that must stay together with one. */
export function freeToLeave(wagons: readonly Wagon[]): Wagon[] {
  const groups: Wagon[][] = []
  for (const [place, wagon] of wagons.entries()) {
    if (!mustStayTogether(wagons[place - 1]?.billed, wagon.billed)) groups.push([])
    groups.at(-1)?.push(wagon)
  }
  return groups.filter((group) => !group.some(({ billed }) => mustStay(billed))).flat()
}

/** A quick test, since most strings stand as billed, and all are asked about at every look. */
function isAsBilled({ leg: { track }, derailed, rearM, wagons }: Body): boolean {
  return (
    track !== null &&
    !derailed &&
    rearM >= track.fromM &&
    wagons.every(({ cut }) => !cut || cut.track === track.number)
  )
}

function cutsOf(wagons: readonly Wagon[]): BilledCut[] {
  return [...new Set(wagons.flatMap(({ cut }) => cut ?? []))]
}
