import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Reply } from '../../shared/office.ts'
import type { ClassState } from '../../shared/training/class.ts'
import { useLiveTower } from './tower.ts'

/** The class, as its instructor sees it. Undefined until it has been asked for, and null while none is open. */
export const useClassroom = defineStore('classroom', () => {
  const tower = useLiveTower()
  const state = shallowRef<ClassState | null>()

  async function look(): Promise<void> {
    const reply = (await tower.ask({ type: 'classState' })) as Reply<'classState'> | null
    if (reply?.ok) state.value = reply.result.state
  }

  return { state, look }
})
