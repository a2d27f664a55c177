import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { isSamePerson } from '../../shared/office.ts'
import { useAsking } from './asking.ts'
import { useLiveTower } from './tower.ts'
import { useViews } from './views.ts'

const STORED_AS = 'trainee'

/** Who is training, and what the Training view has open. It outlasts the exercise itself. */
export const useTraining = defineStore('training', () => {
  const tower = useLiveTower()
  const views = useViews()
  const name = ref(localStorage.getItem(STORED_AS) ?? '')
  const pin = ref('')
  /** The id of the chosen exercise. */
  const chosen = ref<string | null>(null)
  /** The attempt whose debrief is open. */
  const attempt = ref<number | null>(null)
  /** Null is the whole course. */
  const syllabus = ref(localStorage.getItem('syllabus'))
  watch(syllabus, (now) =>
    now === null ? localStorage.removeItem('syllabus') : localStorage.setItem('syllabus', now),
  )
  const starting = useAsking('startExercise')

  async function start(exercise: string, seed?: number): Promise<void> {
    chosen.value = exercise
    if (!(await starting.ask({ person: { name: name.value, pin: pin.value }, exercise, seed }))) return
    localStorage.setItem(STORED_AS, name.value)
    attempt.value = null
  }

  watch(
    () => tower.seat?.trainee,
    (trainee) => trainee !== undefined && (name.value = trainee),
  )

  // A debrief is its trainee's own.
  watch(name, () => (attempt.value = null))

  // With a staff list only those on it can train, so nobody else's progress is shown.
  watch(
    () => tower.office?.staff ?? [],
    (staff) => {
      if (staff.length > 0 && !staff.some((member) => isSamePerson(member.name, name.value))) name.value = ''
    },
    { immediate: true },
  )

  // The instructor can begin and end one too, by going back to a situation.
  watch(
    () => tower.isOnDesk && tower.shown.exercise && tower.shown.shift.id,
    (shift) => {
      if (!shift) return
      views.chosen = 'desk'
      // The debrief, and Try again, must be for whoever the attempt goes on under.
      const { operator } = tower.shown.shift
      if (!isSamePerson(operator, name.value)) [name.value, pin.value] = [operator, '']
    },
  )
  watch(
    () => tower.office?.training?.justEnded,
    (ended) => {
      if (!ended) return
      attempt.value = ended
      views.chosen = 'training'
    },
  )
  // A PIN is kept from one exercise to the next, but not for whoever sits down afterwards.
  watch(
    () => views.current === 'training' || (tower.isOnDesk && Boolean(tower.shown.exercise)),
    (isTraining) => isTraining || (pin.value = ''),
  )

  return {
    name,
    pin,
    chosen,
    attempt,
    syllabus,
    problem: starting.problem,
    isStarting: starting.isBusy,
    start,
  }
})
