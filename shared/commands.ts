import { z } from 'zod'
import { WAGON_MIXES } from './bills/wagon-mix.ts'
import { fileFields } from './bills/schemas.ts'
import { connectionCommands } from './hump/connections.ts'
import { faultSchema } from './hump/faults.ts'
import { outboundCommands, tracksSchema, yardmasterCommands } from './marshalling/commands.ts'
import type { Message } from './message.ts'
import { weatherSchema } from './physics.ts'
import { sortingCommands } from './planner/commands.ts'
import { machineCommands, trafficCommands } from './plant/commands.ts'
import { registerCommands, setOutCommand, trainNameSchema } from './register/commands.ts'
import { ANNOUNCEMENTS, POSTS, SAYING_CODES } from './telephone.ts'
import { HUMPS } from './yard/schema.ts'

export type { Fault } from './hump/faults.ts'

export const SETUP_MODES = ['Mv', 'Ma', 'Sv', 'IR'] as const
export const SIGNALS = ['stop', 'slow', 'quick', 'pull'] as const
export const RETARDER_SETTINGS = [0, 1, 2, 3, 4, 'A'] as const
export const RATES = [0, 1, 4, 16] as const
export const SUPPLIES = ['mains', 'battery'] as const
export const HEATING_STEPS = [0, 1, 2] as const
export const MOST_SPOKEN_CHARS = 300
export const KEYS = 40
export const EXIT_SPEED_MPS = { least: 1.5, most: 6, usual: 3 } as const

export type SetupMode = (typeof SETUP_MODES)[number]
export type Signal = (typeof SIGNALS)[number]
export type RetarderSetting = (typeof RETARDER_SETTINGS)[number]
export type Supply = (typeof SUPPLIES)[number]
export type Heating = (typeof HEATING_STEPS)[number]
export type Rate = (typeof RATES)[number]

const name = z.string().min(1).max(40)
const count = z.int().min(1)
const freeText = z.string().trim().min(1).max(MOST_SPOKEN_CHARS)

/** The buttons and switches of the desk itself. */
const controlCommands = [
  z.strictObject({ type: z.literal('setMode'), mode: z.enum(SETUP_MODES) }),
  z.strictObject({ type: z.literal('pressKey'), key: count.max(KEYS) }),
  z.strictObject({ type: z.literal('cancelOne') }),
  /** Gives waiting cuts, by their ids, another track than their magazines hold or, at a lever desk, than their bill has. */
  z.strictObject({ type: z.literal('reroute'), cuts: z.array(count).min(1).max(KEYS), track: count }),
  z.strictObject({ type: z.literal('cancelAll') }),
  /** A row has one plug. Null pulls it. */
  z.strictObject({ type: z.literal('plug'), row: count, track: count.nullable() }),
  z.strictObject({ type: z.literal('stepSelector'), by: z.literal([1, -1]) }),
  z.strictObject({ type: z.literal('chooseHump'), hump: z.enum(HUMPS) }),
  /** The button at a track's end in the diagram. */
  z.strictObject({ type: z.literal('pressTrack'), track: count }),
  z.strictObject({ type: z.literal('setLocal'), point: count, on: z.boolean() }),
  z.strictObject({ type: z.literal('setGroup'), group: name, position: z.enum(['off', 'hump', 'shunt']) }),
  z.strictObject({ type: z.literal('setAutomatic'), on: z.boolean() }),
  z.strictObject({ type: z.literal('signal'), signal: z.enum(SIGNALS) }),
  z.strictObject({ type: z.literal('setRetarder'), retarder: name, setting: z.literal(RETARDER_SETTINGS) }),
  z.strictObject({
    type: z.literal('setExitSpeed'),
    retarder: name,
    speedMps: z.number().min(EXIT_SPEED_MPS.least).max(EXIT_SPEED_MPS.most),
  }),
  /** On: the exit speed is chosen for each cut. Setting an exit speed turns it off. */
  z.strictObject({ type: z.literal('setPrediction'), retarder: name, on: z.boolean() }),
  z.strictObject({ type: z.literal('setRadio'), on: z.boolean() }),
  z.strictObject({ type: z.literal('throwPoint'), point: count, lie: z.enum(['plus', 'minus']) }),
  z.strictObject({ type: z.literal('setOverride'), down: z.boolean() }),
  z.strictObject({ type: z.literal('setSupply'), supply: z.enum(SUPPLIES) }),
  z.strictObject({ type: z.literal('setHeating'), step: z.literal(HEATING_STEPS) }),
] as const

const telephoneCommands = [
  /** A post's key: it answers, takes back a held call, or rings. */
  z.strictObject({ type: z.literal('call'), post: z.enum(POSTS) }),
  z.strictObject({ type: z.literal('dial'), number: count.max(9999) }),
  z.strictObject({ type: z.literal('hold') }),
  z.strictObject({ type: z.literal('hangUp') }),
  z.strictObject({
    type: z.literal('say'),
    phrase: z.enum(SAYING_CODES),
    subject: z.union([count, name]).optional(),
  }),
  z.strictObject({
    type: z.literal('announce'),
    announcement: z.enum(ANNOUNCEMENTS),
    groups: z.array(z.string().max(50)).min(1).max(20),
  }),
  z.strictObject({ type: z.literal('siren') }),
  z.strictObject({ type: z.literal('note'), text: freeText }),
  z.strictObject({ type: z.literal('ringAs'), post: z.enum(POSTS), text: freeText }),
] as const

const jobSchema = z.discriminatedUnion('kind', [
  /** `train` is the one that pulled wagons leave in. */
  z.strictObject({ kind: z.enum(['closeUp', 'pull']), track: count, train: trainNameSchema.optional() }),
  z.strictObject({ kind: z.enum(['fetch', 'rerail']), cut: count }),
])

export const commandSchema = z.discriminatedUnion('type', [
  ...controlCommands,
  ...telephoneCommands,
  /** With no alarm named, all are acknowledged. */
  z.strictObject({ type: z.literal('acknowledge'), alarm: count.optional() }),
  z.strictObject({ type: z.literal('setWeather'), weather: weatherSchema }),
  z.strictObject({ type: z.literal('loadBill'), ...fileFields }),
  z.strictObject({ type: z.literal('bringBill'), version: count, tracks: tracksSchema.optional() }),
  z.strictObject({ type: z.literal('loadPracticeTrain'), mix: z.enum(WAGON_MIXES).optional() }),
  z.strictObject({ type: z.literal('withdrawTrain') }),
  z.strictObject({ type: z.literal('storeFromBill') }),
  z.strictObject({ type: z.literal('setIn') }),
  /** On a linked field: the operator's word that the track no longer has an uncovered no-hump wagon. */
  z.strictObject({ type: z.literal('releaseTrack'), track: count }),
  /** On a linked field: one output is given a value, by its tag in the wiring list. */
  z.strictObject({
    type: z.literal('testOutput'),
    tag: z.string().max(200),
    value: z.int().min(0).max(0xffff),
  }),
  /** At a lever desk the hump conductor works the signal. */
  z.strictObject({ type: z.literal('askConductor'), signal: z.enum(['slow', 'quick', 'pull']) }),
  /** The hump engine draws its cut out over the junction, to push it up from there. */
  z.strictObject({ type: z.literal('pullBack') }),
  ...sortingCommands,
  ...registerCommands,
  setOutCommand,
  ...yardmasterCommands,
  ...outboundCommands,
  /** The operator has read what the shift before has handed over. */
  z.strictObject({ type: z.literal('acknowledgeHandover') }),
  ...connectionCommands,
  ...machineCommands,
  ...trafficCommands,
  z.strictObject({ type: z.literal('setRate'), rate: z.literal(RATES) }),
  z.strictObject({ type: z.literal('setFault'), fault: faultSchema, present: z.boolean() }),
  z.strictObject({ type: z.literal('orderJob'), job: jobSchema }),
])

export type Command = z.infer<typeof commandSchema>
export type CommandOf<Type extends Command['type']> = Extract<Command, { type: Type }>
export type ControlCommand = z.infer<(typeof controlCommands)[number]>
export type TelephoneCommand = z.infer<(typeof telephoneCommands)[number]>
/** Work for the yard's crew. `cut` is the cut's id, which unlike its number is unique in a shift. */
export type Job = z.infer<typeof jobSchema>

/** What each of some commands comes to. */
export type ByCommand<Result, Types extends Command['type'] = Command['type']> = {
  [Type in Types]: (command: CommandOf<Type>) => Result
}

/** Undefined for a command that the map leaves out. */
export function lookUp<Result>(map: Partial<ByCommand<Result>>, command: Command): Result | undefined {
  return (map[command.type] as ((command: Command) => Result) | undefined)?.(command)
}

export function isForTelephone(command: Command): command is TelephoneCommand {
  return telephoneCommands.some(({ shape }) => shape.type.value === command.type)
}

/** `text` is the reason in English, for programs that have no catalogue of messages. */
export type Answer = { accepted: true } | { accepted: false; reason: Message; text: string }
