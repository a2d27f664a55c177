import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { cutsOf, linesOf, type BillLine } from '../../shared/bills/lines.ts'
import type { OpenedBill } from '../../shared/bills/office.ts'
import { useAsking } from './asking.ts'
import { useLiveTower } from './tower.ts'

/** Each saving is a version in the log, so a run of quick changes is saved as one. */
const SAVED_AFTER_MS = 2000

export interface Draft {
  train: string
  lines: BillLine[]
}

/** The bill that is open in the editor. It saves itself. */
export const useDraft = defineStore('draft', () => {
  const tower = useLiveTower()
  const opening = useAsking('openBill')
  const saving = useAsking('saveBill')
  /** The open bill's latest version in the log. */
  const opened = shallowRef<OpenedBill | null>(null)
  const draft = shallowRef<Draft>({ train: '', lines: [] })
  const saved = shallowRef(draft.value)
  const past = shallowRef<Draft[]>([])
  const future = shallowRef<Draft[]>([])
  const isSaving = ref(false)
  const isChanged = computed(() => draft.value !== saved.value)
  const content = computed(() => ({ train: draft.value.train, cuts: cutsOf(draft.value.lines) }))
  let timer: ReturnType<typeof setTimeout> | undefined
  let underWay = Promise.resolve(true)

  async function fetchVersion(version: number): Promise<OpenedBill | undefined> {
    return (await opening.ask({ version })) ? opening.result.value : undefined
  }

  function show(next: Draft): void {
    draft.value = next
    clearTimeout(timer)
    timer = setTimeout(save, SAVED_AFTER_MS)
  }

  function change(changes: Partial<Draft>): void {
    past.value = [...past.value, draft.value]
    future.value = []
    show({ ...draft.value, ...changes })
  }

  function step(from: typeof past, to: typeof past): void {
    const next = from.value.at(-1)
    if (!next) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, draft.value]
    show(next)
  }

  /** Returns whether the log now has the draft. */
  function save(): Promise<boolean> {
    return (underWay = underWay.then(async () => {
      const [base, current, bill] = [opened.value, draft.value, content.value]
      if (!base || !isChanged.value) return true
      isSaving.value = true
      // If the bill has been changed or humped from elsewhere, the work goes on as a bill of its own.
      const isSaved =
        (await saving.ask({ bill, after: base.version })) ||
        (saving.refusal.value === 'billNotWaiting' && (await saving.ask({ bill })))
      const result = saving.result.value
      if (isSaved && result) {
        saved.value = current
        opened.value = (await fetchVersion(result.version)) ?? { ...base, ...result }
      }
      isSaving.value = false
      return isSaved
    }))
  }

  /** Returns false, and keeps the draft, if that could not be saved first. */
  async function open(version: number): Promise<boolean> {
    const found = (await save()) && (await fetchVersion(version))
    if (!found) return false
    const isSame = found.bill === opened.value?.bill
    past.value = isSame ? past.value : []
    future.value = []
    opened.value = found
    draft.value = saved.value = { train: found.content.train, lines: linesOf(found.content.cuts) }
    return true
  }

  async function goBackTo(version: number): Promise<void> {
    const found = await fetchVersion(version)
    if (found) change({ train: found.content.train, lines: linesOf(found.content.cuts) })
  }

  const latest = computed(
    () => tower.office?.bills?.queue.find(({ bill }) => bill === opened.value?.bill)?.version,
  )
  watch([latest, isSaving], ([version]) => {
    if (version && !isSaving.value && !isChanged.value && version !== opened.value?.version)
      void open(version)
  })
  addEventListener('beforeunload', () => void save())

  return {
    opened,
    draft,
    content,
    isChanged,
    isWaiting: computed(() => latest.value !== undefined),
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    problem: computed(() => saving.problem.value ?? opening.problem.value),
    change,
    undo: () => step(past, future),
    redo: () => step(future, past),
    save,
    open,
    goBackTo,
  }
})
