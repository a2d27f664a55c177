import { z } from 'zod'
import { physicsSchema } from '../physics.ts'

const metres = z.number().min(-5000).max(5000)
const name = z.string().min(1).max(40)
const degrees = z.number().min(0).max(90)
const pointNumber = z.int().min(1).max(999)

/** `hump`, or the rail that leaves a point on its plus or minus side, such as `7+`. */
const leg = z.string().regex(/^(hump|\d+[+-])$/, 'expected "hump", or a point and a side such as "7+"')

/** Left out, it is on every track. */
const onTracks = { tracks: z.array(z.int().min(1).max(40)).min(1).max(40).optional() }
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

export const HUMP_LEG = 'hump'

/** Every position is in metres from the crest, along the rail. */
export const yardSchema = z.strictObject({
  format: z.literal(1),
  id: z.string().regex(/^[a-z0-9-]{1,40}$/, 'expected small letters, digits and hyphens'),
  name,
  desk: z.strictObject({ kind: z.literal('magazines'), magazines: z.int().min(2).max(40) }),
  profile: z
    .array(z.strictObject({ fromM: metres, toM: metres, fallPerMille: z.number().min(-80).max(80) }))
    .min(2)
    .max(50),
  hump: z.strictObject({ weighRailM: metres }),
  groups: z
    .array(z.strictObject({ id: name }))
    .min(1)
    .max(8),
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
      }),
    )
    .min(1)
    .max(39),
  circuits: z.array(z.strictObject({ id: name, on: leg, fromM: metres, toM: metres })).max(400),
  retarders: z.array(z.strictObject({ id: name, on: leg, fromM: metres, toM: metres })).max(8),
  tracks: z
    .array(
      z.strictObject({
        number: z.int().min(1).max(40),
        on: leg,
        group: name,
        toM: metres,
        turnDeg: degrees,
        farCircuit: name,
      }),
    )
    .min(2)
    .max(40),
  /** A yard that names none has skate men. */
  equipment: z.array(equipmentSchema).max(200).optional(),
  diagram: z.strictObject({
    /** Pairs of metres from the crest and percent of the diagram's width from its left edge. */
    scale: z
      .array(z.tuple([metres, z.number().min(0).max(100)]))
      .min(2)
      .max(50),
    /** The row of each leg, counted from the top. */
    rows: z.record(leg, z.number().min(0).max(100)),
  }),
  physics: physicsSchema.prefault({}),
})

export type Yard = z.infer<typeof yardSchema>
