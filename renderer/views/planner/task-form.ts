import { z } from 'zod'
import { at } from '../../../shared/at.ts'
import { RANGES, type BillWagon } from '../../../shared/bill.ts'
import { nameAt } from '../../../shared/goods/describe.ts'
import { say } from '../../../shared/message.ts'
import { asSeen } from '../../../shared/planner/describe.ts'
import { readTracks } from '../../../shared/planner/notation.ts'
import { obstacleToPlanning } from '../../../shared/planner/obstacles.ts'
import { withTies } from '../../../shared/planner/real-wagons.ts'
import { readStanding, readTrains, withTracksOf } from '../../../shared/planner/standing-notation.ts'
import { MOST_COST, SEARCH_SECONDS, USUAL_COSTS, type Task } from '../../../shared/planner/task.ts'
import { inWords, t, type Label } from '../../words.ts'

export const USUAL_NAME = 'P1'

const text = (usual: string | number = ''): z.ZodCatch<z.ZodString> => z.string().catch(String(usual))
const mark = z.boolean().catch(false)

/** What is typed in the Planner view. It is kept between starts, and a field that cannot be read back is as new. */
export const formSchema = z.object({
  name: text(USUAL_NAME),
  train: text(),
  tracks: text('10-14'),
  home: text(),
  formOn: text(),
  pullLimit: text(),
  coupling: text(USUAL_COSTS.coupling),
  uncoupling: text(USUAL_COSTS.uncoupling),
  seconds: text(SEARCH_SECONDS.usual),
  locomotiveAtLeft: mark,
  lowestNext: mark,
  restWaitsApart: mark,
  ownTrips: text(),
})

export type Form = z.infer<typeof formSchema>

const MOST_PULL_LIMIT = 9999

/**
 * The task without the tracks that are `outOfUse`, or what is wrong with it in the reader's language. `wagons` are
 * the real ones, if there are any, far end first, and `trainNames` their trains'.
 */
export function taskIn(
  form: Form,
  outOfUse: readonly number[],
  wagons: readonly BillWagon[] = [],
  trainNames: readonly string[] = [],
): Task | string {
  const [train, tracks] = [readStanding(form.train), readTracks(form.tracks)]
  if ('problem' in train) return inWords(train.problem)
  if ('problem' in tracks) return inWords(tracks.problem)
  // A field that does not bear on the task is hidden, so what it was left with must not count.
  const start = at(train.value, 0).track
  const home = start === undefined ? form.home : String(start)
  const hasLetters = train.value.some((car) => car.train !== undefined)
  const trains = readTrains(hasLetters ? form.formOn : '', train.value, trainNames)
  if ('problem' in trains) return inWords(trains.problem)
  const named = [...train.value, ...(trains.value ?? [])]
  const closed = named.find(({ track = 0 }) => outOfUse.includes(track))?.track
  if (closed !== undefined) return inWords(say('planTrackOutOfUse', { track: closed }))
  const figures: [Label, string, number][] = [
    ['homeTrack', home.trim() || '1', RANGES.track.most],
    ['pullLimit', form.pullLimit.trim() || '1', MOST_PULL_LIMIT],
    ['couplingCost', form.coupling.trim(), MOST_COST],
    ['uncouplingCost', form.uncoupling.trim(), MOST_COST],
  ]
  const wrong = figures.find(
    ([, typed, most]) => !/^\d+$/.test(typed) || Number(typed) < 1 || Number(typed) > most,
  )
  if (wrong) return t('notWholeBetween', { field: t(wrong[0]), least: 1, most: wrong[2] })
  const inUse = withTracksOf(tracks.value, named).filter(({ number }) => !outOfUse.includes(number))
  if (outOfUse.includes(Number(home))) return t('homeOutOfUse', { track: Number(home) })
  if (inUse.length === 0) return t('allOutOfUse')

  const cars = asSeen(train.value, form.locomotiveAtLeft).map((car, place) => ({
    ...car,
    lengthM: wagons[place]?.lengthM ?? car.lengthM,
  }))
  const task: Task = {
    cars: withTies(cars, wagons),
    tracks: inUse,
    home: Number(home) || at(inUse, 0).number,
    trains: trains.value,
    pullLimit: Number(form.pullLimit) || undefined,
    lowestNext: form.lowestNext,
    restWaitsApart: form.restWaitsApart && start === undefined,
    costs: { coupling: Number(form.coupling), uncoupling: Number(form.uncoupling) },
  }
  const obstacle = obstacleToPlanning(task, wagons.map(nameAt))
  return obstacle ? inWords(obstacle) : task
}

export function secondsIn(form: Form): number | string {
  const { least, most } = SEARCH_SECONDS
  const seconds = Number(form.seconds.replace(',', '.'))
  return seconds >= least && seconds <= most
    ? seconds
    : t('notBetween', { field: t('searchSeconds'), least, most })
}
