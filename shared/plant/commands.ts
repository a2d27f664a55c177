import { z } from 'zod'

const SIGNAL_LEVERS = ['stop', 'clear', 'callOn'] as const
/** No orders, Form 19 or Form 31. */
export const ORDER_FORMS = [0, 19, 31] as const

export type SignalLever = (typeof SIGNAL_LEVERS)[number]
export type OrderForm = (typeof ORDER_FORMS)[number]

const name = z.string().min(1).max(40)

/** The levers and buttons of an interlocking machine. */
export const machineCommands = [
  z.strictObject({ type: z.literal('setLever'), lever: name, lie: z.enum(['plus', 'minus']) }),
  /** Frees hand points for those on the ground, or locks them as they lie. */
  z.strictObject({ type: z.literal('releaseLever'), lever: name, on: z.boolean() }),
  z.strictObject({ type: z.literal('setSignal'), signal: name, to: z.enum(SIGNAL_LEVERS) }),
  z.strictObject({ type: z.literal('lightDeparture'), signal: name }),
  z.strictObject({ type: z.literal('setGates'), crossing: name, down: z.boolean() }),
  z.strictObject({ type: z.literal('setArea'), area: name, given: z.boolean() }),
  z.strictObject({ type: z.literal('setBoard'), board: name, form: z.literal(ORDER_FORMS) }),
] as const

export const trafficCommands = [
  /** Asks the far end for a manual block. It answers once the line is clear. */
  z.strictObject({ type: z.literal('askBlock'), block: name }),
  z.strictObject({ type: z.literal('setDispatcher'), on: z.boolean() }),
  z.strictObject({ type: z.literal('setTimetable'), on: z.boolean() }),
  /** Runs a train of the timetable now, as an extra. */
  z.strictObject({ type: z.literal('sendTrain'), train: name }),
] as const

export type PlantCommand = MachineCommand | z.infer<(typeof trafficCommands)[number]>
export type MachineCommand = z.infer<(typeof machineCommands)[number]>

export function isForPlant(command: { type: string }): command is PlantCommand {
  return [...machineCommands, ...trafficCommands].some(({ shape }) => shape.type.value === command.type)
}
