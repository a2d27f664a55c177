import { computed, watch, type ComputedRef } from 'vue'
import type { ExerciseSummary } from '../../../shared/training/course.ts'
import { useAsking, type Asking } from '../../stores/asking.ts'
import { useLiveTower } from '../../stores/tower.ts'

/** The course, which is asked for anew whenever the school says that something has changed. */
export function useCourse(): { course: Asking<'course'>; exercises: ComputedRef<ExerciseSummary[]> } {
  const tower = useLiveTower()
  const course = useAsking('course')
  watch(
    () => [tower.office?.training?.revision, tower.office?.desk?.yards?.yards.length].join(),
    () => course.ask({}),
    { immediate: true },
  )
  return { course, exercises: computed(() => course.result.value?.exercises ?? []) }
}
