import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { at } from '../../shared/at.ts'
import { useLiveTower } from './tower.ts'

export type View = 'desk' | 'bills' | 'training' | 'audit' | 'staff'

/** Which of the workstation's views is in front. */
export const useViews = defineStore('views', () => {
  const tower = useLiveTower()
  const chosen = ref<View>('desk')
  const offered = computed((): View[] => [
    ...(tower.hasDesk ? ['desk' as const] : []),
    ...(tower.isOnDesk && tower.office?.bills ? ['bills' as const] : []),
    ...(tower.hasDesk ? ['training' as const] : []),
    'audit',
    'staff',
  ])
  const current = computed(() => (offered.value.includes(chosen.value) ? chosen.value : at(offered.value, 0)))
  return { chosen, offered, current }
})
