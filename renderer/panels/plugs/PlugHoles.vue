<script setup lang="ts">
import { computed, ref } from 'vue'
import { at } from '../../../shared/at.ts'
import { clamp } from '../../../shared/numbers.ts'
import { MANY_TRACKS } from '../../../shared/yard/schema.ts'
import { useTower } from '../../stores/tower.ts'
import { language, t } from '../../words.ts'

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

const { shown, sendInTurn } = useTower()
const tracks = shown.yard.tracks.map(({ number }) => number).sort((a, b) => a - b)
/** The one hole that Tab comes to. The arrows go on from it. */
const focused = ref({ row: 1, track: at(tracks, 0) })
const rows = computed(() =>
  shown.setup.magazines.map((fresh, index) => {
    const row = index + 1
    const [, hintedRow, hintedTrack] = /^plug:(\d+):(\d+)$/.exec(shown.hint.control ?? '') ?? []
    return {
      row,
      fresh,
      spent: shown.spentPlugs?.[index] ?? null,
      isSelected: row === shown.setup.releaseAt,
      hinted: Number(hintedRow) === row ? Number(hintedTrack) : null,
      focused: focused.value.row === row ? focused.value.track : null,
    }
  }),
)

function press(row: number, track: number): void {
  focused.value = { row, track }
  sendInTurn(() => ({ type: 'plug', row, track: shown.setup.magazines[row - 1] === track ? null : track }))
}

function move(event: KeyboardEvent): void {
  const [down, across] = MOVES[event.key] ?? []
  if (down === undefined || across === undefined || !(event.currentTarget instanceof Element)) return
  event.preventDefault()
  const row = clamp(focused.value.row + down, 1, rows.value.length)
  const column = clamp(tracks.indexOf(focused.value.track) + across, 0, tracks.length - 1)
  focused.value = { row, track: at(tracks, column) }
  event.currentTarget.querySelectorAll('button')[(row - 1) * tracks.length + column]?.focus()
}
</script>

<template>
  <div
    class="holes"
    :class="{ crowded: tracks.length > MANY_TRACKS }"
    role="group"
    :aria-label="t('plugBoard')"
    :style="{ '--tracks': tracks.length }"
    @keydown="move"
  >
    <div class="line" aria-hidden="true">
      <span />
      <b v-for="track in tracks" :key="track">{{ track }}</b>
    </div>
    <!-- Six hundred holes are too many to look through at every update. -->
    <div
      v-for="each in rows"
      :key="each.row"
      v-memo="[language, ...Object.values(each)]"
      class="line"
      :class="{ fifth: each.row % 5 === 0 }"
    >
      <b
        class="number"
        :class="{ lit: each.isSelected }"
        :role="each.isSelected ? 'img' : undefined"
        :aria-label="each.isSelected ? t('selectorRow', { row: each.row }) : undefined"
        >{{ each.row }}</b
      >
      <button
        v-for="track in tracks"
        :key="track"
        :class="{ spent: track === each.spent, hinted: track === each.hinted }"
        :tabindex="track === each.focused ? 0 : -1"
        :aria-pressed="track === each.fresh"
        :aria-label="t('plugHole', { row: each.row, track })"
        :aria-description="track === each.spent ? t('plugSpent') : undefined"
        :title="t('plugHole', { row: each.row, track })"
        @click="press(each.row, track)"
      >
        {{ track === (each.fresh ?? each.spent) ? track : '' }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.holes {
  display: grid;
  grid-auto-rows: minmax(0, 1fr);
  contain: strict;
}

.line {
  display: grid;
  grid-template: minmax(0, 1fr) / 1.5rem repeat(var(--tracks), minmax(0, 1fr));
  font-size: 0.7rem;
  line-height: 0;
}

.crowded {
  grid-template-rows: 1.5rem;
}

.crowded .line {
  letter-spacing: -0.08em;
}

.crowded .line:first-child b {
  padding-bottom: 0.7rem;
}

.crowded .line:first-child b:nth-of-type(even) {
  padding: 0.7rem 0 0;
}

.fifth {
  box-shadow: 0 1px #ffffff30;
}

.line:has(button:hover) {
  background: #ffffff18;
}

b {
  display: grid;
  place-content: center;
  color: var(--faint);
  font-weight: 600;
}

.lit {
  border-radius: 0.15rem;
  background: var(--white);
  color: var(--ink);
}

/* Six hundred holes have no room to be as large as a finger. A track can be typed instead. */
button {
  min-height: 0;
  padding: 0;
  /* A plug's number is taller than its row, and would take clicks from the next. */
  overflow: clip;
  border: none;
  border-radius: 0.4rem;
  background: radial-gradient(circle, var(--glass) 0.17rem, #8d958c 0.2rem, transparent 0.26rem);
  box-shadow: none;
  font-weight: 600;
}

button:nth-of-type(4n) {
  box-shadow: 1px 0 #ffffff1a;
  border-radius: 0;
}

button:is([aria-pressed='true'], .spent) {
  border-radius: 0.4rem;
  background: var(--amber);
  color: var(--ink);
}

button.spent {
  background: var(--key);
  color: var(--faint);
}
</style>
