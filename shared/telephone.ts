import type { Message } from './message.ts'
import { hasHump, type Site } from './site.ts'

export const KEYED_POSTS = [
  'uncoupler',
  'skateMen',
  'yardmaster',
  'maintainer',
  'office',
  'shed',
  'signalBox',
  'pusher',
] as const
/** The last two have no key, and are reached through the exchange. */
const HUMP_POSTS = [...KEYED_POSTS, 'powerStation', 'weatherOffice'] as const
/** The posts of an interlocking. They have keys at a station, and are dialled from a hump. */
export const PLANT_POSTS = ['driver', 'linesman', 'trainControl'] as const
export const POSTS = [...HUMP_POSTS, ...PLANT_POSTS] as const
export type Post = (typeof POSTS)[number]

export function postsAt(site: Site): readonly Post[] {
  if (!hasHump(site)) return PLANT_POSTS
  return site.plant ? POSTS : site.desk.kind === 'levers' ? HUMP_POSTS : [...HUMP_POSTS, 'driver']
}

export function keysAt(site: Site): readonly Post[] {
  return hasHump(site) ? KEYED_POSTS : PLANT_POSTS
}

export function directoryAt(site: Site): typeof DIRECTORY {
  return DIRECTORY.filter(({ post }) => postsAt(site).includes(post))
}

export const MOST_EXTENSION = 20
/** Up to 20 a number is an extension of the tower's own selective line. The others are the exchange's. */
export const DIRECTORY: readonly { number: number; post: Post }[] = [
  { number: 1, post: 'uncoupler' },
  { number: 2, post: 'skateMen' },
  { number: 3, post: 'yardmaster' },
  { number: 4, post: 'maintainer' },
  { number: 5, post: 'shed' },
  { number: 6, post: 'driver' },
  { number: 7, post: 'linesman' },
  { number: 110, post: 'office' },
  { number: 120, post: 'signalBox' },
  { number: 130, post: 'trainControl' },
  { number: 160, post: 'powerStation' },
  { number: 170, post: 'weatherOffice' },
]

/** For each thing that the operator can say: what it is about, and whom it can be said to. A cut goes by its number. */
export const SAYINGS = {
  inspectPoint: { about: 'point', to: ['skateMen', 'maintainer'] },
  throwLocally: { about: 'point', to: ['skateMen'] },
  askRoom: { about: 'track', to: ['skateMen'] },
  callDestinations: { about: null, to: ['uncoupler'] },
  stopCalling: { about: null, to: ['uncoupler'] },
  resetStop: { about: null, to: ['uncoupler'] },
  closeUp: { about: 'track', to: ['yardmaster'] },
  pull: { about: 'track', to: ['yardmaster'] },
  fetch: { about: 'cut', to: ['yardmaster'] },
  rerail: { about: 'cut', to: ['yardmaster'] },
  clearPoint: { about: 'point', to: ['yardmaster'] },
  connectLocomotive: { about: null, to: ['maintainer'] },
  repairCircuit: { about: 'circuit', to: ['maintainer'] },
  repairPoint: { about: 'point', to: ['maintainer'] },
  repairRetarder: { about: 'retarder', to: ['maintainer'] },
  repairWeighRail: { about: null, to: ['maintainer'] },
  replaceFuse: { about: null, to: ['maintainer'] },
  askBill: { about: null, to: ['office'] },
  inspectLoad: { about: 'cut', to: ['shed'] },
  askDwarfs: { about: null, to: ['signalBox'] },
  askCollection: { about: 'track', to: ['signalBox'] },
  askShunting: { about: 'track', to: ['signalBox'] },
  askConsent: { about: null, to: ['signalBox'] },
  callOff: { about: null, to: ['signalBox'] },
  radioStop: { about: null, to: ['pusher'] },
  radioSlow: { about: null, to: ['pusher'] },
  radioQuick: { about: null, to: ['pusher'] },
  radioPull: { about: null, to: ['pusher'] },
  askMains: { about: null, to: ['powerStation'] },
  askWeather: { about: null, to: ['weatherOffice'] },
  waitAtSignal: { about: null, to: ['driver'] },
  permitPassing: { about: 'train', to: ['driver'] },
  mendSignal: { about: 'signal', to: ['linesman'] },
  mendPoints: { about: 'lever', to: ['linesman'] },
  mendTrack: { about: 'section', to: ['linesman'] },
  mendGates: { about: 'crossing', to: ['linesman'] },
  mendPower: { about: null, to: ['linesman'] },
  haulAway: { about: 'train', to: ['trainControl'] },
} as const satisfies Record<string, { about: string | null; to: readonly Post[] }>

export type SayingCode = keyof typeof SAYINGS
export type Topic = NonNullable<(typeof SAYINGS)[SayingCode]['about']>
export const SAYING_CODES = Object.keys(SAYINGS) as [SayingCode, ...SayingCode[]]

export interface Saying {
  phrase: SayingCode
  subject?: string | number
}

export function canBeSaidTo(phrase: SayingCode, post: Post): boolean {
  return SAYINGS[phrase].to.some((each) => each === post)
}

export function isSameSaying(a: Saying, b: Saying): boolean {
  return a.phrase === b.phrase && String(a.subject ?? '') === String(b.subject ?? '')
}

export function spoken({ phrase, subject }: Saying): Message {
  return { code: `say_${phrase}`, params: subject === undefined ? {} : { subject } }
}

export const ANNOUNCEMENTS = ['ringTower', 'standClear', 'stopHumping'] as const
export type Announcement = (typeof ANNOUNCEMENTS)[number]

/** The loudspeakers on the hump, among the points, and in each track group. */
export function loudspeakerGroups(yard: { groups: { id: string }[] }): string[] {
  return ['hump', 'points', ...yard.groups.map(({ id }) => `tracks ${id}`)]
}

/** `ringing`: they ring the tower. `calling`: the tower rings them. */
export type LineState = 'ringing' | 'calling' | 'talking' | 'held'
export type Party = Post | 'loudspeakers' | 'siren' | 'note'

/** One line of the telephone's log. By `desk` is what the panel itself shows, such as that a call has ended. */
export interface Utterance {
  party: Party
  by: 'operator' | 'post' | 'desk' | 'instructor'
  message: Message
}

export interface TelephoneIndication {
  /** The lines in use, the one that has waited longest first. */
  lines: { post: Post; state: LineState }[]
  /** The latest, by the shift's clock. */
  heard: (Utterance & { id: number; clockMs: number })[]
  /** What fits the situation, for the post that is on the line. */
  offers: Saying[]
  /** What people have promised to do, and have not yet reported on. */
  errands: (Saying & { post: Post })[]
  siren: boolean
}
