import { z } from 'zod'
import { plantSchema } from '../plant/schema.ts'
import { yardIdSchema } from './id.ts'
import { physicsSchema } from '../physics.ts'

/** The size of a yard. The desk has 40 keys, and a tree of 40 tracks has 39 points. */
export const YARD_LIMITS = { tracks: 40, groups: 8, retarders: 18, circuits: 400, bytes: 1_000_000 } as const
/** With more tracks the diagram needs the desk's whole height, which leaves a plug board room for only a few rows. */
export const [MANY_TRACKS, FEW_ROWS] = [26, 12]
export const DESK_KINDS = ['magazines', 'plugBoard', 'levers'] as const
export const HUMPS = ['high', 'low'] as const

export type DeskKind = (typeof DESK_KINDS)[number]
export type Hump = (typeof HUMPS)[number]

const metres = z.number().min(-5000).max(5000).describe('Metres from the crest, along the rail.')
const name = z.string().min(1).max(40)
const degrees = z.number().min(0).max(90)
const pointNumber = z.int().min(1).max(999)
const trackNumber = z.int().min(1).max(YARD_LIMITS.tracks)
const speedMps = z.number().min(1).max(6)

const leg = z
  .string()
  .regex(/^(hump|\d+[+-])$/, 'expected "hump", or a point and a side such as "7+"')
  .describe('"hump", or the rail that leaves a point on its plus or minus side, such as "7+".')

const onTracks = {
  tracks: z
    .array(trackNumber)
    .min(1)
    .max(YARD_LIMITS.tracks)
    .optional()
    .describe('Left out, it is on every track.'),
}
const unitsPerM = z.number().min(0).max(2).default(0)

const equipmentSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['skateMen', 'trolley']), ...onTracks }),
  z.strictObject({ kind: z.enum(['trackRetarder', 'huber']), fromM: metres, ...onTracks }),
  z.strictObject({
    kind: z.literal('dowty'),
    fromM: metres,
    toM: metres,
    retardersPerM: unitsPerM,
    boostersPerM: unitsPerM,
    ...onTracks,
  }),
])

export type Equipment = z.infer<typeof equipmentSchema>

const profile = z
  .array(z.strictObject({ fromM: metres, toM: metres, fallPerMille: z.number().min(-80).max(80) }))
  .max(50)

export const HUMP_LEG = 'hump'

/** People keep such files, so a field is only ever added. */
export const yardSchema = z.strictObject({
  format: z.literal(1),
  id: yardIdSchema.describe('The override counter, the bills and the sorting plan go by it.'),
  name,
  units: z
    .literal('us')
    .optional()
    .describe('The desk shows feet, mph and short tons. This file is metric all the same.'),
  traffic: z
    .literal('coal')
    .optional()
    .describe('Practice trains, and what stands in the tracks, are loaded coal cars.'),
  desk: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('magazines'), magazines: z.int().min(2).max(40) }),
    z.strictObject({ kind: z.literal('plugBoard'), rows: z.int().min(2).max(25) }),
    z.strictObject({ kind: z.literal('levers') }),
  ]),
  battery: z
    .literal('floating')
    .optional()
    .describe('It takes over from the mains by itself, and a locomotive can charge it.'),
  profile: profile
    .min(2)
    .describe('Stretches with no gap between them. With two humps, this is the high one’s.'),
  hump: z.strictObject({
    weighRailM: metres,
    trimmerCircuitM: metres
      .optional()
      .describe('Past here, the trimmer signal puts the hump signal to stop.'),
  }),
  lowHump: z
    .strictObject({
      junction: pointNumber.describe('The junction at which it joins the high one.'),
      profile: profile.min(1).describe('From its crest to that junction.'),
    })
    .optional(),
  groups: z
    .array(z.strictObject({ id: name }))
    .min(1)
    .max(YARD_LIMITS.groups),
  points: z
    .array(
      z.strictObject({
        id: pointNumber,
        on: leg,
        tipM: metres,
        foulingM: metres,
        throwS: z.number().min(0.4).max(0.8),
        plusTurnDeg: degrees,
        minusTurnDeg: degrees,
        trailable: z
          .boolean()
          .optional()
          .describe('It can be run through from behind, and then stays as it was pushed.'),
      }),
    )
    .min(1)
    .max(YARD_LIMITS.tracks - 1),
  junctions: z
    .array(z.strictObject({ id: pointNumber, on: leg, atM: metres, side: z.enum(['above', 'below']) }))
    .max(8)
    .optional()
    .describe('Trailing points, at which another rail joins the way down. Its side is that in the diagram.'),
  connections: z
    .array(
      z.strictObject({
        id: z.string().regex(/^[\p{L}\d]{1,8}$/u, 'expected up to 8 letters and digits'),
        on: leg,
        atM: metres,
        group: name.optional().describe('It is locked by turning this group’s switch to the right.'),
      }),
    )
    .max(4)
    .optional()
    .describe('Where an engine can come in from the signal box’s tracks beside the hump.'),
  plant: plantSchema.optional().describe('An interlocking that is worked from a panel beside the desk.'),
  circuits: z
    .array(
      z.strictObject({
        id: name,
        on: leg,
        fromM: metres,
        toM: metres,
        kind: z.enum(['plain', 'impulse', 'optical']).optional(),
      }),
    )
    .max(YARD_LIMITS.circuits),
  retarders: z
    .array(
      z.strictObject({
        id: name,
        on: leg,
        fromM: metres,
        toM: metres,
        kind: z
          .enum(['stepped', 'proportional'])
          .optional()
          .describe('A proportional one brakes by the wagon’s weight.'),
        exitMps: z
          .tuple([speedMps, speedMps])
          .optional()
          .describe('The least and the most that automatic braking aims for.'),
      }),
    )
    .max(YARD_LIMITS.retarders),
  tracks: z
    .array(
      z.strictObject({
        number: trackNumber,
        on: leg,
        group: name,
        toM: metres,
        turnDeg: degrees,
        farCircuit: name.describe('The name of the circuit past its far end.'),
      }),
    )
    .min(2)
    .max(YARD_LIMITS.tracks),
  equipment: z.array(equipmentSchema).max(200).optional().describe('A yard that names none has skate men.'),
  diagram: z.strictObject({
    scale: z
      .array(z.tuple([metres, z.number().min(0).max(100)]))
      .min(2)
      .max(50)
      .describe('Pairs of metres from the crest and percent of the diagram’s width from its left edge.'),
    rows: z.record(leg, z.number().min(0).max(100)).describe('The row of each leg, counted from the top.'),
  }),
  physics: physicsSchema.prefault({}),
})

export type Yard = z.infer<typeof yardSchema>
export type YardFile = z.input<typeof yardSchema>
