import { hasHump, type Site } from '../../../shared/site.ts'
import type { ExerciseForm } from '../../../shared/training/draft.ts'
import { t } from '../../words.ts'
import { faultChoices, placeOf } from '../instructor/fault-choices.ts'

// An exercise's events as the form shows them, and as its file writes them.

type Written = ExerciseForm['events'][number]

export interface Trigger {
  kind: 'start' | 'after' | 'cut' | 'train'
  seconds: number
  firstCut: number
  /** Empty for the first cut alone. */
  lastCut: number | ''
  /** At a hump, its place among the exercise's trains. At a station, its name. Empty for any. */
  train: string
}

/** `written` is set for one that the form cannot show, and leaves as it is. */
export interface FormEvent {
  trigger: Trigger
  /** The seed picks one of these actions. */
  actions: string[]
  written?: Written
}

export interface Happening {
  name: string
  /** One action for each place that it can be in. */
  places: { place: string; action: string }[]
}

export function happeningsAt(site: Site): Happening[] {
  const faults = faultChoices(site).flatMap((all) => {
    const places = all.map((fault) => ({
      place: String(placeOf(fault)),
      action: `cause ${fault.kind} ${placeOf(fault)}`.trim(),
    }))
    return all[0] ? { name: t(`fault_${all[0].kind}`), places } : []
  })
  const weathers = [
    { name: t('happening_snow'), places: [{ place: '', action: 'weather winter snow' }] },
    { name: t('happening_fog'), places: [{ place: '', action: 'weather summer fog' }] },
  ]
  return hasHump(site) ? [...faults, ...weathers] : faults
}

export function nameOf(action: string, site: Site): string {
  const [name] = happeningsAt(site).flatMap(({ name, places }) =>
    places.filter((each) => each.action === action).map(({ place }) => `${name} ${place}`.trim()),
  )
  return name ?? action
}

const UNSET: Trigger = { kind: 'start', seconds: 60, firstCut: 2, lastCut: '', train: '' }

export function newEvent(site: Site): FormEvent {
  const action = happeningsAt(site)[0]?.places[0]?.action ?? ''
  return { trigger: { ...UNSET, kind: hasHump(site) ? 'cut' : 'after' }, actions: [action] }
}

function triggerIn(when: readonly string[]): Trigger | null {
  const text = when.join(', ')
  const [, seconds] = /^(\d+) s$/.exec(text) ?? []
  const [, train] = /^train (\S+) in$/.exec(text) ?? []
  const [, place = '', first, last] = /^(?:at train (\d+), )?cut (\d+)(?:-(\d+))? gone$/.exec(text) ?? []
  if (seconds) return { ...UNSET, kind: 'after', seconds: Number(seconds) }
  if (train) return { ...UNSET, kind: 'train', train }
  if (first)
    return { ...UNSET, kind: 'cut', train: place, firstCut: Number(first), lastCut: last ? Number(last) : '' }
  return text === '' ? { ...UNSET } : null
}

export function readEvent(written: Written, site: Site): FormEvent {
  const known = happeningsAt(site).flatMap(({ places }) => places.map(({ action }) => action))
  const [trigger, actions] = [triggerIn(written.when), [...written.do, ...written.oneOf]]
  const isOneChoice = written.do.length === 0 || actions.length === 1
  return trigger && isOneChoice && actions.every((action) => known.includes(action))
    ? { trigger, actions }
    : { trigger: { ...UNSET }, actions: [], written }
}

export function writeEvent({ trigger, actions, written }: FormEvent): Written {
  const { kind, seconds, firstCut, lastCut, train } = trigger
  const cuts = lastCut !== '' && lastCut > firstCut ? `${firstCut}-${lastCut}` : firstCut
  const when = {
    start: [],
    after: [`${seconds} s`],
    cut: [...(train ? [`at train ${train}`] : []), `cut ${cuts} gone`],
    train: [`train ${train} in`],
  }[kind]
  return written ?? (actions.length > 1 ? { when, do: [], oneOf: actions } : { when, do: actions, oneOf: [] })
}
