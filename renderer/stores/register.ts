import { defineStore } from 'pinia'
import { computed, onScopeDispose, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { ShiftKind } from '../../shared/office.ts'
import { listYard, type ListedPlace, type ListedYard } from '../../shared/register/lists.ts'
import type { ExpectedTrain, WhichRegister, YardPicture } from '../../shared/register/office.ts'
import type { Place } from '../../shared/register/register.ts'
import { useAsking } from './asking.ts'
import { useLiveTower } from './tower.ts'

/** A display with no desk is not told when the register changes. */
const LOOKS_AGAIN_MS = 10_000

/** `duty` is the simulated yard's, where the yard also has a linked field. */
export type RegisterChoice = 'linked' | ShiftKind

export type Opened =
  | { place: Place }
  /** With `record`, the wagon left the yard by that. */
  | { key: string; record?: number }
  | { bill: number; index?: number }
  | 'stock'

/** What the Yard view has open. It outlasts a glance at the desk. */
export const useYardView = defineStore('yard view', () => {
  const tower = useLiveTower()
  /** Null: the register of the shift that is being worked, or else duty's. */
  const choice = ref<RegisterChoice | null>(null)
  /** Null for the present. */
  const record = ref<number | null>(null)
  const search = ref('')
  const opened = shallowRef<Opened | null>(null)
  const reset = (): unknown => ([record.value, opened.value] = [null, null])
  watch(choice, reset)
  watch([() => tower.office?.desk?.shift?.id, () => tower.office?.desk?.yard], () => {
    choice.value = null
    search.value = ''
    reset()
  })
  return { choice, record, search, opened }
})

export interface ShownRegister {
  /** For further requests about the same register and moment. */
  which: ComputedRef<WhichRegister>
  picture: Readonly<Ref<YardPicture | undefined>>
  /** A track that has not changed is the same object as before, so that it is not drawn again. */
  yard: ComputedRef<ListedYard | null>
  expected: ComputedRef<ExpectedTrain[]>
  /** The register is that of the desk in this display, as it is now, and so can be corrected. */
  isLive: ComputedRef<boolean>
  problem: ComputedRef<string | null>
}

/** Keeps one register up to date, for as long as the calling component is there. */
export function useRegister(
  choice: () => RegisterChoice | null,
  record: () => number | null = () => null,
): ShownRegister {
  const tower = useLiveTower()
  const opening = useAsking('openRegister')
  const waiting = useAsking('expectedWagons')

  const which = computed((before?: WhichRegister): WhichRegister => {
    const { desk } = tower.office ?? {}
    const [chosen, shift] = [choice(), tower.hump?.shift]
    const isAtStation =
      (tower.isOnDesk && !tower.hump) || desk?.yards?.stations.some(({ id }) => id === desk.yard)
    const isOwn =
      chosen === null ||
      (chosen === 'linked' ? shift?.simulated === false : shift?.kind === chosen && shift.simulated)
    const asked =
      shift && isOwn
        ? { yard: tower.hump?.yard.id, kind: shift.kind, isSimulated: shift.simulated }
        : {
            yard: isAtStation ? undefined : desk?.yard,
            kind: chosen === 'training' ? chosen : ('duty' as const),
            isSimulated:
              chosen === null ? (desk?.handovers?.duty.device ? false : undefined) : chosen !== 'linked',
          }
    const now = { ...asked, record: record() ?? undefined }
    return before && JSON.stringify(before) === JSON.stringify(now) ? before : now
  })
  const isLive = computed(() => {
    const { yard, kind, isSimulated, record: past } = which.value
    const { shift, yard: worked } = tower.hump ?? {}
    return (
      past === undefined && worked?.id === yard && shift?.kind === kind && shift.simulated === isSimulated
    )
  })

  // One request at a time, and then the latest: a slider or a fast train would otherwise queue them up.
  let isStale = false
  async function look(): Promise<void> {
    isStale = opening.isBusy.value
    if (isStale) return
    await opening.ask(which.value)
    if (isStale) await look()
  }
  const news = computed(() =>
    which.value.record === undefined
      ? JSON.stringify([
          isLive.value && tower.hump?.register?.revision,
          tower.office?.desk?.shift?.id,
          tower.office?.bills?.plan,
        ])
      : '',
  )
  watch([which, news], look, { immediate: true })

  const queue = computed(() => tower.office?.bills?.queue.map(({ version }) => version).join())
  const hasNoQueue = computed(() => isLive.value && !queue.value)
  watch(
    [which, queue, () => tower.office?.desk?.handovers?.duty.list.items.length],
    () => hasNoQueue.value || waiting.ask(which.value),
    { immediate: true },
  )
  const timer = setInterval(() => {
    if (tower.hasDesk || which.value.record !== undefined) return
    void look()
    void waiting.ask(which.value)
  }, LOOKS_AGAIN_MS)
  onScopeDispose(() => clearInterval(timer))

  const seen = new Map<Place, { text: string; listed: ListedPlace }>()
  function asBefore<Listed extends ListedPlace>(listed: Listed): Listed {
    const text = JSON.stringify(listed)
    if (seen.get(listed.place)?.text !== text) seen.set(listed.place, { text, listed })
    return seen.get(listed.place)?.listed as Listed
  }
  // A register that could not be read must not be stood in for by the one that was shown before.
  const picture = computed(() => (opening.problem.value ? undefined : opening.result.value))
  const yard = computed(() => {
    if (!picture.value) return null
    const { tracks, hump, unlocated, count } = listYard(picture.value)
    return { tracks: tracks.map(asBefore), hump: asBefore(hump), unlocated: asBefore(unlocated), count }
  })
  const expected = computed(() => (hasNoQueue.value ? [] : (waiting.result.value ?? [])))
  return {
    which,
    picture,
    yard,
    expected,
    isLive,
    problem: computed(() => opening.problem.value ?? waiting.problem.value),
  }
}
