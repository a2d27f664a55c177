import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { Moment } from '../../shared/audit/report.ts'
import type { ShiftFilter } from '../../shared/office.ts'
import { useAsking } from './asking.ts'

export const AUDIT_PAGES = ['shifts', 'trends', 'wagons', 'log'] as const

/** What the auditor is looking at. It outlasts a glance at the desk. */
export const useAudit = defineStore('audit', () => {
  const page = ref<(typeof AUDIT_PAGES)[number]>('shifts')
  const filter = ref<ShiftFilter>({})
  const shift = ref<number | null>(null)
  /** The moment of the open shift that playback began at. Null while there is no playback. */
  const playingFrom = shallowRef<Moment | null>(null)
  const showsCharts = ref(false)
  const opening = useAsking('openShift')
  const checking = useAsking('verify')
  /** A whole check or a backup can take a minute, so the results are kept for when the auditor comes back. */
  const wholeCheck = useAsking('verify')
  const backup = useAsking('backUp')

  async function open(id: number): Promise<boolean> {
    if (id !== shift.value) checking.result.value = undefined
    shift.value = id
    const isOpen = await opening.ask({ shift: id })
    if (shift.value === id) void checking.ask({ shift: id })
    return isOpen
  }

  async function play(moment: Moment, inShift?: number): Promise<void> {
    if (inShift === undefined || (await open(inShift))) playingFrom.value = moment
  }

  return { page, filter, shift, playingFrom, showsCharts, opening, checking, wholeCheck, backup, open, play }
})
