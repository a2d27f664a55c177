import type { BillSummary } from '../../shared/bills/office.ts'
import { goodsText } from '../../shared/goods/describe.ts'
import {
  HANDOVER_SECTIONS,
  outOfOrder,
  type HandoverItem,
  type HandoverSection,
} from '../../shared/handover.ts'
import { isAtHump, type Indications, type Shown } from '../../shared/indications.ts'
import { say, type Message, type MessageCode } from '../../shared/message.ts'
import { doublesIn } from '../../shared/register/belonging.ts'
import { placeParams } from '../../shared/register/describe.ts'
import { namesOf } from '../../shared/register/numbers.ts'
import { isOnTrack, mustStay, type Register, type Registered } from '../../shared/register/register.ts'
import { layOut } from '../../shared/yard/layout.ts'

// What the next operator must know, from the desk, the register and the queue of bills.

const ABOUT_TRACKS: MessageCode[] = ['outBarred', 'outShut', 'outUncovered']
const ABOUT_WAGONS: MessageCode[] = ['outMisrouted', 'outStalled', 'outDerailed']
const NEXT_TRAINS = 5

const under = (section: HandoverSection, messages: readonly Message[]): HandoverItem[] =>
  messages.map((message) => ({ section, message }))

/** `atDesk` is what `itemsAtDesk` has given. */
export function handoverItems(
  atDesk: readonly HandoverItem[],
  register: Register | null,
  queue: readonly BillSummary[],
  departures: readonly Message[],
): HandoverItem[] {
  const waiting = queue.map(({ train, wagons }) => say('handWaitingTrain', { train, wagons }))
  const items = [
    ...atDesk,
    ...under('departures', departures),
    ...(register ? itemsInRegister(register) : []),
    ...under('trains', waiting),
  ]
  return HANDOVER_SECTIONS.flatMap((section) => items.filter((item) => item.section === section))
}

export function itemsAtDesk(shown: Shown): HandoverItem[] {
  const sectionOf = ({ code }: Message): HandoverSection =>
    ABOUT_TRACKS.includes(code) ? 'tracks' : ABOUT_WAGONS.includes(code) ? 'wagons' : 'outOfOrder'
  const errands = shown.telephone?.errands.length ?? 0
  const trains = (shown.plant?.trains ?? []).filter(({ state }) => state !== 'wrecked').slice(0, NEXT_TRAINS)
  return [
    ...outOfOrder(shown).map((message) => ({ section: sectionOf(message), message })),
    ...(isAtHump(shown) ? atHump(shown) : []),
    ...under('jobs', errands > 0 ? [say('handErrands', { count: errands })] : []),
    ...under(
      'departures',
      trains.map(({ train, at, to }) => say('handTimetabled', { train, at, to })),
    ),
  ]
}

/** Whether an item of a logged handover came from the desk, and cannot be worked out again from the log. */
export function isFromDesk({ section, message }: HandoverItem): boolean {
  return section === 'outOfOrder' || section === 'tracks' || ABOUT_WAGONS.includes(message.code)
}

function atHump(shown: Indications): HandoverItem[] {
  const { train, setup, yardState, sorting, connections, settingIn, drawingOut } = shown
  const left = train?.cuts.filter(({ state }) => state === 'waiting' || state === 'rolling') ?? []
  const routes = setup.magazines.filter((track) => track !== null).length
  const trip = settingIn ?? drawingOut
  const jobs = [
    ...yardState.jobs.map(({ job }) =>
      'track' in job
        ? say('handTrackJob', { job: job.kind, track: job.track })
        : say('handCutJob', {
            job: job.kind,
            cut: yardState.mishaps.find(({ cut }) => cut === job.cut)?.number ?? '?',
          }),
    ),
    ...(trip ? [say('handPusherAway', { track: trip.track })] : []),
    ...(connections?.wanted ? [say('handCollection', { track: connections.wanted.track })] : []),
    ...(sorting && sorting.state !== 'sorted' ? [say('handPlan', { train: sorting.train })] : []),
  ]
  return [
    ...under('tracks', fouled(shown)),
    ...under('jobs', jobs),
    ...under(
      'trains',
      train && left.length > 0
        ? [say('handTrainAtHump', { train: train.name, cuts: left.length, routes })]
        : [],
    ),
  ]
}

/** With no contact every circuit shows occupied, and while cuts roll so do those at the tracks' heads. */
function fouled({ yard, circuits, link, rolling, settingIn, drawingOut }: Indications): Message[] {
  if (link?.state === 'down') return []
  const isStill = rolling.every(({ stalled }) => stalled) && !settingIn && !drawingOut
  return layOut(yard).tracks.flatMap(({ number: track, farCircuit, leg }) => [
    ...(circuits[farCircuit.index] === 'dark' ? [] : [say('handFouled', { track, end: 'far' })]),
    ...(isStill && leg.circuits.some((each) => each.leg === leg && circuits[each.index] === 'occupied')
      ? [say('handFouled', { track, end: 'hump' })]
      : []),
  ])
}

function itemsInRegister({ wagons, isComplete }: Register): HandoverItem[] {
  const unlocated = wagons.filter(({ place }) => place === 'unlocated')
  const doubles = doublesIn(wagons).map(([earlier]) => earlier)
  const booked = wagons.filter((each) => isOnTrack(each) && !mustStay(each.wagon))
  return [
    ...under(
      'goods',
      byPlace(wagons, 'handGoods', ({ wagon }) => goodsText(wagon)),
    ),
    ...under('wagons', [
      ...(isComplete ? [] : [say('registerIsIncomplete')]),
      ...(unlocated.length > 0 ? [say('handUnlocated', named(unlocated))] : []),
      ...byPlace(wagons, 'handHeld', ({ wagon }) => wagon.held),
      ...byPlace(wagons, 'handDefective', ({ wagon }) => wagon.defect),
      ...(doubles.length > 0 ? [say('handDoubles', named(doubles))] : []),
    ]),
    ...under(
      'departures',
      groupsOf(booked, ({ wagon }) => wagon.outboundTrain).map(([train, own]) => {
        const tracks = [...new Set(own.map(({ place }) => Number(place)))].sort((a, b) => a - b)
        return say('handBooked', {
          train,
          count: own.length,
          places: tracks.length,
          tracks: tracks.join(', '),
        })
      }),
    ),
  ]
}

function named(wagons: readonly Registered[]): { count: number; numbers: string } {
  return { count: wagons.length, numbers: namesOf(wagons.map(({ wagon }) => wagon.id)) }
}

/** One message for the wagons of each place that have the same text. Tracks come first, in order. */
function byPlace(
  wagons: readonly Registered[],
  code: MessageCode,
  textOf: (each: Registered) => string | undefined,
): Message[] {
  const marked = wagons.filter(textOf)
  const places = [...new Set(marked.map(({ place }) => place))].sort((a, b) =>
    String(a).localeCompare(String(b), 'en', { numeric: true }),
  )
  return places.flatMap((place) =>
    groupsOf(
      marked.filter((each) => each.place === place),
      textOf,
    ).map(([text, own]) => say(code, { ...placeParams(place), ...named(own), text })),
  )
}

function groupsOf(
  wagons: readonly Registered[],
  textOf: (each: Registered) => string | undefined,
): [string, Registered[]][] {
  const texts = new Set(wagons.flatMap((each) => textOf(each) || []))
  return [...texts].map((text) => [text, wagons.filter((each) => textOf(each) === text)])
}
