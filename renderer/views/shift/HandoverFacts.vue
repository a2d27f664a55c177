<script setup lang="ts">
import type { Message } from '../../../shared/message.ts'
import CounterWheels from '../../ui/CounterWheels.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { inWords, t, words } from '../../words.ts'

/** `outOfOrder` is null where there is no yard to hand over. */
defineProps<{ counter: number; outOfOrder: Message[] | null; changes?: Message[] }>()
</script>

<template>
  <div class="labelled">
    <h3>{{ words('overrideCounter') }}</h3>
    <CounterWheels class="wheels" :label="words('overrideCounter')" :reading="counter" />
  </div>
  <div v-if="outOfOrder" class="labelled">
    <h3>{{ words('outOfOrder') }}</h3>
    <ul v-scroll-stop class="scrolls" :aria-label="words('outOfOrder')">
      <li v-for="(message, index) in outOfOrder" :key="index" class="wrong">{{ inWords(message) }}</li>
      <li v-if="outOfOrder.length === 0">{{ words('nothing') }}</li>
    </ul>
  </div>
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

ul {
  max-height: 12rem;
  line-height: 1.4;
}

.changes {
  max-height: 34vh;
  padding: 0.3rem 0.5rem;
  border: 1px solid currentColor;
  font-size: 0.9em;
}

.changes li + li {
  margin-top: 0.4rem;
}

.wrong {
  color: var(--amber);
}
</style>
