import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { Person } from '../../shared/office.ts'
import { useAsking } from './asking.ts'
import { useLiveTower } from './tower.ts'

/** Whether an instructor has unlocked this window. With no staff list, it needs no unlocking. */
export const useInstructor = defineStore('instructor', () => {
  const tower = useLiveTower()
  const admitting = useAsking('admitInstructor')
  const name = ref<string | null>(null)
  const staff = computed(() => tower.office?.staff ?? [])
  const hasInstructor = computed(() => staff.value.some(({ role }) => role === 'instructor'))
  /** Those who may unlock it. */
  const choices = computed(() =>
    staff.value.filter(({ role }) => role === (hasInstructor.value ? 'instructor' : 'auditor')),
  )
  const isAdmitted = computed(
    () => staff.value.length === 0 || choices.value.some((member) => member.name === name.value),
  )

  async function unlock(person: Person): Promise<void> {
    if (await admitting.ask({ person })) name.value = admitting.result.value?.name ?? null
  }

  function lock(): void {
    if (name.value !== null) void tower.ask({ type: 'admitInstructor', person: null })
    name.value = null
  }

  // A new connection is a new display to the tower.
  watch(() => tower.connections, lock)
  return {
    name,
    choices,
    hasInstructor,
    isAdmitted,
    problem: admitting.problem,
    isBusy: admitting.isBusy,
    unlock,
    lock,
  }
})
