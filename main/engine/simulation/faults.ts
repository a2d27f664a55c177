import type { Fault } from '../../../shared/commands.ts'
import type { Layout } from '../../../shared/yard/layout.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import type { FieldInputs } from '../field.ts'
import type { PointMachines } from './point-machines.ts'
import type { Sensors } from './sensors.ts'
import type { Train } from './train.ts'

interface Breakable {
  fault: Fault
  isPresent(): boolean
  set(present: boolean): void
}

/** Faults are made in the equipment, so that control meets them only through its sensors. */
export class Faults {
  private readonly breakables: Breakable[]

  constructor(layout: Layout, inputs: FieldInputs, sensors: Sensors, points: PointMachines, train: Train) {
    const flag = <Key extends string>(fault: Fault, owner: Record<Key, boolean>, key: Key): Breakable => ({
      fault,
      isPresent: () => owner[key],
      set: (present) => (owner[key] = present),
    })
    this.breakables = [
      flag({ kind: 'emergencyStop' }, inputs, 'emergencyStop'),
      flag({ kind: 'blownFuse' }, inputs, 'fuseBlown'),
      flag({ kind: 'wrongUncoupling' }, train, 'missesNextCoupling'),
      ...layout.circuits.map(({ id, index }): Breakable => ({
        fault: { kind: 'stuckCircuit', circuit: id },
        isPresent: () => sensors.stuckCircuits.has(index),
        set: (present) => (present ? sensors.stuckCircuits.add(index) : sensors.stuckCircuits.delete(index)),
      })),
      ...layout.points.map((point): Breakable => ({
        fault: { kind: 'stuckPoint', point: point.id },
        isPresent: () => points.isStuck(point),
        set: (present) => points.setStuck(point, present),
      })),
    ]
  }

  present(): Fault[] {
    return this.breakables.filter((each) => each.isPresent()).map(({ fault }) => fault)
  }

  decide(fault: Fault, present: boolean): Decision {
    const breakable = this.breakables.find(
      (each) => each.fault.kind === fault.kind && subjectOf(each.fault) === subjectOf(fault),
    )
    if (!breakable) {
      const subject = subjectOf(fault)
      return fault.kind === 'stuckPoint'
        ? refuse('noSuchPoint', { point: subject })
        : refuse('noSuchCircuit', { circuit: subject })
    }
    if (breakable.isPresent() === present) return refuse(present ? 'faultAlreadyThere' : 'nothingToRepair')
    return allow(() => breakable.set(present))
  }
}

function subjectOf(fault: Fault): string | number {
  return 'circuit' in fault ? fault.circuit : 'point' in fault ? fault.point : ''
}
