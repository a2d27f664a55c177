import { defineStore } from 'pinia'
import { computed, inject, reactive, watch, type ComputedRef } from 'vue'
import { isAtHump } from '../../shared/indications.ts'
import { role } from '../link.ts'
import { RECORDED_DESK, useDesk } from './tower.ts'

/** The panels that can be folded away, to leave their room to the diagram. */
export type Foldable = 'window' | 'setup' | 'timetable'

const keyOf = (panel: Foldable): string => `folded.${panel}`
const wasFolded = (panel: Foldable): boolean => localStorage.getItem(keyOf(panel)) === 'true'

/** The choice belongs to the screen that it was made on, so the page keeps it, and not the tower. */
const useChosenFolds = defineStore('folds', () => {
  const folded = reactive({
    window: wasFolded('window'),
    setup: wasFolded('setup'),
    timetable: wasFolded('timetable'),
  })
  watch(folded, () => {
    for (const panel of Object.keys(folded) as Foldable[])
      localStorage.setItem(keyOf(panel), String(folded[panel]))
  })
  return { folded }
})

export interface Folds {
  /** What folds at this desk. Nothing does in playback or in a side window. */
  foldable: Foldable[]
  isEnlarged: ComputedRef<boolean>
  isFolded(panel: Foldable): boolean
  fold(panels: Foldable[], isAway: boolean): void
}

export function useFolds(): Folds {
  const { shown } = useDesk()
  const { folded } = useChosenFolds()

  function foldableHere(): Foldable[] {
    if (role !== 'desk' || inject(RECORDED_DESK, null) !== null) return []
    if (!isAtHump(shown)) return ['timetable']
    // In the setup panel's place, a lever desk has its stop button.
    return shown.yard.desk.kind === 'levers' ? ['window'] : ['window', 'setup']
  }

  const foldable = foldableHere()
  const isFolded = (panel: Foldable): boolean => foldable.includes(panel) && folded[panel]
  return {
    foldable,
    isFolded,
    isEnlarged: computed(() => foldable.length > 0 && foldable.every(isFolded)),
    fold: (panels, isAway) => panels.forEach((panel) => (folded[panel] = isAway)),
  }
}
