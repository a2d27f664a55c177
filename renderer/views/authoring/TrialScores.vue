<script setup lang="ts">
import { computed } from 'vue'
import { elapsed } from '../../../shared/audit/times.ts'
import type { Trial } from '../../../shared/training/draft.ts'
import { inLanguage, t } from '../../words.ts'
import VerdictTag from '../training/VerdictTag.vue'

/** A person needs longer than the model, which presses at once. */
const PAR_SHARE = 1.5

const { trial } = defineProps<{ trial: Trial; par: number | null }>()
defineEmits<{ par: [minutes: number] }>()
const fairPar = computed(() => Math.min(240, Math.ceil((trial.model.seconds * PAR_SHARE) / 60)))
</script>

<template>
  <div class="scores" role="status">
    <p class="row"><b>{{ t('trialModel') }}</b> <VerdictTag class="pushed-right" :attempt="trial.model" /></p>
    <p class="faint">{{ t('trialRuns', { count: trial.model.runs, time: elapsed(trial.model.seconds) }) }}</p>
    <p v-if="!trial.model.passed" class="problem">
      {{ t('trialModelFails') }} {{ trial.model.ending === 'timeUp' ? t('trialTimeUp') : '' }}
    </p>
    <p v-for="item in trial.model.items.filter(({ advice }) => advice)" :key="item.id">
      <span class="digits">{{ item.points }}/{{ item.most }}</span> {{ inLanguage(item.title) }}
    </p>
    <p class="row"><b>{{ t('trialIdle') }}</b> <VerdictTag class="pushed-right" :attempt="trial.idle" /></p>
    <p v-if="trial.idle.passed" class="problem">{{ t('trialIdlePasses') }}</p>
    <p v-for="place in trial.unmet" :key="place" class="problem">
      {{ t('trialUnmet', { number: place + 1 }) }}
    </p>
  </div>
  <button v-if="trial.model.passed && par === null" type="button" @click="$emit('par', fairPar)">
    {{ t('usePar', { minutes: fairPar }) }}
  </button>
  <details>
    <summary>{{ t('showFile') }}</summary>
    <pre class="digits scrolls" tabindex="0">{{ trial.source }}</pre>
  </details>
</template>

<style scoped>
.scores {
  display: grid;
  gap: 0.4rem;
}

b {
  font-weight: 600;
}

pre {
  max-height: 18rem;
  font-size: 0.75rem;
}
</style>
