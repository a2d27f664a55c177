import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { BillLine } from '../../shared/bills/lines.ts'
import { asSeen, trainAsSeen } from '../../shared/planner/describe.ts'
import { readTrain, trainText } from '../../shared/planner/notation.ts'
import { areNumbered, carsOf, placesIn } from '../../shared/planner/stations.ts'
import { planByTable } from '../../shared/planner/table-method.ts'
import type { Task } from '../../shared/planner/task.ts'
import { formSchema, secondsIn, taskIn, USUAL_NAME, type Form } from '../views/planner/task-form.ts'
import { useAsking } from './asking.ts'
import { useLiveTower } from './tower.ts'

export const PLANNER_PAGES = ['methods', 'own'] as const
const STORED_AS = 'planner'

/** Real wagons, far end first. */
interface Source {
  name: string
  lines: BillLine[]
  /** Null for a bill. */
  standsOn: number | null
  /** The names of stations 1, 2 and so on. Null where the wagons are marked with numbers. */
  order: string[] | null
}

function storedForm(): Form {
  try {
    return formSchema.parse(JSON.parse(localStorage.getItem(STORED_AS) ?? '{}'))
  } catch {
    return formSchema.parse({})
  }
}

/** The task in the Planner view, and both methods' plans for it. */
export const usePlanner = defineStore('planner', () => {
  const tower = useLiveTower()
  const form = reactive(storedForm())
  const page = ref<(typeof PLANNER_PAGES)[number]>('methods')
  const taken = shallowRef<Source | null>(null)
  const cars = computed(() => {
    const read = readTrain(form.train)
    return 'value' in read ? read.value : []
  })
  /** The real wagons that were taken. Their stations may be typed anew, so long as the wagons are as many. */
  const source = computed(() => (taken.value?.lines.length === cars.value.length ? taken.value : null))
  const reading = computed(() =>
    taskIn(
      form,
      source.value?.lines.map(({ wagon }) => wagon.lengthM),
    ),
  )
  /** Equal for equal tasks, so that nothing is worked out again for a change of language or a space. */
  const taskKey = computed(() => (typeof reading.value === 'string' ? 'null' : JSON.stringify(reading.value)))
  const task = computed(() => JSON.parse(taskKey.value) as Task | null)
  const byTable = computed(() => task.value && planByTable(task.value))
  const problem = computed(() =>
    form.train.trim() === ''
      ? null
      : ([reading.value, secondsIn(form)].find((each) => typeof each === 'string') ?? null),
  )

  const searching = useAsking('planTrips')
  const cancelling = useAsking('cancel')
  const searched = shallowRef<Task | null>(null)
  const isAnswered = computed(() => searched.value === task.value && !searching.isBusy.value)
  const searchProblem = computed(() => (isAnswered.value ? searching.problem.value : null))
  const best = computed(() =>
    isAnswered.value && !searchProblem.value ? (searching.result.value ?? null) : null,
  )
  /** A search that was begun before the page was loaded again can be stopped too. */
  const progress = computed(
    () => tower.office?.progress.planTrips ?? (searching.isBusy.value ? 0 : undefined),
  )

  async function search(): Promise<void> {
    const seconds = secondsIn(form)
    if (!task.value || typeof seconds === 'string' || searching.isBusy.value) return
    searched.value = task.value
    await searching.ask({ task: task.value, seconds })
  }

  function stop(): void {
    void cancelling.ask({ job: 'planTrips' })
  }

  function textFor({ lines, order }: Source): string {
    return trainAsSeen(carsOf(lines, order), form.locomotiveAtLeft)
  }

  function take(name: string, lines: BillLine[], standsOn: number | null = null): void {
    taken.value = { name, lines, standsOn, order: areNumbered(lines) ? null : placesIn(lines) }
    Object.assign(form, { name, train: textFor(taken.value), home: String(standsOn ?? ''), ownTrips: '' })
  }

  function reorder(order: string[]): void {
    if (!taken.value) return
    taken.value = { ...taken.value, order }
    form.train = textFor(taken.value)
  }

  function fillIn(fields: Partial<Form>): void {
    taken.value = null
    Object.assign(form, { name: USUAL_NAME, ownTrips: '' }, fields)
  }

  /** Real wagons keep their places, so their text is turned. A typed train is read from its other end. */
  function putLocomotive(atLeft: boolean): void {
    if (source.value) form.train = trainText(asSeen(cars.value, true))
    form.locomotiveAtLeft = atLeft
  }

  const order = computed(() =>
    source.value && textFor(source.value) === trainText(cars.value) ? source.value.order : null,
  )

  watch(form, () => localStorage.setItem(STORED_AS, JSON.stringify(form)))
  watch(task, () => searching.isBusy.value && stop())

  return {
    form,
    page,
    taken,
    source,
    order,
    task,
    problem,
    byTable,
    best,
    searchProblem,
    progress,
    search,
    stop,
    take,
    reorder,
    fillIn,
    putLocomotive,
  }
})
