import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { at } from '../../shared/at.ts'
import { useLiveTower } from './tower.ts'

export type View =
  | 'desk'
  | 'yard'
  | 'board'
  | 'dangerous'
  | 'bills'
  | 'planner'
  | 'training'
  | 'audit'
  | 'staff'
  | 'charts'
  | 'commissioning'
  | 'settings'

/** The views that a trainee's seat in a class has. */
const AT_SEAT: View[] = ['desk', 'yard', 'board', 'dangerous', 'training', 'charts']

/** Which of the workstation's views is in front. */
export const useViews = defineStore('views', () => {
  const tower = useLiveTower()
  const chosen = ref<View>('desk')
  const offered = computed((): View[] => possible.value.filter((view) => !tower.seat || isAtSeat(view)))
  const isAtSeat = (view: View): boolean =>
    AT_SEAT.includes(view) && (tower.hump !== null || (view !== 'yard' && view !== 'dangerous'))
  const possible = computed((): View[] => [
    ...(tower.hasDesk ? ['desk' as const] : []),
    ...(tower.hasDesk && (tower.hump || !tower.isOnDesk) ? ['yard' as const] : []),
    ...(tower.hump && (tower.office?.bills || tower.hump.marshalling) ? ['board' as const] : []),
    ...(tower.hump && tower.office?.bills ? ['bills' as const] : []),
    ...(tower.hasDesk ? (['planner', 'training'] as const) : []),
    'audit',
    ...(tower.hasDesk ? [] : ['yard' as const]),
    'staff',
    'settings',
    'dangerous',
    ...(tower.hump?.link ? ['commissioning' as const] : []),
    ...(tower.isOnDesk && chosen.value === 'charts' ? ['charts' as const] : []),
  ])
  const current = computed(() => (offered.value.includes(chosen.value) ? chosen.value : at(offered.value, 0)))
  /** The id of the cut that the desk's charts begin with. */
  const chartedCut = ref<number | null>(null)
  /** At a hump that has an interlocking beside it: that panel is in front of the hump's. */
  const showsJunction = ref(false)

  /** For the next operator. It is kept while the writer looks something up in another view. */
  const handoverNote = ref('')

  let beforeDangerous: View = 'desk'
  watch(chosen, (now, before) => now === 'dangerous' && (beforeDangerous = before), { flush: 'sync' })
  const leaveDangerous = (): void => void (chosen.value = beforeDangerous)

  function showCharts(cut: number | null): void {
    chartedCut.value = cut
    chosen.value = 'charts'
  }
  // The charts and the junction's panel are of one shift, and must not greet the next.
  watch(
    () => tower.office?.desk?.shift?.id,
    () => {
      if (chosen.value === 'charts' || chosen.value === 'commissioning') chosen.value = 'desk'
      showsJunction.value = false
      handoverNote.value = ''
    },
  )
  return { chosen, offered, current, chartedCut, showsJunction, handoverNote, showCharts, leaveDangerous }
})
