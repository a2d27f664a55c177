import type { Heating, Signal, Supply } from '../../shared/commands.ts'
import type { Circuit, Layout, Lie } from '../../shared/yard/layout.ts'
import type { Hump } from '../../shared/yard/schema.ts'

/** The engine's fixed step. Speeding up runs more steps, never longer ones. */
export const STEP_MS = 20
export const STEP_S = STEP_MS / 1000

/** The axle loads at which the weigh rail's four contacts close. */
export const WEIGH_CONTACTS_KG = [1000, 7000, 11000, 15500] as const

/** Toward the far end, standing, or back toward the hump. */
export type Winding = 1 | 0 | -1

/** Lists are indexed as in the layout. */
export interface FieldInputs {
  circuitOccupied: boolean[]
  /** Null while a point is in neither end position. */
  pointDetected: (Lie | null)[]
  /** The hump that the junction below the two humps lies for. */
  humpSet: Hump | null
  /** The conductor shows "trim", since an engine works in the tracks. */
  trimming: boolean
  /** The train has come within the trimmer signal's circuit. */
  approachOccupied: boolean
  /** The speed of the foremost cut in the beam of each brake's radar. */
  radarMps: (number | null)[]
  /** Axles over the weigh rail toward the yard, less those pulled back. */
  weighRailAxles: number
  /** How many contacts the latest axle closed. Every axle closes one of a sound rail. */
  weighRailContacts: number
  /** Axles into the circuit nearest the hump, less those pulled back. */
  humpAxles: number
  /** For each track: from its head to the nearest wagon or the stop line, rounded down to a whole section. */
  freeM: number[]
  /** For each track: the crew has turned its key, and works there. */
  crewInTrack: boolean[]
  /** The crew has turned its key for work among the points. */
  crewInPoints: boolean
  /** For each track: where its trolley is, by the rope. */
  trolleyAtM: number[]
  /** The winch has cut out: the load is too heavy, or has come to the stop line. */
  trolleyCutOut: boolean[]
  /** For each track group: its dwarf signals show stop. */
  dwarfsAtStop: boolean[]
  emergencyStop: boolean
  fuseBlown: boolean
  mainsOn: boolean
  /** The standby battery's charge, from 0 to 1. */
  batteryShare: number
  locomotiveCharges: boolean
}

export interface FieldOrders {
  pointLie: Lie[]
  hump: Hump
  /** For each brake: 0 is released and 4 is full force. */
  retarderStep: number[]
  winding: Winding[]
  signal: Signal
  /** The speed that the pusher is driven at by radio, within its signal. Null: the driver keeps to the signal's own. */
  radioMps: number | null
  supply: Supply
  heating: Heating
}

export function hasPower({ inputs, orders }: Pick<Field, 'inputs' | 'orders'>): boolean {
  return orders.supply === 'mains' ? inputs.mainsOn : inputs.batteryShare > 0
}

/** What the shunter says when he has uncoupled. */
export interface SetDown {
  track: number
  lengthM: number
  massKg: number
}

/** What the shunter or the crew calls in, by key or by radio. `axlesLeft` of a moved cut are still short of a track. */
export type CrewWord =
  | ({ kind: 'setDown' } & SetDown)
  | { kind: 'coupledOn' | 'pusherBack' }
  | { kind: 'moved'; cut: number; axlesLeft: number }

/** What the wires carry: all that control knows of the yard, and all that it can do to it. */
export interface Field {
  readonly inputs: Readonly<FieldInputs>
  readonly orders: FieldOrders
  /** What has been called in since control's last step. */
  readonly words: readonly CrewWord[]
  /** The circuits that the signal box's engine occupies. The engine is no cut, so nothing follows it. */
  readonly shunted?: ReadonlySet<Circuit>
  /** The most that a link adds from a change in the yard, by way of control, to an order arriving there. */
  readonly lagS?: number
}

export function restingOrders(layout: Layout): FieldOrders {
  return {
    pointLie: layout.points.map(() => 'plus'),
    hump: 'high',
    retarderStep: layout.brakes.map(() => 0),
    winding: layout.tracks.map(() => 0),
    signal: 'stop',
    radioMps: null,
    supply: 'mains',
    heating: 0,
  }
}

export function restingInputs(layout: Layout): FieldInputs {
  return {
    circuitOccupied: layout.circuits.map(() => false),
    pointDetected: layout.points.map(() => 'plus'),
    humpSet: 'high',
    trimming: false,
    approachOccupied: false,
    radarMps: layout.brakes.map(() => null),
    weighRailAxles: 0,
    weighRailContacts: 0,
    humpAxles: 0,
    freeM: layout.tracks.map(() => 0),
    crewInTrack: layout.tracks.map(() => false),
    crewInPoints: false,
    trolleyAtM: layout.tracks.map(({ headM }) => headM),
    trolleyCutOut: layout.tracks.map(() => false),
    dwarfsAtStop: layout.yard.groups.map(() => true),
    emergencyStop: false,
    fuseBlown: false,
    mainsOn: true,
    batteryShare: 1,
    locomotiveCharges: false,
  }
}
