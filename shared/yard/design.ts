import { z } from 'zod'
import { clamp, round, sum } from '../numbers.ts'
import { FAR_END_MARGIN_M } from './equipment.ts'
import { designProfile, usualFallM } from './design-profile.ts'
import { FAR_CIRCUIT_M, legId } from './layout.ts'
import { MOST_ID_CHARS, yardIdSchema } from './id.ts'
import {
  DESK_KINDS,
  FEW_ROWS,
  HUMP_LEG,
  MANY_TRACKS,
  YARD_LIMITS,
  type Equipment,
  type YardFile,
} from './schema.ts'

export const FITTINGS = [
  'skateMen',
  'trackRetarders',
  'trackRetardersAndTrolleys',
  'trolleys',
  'dowty',
  'huber',
] as const
export const DESIGN_RANGES = { lengthM: { least: 200, most: 1500 }, heightM: { least: 1, most: 4 } } as const

/** The few answers from which a whole yard is made. */
export const designSchema = z.strictObject({
  id: yardIdSchema,
  name: z.string().trim().min(1).max(40),
  /** The number of tracks in each group. */
  groups: z
    .array(z.int().min(2).max(YARD_LIMITS.tracks))
    .min(1)
    .max(YARD_LIMITS.groups)
    .refine(
      (counts) => sum(counts, Number) <= YARD_LIMITS.tracks,
      `at most ${YARD_LIMITS.tracks} tracks in all`,
    ),
  /** For each group, or one for all. */
  lengthsM: z
    .array(z.number().min(DESIGN_RANGES.lengthM.least).max(DESIGN_RANGES.lengthM.most))
    .min(1)
    .max(YARD_LIMITS.groups),
  /** Of the crest, above the heads of the tracks. */
  heightM: z.number().min(DESIGN_RANGES.heightM.least).max(DESIGN_RANGES.heightM.most),
  desk: z.enum(DESK_KINDS),
  equipment: z.enum(FITTINGS),
})

export type Design = z.infer<typeof designSchema>

/** How the parts are built. */
export interface Pattern {
  firstPoint: number
  throwS: number
  /** A point's circuit: its length ahead of the tip, and in all. */
  circuitM: [aheadOfTip: number, length: number]
  /** From one point's circuit to the next one's. */
  pitchM: number
  /** The units of the retarder ahead of the first point, and of each group's. */
  humpUnitsM: number[]
  groupUnitsM: number[]
}

const USUAL: Pattern = {
  firstPoint: 1,
  throwS: 0.6,
  circuitM: [5, 12.5],
  pitchM: 20,
  humpUnitsM: [],
  groupUnitsM: [20],
}
const HUMP_CIRCUITS_M = [18, 26, 34, 42]
const [TURN_DEG, FOULING_M, PAST_FOULING_M] = [6.3, 25, 3]
/** Between points, a circuit is about this long. */
const CIRCUIT_M = 10
const DESKS = {
  magazines: { kind: 'magazines', magazines: 40 },
  plugBoard: { kind: 'plugBoard', rows: 25 },
  levers: { kind: 'levers' },
} as const

const levelsFor = (ends: number): number => Math.ceil(Math.log2(ends))
const cm = (metres: number): number => round(metres, 2)

/** "Östra bangården" gives "ostra-bangarden". Several names give the same, so a new yard gets a number after it if need be. */
export function idFor(name: string, otherwise = 'yard'): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  return (
    plain
      .replace(/[^a-z0-9]+/g, '-')
      .slice(0, MOST_ID_CHARS)
      .replace(/^-|-$/g, '') || otherwise
  )
}

/** The height that gives a design the usual gradients. */
export function usualHeightM(groups: readonly number[]): number {
  const { least, most } = DESIGN_RANGES.heightM
  return round(clamp(usualFallM(placesFor(groups, USUAL).endM), least, most), 1)
}

function placesFor(
  groups: readonly number[],
  { humpUnitsM, groupUnitsM, pitchM, circuitM }: Pattern,
): Record<'pointsM' | 'retardersM' | 'fanM' | 'endM', number> {
  const pointsM = (HUMP_CIRCUITS_M.at(-1) ?? 0) + sum(humpUnitsM, Number)
  // A retarder lies past the fouling mark of the point before it.
  const clearOf = (levels: number): number =>
    levels === 0 ? 0 : (levels - 1) * pitchM + circuitM[0] + FOULING_M + PAST_FOULING_M
  const retardersM = pointsM + clearOf(levelsFor(groups.length))
  const fanM = retardersM + sum(groupUnitsM, Number)
  return { pointsM, retardersM, fanM, endM: cm(fanM + clearOf(levelsFor(Math.max(...groups)))) }
}

/** A yard whose points halve the tracks, level by level, with a retarder ahead of each group. */
export function designYard(design: Design, pattern = USUAL): YardFile {
  const { id, name, groups, lengthsM, heightM, desk, equipment } = design
  const { pointsM, retardersM, fanM, endM } = placesFor(groups, pattern)
  const rails = new Rails(pattern, (sum(groups, Number) - 1) / 2)
  const [firstM = 0, ...jointsM] = HUMP_CIRCUITS_M
  rails.reachM.set(HUMP_LEG, firstM)
  for (const toM of jointsM) rails.addCircuit(HUMP_LEG, toM)
  rails.addRetarder(HUMP_LEG, 'H', pattern.humpUnitsM)

  const fitted = equipmentFor(equipment, endM, Math.min(...lengthsM))
  const firstRows = groups.map((_, group) => sum(groups.slice(0, group), Number))
  const middleRows = groups.map((count, group) => (firstRows[group] ?? 0) + (count - 1) / 2)
  const tracks: YardFile['tracks'] = []
  rails.fan(HUMP_LEG, pointsM, middleRows, (leg, group) => {
    rails.cover(leg, retardersM)
    rails.addRetarder(leg, String(group + 1), pattern.groupUnitsM)
    const rows = Array.from({ length: groups[group] ?? 0 }, (_, index) => (firstRows[group] ?? 0) + index)
    const toM = cm(fitted.headM + (lengthsM[group] ?? lengthsM.at(-1) ?? 0) + FAR_END_MARGIN_M)
    rails.fan(leg, fanM, rows, (on) => {
      const number = tracks.length + 1
      rails.cover(on, endM)
      tracks.push({
        number,
        on,
        group: groupName(group),
        toM,
        turnDeg: on.endsWith('+') ? TURN_DEG : 0,
        farCircuit: `H${number}`,
      })
    })
  })

  const farM = Math.max(...tracks.map(({ toM }) => toM))
  const across = (atM: number): [number, number] => [cm(atM), round(96 - (79 * atM) / endM, 1)]
  return {
    format: 1,
    id,
    name,
    desk: desk === 'plugBoard' && tracks.length > MANY_TRACKS ? { kind: desk, rows: FEW_ROWS } : DESKS[desk],
    profile: designProfile(heightM, equipment, { fanM, endM, headM: fitted.headM, farM }),
    hump: { weighRailM: -14 },
    groups: groups.map((_, group) => ({ id: groupName(group) })),
    points: rails.points,
    circuits: rails.circuits,
    retarders: rails.retarders,
    tracks,
    equipment: fitted.equipment,
    diagram: {
      scale: [[-30, 100], across(0), across(endM), [endM + 47, 14.2], [farM, 6], [farM + FAR_CIRCUIT_M, 4]],
      rows: rails.rows,
    },
  }
}

export function groupName(group: number): string {
  return String.fromCharCode(65 + group)
}

/** Cuts are measured on the straight ahead of a brake. `headM` is where a track's useful length begins. */
function equipmentFor(
  fitting: Design['equipment'],
  endM: number,
  lengthM: number,
): { equipment: Equipment[]; headM: number } {
  const fromM = endM + 35
  const brake = { kind: 'trackRetarder', fromM } as const
  switch (fitting) {
    case 'skateMen':
      return { equipment: [{ kind: 'skateMen' }], headM: endM }
    case 'trolleys':
      return { equipment: [{ kind: 'trolley' }], headM: endM }
    case 'trackRetarders':
      return { equipment: [brake], headM: fromM + 12 }
    case 'trackRetardersAndTrolleys':
      return { equipment: [brake, { kind: 'trolley' }], headM: fromM + 12 }
    case 'huber':
      return { equipment: [{ kind: 'huber', fromM: endM + 20 }], headM: endM + 50 }
    case 'dowty':
      return {
        equipment: [
          { kind: 'dowty', fromM, toM: fromM + 50, retardersPerM: 1, boostersPerM: 1 },
          { kind: 'dowty', fromM: fromM + 50, toM: fromM + lengthM, retardersPerM: 0.2, boostersPerM: 1.2 },
        ],
        headM: fromM,
      }
  }
}

/** Lays points, circuits and retarders from the hump downward. */
class Rails {
  readonly points: YardFile['points'] = []
  readonly circuits: YardFile['circuits'] = []
  readonly retarders: YardFile['retarders'] = []
  readonly rows: Record<string, number>
  /** How far each leg has circuits. */
  readonly reachM = new Map<string, number>()
  private readonly pattern: Pattern
  private readonly middleRow: number

  constructor(pattern: Pattern, middleRow: number) {
    this.pattern = pattern
    this.middleRow = middleRow
    this.rows = { [HUMP_LEG]: middleRow }
  }

  /** Parts a leg into one for each row, and hands each to `atEnd`, from the top. */
  fan(
    leg: string,
    fromM: number,
    rows: number[],
    atEnd: (leg: string, index: number) => void,
    first = 0,
  ): void {
    this.rows[leg] = ((rows[0] ?? 0) + (rows.at(-1) ?? 0)) / 2
    if (rows.length === 1) return atEnd(leg, first)
    const { firstPoint, throwS, circuitM, pitchM } = this.pattern
    const id = firstPoint + this.points.length
    const tipM = cm(fromM + circuitM[0])
    this.points.push({
      id,
      on: leg,
      tipM,
      foulingM: cm(tipM + FOULING_M),
      throwS,
      plusTurnDeg: 0,
      minusTurnDeg: TURN_DEG,
    })
    this.cover(leg, fromM)
    this.addCircuit(leg, fromM + circuitM[1], `S${id}`)
    // The straight way is that toward the middle of the yard.
    const lies =
      (this.rows[leg] ?? 0) < this.middleRow ? (['minus', 'plus'] as const) : (['plus', 'minus'] as const)
    const upper = lies[0] === 'plus' ? Math.ceil(rows.length / 2) : Math.floor(rows.length / 2)
    for (const [side, lie] of lies.entries()) {
      this.reachM.set(legId(id, lie), fromM + circuitM[1])
      this.fan(
        legId(id, lie),
        fromM + pitchM,
        side === 0 ? rows.slice(0, upper) : rows.slice(upper),
        atEnd,
        first + side * upper,
      )
    }
  }

  cover(leg: string, toM: number): void {
    const fromM = this.reachM.get(leg) ?? toM
    const count = toM - fromM < 0.01 ? 0 : Math.max(1, Math.round((toM - fromM) / CIRCUIT_M))
    for (let each = 1; each <= count; each++) this.addCircuit(leg, fromM + ((toM - fromM) * each) / count)
  }

  addRetarder(leg: string, name: string, unitsM: readonly number[]): void {
    for (const [unit, lengthM] of unitsM.entries()) {
      const fromM = this.reachM.get(leg) ?? 0
      const id = unitsM.length > 1 ? name + groupName(unit) : name
      this.retarders.push({ id, on: leg, fromM: cm(fromM), toM: cm(fromM + lengthM) })
      this.addCircuit(leg, fromM + lengthM / 2, `B${id}a`)
      this.addCircuit(leg, fromM + lengthM, `B${id}b`)
    }
  }

  addCircuit(on: string, toM: number, name?: string): void {
    const letter = String.fromCharCode(
      97 + this.circuits.filter((each) => each.on === on && each.id.startsWith('S')).length,
    )
    const id = name ?? (on === HUMP_LEG ? `SH${letter}` : `S${on}${letter}`)
    this.circuits.push({ id, on, fromM: cm(this.reachM.get(on) ?? 0), toM: cm(toM) })
    this.reachM.set(on, toM)
  }
}
