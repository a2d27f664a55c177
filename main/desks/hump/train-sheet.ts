import { dangersOf, handlingOf, mustStayTogether, type BilledCut } from '../../../shared/bill.ts'
import type { CommandOf } from '../../../shared/commands.ts'
import { goodsTextOf, reasonFor } from '../../../shared/goods/describe.ts'
import type { BillRow, CutState, TrainIndication } from '../../../shared/indications.ts'
import { say, type Message } from '../../../shared/message.ts'
import { round, sum } from '../../../shared/numbers.ts'
import type { EngineEvent } from '../../engine/assemblies/engine.ts'
import type { Control } from '../../engine/control/control.ts'
import type { Passage } from '../../engine/control/routing/events.ts'
import { magazinesForWaitingCuts } from '../../engine/control/setup-panel.ts'
import type { Fate } from '../../lasting/format.ts'

type Billed = Omit<BillRow, keyof Fate | 'parted' | 'magazine' | 'stored' | 'laid'>

function asBilled({ id, number, track, wagons, staysCoupled }: BilledCut, isDrawnOut: boolean): Billed {
  const destinations = new Set(
    (isDrawnOut ? wagons : wagons.slice(0, 1)).flatMap(({ destination }) => destination ?? []),
  )
  const [danger, goods] = [dangersOf(wagons).join('; '), goodsTextOf(wagons)]
  const reasons = wagons.flatMap(({ ruling }) => (ruling ? reasonFor(ruling) : []))
  return {
    id,
    number,
    track,
    wagons: wagons.length,
    lengthM: round(
      sum(wagons, (wagon) => wagon.lengthM),
      1,
    ),
    weightT: round(
      sum(wagons, (wagon) => wagon.weightT),
      1,
    ),
    destination: destinations.size > 0 ? [...destinations].join(', ') : null,
    handling: handlingOf(wagons),
    ...(staysCoupled && { staysCoupled }),
    ...(danger !== '' && { danger }),
    ...(goods !== '' && { goods }),
    ...(reasons.length > 0 && { reasons }),
    ...(wagons.some((wagon, index) => mustStayTogether(wagon, wagons[index + 1])) && { together: true }),
  }
}

/** The track that points thrown by hand lead the next cut to, unless its route does so anyway. */
function laidByHand({ router, points, layout, tracker, crest, hasLevers }: Control): number | null {
  const route = router.nextRoute
  // Levers are for the cut ahead until that has passed.
  const isByHand = hasLevers
    ? tracker.cuts.length + crest.gone.length === 0 && !router.trip
    : [...route.byHand].some(([point, lie]) => point.lieToward.get(route.track ?? 0) !== lie)
  const track = isByHand ? points.trackAhead(route, layout.hump)?.number : null
  return track === route.track ? null : (track ?? null)
}

/** A row that has not changed is handed out again, so that the recorder need not look into it. */
const lastSeen = new WeakMap<Billed, BillRow>()

/** The bill of the train being worked, with where each cut is. */
export class TrainSheet {
  readonly name: string
  readonly cuts: readonly BilledCut[]
  /** The train's wagons were drawn out of a track, and are not to be had again from a file. */
  readonly isDrawnOut: boolean
  /** For each cut: the speed that its first retarder and its track's brake aimed for, where they gripped it. */
  readonly aims = new Map<number, { exitMps?: number; trackExitMps?: number }>()
  private readonly billed: Billed[]
  readonly fates = new Map<number, Fate>()
  /** The track that the operator has chosen for a cut, in place of its bill's. */
  readonly rerouted = new Map<number, number>()
  private readonly parted = new Set<number>()
  /** The track in which the crew has handled each cut, closing up or pulling. */
  private readonly takenInto = new Map<number, number>()

  constructor(name: string, cuts: readonly BilledCut[], isDrawnOut = false) {
    this.name = name
    this.isDrawnOut = isDrawnOut
    this.cuts = cuts
    this.billed = cuts.map((cut) => asBilled(cut, isDrawnOut))
  }

  hear(event: EngineEvent): void {
    if (event.kind === 'passage') {
      const { cut, ordered, reached, changedByHand } = event.passage
      if (cut === null) return
      const astray =
        reached !== (ordered ?? this.rerouted.get(cut) ?? this.cutWith(cut)?.track) && !changedByHand
      const takenInto = reached === null ? this.takenInto.get(cut) : undefined
      const state = reached !== null ? (astray ? 'misrouted' : 'in') : takenInto ? 'fetched' : 'lost'
      const earlier = this.fates.get(cut)?.reached ?? null
      if (earlier !== null && reached !== null && earlier !== reached) this.parted.add(cut)
      // The worst part of a parted cut stands, and so does what the crew has done about it.
      const before = this.fates.get(cut)?.state ?? 'in'
      if (before === 'in' || (before === 'fetched' && state === 'misrouted'))
        this.fates.set(cut, { state, reached: reached ?? takenInto ?? null })
    } else if (event.kind === 'braked' && event.cut !== null) {
      const { cut, retarder, aimMps } = event
      const aims = this.aims.get(cut) ?? {}
      if (retarder === retarder.leg.retarders[0]) aims.exitMps = aimMps
      if (retarder === retarder.leg.track?.brake) aims.trackExitMps = aimMps
      this.aims.set(cut, aims)
    } else if (event.kind === 'derailed' || event.kind === 'sideCollision') {
      for (const { cut } of event.kind === 'derailed' ? [event.wagon] : [event.striking, event.struck]) {
        if (cut) this.fates.set(cut.id, { state: 'derailed', reached: null })
      }
    } else if (event.kind === 'jobDone' && 'cut' in event.job) {
      for (const { id, track } of event.moved) {
        this.fates.set(id, { state: 'fetched', reached: event.takenAway ? null : track })
        for (const other of event.closedUp ?? []) this.takenInto.set(other.id, track)
      }
    } else if (event.kind === 'jobDone' && 'track' in event.job) {
      // Closing up or pulling a track also takes in a cut that had stopped at its head.
      const reached = event.job.track
      for (const { id } of event.moved) {
        this.takenInto.set(id, reached)
        if (!this.fates.has(id)) this.fates.set(id, { state: 'fetched', reached })
      }
    }
  }

  cutWith(id: number | null): BilledCut | undefined {
    return this.cuts.find((cut) => cut.id === id)
  }

  isDerailed(number: unknown): boolean {
    return this.cuts.some((cut) => cut.number === number && this.fates.get(cut.id)?.state === 'derailed')
  }

  /** Control knows no bill's tracks, so it cannot tell that a cut with no route has gone wrong. */
  misrouteOf({ cut: id, ordered, reached }: Passage): Message | null {
    const cut = this.cutWith(id)
    if (!cut || ordered !== null || reached === null || reached === (this.rerouted.get(cut.id) ?? cut.track))
      return null
    return say('offTheBill', { cut: cut.number, reached, track: cut.track })
  }

  /** How the track that is about to be keyed differs from the bill, if it does. */
  differenceFrom(control: Control, command: CommandOf<'pressKey' | 'pressTrack' | 'plug'>): Message | null {
    const { routeless, next } = control.crest
    const mode = command.type === 'pressKey' ? control.magazines.mode : command.type === 'plug' ? 'Ma' : 'IR'
    const storeAt = command.type === 'plug' ? command.row : control.magazines.storeAt
    const stored = command.type === 'pressKey' ? command.key : command.track
    const row = this.indication(control).cuts.find(({ id, magazine }) =>
      mode === 'IR' ? id === (routeless ?? next)?.cut?.id : mode === 'Ma' && magazine === storeAt,
    )
    if (!row || stored === null || row.track === stored) return null
    const params = { stored, track: row.track, cut: row.number }
    if (mode === 'IR') return say('routeDiffers', params)
    return say(control.hasPlugs ? 'plugDiffers' : 'keyDiffers', { magazine: storeAt, ...params })
  }

  indication(control: Control): TrainIndication {
    const onTheirWay = new Map<number | undefined, CutState>()
    for (const { departures, stalled } of control.tracker.cuts) {
      for (const { cut } of departures) onTheirWay.set(cut?.id, stalled ? 'stalled' : 'rolling')
    }
    for (const { cut, route } of control.crest.departures) {
      if (!onTheirWay.has(cut?.id)) onTheirWay.set(cut?.id, route ? 'rolling' : 'waiting')
    }
    const magazines = magazinesForWaitingCuts(control)
    const waiting = control.crest.departures.filter(({ route }) => !route).map(({ cut }) => cut?.id)
    const { individualRoutes } = control.router
    const cuts = this.billed.map((billed): BillRow => {
      const { id } = billed
      const fate = this.fates.get(id)
      const state = fate?.state === 'derailed' ? fate.state : (onTheirWay.get(id) ?? fate?.state ?? 'lost')
      const [reached, parted, magazine] = [
        fate?.reached ?? null,
        this.parted.has(id),
        magazines.get(id) ?? null,
      ]
      const stored = magazine === null ? null : control.magazines.trackIn(magazine)
      const laid =
        (waiting[0] === id ? laidByHand(control) : null) ??
        individualRoutes.find((_, place) => waiting[place] === id)?.track ??
        null
      // A lever desk has no magazine to show another track in, so the row itself has it.
      const lined = control.hasLevers ? this.rerouted.get(id) : undefined
      const track = lined ?? billed.track
      const isRerouted =
        lined !== undefined || (stored !== null && stored === this.rerouted.get(id)) || undefined
      const seen = lastSeen.get(billed)
      const isAsSeen =
        seen?.state === state &&
        seen.track === track &&
        seen.reached === reached &&
        seen.parted === parted &&
        seen.magazine === magazine &&
        seen.stored === stored &&
        seen.laid === laid &&
        seen.isRerouted === isRerouted
      if (isAsSeen) return seen
      const row = {
        ...billed,
        track,
        state,
        reached,
        parted,
        magazine,
        stored,
        laid,
        ...(isRerouted && { isRerouted }),
      }
      lastSeen.set(billed, row)
      return row
    })
    return { name: this.name, cuts }
  }
}
