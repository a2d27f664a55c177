import { at } from '../../../shared/at.ts'
import type { WagonLook, WagonString, WindowIndications, YardState } from '../../../shared/indications.ts'
import { round } from '../../../shared/numbers.ts'
import type { Layout, Leg, Track } from '../../../shared/yard/layout.ts'
import type { Body } from './body.ts'
import type { Simulation } from './simulation.ts'
import { lengthOfM, stopLineM } from './stock.ts'
import type { Wagon } from './wagon.ts'

/** What a person sees of the simulated yard from the tower. */
export function lookOut(simulation: Simulation, layout: Layout): WindowIndications {
  const { stock, train, skateMen } = simulation
  const atRest = (body: Body): boolean => body.speedMps === 0 && body.inTrack
  return {
    standing: stock.bodies.filter(atRest).map(stringOf),
    moving: [...stock.bodies.filter((body) => !atRest(body)), ...train.cuts].map(stringOf),
    pusher:
      train.pusherM === null ? null : { frontM: round(train.pusherM, 2), speedMps: round(train.speedMps, 2) },
    skateMen: skateMen.men.map(({ tracks, across, atM }) => ({
      track: at(tracks, Math.round(across)).number,
      atM: round(atM, 1),
    })),
    yardState: {
      tracks: layout.tracks.map((track) => trackState(simulation, track)),
      mishaps: simulation.crew.mishaps(),
      jobs: simulation.crew.work.map(({ job, remainingS }) => ({ job, remainingS: Math.ceil(remainingS) })),
      faults: simulation.faults.present(),
    },
  }
}

function stringOf(body: Body): WagonString {
  return {
    id: at(body.wagons, 0).serial,
    leg: body.leg.id,
    frontM: round(body.frontM, 2),
    speedMps: round(body.speedMps, 2),
    number: body.inTrack ? null : (body.wagons[0]?.cut?.number ?? null),
    wagons: wagonsOf(body),
  }
}

const lastSeen = new WeakMap<Body, { leg: Leg; wagons: WagonString['wagons'] }>()

/** The same list for as long as it looks the same, so that the recorder need not compare 600 wagons at each look. */
function wagonsOf(body: Body): WagonString['wagons'] {
  const seen = lastSeen.get(body)
  if (seen?.leg === body.leg && seen.wagons.length === body.wagons.length && !body.derailed)
    return seen.wagons
  const wagons = body.wagons.map((wagon) => ({ lengthM: wagon.lengthM, look: lookOf(wagon, body) }))
  lastSeen.set(body, { leg: body.leg, wagons })
  return wagons
}

function lookOf(wagon: Wagon, body: Body): WagonLook {
  if (wagon.derailed) return 'derailed'
  if (wagon.cut && body.leg.track && body.leg.track.number !== wagon.cut.track) return 'astray'
  return wagon.loaded ? 'loaded' : 'empty'
}

/** Free length runs to the nearest wagon at rest, less the wagons that move toward it. Closing up wins back the gaps. */
function trackState({ stock }: Simulation, track: Track): YardState['tracks'][number] {
  const bodies = stock.onTrack(track)
  const standing = bodies.filter((body) => body.speedMps === 0)
  const nearestM = standing.at(-1)?.rearM ?? stopLineM(track)
  const coming = bodies.filter(
    (body) => body.speedMps !== 0 && body.inTrack && (standing.length === 0 || body.rearM < nearestM),
  )
  const closedUpM = stopLineM(track) - lengthOfM(standing.flatMap((body) => body.wagons))
  return {
    number: track.number,
    wagons: bodies.flatMap((body) => body.wagons).length,
    freeM: Math.max(0, Math.round(nearestM - track.fromM - lengthOfM(coming.flatMap((body) => body.wagons)))),
    gapsM: Math.max(0, Math.round(closedUpM - nearestM)),
  }
}
