import { at } from '../../../shared/at.ts'
import type { WagonLook, WagonString, WindowIndications, YardState } from '../../../shared/indications.ts'
import { round } from '../../../shared/numbers.ts'
import { stopLineM, type Layout, type Leg, type Track } from '../../../shared/yard/layout.ts'
import type { Body } from './body.ts'
import type { Simulation } from './simulation.ts'
import type { Wagon } from './wagon.ts'

type TrackState = YardState['tracks'][number]

/** A track's state is handed out again while it is unchanged, so that the recorder need not look into it. */
const lastTracksSeen = new WeakMap<Layout, TrackState[]>()

/** What a person sees of the simulated yard from the tower. */
export function lookOut(simulation: Simulation, layout: Layout): WindowIndications {
  const { stock, train, skateMen, shunter } = simulation
  const standing: WagonString[] = []
  const moving: WagonString[] = []
  const byTrack = layout.tracks.map((): Body[] => [])
  for (const body of stock.bodies) {
    const strings = body.speedMps === 0 && body.inTrack ? standing : moving
    strings.push(stringOf(body, true))
    if (body.leg.track) byTrack[body.leg.track.index]?.push(body)
  }
  for (const body of train.cuts) moving.push(stringOf(body, !shunter.ride))
  const tracksSeen = lastTracksSeen.get(layout)
  const tracks = layout.tracks.map((track) =>
    trackState(at(byTrack, track.index), track, tracksSeen?.[track.index]),
  )
  lastTracksSeen.set(layout, tracks)
  return {
    standing,
    moving,
    pusher:
      train.pusherM === null ? null : { frontM: round(train.pusherM, 2), speedMps: round(train.speedMps, 2) },
    skateMen: skateMen.men.map(({ tracks, across, atM }) => ({
      track: at(tracks, Math.round(across)).number,
      atM: round(atM, 1),
    })),
    trolleys: layout.tracks
      .filter(({ hasTrolley }) => hasTrolley)
      .map(({ number, index }) => ({
        track: number,
        atM: round(at(simulation.inputs.trolleyAtM, index), 1),
      })),
    yardState: {
      tracks,
      mishaps: simulation.crew.mishaps(),
      jobs: simulation.crew.work.map(({ job, remainingS }) => ({ job, remainingS: Math.ceil(remainingS) })),
      faults: simulation.faults.present(),
    },
  }
}

/** A train that sets in its first cut takes the others into that track too, and they are not astray for that. */
function stringOf(body: Body, mayBeAstray: boolean): WagonString {
  return {
    id: at(body.wagons, 0).serial,
    leg: body.leg.id,
    frontM: round(body.frontM, 2),
    speedMps: round(body.speedMps, 2),
    number: body.inTrack ? null : (body.wagons[0]?.cut?.number ?? null),
    wagons: wagonsOf(body, mayBeAstray),
  }
}

const lastSeen = new WeakMap<Body, { leg: Leg; mayBeAstray: boolean; wagons: WagonString['wagons'] }>()

/** An unchanged body keeps the same list, so that the recorder need not compare 600 wagons at each look. */
function wagonsOf(body: Body, mayBeAstray: boolean): WagonString['wagons'] {
  const seen = lastSeen.get(body)
  if (
    seen?.leg === body.leg &&
    seen.mayBeAstray === mayBeAstray &&
    seen.wagons.length === body.wagons.length &&
    !body.derailed
  )
    return seen.wagons
  const wagons = body.wagons.map((wagon) => ({
    lengthM: wagon.lengthM,
    look: lookOf(wagon, mayBeAstray ? body.leg.track : null),
  }))
  lastSeen.set(body, { leg: body.leg, mayBeAstray, wagons })
  return wagons
}

function lookOf(wagon: Wagon, track: Track | null): WagonLook {
  if (wagon.derailed) return 'derailed'
  if (wagon.cut && track && track.number !== wagon.cut.track) return 'astray'
  return wagon.loaded ? 'loaded' : 'empty'
}

/** Free length runs from the track's head to the nearest wagon at rest, less the wagons that move toward it. Closing up wins back the gaps. */
function trackState(bodies: readonly Body[], track: Track, seen?: TrackState): TrackState {
  let wagons = 0
  let standingM = 0
  let comingM = 0
  let nearestM = Infinity
  for (const { wagons: own, speedMps, lengthM, rearM } of bodies) {
    wagons += own.length
    if (speedMps === 0) standingM += lengthM
    if (speedMps === 0) nearestM = Math.min(nearestM, rearM)
  }
  for (const body of bodies)
    if (body.speedMps !== 0 && body.inTrack && body.rearM < nearestM) comingM += body.lengthM
  if (standingM === 0) nearestM = stopLineM(track)
  const freeM = Math.max(0, Math.round(nearestM - track.headM - comingM))
  const gapsM = Math.max(0, Math.round(stopLineM(track) - standingM - nearestM))
  const isAsSeen = seen?.wagons === wagons && seen.freeM === freeM && seen.gapsM === gapsM
  return isAsSeen ? seen : { number: track.number, wagons, freeM, gapsM }
}
