import type { Severity } from '../../../shared/indications.ts'
import type { Message } from '../../../shared/message.ts'
import type { OrderForm } from '../../../shared/plant/commands.ts'
import type { Aspect, Gates } from '../../../shared/plant/indications.ts'
import type { PlantLayout } from '../../../shared/plant/layout.ts'
import type { Lie } from '../../../shared/yard/layout.ts'

export const PLANT_STEP_MS = 200

export interface Report {
  severity: Severity
  message: Message
}

/** All that an interlocking knows of the railway. Lists follow the order of the track plan. */
export interface PlantInputs {
  occupied: boolean[]
  /** Null unless every point and scotch block of the lever is proved in the same end position. */
  detected: (Lie | null)[]
  gates: Gates[]
  /** The signal cannot light a proceed aspect. */
  lampOut: boolean[]
  powerOn: boolean
}

export interface PlantOrders {
  lies: Lie[]
  /** The point motors have current. */
  driving: boolean[]
  /** The points can be thrown on the ground. */
  released: boolean[]
  aspects: Aspect[]
  departure: boolean[]
  gatesDown: boolean[]
  boards: OrderForm[]
}

export interface PlantField {
  inputs: PlantInputs
  orders: PlantOrders
}

/** With no train, every point at plus and every signal at stop. */
export function fieldAtRest({ circuits, levers, signals, crossings, plant }: PlantLayout): PlantField {
  return {
    inputs: {
      occupied: circuits.map(() => false),
      detected: levers.map(() => 'plus'),
      gates: crossings.map(() => 'up'),
      lampOut: signals.map(() => false),
      powerOn: true,
    },
    orders: {
      lies: levers.map(() => 'plus'),
      driving: levers.map(() => false),
      released: levers.map(() => false),
      aspects: signals.map(() => 'stop'),
      departure: signals.map(() => false),
      gatesDown: crossings.map(() => false),
      boards: plant.boards.map(() => 0),
    },
  }
}
