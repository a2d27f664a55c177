import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { MOST_BILL_BYTES } from '../../shared/bill.ts'
import { concernsAbout, trackStates } from '../../shared/bills/concerns.ts'
import type { BillWriting, EarlierBill, Queued } from '../../shared/bills/office.ts'
import type { ReadOptions, SortingPlan } from '../../shared/bills/schemas.ts'
import type { GoodsRule } from '../../shared/goods/rules.ts'
import type { Message } from '../../shared/message.ts'
import type { Reply } from '../../shared/office.ts'
import { layoutOf } from '../diagram/layouts.ts'
import { base64Of } from '../files.ts'
import { role } from '../link.ts'
import { inWords, t } from '../words.ts'
import { useDraft } from './draft.ts'
import { useGoods } from './goods.ts'
import { useLiveTower } from './tower.ts'
import { useViews } from './views.ts'

export const BILL_PAGES = ['trains', 'tracks', 'plan', 'goods'] as const

export interface PickedFile {
  fileName: string
  base64: string
  /** The version that it is to replace, if it is being read again. */
  after?: number
  options?: ReadOptions
  /** Reading it again replaces changes made by hand. */
  isEdited?: boolean
}

type NewBill = Exclude<BillWriting, { type: 'savePlan' | 'saveGoodsRules' | 'removeBill' }>
type Open = { kind: 'draft' } | { kind: 'earlier'; bill: EarlierBill } | { kind: 'file'; file: PickedFile }

/** What the Bills view has open, and the ways in which a bill comes in and goes to the hump. */
export const useBills = defineStore('bills', () => {
  const tower = useLiveTower()
  const views = useViews()
  const editor = useDraft()
  const goods = useGoods()
  const page = ref<(typeof BILL_PAGES)[number]>('trains')
  const open = shallowRef<Open | null>(null)
  /** Files that could not be read as they were, each waiting for its preview. */
  const unread = shallowRef<PickedFile[]>([])
  const failure = shallowRef<(() => string) | null>(null)
  const plan = computed(() => tower.office?.bills?.plan ?? { destinations: [], outOfUse: [], shed: [] })
  const tracks = computed(() =>
    tower.hump ? trackStates(layoutOf(tower.hump.yard), tower.hump, plan.value) : [],
  )
  const concerns = computed(() =>
    [...goods.concerns, ...concernsAbout(editor.draft.lines, tracks.value, plan.value)].sort(
      (a, b) => Number(b.blocks) - Number(a.blocks),
    ),
  )
  /** The open bill was asked for anew, and was found in the queue. */
  const wasWaiting = ref(false)
  let planning = Promise.resolve(true)

  function fail(reason: Message | undefined): void {
    failure.value = () => (reason ? inWords(reason) : t('noTower'))
  }

  async function write(request: BillWriting): Promise<Queued | null> {
    const reply = (await tower.ask(request)) as Reply<BillWriting['type']> | null
    failure.value = null
    if (!reply?.ok) fail(reply?.reason)
    return reply?.ok ? reply.result : null
  }

  async function show(what: Open | null): Promise<void> {
    if (!(await editor.save())) return
    open.value = what
    page.value = 'trains'
    wasWaiting.value = false
    failure.value = null
  }

  async function edit(version: number): Promise<boolean> {
    const isOpen = await editor.open(version)
    if (isOpen) await show({ kind: 'draft' })
    return isOpen
  }

  /** Queues a bill, unless one just like it waits already, and opens it. One that is at the hump is only told of. */
  async function enter(request: NewBill): Promise<'open' | 'atHump' | null> {
    // The tower must compare with the open bill as it now is.
    await editor.save()
    const saved = await write({ ...request, once: true })
    if (saved?.isAtHump) {
      failure.value = () => t('atHumpAlready')
      return 'atHump'
    }
    const isOpen = saved !== null && (await edit(saved.version))
    wasWaiting.value = isOpen && saved.wasWaiting === true
    return isOpen ? 'open' : null
  }

  async function add(request: NewBill): Promise<boolean> {
    return (await enter(request)) !== null
  }

  async function bring(): Promise<void> {
    if (!(await editor.save()) || !editor.opened) return
    const answer = await tower.order({ type: 'bringBill', version: editor.opened.version })
    if (!answer?.accepted) return views.current === 'desk' ? undefined : fail(answer?.reason)
    open.value = null
    views.chosen = 'desk'
  }

  /** The desk is not taken from under the operator while the train moves. */
  function comeForward(): void {
    if (tower.hump?.signal === 'stop') views.chosen = 'bills'
    else if (views.current === 'desk') failure.value = () => t('seeBills')
  }

  /** From the desk: the open bill goes straight to the hump, unless something about it needs a look or a decision. */
  async function bringOrShow(): Promise<void> {
    const { warnings = [], news = [] } = editor.opened?.content ?? {}
    const needsLook =
      warnings.length + goods.concerns.length > 0 || news.some(({ code }) => code !== 'billReturned')
    const needsDecision = concerns.value.some(({ blocks, offer }) => blocks || offer !== undefined)
    if (needsLook || needsDecision || editor.draft.lines.length === 0) comeForward()
    else await bring()
  }

  /** For a file that could not be read as it was. */
  async function preview(file: PickedFile): Promise<void> {
    unread.value = [...unread.value, file]
    await show({ kind: 'file', file })
    comeForward()
  }

  async function takeFiles(files: readonly File[]): Promise<void> {
    const goesToHump = views.current === 'desk' && files.length === 1
    for (const file of files) {
      // One byte too many is enough for the tower to refuse it as too large.
      const base64 = await base64Of(file.slice(0, MOST_BILL_BYTES + 1)).catch(() => null)
      if (base64 === null) return void (failure.value = () => t('fileUnreadable', { file: file.name }))
      const picked = { fileName: file.name, base64 }
      const result = await enter({ type: 'receiveBill', ...picked })
      if (!result) await preview(picked)
      else if (result === 'open' && goesToHump) await bringOrShow()
    }
  }

  function takeText(text: string): Promise<void> {
    const time = new Date().toTimeString().slice(0, 5).replace(':', '')
    return takeFiles([new File([text], `${t('typedName')} ${time}.txt`)])
  }

  function forget(file: PickedFile): void {
    unread.value = unread.value.filter((each) => each !== file)
  }

  /** One after another, each made from what the one before has left. Returns whether it was saved. */
  function writeInTurn(request: () => BillWriting): Promise<boolean> {
    return (planning = planning.then(async () => {
      await write(request())
      return failure.value === null
    }))
  }

  function changePlan(change: (plan: SortingPlan) => SortingPlan): Promise<boolean> {
    return writeInTurn(() => ({ type: 'savePlan', plan: change(plan.value) }))
  }

  function changeRules(change: (rules: readonly GoodsRule[]) => GoodsRule[]): Promise<boolean> {
    return writeInTurn(() => ({ type: 'saveGoodsRules', rules: change(goods.rules.table) }))
  }

  addEventListener('drop', ({ dataTransfer }) => {
    const files = [...(dataTransfer?.files ?? [])]
    if (
      (role === 'desk' || role === 'bill') &&
      tower.hump &&
      tower.office?.bills &&
      ['desk', 'bills'].includes(views.current)
    )
      void takeFiles(files)
  })
  watch(
    () => views.current,
    () => {
      failure.value = null
      void editor.save()
    },
  )
  // What was said of one train at the hump does not hold for the next.
  watch(
    () => tower.hump?.train?.cuts[0]?.id,
    () => (failure.value = null),
  )
  watch(
    () => tower.office?.desk?.shift?.id,
    () => (open.value = null),
  )

  const problem = computed(() => failure.value?.() ?? editor.problem)
  return {
    page,
    open,
    unread,
    plan,
    tracks,
    concerns,
    problem,
    wasWaiting,
    write,
    show,
    edit,
    add,
    bring,
    bringOrShow,
    comeForward,
    preview,
    takeFiles,
    takeText,
    forget,
    changePlan,
    changeRules,
  }
})
