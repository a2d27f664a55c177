import { computed, ref, watch, type ComputedRef, type Ref } from 'vue'
import { at } from '../../../shared/at.ts'
import { MOST_WAGONS, mustStayTogether } from '../../../shared/bill.ts'
import { isCoupled, type BillLine } from '../../../shared/bills/lines.ts'
import { leavesValue } from '../../../shared/bills/pasted.ts'
import { clamp } from '../../../shared/numbers.ts'
import { useBills } from '../../stores/bills.ts'
import { useDraft } from '../../stores/draft.ts'
import { t } from '../../words.ts'
import {
  blankLine,
  copied,
  cycled,
  FIELDS,
  isChoice,
  MORE_FIELDS,
  textOf,
  tracksAfter,
  typed,
  type Field,
} from './cells.ts'

const VALUE_SHOWN = 30

export const ACTIONS = ['insert', 'remove', 'moveUp', 'moveDown', 'part', 'copyDown', 'undo', 'redo'] as const
export type Action = (typeof ACTIONS)[number]

export interface Grid {
  fields: ComputedRef<Field[]>
  showsMore: Ref<boolean>
  /** Changes between the two sets of columns. */
  turnColumns(): void
  /** One past the last wagon is the empty line, in which typing adds a wagon. */
  place: Ref<number>
  field: Ref<Field>
  text: Ref<string>
  problem: Ref<string | null>
  /** What the latest change did beside the cell itself. */
  note: Ref<string | null>
  /** The cell has something that has not been entered. */
  isTyping: ComputedRef<boolean>
  /** Counts the wishes to have the focus in the cell. */
  focusCalls: Ref<number>
  /** Returns false if what has been typed cannot stand. */
  commit(): boolean
  revert(): void
  goTo(place: number, field?: Field): void
  cycle(): void
  /** Changes the whole bill, and leaves the keys with the grid. */
  replace(lines: BillLine[]): void
  /** Changes nothing, and says why, unless the column can take all the texts. */
  fillDown(texts: string[]): void
  can(action: Action): boolean
  act(action: Action): void
}

/** The cell that is being edited, and what can be done from it. */
export function useGrid(): Grid {
  const editor = useDraft()
  const bills = useBills()
  const lines = computed(() => editor.draft.lines)
  const place = ref(0)
  const field = ref<Field>('track')
  const text = ref('')
  const problem = ref<string | null>(null)
  const note = ref<string | null>(null)
  const focusCalls = ref(0)
  const line = computed(() => lines.value[place.value])
  const standing = computed(() => (line.value ? textOf(line.value, field.value) : ''))
  const showsMore = ref(false)
  const fields = computed(() =>
    [...(showsMore.value ? MORE_FIELDS : FIELDS)].filter(
      (each) =>
        each !== 'wheelbaseM' || each === field.value || lines.value.some(({ wagon }) => wagon.wheelbaseM),
    ),
  )

  function revert(): void {
    place.value = Math.min(place.value, lines.value.length)
    text.value = standing.value
    problem.value = null
  }
  watch([lines, standing, place, field], revert, { immediate: true, flush: 'sync' })

  watch(lines, () => (note.value = null), { flush: 'sync' })

  /** Puts changed lines in the place of those from the cursor down. */
  function overwrite(...next: BillLine[]): void {
    const said = tracksAfter(lines.value.slice(place.value), next, bills.plan)
    splice(place.value, next.length, ...next)
    note.value = said
  }

  function splice(from: number, count: number, ...added: BillLine[]): void {
    editor.change({ lines: [...lines.value.slice(0, from), ...added, ...lines.value.slice(from + count)] })
  }

  function put(next: BillLine | string): boolean {
    if (typeof next === 'string') problem.value = `${next} ${t('undoPutsBack')}`
    else if (place.value >= MOST_WAGONS) problem.value = t('billIsFull', { most: MOST_WAGONS })
    else overwrite(next)
    return problem.value === null
  }

  function commit(): boolean {
    if (isChoice(field.value) || text.value === standing.value) return true
    return put(typed(line.value ?? blankLine(), field.value, text.value, bills.plan))
  }

  function goTo(to: number, toField = field.value): void {
    if (commit()) {
      showsMore.value &&= MORE_FIELDS.some((each) => each === toField)
      place.value = clamp(to, 0, lines.value.length)
      field.value = toField
    }
    focusCalls.value++
  }

  function turnColumns(): void {
    if (commit()) {
      field.value = 'id'
      showsMore.value = !showsMore.value
    }
    focusCalls.value++
  }

  function cycle(): void {
    if (isChoice(field.value)) put(cycled(line.value ?? blankLine(), field.value))
  }

  function replace(next: BillLine[]): void {
    editor.change({ lines: next })
    focusCalls.value++
  }

  function fillDown(pasted: string[]): void {
    // Blank cells past the end of the train are not wagons.
    const filledTo = pasted.map((each) => each.trim() !== '').lastIndexOf(true) + 1
    const texts = pasted.slice(0, Math.max(filledTo, lines.value.length - place.value))
    if (place.value + texts.length > MOST_WAGONS)
      return void (problem.value = t('billIsFull', { most: MOST_WAGONS }))
    const filled: BillLine[] = []
    for (const [index, value] of texts.entries()) {
      const old = lines.value[place.value + index] ?? blankLine()
      const next = leavesValue(field.value, value) ? old : typed(old, field.value, value, bills.plan)
      if (typeof next !== 'string') filled.push(next)
      else {
        const params = { row: index + 1, value: value.trim().slice(0, VALUE_SHOWN), cause: next }
        return void (problem.value = t('columnNotPasted', params))
      }
    }
    if (filled.length > 0) overwrite(...filled)
    const count = texts.filter((value) => leavesValue(field.value, value)).length
    if (count > 0) note.value = t('blanksLeft', { count })
  }

  const ahead = computed(() => lines.value[place.value - 1])
  const CAN: Record<Action, () => boolean> = {
    insert: () => lines.value.length < MOST_WAGONS,
    remove: () => line.value !== undefined,
    moveUp: () => line.value !== undefined && place.value > 0,
    moveDown: () => place.value < lines.value.length - 1,
    part: () => {
      const [before, own] = [ahead.value, line.value]
      return (
        own !== undefined &&
        before?.track === own.track &&
        !(mustStayTogether(before.wagon, own.wagon) && isCoupled(before, own))
      )
    },
    copyDown: () => place.value > 0,
    undo: () => editor.canUndo || text.value !== standing.value,
    redo: () => editor.canRedo,
  }
  const swap = (step: number): void => {
    const first = Math.min(place.value, place.value + step)
    splice(first, 2, at(lines.value, first + 1), at(lines.value, first))
    place.value += step
  }
  const DO: Record<Action, () => unknown> = {
    insert: () => splice(place.value, 0, blankLine()),
    remove: () => splice(place.value, 1),
    moveUp: () => swap(-1),
    moveDown: () => swap(1),
    part: () => line.value && put({ ...line.value, coupled: !isCoupled(ahead.value, line.value) }),
    copyDown: () =>
      ahead.value && put(copied(line.value ?? blankLine(), ahead.value, field.value, bills.plan)),
    undo: editor.undo,
    redo: editor.redo,
  }

  function act(action: Action): void {
    if (action === 'undo' && text.value !== standing.value) revert()
    else if (action === 'undo' && !editor.canUndo && editor.isUndoCutOff) note.value = t('undoCutOff')
    else if (commit() && CAN[action]()) DO[action]()
    focusCalls.value++
  }

  return {
    fields,
    showsMore,
    turnColumns,
    place,
    field,
    text,
    problem,
    note,
    isTyping: computed(() => text.value !== standing.value),
    focusCalls,
    commit,
    revert,
    goTo,
    cycle,
    replace,
    fillDown,
    can: (action) => CAN[action](),
    act,
  }
}
