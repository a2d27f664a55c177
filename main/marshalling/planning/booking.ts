import { destinationKey } from '../../../shared/bills/plan.ts'
import {
  READY_BEFORE_MS,
  type Departure,
  type LeftBehind,
  type Workload,
} from '../../../shared/marshalling/plan.ts'
import { MINUTE_MS } from '../../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { Block, Outbound } from './blocks.ts'
import { putInOrder } from './station-order.ts'

/** A wagon that is named for a train is given up only if it cannot even be humped in time. */
const LEAST_CONNECTION_MS = READY_BEFORE_MS + 10 * MINUTE_MS

interface Opening {
  train: Outbound
  serves: Set<string>
  freeM: number
  freeT: number
}

export interface Booking {
  trains: Outbound[]
  leftBehind: LeftBehind[]
}

/** Rule O1. `blocks` are in the order in which they came, and `earlier` is the last plan's order of the wagons. */
export function book(blocks: readonly Block[], workload: Workload, earlier: readonly string[]): Booking {
  const barred = new Map<Block, Set<string>>()
  // Each turn bars at least one more block from a train whose protective distance it breaks.
  for (;;) {
    const booking = bookOnce(blocks, workload, barred)
    const tooNear = booking.trains.flatMap((train) => putInOrder(train, earlier) ?? [])
    if (tooNear.length === 0) return booking
    for (const block of tooNear)
      barred.set(block, new Set([...(barred.get(block) ?? []), block.train?.departure.run ?? '']))
  }
}

function bookOnce(blocks: readonly Block[], workload: Workload, barred: Map<Block, Set<string>>): Booking {
  const openings = workload.departures
    .filter(({ ready }) => !ready)
    .map((departure) => openingOf(departure, workload))
  const serving = new Map<string, Opening[]>()
  for (const opening of openings)
    for (const key of opening.serves) serving.set(key, [...(serving.get(key) ?? []), opening])
  const leftBehind: LeftBehind[] = []
  const isNamed = (block: Block): boolean => Boolean(block.pinnedTo ?? namedTrain(block))

  for (const block of [...blocks.filter(isNamed), ...blocks.filter((each) => !isNamed(each))]) {
    block.train = null
    const [first] = block.wagons
    const destination = first?.destination ?? ''
    const { choices, connectionMs, cause } = choicesFor(
      block,
      openings,
      serving.get(destinationKey(destination)) ?? [],
      workload,
    )
    let missed: Pick<LeftBehind, 'cause' | 'misses'> | undefined
    for (const opening of choices) {
      const { run, train, atMs } = opening.train.departure
      const spareMs = atMs - (block.arrivesAtMs ?? -Infinity)
      // A train that left before the wagon was due is not one that it has missed.
      if (spareMs < 0) continue
      const obstacle =
        spareMs < connectionMs
          ? say('leftTooLate', {
              train,
              minutes: Math.floor(spareMs / MINUTE_MS),
              needed: connectionMs / MINUTE_MS,
            })
          : barred.get(block)?.has(run)
            ? say('leftTooNear', { train })
            : lackIn(opening, block)
      missed ??= obstacle ? { cause: obstacle, misses: run } : undefined
      if (obstacle) continue
      opening.freeM -= block.lengthM
      opening.freeT -= block.weightT
      opening.train.lengthM += block.lengthM
      block.train = opening.train
      break
    }
    const why = missed ?? (block.train ? null : { cause: cause ?? say('leftNoLaterTrain', { destination }) })
    if (why)
      leftBehind.push(...block.names.map((wagon) => ({ wagon, ...why, run: block.train?.departure.run })))
  }
  for (const block of blocks) block.train?.blocks.push(block)
  return { trains: openings.map(({ train }) => train), leftBehind }
}

function openingOf(departure: Departure, { tracks, repair }: Workload): Opening {
  const { stations, pinnedTrack, maxLengthM = Infinity, maxWeightT = Infinity } = departure
  const usable = tracks.filter(
    ({ number, isClosed }) => !isClosed && number === (pinnedTrack ?? number) && number !== repair,
  )
  const roomM = Math.max(...(usable.length > 0 ? usable : tracks).map((track) => track.roomM))
  return {
    train: { departure, blocks: [], lengthM: 0 },
    serves: new Set(stations.map(destinationKey)),
    freeM: Math.min(maxLengthM, roomM),
    freeT: maxWeightT,
  }
}

function namedTrain({ wagons }: Block): string | undefined {
  return wagons.find(({ outboundTrain }) => outboundTrain)?.outboundTrain
}

/** The departures that a block may take, in turn. `cause` is for one that can take none. */
function choicesFor(
  block: Block,
  all: readonly Opening[],
  serving: readonly Opening[],
  { connectionMinutes }: Workload,
): { choices: readonly Opening[]; connectionMs: number; cause?: Message } {
  const none = (cause: Message): ReturnType<typeof choicesFor> => ({ choices: [], connectionMs: 0, cause })
  const defect = block.wagons.find((wagon) => wagon.defect !== undefined)?.defect
  const held = block.wagons.find((wagon) => wagon.held !== undefined)?.held
  if (defect !== undefined) return none(say('leftDefective', { why: defect }))
  if (held !== undefined) return none(say('leftHeld', { why: held }))
  const pinned = all.filter(({ train }) => train.departure.run === block.pinnedTo)
  const name = namedTrain(block)
  const named = pinned.length > 0 ? pinned : all.filter(({ train }) => train.departure.train === name)
  if (named.length > 0) {
    const later = serving.filter(
      (each) => !named.includes(each) && each.train.departure.atMs > (named[0]?.train.departure.atMs ?? 0),
    )
    const choices = [...named, ...later].sort((a, b) => a.train.departure.atMs - b.train.departure.atMs)
    return { choices, connectionMs: Math.min(LEAST_CONNECTION_MS, connectionMinutes * MINUTE_MS) }
  }
  if (name !== undefined) return none(say('leftNoSuchTrain', { train: name }))
  const destination = block.wagons[0]?.destination
  if (!destination) return none(say('leftNoDestination'))
  if (serving.length === 0) return none(say('leftNotServed', { destination }))
  return { choices: serving, connectionMs: connectionMinutes * MINUTE_MS }
}

function lackIn({ train, freeM, freeT }: Opening, { lengthM, weightT }: Block): Message | null {
  const { train: name, maxLengthM = Infinity } = train.departure
  // Sums of decimals are not exact.
  if (lengthM > freeM + 1e-6)
    return say(train.lengthM + lengthM > maxLengthM ? 'leftTrainTooLong' : 'leftTrackTooShort', {
      train: name,
    })
  return weightT > freeT + 1e-6 ? say('leftTrainTooHeavy', { train: name }) : null
}
