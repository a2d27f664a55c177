<script setup lang="ts">
import { useTower } from '../../stores/tower.ts'
import { hinted } from '../../ui/hinted.ts'
import { t } from '../../words.ts'

const COUNTER_DIGITS = 5

const { shown, send } = useTower()
</script>

<template>
  <div class="labelled override">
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
      <output :aria-label="t('counter')" :title="t('counterTip')">
        <span
          v-for="(digit, place) in String(shown.override.counter).padStart(COUNTER_DIGITS, '0')"
          :key="place"
          >{{ digit }}</span
        >
      </output>
    </div>
    <p :class="{ down: shown.override.down }">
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

output {
  display: flex;
  gap: 1px;
  padding: 0.15rem;
  border-radius: 0.15rem;
  background: #7d877c;
  font: 500 1rem var(--digits);
}

span {
  padding: 0.1rem 0.14rem;
  background: linear-gradient(#000, #333, #000);
}

p {
  color: var(--faint);
  font-size: 0.75rem;
}

.down {
  color: var(--amber);
}
</style>
