import { subjectOf, type Fault } from '../../../shared/hump/faults.ts'
import type { Layout } from '../../../shared/yard/layout.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import type { FieldInputs } from '../field.ts'
import type { PointMachines } from './point-machines.ts'
import type { Retarders } from './retarders.ts'
import type { Sensors } from './sensors.ts'
import type { Strays } from './strays.ts'
import type { Train } from './train.ts'

interface Breakable {
  fault: Fault
  /** The set that holds it while it is present, if there is one. */
  among?: ReadonlySet<number>
  isPresent(): boolean
  set(present: boolean): void
}

interface Equipment {
  inputs: FieldInputs
  sensors: Sensors
  points: PointMachines
  retarders: Retarders
  train: Train
  strays: Strays
}

/** Faults are made in the equipment, so that control meets them only through its sensors. */
export class Faults {
  private readonly layout: Layout
  private readonly strays: Strays
  private readonly breakables: Breakable[]
  private readonly sets: ReadonlySet<number>[]
  /** While all the sets are empty, only these can be present. */
  private readonly outsideSets: Breakable[]

  constructor(layout: Layout, equipment: Equipment) {
    this.layout = layout
    this.strays = equipment.strays
    this.breakables = breakablesIn(layout, equipment)
    this.sets = [...new Set(this.breakables.flatMap(({ among }) => (among ? [among] : [])))]
    this.outsideSets = this.breakables.filter(({ among }) => !among)
  }

  present(): Fault[] {
    const possible = this.sets.some(({ size }) => size > 0) ? this.breakables : this.outsideSets
    return possible.filter((each) => each.among?.size !== 0 && each.isPresent()).map(({ fault }) => fault)
  }

  has(fault: Fault): boolean {
    return this.find(fault)?.isPresent() ?? false
  }

  /** Returns whether there was such a fault. */
  repair(fault: Fault): boolean {
    const wasThere = this.has(fault)
    if (wasThere) this.find(fault)?.set(false)
    return wasThere
  }

  decide(fault: Fault, present: boolean): Decision {
    const breakable = this.find(fault)
    if (!breakable) return this.noPlaceFor(fault)
    if (breakable.isPresent() === present) return refuse(present ? 'faultAlreadyThere' : 'nothingToRepair')
    const point =
      fault.kind === 'strayWagon' && present && this.layout.points.find(({ id }) => id === fault.point)
    if (point && this.strays.bodiesAt(point).length > 0) return refuse('pointNotFree', { point: point.id })
    return allow(() => breakable.set(present))
  }

  private find(fault: Fault): Breakable | undefined {
    return this.breakables.find(
      (each) => each.fault.kind === fault.kind && subjectOf(each.fault) === subjectOf(fault),
    )
  }

  private noPlaceFor(fault: Fault): Decision {
    if ('point' in fault) return refuse('noSuchPoint', { point: fault.point })
    if ('retarder' in fault) return refuse('noSuchRetarder', { retarder: fault.retarder })
    const circuit = subjectOf(fault)
    return refuse(
      this.layout.circuits.some(({ id }) => id === circuit) ? 'notPointCircuit' : 'noSuchCircuit',
      { circuit },
    )
  }
}

function breakablesIn(
  layout: Layout,
  { inputs, sensors, points, retarders, train, strays }: Equipment,
): Breakable[] {
  const flag = <Key extends string>(
    fault: Fault,
    owner: Record<Key, boolean>,
    key: Key,
    whenSound = false,
  ): Breakable => ({
    fault,
    isPresent: () => owner[key] !== whenSound,
    set: (present) => (owner[key] = present !== whenSound),
  })
  const member = (fault: Fault, broken: Set<number>, index: number, afterRepair?: () => void): Breakable => ({
    fault,
    among: broken,
    isPresent: () => broken.has(index),
    set: (present) => (present ? broken.add(index) : broken.delete(index) && afterRepair?.()),
  })
  return [
    flag({ kind: 'emergencyStop' }, inputs, 'emergencyStop'),
    flag({ kind: 'blownFuse' }, inputs, 'fuseBlown'),
    flag({ kind: 'mainsFailure' }, inputs, 'mainsOn', true),
    flag({ kind: 'wrongUncoupling' }, train, 'missesNextCoupling'),
    flag({ kind: 'badRunner' }, train, 'hasBadRunner'),
    flag({ kind: 'weighRailOut' }, sensors, 'isWeighRailOut'),
    ...layout.circuits.map(({ id, index }) =>
      member({ kind: 'stuckCircuit', circuit: id }, sensors.stuckCircuits, index),
    ),
    ...layout.brakes.flatMap(({ id, index }) => [
      member({ kind: 'weakRetarder', retarder: id }, retarders.weak, index),
      member({ kind: 'radarOut', retarder: id }, sensors.deadRadars, index),
    ]),
    ...layout.points.flatMap((point): Breakable[] => [
      member(
        { kind: 'lostShunt', circuit: point.circuit.id },
        sensors.deadCircuits,
        point.circuit.index,
        () => sensors.test(point.circuit.index),
      ),
      member(
        { kind: 'rustyRail', circuit: point.circuit.id },
        sensors.rustyCircuits,
        point.circuit.index,
        () => sensors.test(point.circuit.index),
      ),
      {
        fault: { kind: 'stuckPoint', point: point.id },
        isPresent: () => points.isStuck(point),
        set: (present) => points.setStuck(point, present),
      },
      {
        fault: { kind: 'slowPoint', point: point.id },
        isPresent: () => points.isSlow(point),
        set: (present) => points.setSlow(point, present),
      },
      {
        fault: { kind: 'strayWagon', point: point.id },
        isPresent: () => strays.isLeftIn(point),
        set: (present) => (present ? strays.leaveIn(point) : strays.takeFrom(point)),
      },
    ]),
  ]
}
