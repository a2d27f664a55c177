import type { Indications } from '../../../../shared/indications.ts'
import type { ListedTrack } from '../../../../shared/register/lists.ts'
import { SPARE_M } from '../../../../shared/hump/room.ts'
import { layoutOf } from '../../../diagram/layouts.ts'
import { t } from '../../../words.ts'

/** What the desk measures and does in a track, beside what the register has there. */
export interface TrackState {
  /** Null where nothing has measured it. */
  freeM: number | null
  gapsM: number | null
  isFull: boolean
  doing: string
}

/** The wires measure free length by whole sections, and so make up gaps of less than this. */
const LEAST_MEASURED_GAP_M = 30

/** With no `shown`, it is a past moment or another desk's yard. The free length is then the most that it can be. */
export function stateOfTrack({ place, roomM, lengthM }: ListedTrack, shown: Indications | null): TrackState {
  const layout = shown && layoutOf(shown.yard)
  const track = layout?.tracks.find(({ number }) => number === place)
  const measured = track && shown?.yardState.tracks[track.index]
  if (!shown || !track || !measured) {
    const freeM = Math.max(0, Math.round(roomM - lengthM))
    return { freeM, gapsM: null, isFull: freeM < SPARE_M, doing: '' }
  }
  const job = shown.yardState.jobs.find((each) => 'track' in each.job && each.job.track === place)
  const doing = [
    job && `${t(`job_${job.job.kind}`)}, ${t('secondsLeft', { seconds: job.remainingS })}`,
    (shown.drawingOut ?? shown.settingIn)?.track === place && t('trackHasPusher'),
    (shown.connections?.bars[track.index] ?? 'dark') !== 'dark' && t('trackIsBarred'),
    shown.link?.state !== 'down' && shown.circuits[track.farCircuit.index] !== 'dark' && t('trackIsFouled'),
    shown.cover?.tracks.includes(place) && t('trackIsUncovered'),
  ]
    .filter(Boolean)
    .join(' · ')
  if (shown.link?.state === 'down') return { freeM: null, gapsM: null, isFull: false, doing }
  const { freeM } = measured
  const unaccountedM = Math.round(roomM - freeM - lengthM)
  const gapsM = !shown.link ? measured.gapsM : unaccountedM < LEAST_MEASURED_GAP_M ? 0 : unaccountedM
  return { freeM, gapsM, isFull: freeM < SPARE_M, doing }
}
