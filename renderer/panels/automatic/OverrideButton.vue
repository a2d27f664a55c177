<script setup lang="ts">
import { useDesk } from '../../stores/tower.ts'
import CounterWheels from '../../ui/instruments/CounterWheels.vue'
import { useHinted } from '../../ui/hinted.ts'
import ReasonMenu from '../../views/shift/ReasonMenu.vue'
import { t } from '../../words.ts'

defineProps<{ isLow?: boolean }>()
const tower = useDesk()
const { shown, send } = tower
const hinted = useHinted()
</script>

<template>
  <div data-panel class="labelled override" :class="{ low: isLow }">
    <h3>{{ t('override') }}</h3>
    <div class="row">
      <button
        :class="hinted('override')"
        :aria-label="t('overrideButton')"
        :aria-pressed="shown.override.down"
        :title="t('overrideTip')"
        @click="send({ type: 'setOverride', down: !shown.override.down })"
      >
        17
      </button>
      <CounterWheels :label="t('counter')" :title="t('counterTip')" :reading="shown.override.counter" />
    </div>
    <!-- To the right, where it does not cover the stop button. -->
    <ReasonMenu
      v-if="tower.unexplained.length > 0 && !shown.override.down"
      class="asks-reason"
      :class="hinted('reason')"
      side="right"
      :label="t(tower.unexplained[0]?.query ? 'answerQuery' : 'giveReason')"
      :count="tower.unexplained.length"
      :overrides="tower.unexplained"
    />
    <p v-else :class="{ down: shown.override.down }">
      {{ t(shown.override.down ? 'overrideDown' : 'overrideCounts') }}
    </p>
  </div>
</template>

<style scoped>
.override {
  width: 9rem;
  padding-left: 0.7rem;
  border-left: 1px solid var(--key);
}

.low > .row {
  order: 1;
}

/* In a low row, what calls for action takes the heading's place. */
.low > p:not(.down),
.low:has(.down, .asks-reason) > h3 {
  display: none;
}

button {
  width: 2.6rem;
  height: 2.6rem;
  padding: 0;
  border: 0.2rem solid #a08a45;
  border-radius: 50%;
  font-size: 1rem;
  font-weight: 600;
}

button[aria-pressed='true'] {
  background: var(--amber);
  box-shadow: inset 0 0.15rem 0.3rem #000000aa;
  color: var(--ink);
}

p {
  color: var(--faint);
  font-size: 0.75rem;
}

.down {
  color: var(--amber);
}
.override :deep(.asks-reason) {
  padding-block: 0.15rem;
  border-color: var(--amber);
}
</style>
