import { defineStore } from 'pinia'
import { computed, nextTick, reactive, ref, shallowRef, watch } from 'vue'
import { linesOf } from '../../shared/bills/lines.ts'
import type { BillSummary } from '../../shared/bills/office.ts'
import { ruledWagon } from '../../shared/goods/ruling.ts'
import { asSeen } from '../../shared/planner/describe.ts'
import type { Standing } from '../../shared/planner/from-register.ts'
import { readTracks, tracksText } from '../../shared/planner/notation.ts'
import { readStanding, standingText } from '../../shared/planner/standing-notation.ts'
import { namesOf } from '../../shared/planner/stations.ts'
import { planByTable } from '../../shared/planner/table-method.ts'
import { MOST_TRAIN_CHARS, type SortingTrack, type Task } from '../../shared/planner/task.ts'
import { carsTaken, orderFor, takenSchema, tracksTaken, type Taken } from '../views/planner/taken-wagons.ts'
import { formSchema, secondsIn, taskIn, USUAL_NAME, type Form } from '../views/planner/task-form.ts'
import { useAsking } from './asking.ts'
import { useGoods } from './goods.ts'
import { useLiveTower } from './tower.ts'

export const PLANNER_PAGES = ['methods', 'own'] as const
const STORED_AS = { form: 'planner', taken: 'planner wagons' }

function stored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null')
  } catch {
    return null
  }
}

/** The task in the Planner view, and both methods' plans for it. */
export const usePlanner = defineStore('planner', () => {
  const tower = useLiveTower()
  const goods = useGoods()
  const form = reactive(formSchema.safeParse(stored(STORED_AS.form)).data ?? formSchema.parse({}))
  const page = ref<(typeof PLANNER_PAGES)[number]>('methods')
  const taken = shallowRef(takenSchema.safeParse(stored(STORED_AS.taken)).data ?? null)
  const cars = computed(() => {
    const read = readStanding(form.train)
    return 'value' in read ? read.value : []
  })
  const isAsTaken = computed(() => taken.value !== null && textFor(taken.value) === standingText(cars.value))
  /** The typed train has as many wagons as were taken, but other stations. Only the user knows if it is the same. */
  const isRetyped = computed(() => !isAsTaken.value && taken.value?.lines.length === cars.value.length)
  /** The real wagons that the typed train stands for. */
  const source = computed(() =>
    isAsTaken.value || (isRetyped.value && taken.value?.isRenumbered) ? taken.value : null,
  )
  /** Their lines, under the yard's rules for dangerous goods. */
  const ruled = computed(() =>
    (source.value?.lines ?? []).map((line) => ({ ...line, wagon: ruledWagon(line.wagon, goods.rules) })),
  )
  const realWagons = computed(() => ruled.value.map(({ wagon }) => wagon))
  /** For the printed list. Stations that were typed anew are no longer the wagons' destinations. */
  const names = computed(() =>
    namesOf(ruled.value).map((name) => (isAsTaken.value ? name : { ...name, place: '' })),
  )
  const closedTracks = computed(() => tower.office?.bills?.plan.outOfUse ?? [])
  /** The listed tracks that the sorting plan has out of use. */
  const outOfUse = computed(() => {
    const read = readTracks(form.tracks)
    const listed = 'value' in read ? read.value.map(({ number }) => number) : []
    return listed.filter((track) => closedTracks.value.includes(track))
  })
  const trainNames = computed(() => (isAsTaken.value ? taken.value?.trains?.map(({ name }) => name) : []))
  const reading = computed(() => taskIn(form, closedTracks.value, realWagons.value, trainNames.value))
  /** Equal for equal tasks, so that nothing is worked out again for a change of language or a space. */
  const taskKey = computed(() => (typeof reading.value === 'string' ? 'null' : JSON.stringify(reading.value)))
  const task = computed(() => JSON.parse(taskKey.value) as Task | null)
  /** The task's cars are real wagons, and start on the tracks that those were taken from. */
  const isStanding = computed(() => {
    const tracks = source.value ? tracksTaken(source.value) : []
    const { cars = [], home } = task.value ?? {}
    return cars.every(({ track = home }, car) => track === tracks[car])
  })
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

  /** A search for an earlier task is first let end. */
  async function searchAnew(): Promise<void> {
    await nextTick()
    if (!searching.isBusy.value) return search()
    if (searched.value !== task.value) watch(searching.isBusy, search, { once: true })
  }

  function textFor(wagons: Taken): string {
    return standingText(asSeen(carsTaken(wagons), form.locomotiveAtLeft))
  }

  function take(wagons: Omit<Taken, 'order'>): void {
    const { name, lines, standsOn } = wagons
    taken.value = { ...wagons, order: orderFor(lines) }
    Object.assign(form, { name, train: textFor(taken.value), home: String(standsOn ?? ''), ownTrips: '' })
  }

  function takeStanding({ trains, wagons }: Standing, tracks: SortingTrack[]): void {
    const name = trains
      .map((train) => train.name)
      .join(', ')
      .slice(0, MOST_TRAIN_CHARS)
    const lines = wagons.map(({ wagon, track }) => ({ wagon, track }))
    taken.value = {
      name,
      lines,
      standsOn: null,
      order: null,
      trains,
      trainOf: wagons.map(({ train }) => train),
    }
    const train = textFor(taken.value)
    Object.assign(form, {
      name,
      train,
      tracks: tracksText(tracks),
      formOn: '',
      lowestNext: false,
      ownTrips: '',
    })
  }

  const opening = useAsking('openBill')

  async function wagonsOfBill({
    bill,
    version,
    cameAtMs,
  }: BillSummary): Promise<Omit<Taken, 'order'> | null> {
    const content = (await opening.ask({ version })) && opening.result.value?.content
    if (!content) return null
    const name = content.train.slice(0, MOST_TRAIN_CHARS)
    return { name, lines: linesOf(content.cuts), standsOn: null, bill: { bill, version, cameAtMs } }
  }

  async function takeBill(summary: BillSummary): Promise<boolean> {
    const wagons = await wagonsOfBill(summary)
    if (wagons) take(wagons)
    return wagons !== null
  }

  /** The bill that was taken, as the queue has it now. */
  const queued = computed(() =>
    tower.office?.bills?.queue.find(
      ({ bill, cameAtMs }) => bill === taken.value?.bill?.bill && cameAtMs === taken.value.bill.cameAtMs,
    ),
  )

  /** A train that has been typed over is the user's own, and is left alone. */
  async function followBill(): Promise<void> {
    const summary = queued.value
    const wagons = summary && summary.version !== taken.value?.bill?.version && (await wagonsOfBill(summary))
    const before = taken.value
    if (!wagons || !before || before.bill?.bill !== summary.bill) return
    const wasAsTaken = isAsTaken.value
    taken.value = { ...wagons, order: orderFor(wagons.lines, before.order), hasFollowed: true }
    if (!wasAsTaken) return
    form.train = textFor(taken.value)
    if (form.name === before.name) form.name = wagons.name
  }

  function renumber(isRenumbered: boolean): void {
    taken.value &&= { ...taken.value, isRenumbered }
  }

  function reorder(order: string[]): void {
    if (!taken.value) return
    taken.value = { ...taken.value, order }
    form.train = textFor(taken.value)
  }

  function reorderTrain(index: number, stations: string[]): void {
    if (!taken.value) return
    const trains = taken.value.trains?.map((train, each) => (each === index ? { ...train, stations } : train))
    taken.value = { ...taken.value, trains }
    form.train = textFor(taken.value)
  }

  function fillIn(fields: Partial<Form>): void {
    taken.value = null
    Object.assign(form, { name: USUAL_NAME, ownTrips: '' }, fields)
  }

  /** Real wagons keep their places, so their text is turned. A typed train is read from its other end. */
  function putLocomotive(atLeft: boolean): void {
    if (source.value) form.train = standingText(asSeen(cars.value, true))
    form.locomotiveAtLeft = atLeft
  }

  const order = computed(() => (isAsTaken.value ? (taken.value?.order ?? null) : null))

  watch(form, () => localStorage.setItem(STORED_AS.form, JSON.stringify(form)))
  watch(taken, () => localStorage.setItem(STORED_AS.taken, JSON.stringify(taken.value)))
  watch(() => queued.value?.version, followBill, { immediate: true })
  watch(task, () => searching.isBusy.value && stop())

  return {
    form,
    page,
    taken,
    source,
    isRetyped,
    isStanding,
    isQueued: computed(() => queued.value !== undefined),
    names,
    wagons: realWagons,
    outOfUse,
    order,
    trains: computed(() => (isAsTaken.value && taken.value?.trains) || []),
    hasLetters: computed(() => cars.value.some(({ train }) => train !== undefined)),
    task,
    problem,
    byTable,
    best,
    searchProblem,
    progress,
    search,
    searchAnew,
    stop,
    take,
    takeStanding,
    takeBill,
    takeProblem: opening.problem,
    renumber,
    reorder,
    reorderTrain,
    fillIn,
    putLocomotive,
  }
})
