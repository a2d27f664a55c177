<script setup lang="ts">
import { computed } from 'vue'
import { handoverFacts } from '../../../shared/audit/describe.ts'
import type { HandoverList } from '../../../shared/handover.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t, words } from '../../words.ts'

const { list } = defineProps<{ list: HandoverList }>()
const facts = computed(() => handoverFacts(list, words))
/** The notes come first, and what is only to be known comes last. */
const isGrave = (label: string): boolean =>
  (['outOfOrder', 'tracks', 'goods', 'wagons'] as const).some(
    (section) => words(`handSection_${section}`) === label,
  )
</script>

<template>
  <div v-scroll-stop class="scrolls items" role="group" :aria-label="t('handedOver')">
    <section
      v-for="([label, lines], place) in facts"
      :key="place"
      :class="{ grave: isGrave(label), note: place < list.notes.length }"
    >
      <h3 class="cut-short">{{ label }}</h3>
      <ul :aria-label="label">
        <li v-for="(line, index) in lines" :key="index">{{ line }}</li>
      </ul>
    </section>
    <p v-if="facts.length === 0">{{ words('handNothing') }}</p>
  </div>
</template>

<style scoped>
.items {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 0.55rem;
  line-height: 1.3;
  overflow-wrap: anywhere;
  user-select: text;
}

.grave li {
  color: var(--amber);
}

.note li {
  color: var(--white);
}
</style>
