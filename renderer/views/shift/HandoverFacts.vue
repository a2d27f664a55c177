<script setup lang="ts">
import type { HandoverList } from '../../../shared/handover.ts'
import type { Message } from '../../../shared/message.ts'
import CounterWheels from '../../ui/instruments/CounterWheels.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { inWords, t, words } from '../../words.ts'
import HandoverItems from './HandoverItems.vue'

defineProps<{ counter: number; list?: HandoverList; changes?: Message[] }>()
</script>

<template>
  <div class="labelled">
    <h3>{{ words('overrideCounter') }}</h3>
    <CounterWheels class="wheels" :label="words('overrideCounter')" :reading="counter" />
  </div>
  <HandoverItems v-if="list" class="list" :list />
  <div v-if="changes" class="labelled">
    <h3>{{ t('notAsLeft') }}</h3>
    <ul v-scroll-stop class="scrolls changes" :aria-label="t('notAsLeft')">
      <li v-for="(message, index) in changes" :key="index" class="wrong">{{ inWords(message) }}</li>
    </ul>
  </div>
</template>

<style scoped>
.wheels {
  --size: 1.7rem;
}

.list {
  max-height: max(12rem, 100vh - 21rem);
}

.changes {
  max-height: 22vh;
  padding: 0.3rem 0.5rem;
  border: 1px solid currentColor;
  font-size: 0.9em;
  line-height: 1.4;
}

.changes li + li {
  margin-top: 0.4rem;
}

.wrong {
  color: var(--amber);
}
</style>
