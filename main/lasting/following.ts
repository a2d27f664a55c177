import type { BilledCut } from '../../shared/bill.ts'
import { lookUp, type ByCommand, type Command, type Job } from '../../shared/commands.ts'
import { subjectOf } from '../../shared/hump/faults.ts'
import type { Message, MessageCode } from '../../shared/message.ts'
import { isInPlant } from '../../shared/plant/faults.ts'
import { billedKey } from '../../shared/register/register.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { cutsAtHump, followSetup, release, startAfreshIfEmpty } from './following-routes.ts'
import type { AnyFault, LastingString, LastingWagon, LastingWagons, LastingYard } from './format.ts'
import { nameOf } from './stock-taking.ts'

// How the lasting yard follows the log's ordinary records. Stored logs rely on these rules, so they only ever grow.

/** What the log tells, as far as it bears on the yard. */
export type YardFact =
  | { kind: 'command'; command: Command }
  | { kind: 'bill'; train: string; cuts: BilledCut[] }
  /** A cut has reached a track, or with null, come to a stand short of one. */
  | { kind: 'outcome'; cut: number; reached: number | null }
  | { kind: 'event'; message: Message }

/** The parts of a hump's lasting yard that facts change. */
type AtHump = LastingYard & Required<Pick<LastingYard, 'wagons' | 'routes' | 'switches' | 'jobs'>>

/** Events by which the desk has seen a fault go. */
const REPAIRS: Partial<Record<MessageCode, AnyFault['kind'][]>> = {
  circuitSound: ['stuckCircuit', 'lostShunt'],
  pointSound: ['stuckPoint'],
  fuseReplaced: ['blownFuse'],
  emergencyStopReset: ['emergencyStop'],
  mainsBack: ['mainsFailure'],
  mainsBackOnBattery: ['mainsFailure'],
  weighRailSound: ['weighRailOut'],
  wrongUncoupling: ['wrongUncoupling'],
}

/** Changes `yard` in place. `site` is the yard file that the shift was worked with. */
export function followFact(yard: LastingYard, fact: YardFact, site: Site): void {
  if (fact.kind === 'command') followCommand(yard, fact.command)
  if (fact.kind === 'event') followEvent(yard, fact.message)
  if (!hasHump(site)) return
  const hump = yard as AtHump
  if (fact.kind === 'command') followAtHump(hump, fact.command, site)
  else if (fact.kind === 'event') followCrew(hump, fact.message)
  else if (fact.kind === 'outcome') arrive(hump, fact.cut, fact.reached, site)
  else {
    // The log's table of cuts does not say which of them stays coupled.
    const cuts = fact.cuts.map(({ id, train, number, track, wagons }) => ({
      id,
      train,
      number,
      track,
      wagons,
    }))
    hump.wagons.bill = { train: fact.train, isDrawnOut: false, cuts, fates: {} }
    hump.wagons.atHump = cuts.flatMap((cut) =>
      cut.wagons.map((billed, place) => ({ key: billedKey(cut.id, place), billed, cut: nameOf(cut) })),
    )
    startAfreshIfEmpty(hump.routes, site)
  }
}

function followCommand(yard: LastingYard, command: Command): void {
  if (command.type === 'setTimetable' && yard.traffic) yard.traffic.hasTimetable = command.on
  if (command.type !== 'setFault') return
  const others = yard.faults.filter((fault) => keyOfFault(fault) !== keyOfFault(command.fault))
  yard.faults = command.present ? [...others, command.fault] : others
}

export function keyOfFault(fault: AnyFault): string {
  return `${fault.kind} ${placeOfFault(fault)}`
}

export function placeOfFault(fault: AnyFault): string | number {
  return 'at' in fault ? fault.at : isInPlant(fault) ? '' : subjectOf(fault)
}

function followEvent(yard: LastingYard, { code, params }: Message): void {
  const isRepaired = (fault: AnyFault): boolean =>
    (REPAIRS[code] ?? []).includes(fault.kind) &&
    ['', params.circuit, params.point].includes(placeOfFault(fault))
  if (code in REPAIRS) yard.faults = yard.faults.filter((fault) => !isRepaired(fault))
  const [{ traffic }, train] = [yard, String(params.train)]
  if (traffic && code === 'trainComes' && !traffic.trains.includes(train)) traffic.trains.push(train)
  if (traffic && (code === 'trainLeaves' || code === 'trainHauledAway'))
    traffic.trains = traffic.trains.filter((each) => each !== train)
}

function followAtHump(yard: AtHump, command: Command, site: Yard): void {
  const { wagons, routes, switches } = yard
  const including = <Item>(list: Item[], item: Item | undefined, isIn: boolean): Item[] => [
    ...list.filter((each) => each !== item),
    ...(isIn && item !== undefined ? [item] : []),
  ]
  const changes: Partial<ByCommand<unknown>> = {
    setWeather: ({ weather }) => (yard.weather = weather),
    loadPracticeTrain: () => (yard.practiceTrains = (yard.practiceTrains ?? 0) + 1),
    orderJob: ({ job }) => yard.jobs.push(job),
    chooseHump: ({ hump }) => (switches.hump = hump),
    setSupply: ({ supply }) => (switches.supply = supply),
    setHeating: ({ step }) => (switches.heating = step),
    setLocal: ({ point, on }) => (switches.local = including(switches.local, point, on)),
    setBar: ({ track, on }) =>
      (switches.shut = including(switches.shut, site.tracks.find(({ number }) => number === track)?.on, on)),
    withdrawTrain: () => {
      Object.assign(wagons, { atHump: [], bill: null })
      routes.tracks = []
    },
    workPlan: ({ isStanding, home, cars }) =>
      isStanding ||
      wagons.standing.push({
        track: home,
        frontM: null,
        wagons: cars.map(({ wagon }) => ({ billed: wagon, cut: null })),
      }),
  }
  lookUp(changes, command)
  followSetup(routes, command, wagons.atHump, site)
}

/** A cut is logged again for its coupling, which moves nothing. */
function arrive({ wagons, routes }: AtHump, id: number, reached: number | null, site: Yard): void {
  const place = cutsAtHump(wagons.atHump).findIndex((cut) => cut.id === id)
  const isInPoints =
    wagons.unplaced?.includes(id) ||
    wagons.standing.some((string) => 'leg' in string && string.wagons.some(({ cut }) => cut?.id === id))
  if (place < 0 && (!isInPoints || reached === null)) return
  const track = moveCut(wagons, id, reached)
  if (reached === null) (wagons.unplaced ??= []).push(id)
  if (wagons.bill)
    wagons.bill.fates[id] = {
      state: reached === null ? 'fetched' : reached === track ? 'in' : 'misrouted',
      reached: reached ?? track,
    }
  if (place >= 0) release(routes, place, site)
}

/** Into a track, or with null into its own. Returns the track that it was billed for. */
function moveCut(all: LastingWagons, id: number, to: number | null): number {
  const wagons = takeOut(all, ({ cut }) => cut?.id === id).map(({ key, billed, cut, resistance }) => ({
    key,
    billed,
    cut,
    resistance,
  }))
  const billedFor = wagons[0]?.cut?.track ?? 0
  if (wagons.length > 0) all.standing.push({ track: to ?? billedFor, frontM: null, wagons })
  all.unplaced &&= all.unplaced.filter((each) => each !== id)
  return billedFor
}

function takeOut(all: LastingWagons, isTaken: (wagon: LastingWagon) => boolean): LastingWagon[] {
  const taken = [...all.standing.flatMap(({ wagons }) => wagons), ...all.atHump].filter(isTaken)
  all.atHump = all.atHump.filter((wagon) => !isTaken(wagon))
  for (const string of all.standing) string.wagons = string.wagons.filter((wagon) => !isTaken(wagon))
  all.standing = all.standing.filter(({ wagons }) => wagons.length > 0)
  return taken
}

function followCrew(yard: AtHump, { code, params }: Message): void {
  const { wagons } = yard
  const inTrack = (): Extract<LastingString, { track: number }>[] =>
    wagons.standing.flatMap((string) => ('track' in string && string.track === params.track ? string : []))
  const finish = (isDone: (job: Job) => boolean): Job | undefined => {
    const job = yard.jobs.find(isDone)
    yard.jobs = yard.jobs.filter((each) => each !== job)
    return job
  }
  if (code === 'pulled' || code === 'engineHasCoupled' || code === 'coupledOn') {
    const nearest = inTrack()
      .flatMap((string) => string.wagons)
      .slice(code === 'coupledOn' ? -Number(params.wagons) : 0)
    takeOut(wagons, (wagon) => nearest.includes(wagon))
  }
  // What the pusher has coupled on is at the hump already, by the bill that is logged just before.
  if (code === 'coupledOn' && wagons.bill) wagons.bill.isDrawnOut = true
  if (code === 'closedUp' || code === 'fetched') for (const string of inTrack()) string.frontM = null
  if (code === 'pulled' || code === 'closedUp') finish((job) => 'track' in job && job.track === params.track)
  if (code !== 'fetched' && code !== 'takenForRepair') return
  const cuts = wagons.standing.flatMap((string) => string.wagons.flatMap(({ cut }) => cut ?? []))
  const job = finish(
    (each) => 'cut' in each && cuts.some(({ id, number }) => id === each.cut && number === params.cut),
  )
  if (!job || !('cut' in job)) return
  const track = moveCut(wagons, job.cut, null)
  if (code === 'takenForRepair') takeOut(wagons, ({ cut }) => cut?.id === job.cut)
  if (wagons.bill)
    wagons.bill.fates[job.cut] = { state: 'fetched', reached: code === 'fetched' ? track : null }
}
