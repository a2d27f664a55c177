import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Timetable } from '../../shared/marshalling/timetable.ts'
import { useLiveTower } from './tower.ts'

export const BOARD_PAGES = ['trains', 'steps', 'wagons', 'timetable'] as const

export interface PickedBill {
  fileName: string
  base64: string
  train: string
}

/** What the Board view has open, and the timetable that is being edited. Both outlast a glance at the desk. */
export const useBoardView = defineStore('board view', () => {
  const tower = useLiveTower()
  const page = ref<(typeof BOARD_PAGES)[number]>('trains')
  const run = ref<string | null>(null)
  /** `after` is the edition that it was begun from. It is left out for a timetable from a file. */
  const draft = ref<{ timetable: Timetable; after?: number } | null>(null)
  /** The bills that were opened with the draft. They go into the queue when it is saved. */
  const bills = shallowRef<PickedBill[]>([])
  const desk = computed(() => `${tower.office?.desk?.yard} ${tower.hump?.shift.id}`)
  watch(desk, () => ([page.value, run.value, draft.value, bills.value] = ['trains', null, null, []]))
  return { page, run, draft, bills }
})
