import { computed, inject, provide, ref, type ComputedRef, type InjectionKey, type Ref } from 'vue'
import type { PlantIndications, TrainRow } from '../../../shared/plant/indications.ts'
import type { PlantLayout } from '../../../shared/plant/layout.ts'
import { plantLayoutOf } from '../../diagram/layouts.ts'
import { PlantPlan } from '../../diagram/plant-plan.ts'
import { useDesk } from '../../stores/tower.ts'

/** What the parts of an interlocking's panel share. */
export interface PlantPanel {
  layout: PlantLayout
  plan: PlantPlan
  /** Trains move in every update. These two change only when a lamp or a line of the list does. */
  machine: ComputedRef<Omit<PlantIndications, 'trains'>>
  listed: ComputedRef<Omit<TrainRow, 'on'>[]>
  trains: ComputedRef<TrainRow[]>
  /** The name of the lever, or the thing in the diagram, that the pointer is on. */
  pointedAt: Ref<string | null>
}

const PLANT_PANEL: InjectionKey<PlantPanel> = Symbol('plant panel')

function settled<Value>(read: () => Value): ComputedRef<Value> {
  const text = computed(() => JSON.stringify(read()))
  return computed(() => JSON.parse(text.value) as Value)
}

export function providePlant(): PlantPanel {
  const { shown } = useDesk()
  const first = shown.plant
  if (!shown.yard.plant || !first) throw new Error('This desk has no interlocking.')
  const layout = plantLayoutOf(shown.yard.plant)
  const trains = computed(() => (shown.plant ?? first).trains)
  const panel = {
    layout,
    plan: new PlantPlan(layout),
    machine: settled(() => ({ ...(shown.plant ?? first), trains: undefined })),
    listed: settled(() => trains.value.map((train) => ({ ...train, on: undefined }))),
    trains,
    pointedAt: ref(null),
  }
  provide(PLANT_PANEL, panel)
  return panel
}

export function usePlant(): PlantPanel {
  const panel = inject(PLANT_PANEL)
  if (!panel) throw new Error('This is no part of an interlocking’s panel.')
  return panel
}
