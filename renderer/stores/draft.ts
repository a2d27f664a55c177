import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { cutsOf, linesOf, markedCutsOf } from '../../shared/bills/lines.ts'
import { isSame, merged, rebased, type Draft } from '../../shared/bills/merge.ts'
import type { OpenedBill } from '../../shared/bills/office.ts'
import { sortedLines, stillHolds } from '../../shared/bills/plan.ts'
import type { Message } from '../../shared/message.ts'
import { inWords, t } from '../words.ts'
import { useAsking } from './asking.ts'
import { useLiveTower } from './tower.ts'

/** Each saving is a version in the log, so a run of quick changes is saved as one. */
const SAVED_AFTER_MS = 2000

function draftOf({ content: { train, cuts, byPlan } }: OpenedBill): Draft {
  return { train, lines: linesOf(cuts, byPlan) }
}

/** The bill that is open in the editor. It saves itself, and takes in what is changed from elsewhere. */
export const useDraft = defineStore('draft', () => {
  const tower = useLiveTower()
  const opening = useAsking('openBill')
  const saving = useAsking('saveBill')
  /** The version in the log that the draft has grown from. */
  const opened = shallowRef<OpenedBill | null>(null)
  const draft = shallowRef<Draft>({ train: '', lines: [] })
  const saved = shallowRef(draft.value)
  const past = shallowRef<Draft[]>([])
  const future = shallowRef<Draft[]>([])
  /** Steps to undo have been given up, since they would take back a change from elsewhere. */
  const isUndoCutOff = shallowRef(false)
  /** Set while something is typed that the draft does not have yet. Calling it enters that, if it can stand. */
  const typing = shallowRef<(() => void) | null>(null)
  /** A later version, which waits while something is typed, since it may move the wagon under the cursor. */
  const newer = shallowRef<OpenedBill | null>(null)
  /** What has happened to the bill other than in this editor. */
  const told = shallowRef<(Message | (() => string))[]>([])
  const isChanged = computed(() => draft.value !== saved.value)
  const content = computed(() => ({ train: draft.value.train, cuts: cutsOf(draft.value.lines) }))
  const latest = computed(
    () => tower.office?.bills?.queue.find(({ bill }) => bill === opened.value?.bill)?.version,
  )
  let timer: ReturnType<typeof setTimeout> | undefined
  let underWay = Promise.resolve(true)

  /** One thing at a time, so that none works on a version that another is replacing. */
  function inTurn(work: () => Promise<boolean>): Promise<boolean> {
    return (underWay = underWay.then(work))
  }

  async function fetchVersion(version: number): Promise<OpenedBill | undefined> {
    return (await opening.ask({ version })) ? opening.result.value : undefined
  }

  function show(next: Draft): void {
    draft.value = next
    clearTimeout(timer)
    timer = setTimeout(() => inTurn(write), SAVED_AFTER_MS)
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

  /** Goes on from a later version, with whatever has been changed here since the last saving. */
  function takeIn(found: OpenedBill): void {
    const theirs = draftOf(found)
    const isNews = !isSame(theirs, saved.value)
    newer.value = isNews && typing.value ? found : null
    if (newer.value) return
    opened.value = found
    if (found.content.news) told.value = found.content.news
    else if (isNews)
      told.value = [() => t(`changedBy_${found.versions.at(-1)?.origin === 'plan' ? 'plan' : 'other'}`)]
    if (!isNews) return
    const { hasClash, ...joined } = merged(saved.value, draft.value, theirs)
    if (hasClash) told.value = [{ code: 'billEditsClashed', params: {} }]
    const wasChanged = isChanged.value
    const steps = past.value.length
    for (const each of [past, future])
      each.value = rebased(each.value, draft.value, wasChanged ? joined : theirs)
    isUndoCutOff.value ||= past.value.length < steps
    saved.value = theirs
    if (wasChanged) show(joined)
    else draft.value = theirs
  }

  /** Returns whether the log now has the draft. */
  async function write(): Promise<boolean> {
    // The typed value will be saved with the rest, once it has been entered and the later version taken in.
    if (newer.value && typing.value) return !isChanged.value
    if (newer.value) takeIn(newer.value)
    const [base, current] = [opened.value, draft.value]
    if (!base || !isChanged.value) return true
    const { cuts, byPlan } = markedCutsOf(current.lines)
    const isSaved = await saving.ask({
      bill: { train: current.train, cuts },
      byPlan,
      after: base.version,
      merge: true,
    })
    const result = saving.result.value
    if (!isSaved || !result) return false
    saved.value = current
    const found = await fetchVersion(result.version)
    if (found) takeIn(found)
    return true
  }

  /** Enters what is being typed first. */
  function save(): Promise<boolean> {
    typing.value?.()
    return inTurn(write)
  }

  /** Returns false, and keeps the draft, if that could not be saved first. */
  function open(version: number): Promise<boolean> {
    typing.value?.()
    return inTurn(async () => {
      const asked = opened.value?.version
      if (!(await write())) return false
      // The saving has just given the very bill that was asked for a later version.
      if (version === asked && opened.value?.version !== asked) return true
      const found = await fetchVersion(version)
      if (!found) return false
      if (found.version !== opened.value?.version) {
        past.value = future.value = []
        isUndoCutOff.value = false
      }
      opened.value = found
      newer.value = null
      told.value = found.content.news ?? []
      draft.value = saved.value = draftOf(found)
      await catchUp()
      return true
    })
  }

  async function goBackTo(version: number): Promise<void> {
    await inTurn(async () => {
      const found = await fetchVersion(version)
      if (!found) return false
      const { train, lines } = draftOf(found)
      const plan = tower.office?.bills?.plan
      change({ train, lines: plan ? sortedLines(lines, plan) : lines })
      // The news was of the version that has been left.
      told.value = []
      return true
    })
  }

  async function catchUp(): Promise<boolean> {
    const known = (newer.value ?? opened.value)?.version ?? Infinity
    if (latest.value === undefined || latest.value <= known || typing.value) return false
    // The tower joins the two changes, and notes that on the bill for both windows to show.
    if (isChanged.value) return write()
    const found = await fetchVersion(latest.value)
    if (found) takeIn(found)
    return found !== undefined
  }

  watch(typing, () => newer.value && takeIn(newer.value))
  watch([latest, typing], () => inTurn(catchUp))
  addEventListener('beforeunload', () => void save())

  return {
    opened,
    draft,
    content,
    typing,
    isChanged,
    isWaiting: computed(() => latest.value !== undefined),
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    isUndoCutOff,
    news: computed(() =>
      told.value.flatMap((each) => {
        if (typeof each === 'function') return each()
        return stillHolds(each, draft.value.lines) ? inWords(each) : []
      }),
    ),
    hasFailed: computed(() => saving.problem.value !== null),
    problem: computed(() => saving.problem.value ?? opening.problem.value),
    change,
    undo: () => step(past, future),
    redo: () => step(future, past),
    save,
    open,
    goBackTo,
  }
})
