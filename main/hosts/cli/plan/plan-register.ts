import { join } from 'node:path'
import { lengthOf } from '../../../../shared/bill.ts'
import { destinationsIn } from '../../../../shared/bills/plan.ts'
import { ruledWagon, rulesAt } from '../../../../shared/goods/ruling.ts'
import { inEnglish, say } from '../../../../shared/message.ts'
import type { ShiftKind } from '../../../../shared/office.ts'
import {
  carsIn,
  freeWagonsOn,
  keysFor,
  roomWith,
  standingFor,
} from '../../../../shared/planner/from-register.ts'
import { readTracks, trainLetter } from '../../../../shared/planner/notation.ts'
import { withTracksOf } from '../../../../shared/planner/standing-notation.ts'
import type { SortingTrack } from '../../../../shared/planner/task.ts'
import { wagonsAt } from '../../../../shared/register/register.ts'
import { layOut } from '../../../../shared/yard/layout.ts'
import { LOG_FILE } from '../../../log/database.ts'
import { readLog } from '../../../log/reading.ts'
import { findRegister, pictureOf } from '../../../register/pictures.ts'
import { UserError } from '../../../user-error.ts'
import { loadYard } from '../../input-files.ts'
import { storedTable } from '../bill-goods.ts'
import { valueOf, type ReadCars } from './plan-input.ts'
import { plainText } from '../table.ts'

/**
 * The register's wagons on the tracks `from`, for trains that are written as their destinations: "Boden,Umeå; Mora".
 * A track gets the room that it has in the yard, unless `listed` gives it one.
 */
export async function readFromRegister(
  trains: string,
  from: string,
  listed: readonly SortingTrack[],
  { yard, data: folder, kind, log }: { yard: string; data: string; kind: ShiftKind; log?: string },
): Promise<ReadCars & { tracks: SortingTrack[] }> {
  const site = loadYard(yard, folder)
  const sources = valueOf(readTracks(from), () => '--from-register').map(({ number }) => number)
  const { wagons: register, tracks: inYard } = await readLog(log ?? join(folder, LOG_FILE), (queries) =>
    pictureOf(queries, findRegister({ queries, folder, site }, { yard: site.id, kind })),
  )
  const spareOn = (track: number): number => {
    const found = inYard.find(({ number }) => number === track)
    if (!found) throw new UserError(inEnglish(say('noSuchTrack', { track })))
    return found.lengthM - lengthOf(wagonsAt(register, track).map(({ wagon }) => wagon))
  }
  const tracks = withTracksOf(
    listed,
    sources.map((track) => ({ track })),
  )
  const spares = new Map(tracks.map(({ number }) => [number, spareOn(number)]))

  const free = freeWagonsOn(register, sources)
  const wanted = trains
    .split(';')
    .map(destinationsIn)
    .filter(({ length }) => length > 0)
    .map((stations, index) => ({ name: trainLetter(index), stations, keys: keysFor(free, stations) }))
  const lacking = wanted
    .flatMap(({ stations }) => stations)
    .filter((name) => keysFor(free, [name]).length === 0)
  const none = plainText(`No wagon that may leave these tracks is for ${lacking.join(', ')}.`)
  if (wanted.some(({ keys }) => keys.length === 0)) throw new UserError(none)
  if (lacking.length > 0) console.error(none)
  const standing = standingFor(register, wanted, [...spares.keys()])
  if ('code' in standing) throw new UserError(inEnglish(standing))
  const named = standing.trains.flatMap(({ name, stations }) =>
    stations.map((place, index) => `${standing.trains.length > 1 ? name : ''}${index + 1} ${place}`),
  )
  console.error(plainText(`Stations: ${named.join(', ')}.`))

  const facts = standing.wagons.map(({ wagon }) => wagon)
  const rules = rulesAt(layOut(site), await storedTable(folder, site, facts))
  return {
    name: 'P1',
    cars: carsIn(standing),
    lines: facts.map((wagon) => ({ wagon: ruledWagon(wagon, rules), track: null })),
    tracks: tracks.map((track) =>
      (track.cars ?? track.lengthM) === undefined
        ? { ...track, lengthM: roomWith(standing.wagons, track.number, spares.get(track.number) ?? 0) }
        : track,
    ),
  }
}
