<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import type { BillWagon } from '../../../shared/bill.ts'
import type { BillLine } from '../../../shared/bills/lines.ts'
import { goodsText } from '../../../shared/goods/describe.ts'
import { useBills } from '../../stores/bills.ts'
import { useDraft } from '../../stores/draft.ts'
import { useGoods } from '../../stores/goods.ts'
import { language, t, words, type Label } from '../../words.ts'
import { isChoice, isFigure, mostCharsIn, textOf, type Field } from './cells.ts'
import type { Action, Grid } from './use-grid.ts'

const PAGE = 15
const WIDTHS_REM: Partial<Record<Field, number>> = {
  id: 7.3,
  track: 2.7,
  lengthM: 3.8,
  weightT: 3.6,
  axles: 2.7,
  wheelbaseM: 4.4,
  loaded: 3.4,
  handling: 5,
  danger: 8.5,
  together: 4.1,
  goods: 9,
  brakedWeightT: 4.6,
  topSpeedKmh: 4.3,
  outboundTrain: 4.4,
  held: 4.6,
  defect: 4.6,
}
const TIPS: Partial<Record<Field, Label>> = { together: 'togetherTip', goods: 'otherMarksTip' }
const SHORTCUTS: Record<string, Action> = {
  Insert: 'insert',
  'Ctrl+Enter': 'insert',
  'Ctrl+Delete': 'remove',
  'Alt+ArrowUp': 'moveUp',
  'Alt+ArrowDown': 'moveDown',
  'Ctrl+k': 'part',
  'Ctrl+d': 'copyDown',
  'Ctrl+z': 'undo',
  'Ctrl+y': 'redo',
  'Ctrl+Z': 'redo',
}

const { grid } = defineProps<{ grid: Grid }>()
const { fields, place, field, text, problem, focusCalls, goTo } = grid
const editor = useDraft()
const bills = useBills()
const goods = useGoods()
const body = useTemplateRef('body')

const rows = computed(() => {
  const { lines } = editor.draft
  const marks = new Map<number, string>()
  for (const { places, blocks } of [...bills.concerns].reverse())
    for (const each of places) marks.set(each, blocks ? 'astray' : 'doubted')
  const cuts = goods.cuts.flatMap(({ wagons }, cut) =>
    wagons.map((_, index) => (index === 0 ? cut + 1 : null)),
  )
  const filled = lines.map((line, index) => ({
    line,
    ruled: goods.wagons[index],
    cut: cuts[index],
    mark: marks.get(index),
  }))
  return [...filled, { line: null, ruled: undefined, cut: null, mark: undefined }]
})

/** The wheelbase takes its room from the goods, or none would be left for the destination. */
function widthOf(column: Field): string | undefined {
  const givenUp = column === 'danger' && fields.value.includes('wheelbaseM') ? 3.7 : 0
  const rem = WIDTHS_REM[column]
  return rem === undefined ? undefined : `${rem - givenUp}rem`
}

/** A cell that is not being edited has the handling that the yard's rules give, and the marks from elsewhere too. */
function shownIn(line: BillLine, ruled: BillWagon | undefined, column: Field): string {
  if (column === 'danger' && line.wagon.goods && !grid.showsMore.value) return goodsText(line.wagon)
  return textOf(column === 'handling' && ruled ? { ...line, wagon: ruled } : line, column)
}

watch(focusCalls, async () => {
  // A new field gets its text only when it has been mounted.
  await nextTick()
  const control = body.value?.querySelector<HTMLElement>('input, button')
  control?.focus()
  if (control instanceof HTMLInputElement) control.select()
})

/** The cell so many steps on, through the ends of the lines. */
function along(steps: number): [number, Field] | undefined {
  const { length } = fields.value
  const index = place.value * length + fields.value.indexOf(field.value) + steps
  const to = fields.value[index % length]
  return to &&
    index < (rows.value.length + Number(text.value !== '' && place.value === rows.value.length - 1)) * length
    ? [Math.floor(index / length), to]
    : undefined
}

function targetOf(name: string, input: HTMLInputElement | null): [number, Field?] | undefined {
  const [from, to] = [input?.selectionStart ?? 0, input?.selectionEnd ?? Infinity]
  const moves: Record<string, [number, Field?] | undefined> = {
    ArrowUp: [place.value - 1],
    ArrowDown: [place.value + 1],
    Enter: [place.value + 1],
    PageUp: [place.value - PAGE],
    PageDown: [place.value + PAGE],
    'Ctrl+Home': [0],
    'Ctrl+End': [Infinity],
    Tab: along(1),
    'Shift+Tab': along(-1),
    ArrowLeft: from === 0 ? along(-1) : undefined,
    ArrowRight: to >= text.value.length ? along(1) : undefined,
  }
  return moves[name]
}

/** A click takes the whole cell, as in any other, unless its text is being changed and the click is to place the caret. */
function takeCell(event: MouseEvent): void {
  const { target } = event
  const hasCaret =
    target instanceof HTMLInputElement &&
    target === document.activeElement &&
    target.selectionStart === target.selectionEnd
  if (hasCaret || grid.isTyping.value || event.button !== 0) return
  event.preventDefault()
  goTo(place.value)
}

function press(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, shiftKey, target, isComposing } = event
  const input = target instanceof HTMLInputElement ? target : null
  const name = `${ctrlKey || metaKey ? 'Ctrl+' : altKey ? 'Alt+' : shiftKey ? 'Shift+' : ''}${key}`
  const [action, to] = [SHORTCUTS[name], targetOf(name, input)]
  if (isComposing) return
  if (action) grid.act(action)
  else if (to) goTo(...to)
  else if (key === 'F2') input?.setSelectionRange(text.value.length, text.value.length)
  else if (key === 'Escape') grid.revert()
  else return
  event.preventDefault()
}
</script>

<template>
  <div class="ledger">
    <table role="grid" :aria-label="words('listWagons')">
      <thead>
        <tr>
          <th class="figure narrow" scope="col">{{ t('field_place') }}</th>
          <th class="figure narrow" scope="col">{{ words('listCut') }}</th>
          <th
            v-for="each in fields"
            :key="each"
            scope="col"
            :class="{ figure: isFigure(each) }"
            :style="{ width: widthOf(each) }"
            :title="TIPS[each] && t(TIPS[each])"
          >
            {{ t(`field_${each}`) }}
          </th>
        </tr>
      </thead>
      <tbody ref="body" @keydown="press">
        <tr
          v-for="({ line, ruled, cut, mark }, index) in rows"
          :key="index"
          v-memo="[
            line,
            cut,
            mark,
            language,
            ruled?.handling,
            fields.join(),
            index === place && [field, text, problem].join(),
          ]"
          :class="{ parted: cut, active: index === place }"
        >
          <th scope="row" class="figure" :class="mark">{{ line ? index + 1 : '+' }}</th>
          <td class="figure">{{ cut }}</td>
          <td
            v-for="each in fields"
            :key="each"
            :class="[
              each,
              {
                figure: isFigure(each),
                strong: each === 'track' || each === 'handling',
                planned:
                  each === 'track'
                    ? line?.isByPlan
                    : each === 'handling' && ruled?.handling !== line?.wagon.handling,
              },
            ]"
            @mousedown.self.prevent="goTo(index, each)"
          >
            <template v-if="index !== place || each !== field">{{
              line && shownIn(line, ruled, each)
            }}</template>
            <button
              v-else-if="isChoice(each)"
              :aria-label="`${t('cellName', { column: t(`field_${each}`), place: index + 1 })}: ${text || t('choice_normal')}`"
              :title="t('choiceTip')"
              @click="grid.cycle"
            >
              {{ text || (each === 'handling' ? t('choice_normal') : '…') }}
            </button>
            <input
              v-else
              v-model="text"
              :aria-label="t('cellName', { column: t(`field_${each}`), place: index + 1 })"
              :aria-invalid="problem !== null"
              :maxlength="mostCharsIn(each)"
              autocomplete="off"
              spellcheck="false"
              @mousedown="takeCell"
              @blur="grid.commit"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
table {
  table-layout: fixed;
}

.narrow {
  width: 2.6rem;
}

.ledger tbody :is(th, td) {
  position: relative;
  border-top: 1px solid #00000012;
  border-bottom: 0;
}

.ledger tbody .parted :is(th, td) {
  border-top-color: #00000070;
}

.planned {
  font-style: italic;
  text-decoration: underline dotted;
}

.active {
  background: #e2e0cc;
}

tbody :is(input, button) {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  padding: 0 0.3rem;
  border: 0.1rem solid #6b7368;
  border-radius: 0;
  outline: none;
  background: var(--white);
  box-shadow: none;
  color: var(--ink);
  text-align: inherit;
}

tbody :is(input, button):focus {
  border-color: var(--ink);
  box-shadow: inset 0 0 0 0.05rem var(--ink);
}

tbody input[aria-invalid='true'] {
  background: #ffc9c2;
}
</style>
