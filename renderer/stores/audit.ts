import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Moment } from '../../shared/audit/report.ts'
import type { ShiftFilter } from '../../shared/office.ts'
import { useAsking } from './asking.ts'
import { useLiveTower } from './tower.ts'

export const AUDIT_PAGES = ['cases', 'shifts', 'period', 'trends', 'wagons', 'towers', 'log'] as const

/** What the auditor is looking at. It outlasts a glance at the desk. */
export const useAudit = defineStore('audit', () => {
  const live = useLiveTower()
  const page = ref<(typeof AUDIT_PAGES)[number]>(live.office?.audit?.towers.length ? 'cases' : 'shifts')
  /** The collected tower whose log is being looked at. Undefined for this computer's own. */
  const tower = ref<string>()
  const filter = ref<ShiftFilter>({})
  const shift = ref<number | null>(null)
  /** The moment of the open shift that playback began at. Null while there is no playback. */
  const playingFrom = shallowRef<Moment | null>(null)
  /** Who is auditing, and the notes that they have begun, by case. */
  const person = ref({ name: '', pin: '' })
  const notes = ref<Record<string, string>>({})
  const showsCharts = ref(false)
  const opening = useAsking('openShift')
  const checking = useAsking('verify')
  /** A whole check or a backup can take a minute, so the results are kept for when the auditor comes back. */
  const wholeCheck = useAsking('verify')
  const backup = useAsking('backUp')
  const seal = ref('')
  const sealChecked = ref('')
  /** Of the whole log, and only while it answers to the seal that stands in the field. */
  const verdict = computed(() =>
    sealChecked.value === seal.value.trim() && !wholeCheck.isBusy.value && !wholeCheck.problem.value
      ? wholeCheck.result.value
      : undefined,
  )

  function checkLog(): void {
    if (wholeCheck.isBusy.value) return
    sealChecked.value = seal.value.trim()
    void wholeCheck.ask({
      tower: tower.value,
      seal: sealChecked.value || undefined,
      onBothCores: !live.office?.desk?.shift,
    })
  }

  async function open(id: number): Promise<boolean> {
    // A shift that is opened again may have new records, and a new seal.
    checking.result.value = undefined
    shift.value = id
    const isOpen = await opening.ask({ tower: tower.value, shift: id })
    if (shift.value === id) void checking.ask({ tower: tower.value, shift: id })
    return isOpen
  }

  function turnTo(id: string | undefined): void {
    if (id === tower.value) return
    ;[tower.value, shift.value, filter.value] = [id, null, {}]
    for (const asking of [opening, checking, wholeCheck]) asking.forget()
  }

  async function play(moment: Moment, inShift?: number): Promise<void> {
    if (inShift === undefined || (await open(inShift))) playingFrom.value = moment
  }

  return {
    page,
    tower,
    turnTo,
    person,
    notes,
    filter,
    shift,
    playingFrom,
    showsCharts,
    opening,
    checking,
    wholeCheck,
    seal,
    verdict,
    backup,
    open,
    play,
    checkLog,
  }
})
