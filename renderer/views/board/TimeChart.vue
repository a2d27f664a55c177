<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Board } from '../../../shared/marshalling/office.ts'
import { timeOf } from '../../../shared/marshalling/timetable.ts'
import { useBoardView } from '../../stores/board.ts'
import { useTower } from '../../stores/tower.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t } from '../../words.ts'
import { barsOf, hoursOf, type Bar } from './chart-bars.ts'

const { board } = defineProps<{ board: Board }>()
const { shown } = useTower()
const view = useBoardView()
/** More hours than this are scrolled to. */
const HOURS_IN_SIGHT = 16
const hovered = ref<Bar | null>(null)

const bars = computed(() => barsOf(board))
const hours = computed(() => hoursOf(bars.value, board.nowMs))
const rows = computed(() => [
  'hump' as const,
  ...shown.yard.tracks
    .map(({ number }) => number)
    .filter((number) => board.closedTracks.includes(number) || bars.value.some(({ row }) => row === number)),
])
const share = (atMs: number): number => {
  const [first = 0, last = 1] = [hours.value[0], hours.value.at(-1)]
  return (100 * (atMs - first)) / (last - first)
}
const placed = ({ fromMs, toMs }: Bar): Record<string, string> => ({
  left: `${share(fromMs)}%`,
  width: `${share(toMs) - share(fromMs)}%`,
})
const told = ({ kind, params, fromMs, toMs }: Bar): string =>
  `${timeOf(fromMs)}–${timeOf(toMs)} ${t(`bar_${kind}`, params)}`
</script>

<template>
  <section class="plate chart" :aria-label="t('boardChart')">
    <header class="row">
      <h2>{{ t('boardChart') }}</h2>
      <span v-if="hovered" class="pushed-right cut-short">{{ told(hovered) }}</span>
      <span v-else class="row pushed-right faint legend">
        <template
          v-for="kind in ['hump', 'pullOut', 'waiting', 'forming', 'ready', 'late', 'closed'] as const"
          :key="kind"
        >
          <i :class="kind" />{{ t(`legend_${kind}`) }}
        </template>
      </span>
    </header>
    <div v-scroll-stop class="scrolls">
      <div
        class="sheet-of-time"
        role="img"
        :aria-label="t('boardChartTip')"
        :style="{ '--rows': rows.length, width: `${Math.max(100, (100 * hours.length) / HOURS_IN_SIGHT)}%` }"
      >
        <span class="name" />
        <div class="lane hours">
          <span v-for="atMs in hours.slice(0, -1)" :key="atMs" :style="{ left: `${share(atMs)}%` }">{{
            timeOf(atMs)
          }}</span>
        </div>
        <template v-for="row in rows" :key="row">
          <span class="name" :class="{ own: row === 'hump' }">{{
            row === 'hump' ? t('legendHumpRow') : row
          }}</span>
          <div
            class="lane"
            :class="{ closed: row !== 'hump' && board.closedTracks.includes(row) }"
            :style="{ backgroundSize: `${100 / (hours.length - 1)}% 100%` }"
          >
            <span
              v-for="(bar, index) in bars.filter((each) => each.row === row)"
              :key="index"
              class="bar"
              :class="[bar.kind, { past: bar.toMs <= board.nowMs, open: bar.run && bar.run === view.run }]"
              :style="placed(bar)"
              :data-label="bar.label"
              @pointerenter="hovered = bar"
              @pointerleave="hovered = null"
              @click="bar.run && (view.run = bar.run)"
            />
            <i class="now" :style="{ left: `${share(board.nowMs)}%` }" />
          </div>
        </template>
      </div>
    </div>
  </section>
</template>

<style scoped>
.chart {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.2rem;
  padding: 0.35rem 0.45rem;
  background: var(--sheet);
  font-size: 0.75rem;
}

.sheet-of-time {
  display: grid;
  grid-template: 0.95rem repeat(var(--rows), minmax(0.78rem, 1.6rem)) / 2.6rem 1fr;
  height: 100%;
  line-height: 1;
}

.name {
  position: sticky;
  left: 0;
  z-index: 2;
  display: grid;
  place-content: center end;
  padding-right: 0.35rem;
  background: var(--sheet);
}

.own {
  color: var(--white);
  font-weight: 600;
}

.lane {
  position: relative;
  background-image: linear-gradient(90deg, #ffffff1c 1px, transparent 0);
}

.closed {
  background-color: #8c241a66;
}

.hours {
  background: none;
}

.hours span {
  position: absolute;
  color: var(--faint);
}

.bar {
  position: absolute;
  inset-block: 1px 0;
  display: flex;
  align-items: center;
  min-width: 2px;
  overflow: hidden;
  box-shadow: inset -1px 0 var(--sheet);
  color: var(--ink);
  font-weight: 600;
  white-space: nowrap;
}

.bar::before {
  padding-left: 0.15rem;
  content: attr(data-label);
}

.legend i {
  width: 0.9rem;
  height: 0.6rem;
  margin: 0 -0.2rem 0 0.3rem;
}

.hump {
  background: #8fc4e8;
}

.pullOut {
  background: #d9b8f0;
}

.waiting {
  background: #6f7a70;
}

.forming {
  background: #b9c4a6;
}

.ready {
  background: #7fd69a;
}

.late {
  background: repeating-linear-gradient(120deg, #ff8f80 0 3px, #b8382a 0 5px);
}

.past {
  opacity: 0.55;
}

.open {
  outline: 1px solid var(--white);
}

.now {
  position: absolute;
  inset-block: 0;
  width: 1px;
  background: var(--amber);
}
</style>
