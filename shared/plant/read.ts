import { z } from 'zod'
import { describeIssues } from '../describe-issues.ts'
import { layOutPlant, type PlantLayout } from './layout.ts'
import { entryNamed, isEnd, placeNamed, railsLeadingTo } from './reach.ts'
import { HEADINGS, stationSchema, type Plant, type Service, type StationYard } from './schema.ts'
import { named, opposite, PlantFault, railAt, type Rail } from './track-plan.ts'

export type StationReading = { ok: true; yard: StationYard } | { ok: false; problems: string[] }

const MOST_PROBLEMS = 100
/** Room to stop in, at both ends of a stand. */
const SPARE_M = 20

const stationFileSchema = stationSchema.extend({ $schema: z.string().optional() })

export function isStationFile(data: unknown): boolean {
  return (
    typeof data === 'object' && data !== null && 'plant' in data && !('hump' in data) && !('tracks' in data)
  )
}

/** Checks a parsed station file. Each problem names its place and its cause. */
export function readStation(data: unknown): StationReading {
  const parsed = stationFileSchema.safeParse(data)
  if (!parsed.success) return { ok: false, problems: describeIssues(parsed.error, MOST_PROBLEMS) }
  const yard = { ...parsed.data }
  delete yard.$schema
  const problems = checkPlant(yard.plant)
  return problems.length > 0 ? { ok: false, problems } : { ok: true, yard }
}

export function checkPlant(plant: Plant): string[] {
  const problems = [...checkNames(plant)]
  const attempt = <Result>(place: string, work: () => Result): Result | undefined => {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof PlantFault)) throw error
      return void problems.push(`${place}: ${error.message}`)
    }
  }
  const layout = problems.length === 0 && attempt('plant', () => layOutPlant(plant))
  if (!layout) return problems.slice(0, MOST_PROBLEMS)
  for (const service of plant.timetable)
    attempt(`train ${service.train}`, () => checkService(layout, service))
  for (const { id, after } of plant.signals)
    if (after) attempt(`signal ${id}`, () => named(layout.signals, after, 'signal'))
  for (const { id, on, fromM, toM } of [...plant.platforms, ...plant.stands])
    if (fromM >= toM || !railAt(layout, on, fromM))
      problems.push(`${id}: it does not lie from west to east on line ${on}`)
  for (const { id, lines, atM } of plant.boards)
    if (!lines.every((on) => railAt(layout, on, atM)))
      problems.push(`board ${id}: it is not beside all of its lines`)
  const { pullBack } = plant
  if (pullBack)
    attempt('pullBack', () => [
      entryNamed(layout, pullBack.from),
      pullBack.stands.map((id) => named(layout.stands, id, 'stand')),
    ])
  return problems.slice(0, MOST_PROBLEMS)
}

function* checkNames(plant: Plant): Generator<string> {
  const { lines, links, signals, crossings, areas, stands, boards, timetable } = plant
  const lists = {
    line: lines,
    link: links,
    signal: signals,
    crossing: crossings,
    area: areas,
    stand: stands,
    board: boards,
  }
  const trains = timetable.map(({ train }) => ({ id: train }))
  for (const [kind, list] of Object.entries<{ id: string }[]>({ ...lists, train: trains })) {
    const names = list.map(({ id }) => id)
    for (const name of new Set(names.filter((each, index) => names.indexOf(each) < index)))
      yield `${kind} ${name}: there are two of that name`
  }
}

function checkService(layout: PlantLayout, { from, legs, lengthM }: Service): void {
  const entry = entryNamed(layout, from)
  let rails: Rail[] = entry.joint.rails[opposite(entry.side)]
  for (const [index, { to, via }] of legs.entries()) {
    const place = placeNamed(layout, to)
    if (via) named(layout.stands, via, 'stand')
    const headings = index === 0 ? [opposite(entry.side)] : HEADINGS
    if (!headings.some((heading) => rails.some((rail) => railsLeadingTo(place, heading).has(rail))))
      throw new PlantFault(`no track leads on to ${to}`)
    if (isEnd(place) !== (index === legs.length - 1))
      throw new PlantFault('its last leg, and no other, must go to a way out')
    if (isEnd(place)) return
    if (lengthM + SPARE_M > place.toM - place.fromM) throw new PlantFault(`it is too long for ${to}`)
    rails = place.west.rails.east
  }
}
