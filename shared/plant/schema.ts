import { z } from 'zod'
import { yardIdSchema } from '../yard/id.ts'

export const HEADINGS = ['east', 'west'] as const
const TRAIN_KINDS = ['suburban', 'passenger', 'goods', 'engine', 'shunt'] as const
const PANELS = ['litDiagram', 'pushButtons'] as const

export type Heading = (typeof HEADINGS)[number]
export type TrainKind = (typeof TRAIN_KINDS)[number]

const name = z.string().min(1).max(40)
const word = z.string().regex(/^[\p{L}\d./–]{1,12}$/u, 'expected up to 12 letters and digits')
const metres = z.number().min(-20_000).max(20_000).describe('Metres along the railway, rising eastward.')
const seconds = z.number().min(0).max(3600)
const lies = z
  .string()
  .max(400)
  .regex(/^(\S+[+-]( |$))*$/, 'expected levers with their lies, such as "3+ 5-"')
const end = z.strictObject({
  id: name,
  use: z.enum(['in', 'out', 'both']).describe('Where it is "both", a train waits outside for its signal.'),
})
const stretch = { on: word, fromM: metres, toM: metres }

const lineSchema = z.strictObject({
  id: word,
  row: z.number().min(0).max(60),
  fromM: metres,
  circuits: z
    .array(z.tuple([word.nullable(), metres]))
    .min(1)
    .max(100)
    .describe('Each track circuit from west to east, and where it ends. Null for a stretch that has none.'),
  west: end.optional(),
  east: end.optional(),
})

const linkSchema = z.strictObject({
  id: word.describe('Its lever. Plus is straight on, and minus is over the link.'),
  west: z.tuple([word, metres]),
  east: z.tuple([word, metres]),
  kind: z
    .enum(['motor', 'hand', 'spring'])
    .optional()
    .describe('Hand points are locked from the machine. Spring points lie plus, and can be trailed.'),
})

const signalSchema = z.strictObject({
  id: word,
  kind: z
    .enum(['dwarf', 'main', 'home'])
    .describe('A main signal stands with a dwarf, and rests on dwarfs. A home signal locks its own route.'),
  on: word,
  atM: metres,
  facing: z.enum(HEADINGS).describe('The heading of the movements that it is for.'),
  distantM: z.number().min(100).max(2000).optional().describe('How far before it its distant signal stands.'),
  strict: z.literal(true).optional().describe('An occupied track gives stop, not caution.'),
  departure: z.literal(true).optional().describe('It has a departure signal "A".'),
  callOn: z.literal(true).optional().describe('It can show a restricting aspect.'),
  after: word.optional().describe('It clears only after that signal has.'),
})

const routeSchema = z.strictObject({
  from: word,
  to: name.describe('The next signal, or the end by which it leaves.'),
  points: lies.optional(),
  flank: lies.optional(),
  needs: z.array(name).max(4).optional().describe('The consents without which it cannot be set.'),
})

const legSchema = z.strictObject({
  to: name.describe('A stand, or the end by which it leaves.'),
  via: name.optional().describe('A stand that it is to pass.'),
  by: z
    .enum(['main', 'dwarfs', 'hand', 'callOn'])
    .optional()
    .describe('Left out, it runs by main or home signals. "hand" is shunting in an area that is given away.'),
  waitS: seconds.optional().describe('How long it stays there.'),
})

const serviceSchema = z.strictObject({
  train: word,
  kind: z.enum(TRAIN_KINDS),
  lengthM: z.number().min(10).max(2000),
  at: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'expected a time such as "06:30"'),
  from: name,
  legs: z.array(legSchema).min(1).max(8),
  orders: z.literal([19, 31]).optional().describe('The form of the train order that it is to get.'),
})

/** The track plan, the route table and the timetable of one interlocking. A field is only ever added. */
export const plantSchema = z.strictObject({
  name,
  panel: z.enum(PANELS),
  speedMps: z.number().min(2).max(25),
  startsAt: serviceSchema.shape.at.describe('The time of day at which a new shift finds it.'),
  pullBack: z
    .strictObject({ from: name, stands: z.array(name).min(1).max(4) })
    .optional()
    .describe('The end that is a hump’s lead, and the stands to pull back to, those for longer cuts first.'),
  lines: z.array(lineSchema).min(1).max(60),
  links: z.array(linkSchema).max(100),
  blocks: z
    .array(
      z.strictObject({
        id: word,
        on: word,
        atM: metres,
        lever: word.describe('It is off the rail when that lever is at minus.'),
        holdS: seconds.optional().describe('It stays locked this long after its signal has gone to stop.'),
      }),
    )
    .max(40)
    .default([]),
  signals: z.array(signalSchema).min(1).max(200),
  crossings: z
    .array(z.strictObject({ id: word, atM: metres, lines: z.array(word).min(1).max(20) }))
    .max(20)
    .default([]),
  areas: z
    .array(
      z.strictObject({
        id: word,
        levers: z.array(word).max(20),
        dwarfs: z.array(word).max(20),
        circuits: z.array(word).max(40),
        guards: lies.describe('What keeps the shunting in.'),
      }),
    )
    .max(10)
    .default([]),
  stands: z
    .array(z.strictObject({ id: name, ...stretch }))
    .max(60)
    .default([]),
  platforms: z
    .array(z.strictObject({ id: name, ...stretch }))
    .max(40)
    .default([]),
  boards: z
    .array(z.strictObject({ id: word, facing: z.enum(HEADINGS), atM: metres, lines: z.array(word).max(20) }))
    .max(4)
    .default([]),
  routes: z.array(routeSchema).max(1000),
  timetable: z.array(serviceSchema).max(500).default([]),
  diagram: z.strictObject({
    scale: z
      .array(z.tuple([metres, z.number().min(0).max(100)]))
      .min(2)
      .max(50)
      .describe('Pairs of metres and percent of the diagram’s width from its left edge.'),
    labels: z
      .array(z.strictObject({ text: name, atM: metres, row: z.number().min(-2).max(62) }))
      .max(60)
      .default([]),
  }),
})

/** A yard file that has an interlocking and no hump. */
export const stationSchema = z.strictObject({
  format: z.literal(1),
  id: yardIdSchema,
  name,
  units: z.literal('us').optional(),
  plant: plantSchema,
})

export type Plant = z.infer<typeof plantSchema>
export type StationYard = z.infer<typeof stationSchema>
export type RouteRow = z.infer<typeof routeSchema>
export type Service = z.infer<typeof serviceSchema>
export type Leg = z.infer<typeof legSchema>
