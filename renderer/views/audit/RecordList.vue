<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, useTemplateRef, watch, type ComponentPublicInstance } from 'vue'
import { at } from '../../../shared/at.ts'
import { entryName, entryText } from '../../../shared/audit/describe.ts'
import { elapsed, hourOf, whenRecorded } from '../../../shared/audit/times.ts'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import { useAudit } from '../../stores/audit.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t, words } from '../../words.ts'
import { colourOf } from './entry-colours.ts'
import { hasHumping, listedIn, type Listing } from './listings.ts'

const USUAL_ROW_PX = 26

const { report } = defineProps<{ report: ShiftReport }>()
const listing = defineModel<Listing>({ required: true })
const audit = useAudit()
const scroller = useTemplateRef('scroller')

const listings = computed(() =>
  (['incidents', hasHumping(report) ? 'cut' : 'train', 'call', 'command', 'all'] as const).map((value) => ({
    value,
    text: t(`show_${value}`),
    tip: t('showTip'),
  })),
)
const entries = computed(() => listedIn(report.timeline, listing.value))
const virtualizer = useVirtualizer(
  computed(() => ({
    count: entries.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => USUAL_ROW_PX,
    overscan: 6,
  })),
)
const rows = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .map(({ index, start }) => ({ index, start, entry: at(entries.value, index) })),
)

function measure(element: Element | ComponentPublicInstance | null): void {
  if (element instanceof Element) virtualizer.value.measureElement(element)
}

watch([listing, () => report.shift.id], () => scroller.value?.scrollTo(0, 0))
</script>

<template>
  <section class="plate sheet" :aria-label="t('records')">
    <header class="row">
      <h2>{{ t('records') }}</h2>
      <PositionSwitch
        class="pushed-right"
        :label="t('records')"
        :positions="listings"
        :value="listing"
        @turn="listing = $event"
      />
    </header>
    <p v-if="entries.length === 0" class="faint">{{ t('noRecords') }}</p>
    <div v-arrows ref="scroller" class="scrolls">
      <ol :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <li
          v-for="{ index, start, entry } in rows"
          :key="`${index} ${entry.record}`"
          :ref="measure"
          :data-index="index"
          :style="{ top: `${start}px` }"
        >
          <button
            class="line-item"
            :title="`${whenRecorded(entry, words)}\n${t('playbackTip')}`"
            @click="audit.play(entry)"
          >
            <time class="digits faint">{{ hourOf(entry.deskTime) }}</time>
            <span :style="{ color: colourOf(entry) }">{{ entryName(entry, words) }}</span>
            <span>{{ entryText(entry, words) }}</span>
            <span class="digits faint">{{ elapsed(entry.seconds) }}</span>
          </button>
        </li>
      </ol>
    </div>
  </section>
</template>

<style scoped>
.positions {
  height: 1.6rem;
}

.scrolls {
  flex: 1;
  margin: 0 -0.4rem;
}

ol {
  position: relative;
}

li {
  position: absolute;
  width: 100%;
  border-top: 1px solid var(--panel);
}

li button {
  display: grid;
  grid-template-columns: max-content 5.2rem minmax(0, 1fr) max-content;
  align-items: baseline;
  gap: 0.5rem;
  padding: 0.15rem 0.4rem;
  overflow-wrap: anywhere;
}
</style>
