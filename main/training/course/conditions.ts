import { towerEn } from '../../../shared/messages/tower.en.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import { actionsIn, commandOf, keyOf } from './actions.ts'

const STATES = [
  'at rest',
  'humped',
  'no faults',
  'a mishap',
  'no mishaps',
  'all reported',
  'heated',
  'all left',
  'a late train',
  'a missed wagon',
  'an override',
] as const
const PLACES = ['gone', 'at retarder', 'past retarder', 'in'] as const
const TRAIN_STATES = ['in', 'held', 'standing', 'gone'] as const

/** Something that an exercise file waits for. */
export type Condition =
  | { kind: 'after'; seconds: number }
  /** The seed picks one of the cuts from `first` to `last`. */
  | { kind: 'cut'; first: number; last: number; place: (typeof PLACES)[number] }
  | { kind: 'slower'; cut: number; speedMps: number }
  | { kind: 'train'; train: string; state: (typeof TRAIN_STATES)[number] }
  /** Of an exercise's trains, from 1: the one that has come to the hump last. */
  | { kind: 'atTrain'; train: number }
  | { kind: 'told'; code: string }
  | { kind: 'did'; key: string }
  | { kind: (typeof STATES)[number] }

/** Null if the text is no condition. */
export function conditionIn(text: string, yard: Site): Condition | null {
  const tidy = text.trim().replace(/\s+/g, ' ')
  const state = STATES.find((each) => each === tidy)
  if (state)
    return hasHump(yard) || ['no faults', 'all reported', 'an override'].includes(state)
      ? { kind: state }
      : null
  const [, nth] = /^at train ([1-9]\d*)$/.exec(tidy) ?? []
  if (nth) return { kind: 'atTrain', train: Number(nth) }
  const [, seconds] = /^(\d+) s$/.exec(tidy) ?? []
  if (seconds) return { kind: 'after', seconds: Number(seconds) }
  const [, train, where] = /^train (\S+) (\S+)$/.exec(tidy) ?? []
  const trainState = TRAIN_STATES.find((each) => each === where)
  if (train && trainState) return { kind: 'train', train, state: trainState }
  const [, first, last = first, rest = ''] = /^cut ([1-9]\d*)(?:-(\d+))? (.+)$/.exec(tidy) ?? []
  const place = PLACES.find((each) => each === rest)
  if (place && Number(last) >= Number(first))
    return { kind: 'cut', first: Number(first), last: Number(last), place }
  const [, speed] = /^below (\d+(?:\.\d+)?)$/.exec(rest) ?? []
  if (speed && last === first) return { kind: 'slower', cut: Number(first), speedMps: Number(speed) }
  const [, verb, object = ''] = /^(told|did) (.+)$/.exec(tidy) ?? []
  if (verb === 'told') return Object.hasOwn(towerEn, object) ? { kind: 'told', code: object } : null
  const [action, ...more] = (verb && actionsIn(object, yard)) || []
  const command = action && more.length === 0 && commandOf(action)
  return command ? { kind: 'did', key: keyOf(command) } : null
}
