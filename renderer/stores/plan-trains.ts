import { lengthOf } from '../../shared/bill.ts'
import { say, type Message } from '../../shared/message.ts'
import { roomWith, standingFor, tracksOf, type WantedTrain } from '../../shared/planner/from-register.ts'
import { spareIn } from '../../shared/planner/room.ts'
import { MOST_TRACKS } from '../../shared/planner/task.ts'
import type { YardPicture } from '../../shared/register/office.ts'
import { wagonsAt } from '../../shared/register/register.ts'
import { inWords, t } from '../words.ts'
import { useAsking } from './asking.ts'
import { usePlanner } from './planner.ts'
import { useLiveTower } from './tower.ts'
import { useViews } from './views.ts'

/** The tracks to work with, besides one for each train. More would save few trips, and take them from the humping. */
const WORK_TRACKS = 3

/** The register of the shift that is being worked, or why it cannot be read. */
export async function liveRegister(): Promise<YardPicture | string> {
  const { hump } = useLiveTower()
  if (!hump) return t('signOnToTake')
  const { ask, result, problem } = useAsking('openRegister')
  await ask({ yard: hump.yard.id, kind: hump.shift.kind, isSimulated: hump.shift.simulated })
  return result.value ?? problem.value ?? t('noTower')
}

/**
 * Opens the Planner view on trains whose wagons stand in the yard now, and begins the search. Returns null, or why it
 * did not, in the reader's language.
 */
export async function planTrains({ trains }: { trains: WantedTrain[] }): Promise<string | null> {
  const picture = await liveRegister()
  if (typeof picture === 'string') return picture
  const refusal = takeTrains(picture, trains)
  if (refusal) return inWords(refusal)
  useViews().chosen = 'planner'
  usePlanner().page = 'methods'
  void usePlanner().searchAnew()
  return null
}

function takeTrains(picture: YardPicture, trains: WantedTrain[]): Message | null {
  const { wagons: register, plan } = picture
  const own = tracksOf(register, trains)
  const closed = own.find((track) => plan.outOfUse.includes(track))
  if (closed !== undefined) return say('planTrackOutOfUse', { track: closed })
  const isEmpty = (track: number): boolean => wagonsAt(register, track).length === 0
  const work = picture.tracks
    .map(({ number }) => number)
    .filter((track) => ![...own, ...plan.outOfUse, ...plan.shed, plan.repair].includes(track))
    .sort((a, b) => Number(isEmpty(b)) - Number(isEmpty(a)) || spareOn(picture, b) - spareOn(picture, a))
    .slice(0, Math.max(0, Math.min(WORK_TRACKS + trains.length, MOST_TRACKS - own.length)))
  const standing = standingFor(register, trains, work)
  if ('code' in standing) return standing
  const tracks = [...own, ...work]
    .sort((a, b) => a - b)
    .map((number) => ({ number, lengthM: roomWith(standing.wagons, number, spareOn(picture, number)) }))
  usePlanner().takeStanding(standing, tracks)
  return null
}

/** By the desk's free length, which knows of gaps, or while a link is down by the register. */
function spareOn({ tracks, wagons }: YardPicture, track: number): number {
  const { hump } = useLiveTower()
  const shown =
    hump?.link?.state === 'down' ? undefined : hump?.yardState.tracks.find(({ number }) => number === track)
  const wholeM = tracks.find(({ number }) => number === track)?.lengthM ?? 0
  return spareIn(shown?.freeM ?? wholeM - lengthOf(wagonsAt(wagons, track).map(({ wagon }) => wagon)))
}
