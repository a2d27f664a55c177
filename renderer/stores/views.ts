import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useLiveTower } from './tower.ts'

export type View = 'desk' | 'audit' | 'staff'

/** Which of the workstation's views is in front. */
export const useViews = defineStore('views', () => {
  const tower = useLiveTower()
  const chosen = ref<View>('desk')
  const offered = computed((): View[] => (tower.hasDesk ? ['desk', 'audit', 'staff'] : ['audit', 'staff']))
  const current = computed(() => (offered.value.includes(chosen.value) ? chosen.value : 'audit'))
  return { chosen, offered, current }
})
