import type { Heating, Signal, Supply } from '../../shared/commands.ts'
import type { Lie } from '../../shared/yard/layout.ts'

/** The engine's fixed step. Speeding up runs more steps, never longer ones. */
export const STEP_MS = 20
export const STEP_S = STEP_MS / 1000

/** The axle loads at which the weigh rail's four contacts close. */
export const WEIGH_CONTACTS_KG = [1000, 7000, 11000, 15500] as const

/** How far ahead of a retarder its radar sees. */
export const RADAR_REACH_M = 10

/** Lists are indexed as in the layout. */
export interface FieldInputs {
  circuitOccupied: boolean[]
  /** Null while a point is in neither end position. */
  pointDetected: (Lie | null)[]
  /** The speed of the foremost cut in each retarder's beam. */
  radarMps: (number | null)[]
  /** Axles over the weigh rail toward the yard, less those pulled back. */
  weighRailAxles: number
  /** How many contacts the latest axle closed. */
  weighRailContacts: number
  /** The same kind of count, where the circuit nearest the hump begins. */
  humpAxles: number
  /** For each track group: its dwarf signals show stop. */
  dwarfsAtStop: boolean[]
  emergencyStop: boolean
  fuseBlown: boolean
  mainsOn: boolean
  /** The standby battery's charge, from 0 to 1. */
  batteryShare: number
}

export interface FieldOrders {
  pointLie: Lie[]
  /** 0 is released and 4 is full force. */
  retarderStep: number[]
  signal: Signal
  supply: Supply
  heating: Heating
}

export function hasPower({ inputs, orders }: Field): boolean {
  return orders.supply === 'mains' ? inputs.mainsOn : inputs.batteryShare > 0
}

/** What the wires carry: all that control knows of the yard, and all that it can do to it. */
export interface Field {
  readonly inputs: Readonly<FieldInputs>
  readonly orders: FieldOrders
}
