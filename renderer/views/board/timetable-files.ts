import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue'
import { MOST_BILL_BYTES } from '../../../shared/bill.ts'
import type { BillReading } from '../../../shared/bills/office.ts'
import type { Timetable } from '../../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../../shared/message.ts'
import { base64Of } from '../../files.ts'
import { useBoardView, type PickedBill } from '../../stores/board.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { inWords, t } from '../../words.ts'

interface TimetableFiles {
  /** Of files that are picked together, one is the timetable and the others are its bills. Null if any has a fault. */
  open(files: File[]): Promise<Timetable | null>
  /** Returns whether all went into the queue. */
  queueBills(): Promise<boolean>
  forget(): void
  notes: ComputedRef<string[]>
  problem: ComputedRef<string | null>
  isBusy: Ref<boolean>
}

export function useTimetableFiles(): TimetableFiles {
  const [tower, view] = [useLiveTower(), useBoardView()]
  const warnings = shallowRef<Message[]>([])
  const failure = shallowRef<Message | 'unanswered' | null>(null)
  const [isBusy, isReading] = [ref(false), ref(false)]
  const failed = (reason: Message | undefined): null => ((failure.value = reason ?? 'unanswered'), null)

  async function open(files: File[]): Promise<Timetable | null> {
    const large = files.find(({ size }) => size > MOST_BILL_BYTES)
    if (large) return failed(say('billTooLarge', { file: large.name, most: MOST_BILL_BYTES / 1e6 }))
    const [bills, timetables] = [[] as PickedBill[], [] as { timetable: Timetable; warnings: Message[] }[]]
    for (const file of files) {
      const picked = { fileName: file.name, base64: await base64Of(file) }
      const reply = await tower.ask({ type: 'previewTimetable', ...picked })
      if (reply?.ok) {
        timetables.push(reply.result as (typeof timetables)[number])
        continue
      }
      if (reply?.reason.code !== 'timetableNoHeading' || files.length === 1) return failed(reply?.reason)
      const preview = await tower.ask({ type: 'previewBill', ...picked })
      const reading = preview?.ok ? (preview.result as BillReading) : null
      if (!reading?.ok) return failed(reading?.problem)
      bills.push({ ...picked, train: reading.bill.train })
    }
    const [read, second] = timetables
    if (!read || second) return failed(say('timetableCount', { count: timetables.length }))
    // The queue knows a bill by its train, which need not be the name of its file.
    for (const row of read.timetable.rows) {
      const own =
        row.kind === 'arrival' && bills.find(({ fileName }) => row.bill?.replace(/^.*[\\/]/, '') === fileName)
      if (own && row.kind === 'arrival') row.bill = own.train
    }
    ;[view.bills, warnings.value, failure.value] = [bills, read.warnings, null]
    return read.timetable
  }

  async function queueBills(): Promise<boolean> {
    isBusy.value = true
    for (let [bill] = view.bills; bill; [bill] = view.bills) {
      const reply = await tower.ask({
        type: 'receiveBill',
        fileName: bill.fileName,
        base64: bill.base64,
        once: true,
      })
      if (!reply?.ok) {
        failed(reply?.reason)
        break
      }
      view.bills = view.bills.slice(1)
    }
    isBusy.value = false
    return view.bills.length === 0
  }

  return {
    open: (files) => {
      isReading.value = true
      return open(files).finally(() => (isReading.value = false))
    },
    queueBills,
    forget: () => ([view.bills, warnings.value, failure.value] = [[], [], null]),
    notes: computed(() => [
      ...(isReading.value ? [t('filesAreRead')] : []),
      ...(view.bills.length > 0 ? [t('billsGoAlong', { count: view.bills.length })] : []),
      ...warnings.value.slice(0, 5).map(inWords),
    ]),
    problem: computed(
      () => failure.value && (failure.value === 'unanswered' ? t('noTower') : inWords(failure.value)),
    ),
    isBusy,
  }
}
