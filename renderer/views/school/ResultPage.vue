<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import type { Instant } from '../../../shared/training/course.ts'
import type { SchoolAttempt } from '../../../shared/training/results.ts'
import { useAsking } from '../../stores/asking.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { inLanguage, t } from '../../words.ts'
import ClassPlayback from '../class/ClassPlayback.vue'
import DebriefItems from '../training/DebriefItems.vue'
import VerdictTag from '../training/VerdictTag.vue'

/** One trainee's attempts at one exercise. */
const { first } = defineProps<{ attempts: SchoolAttempt[]; first: SchoolAttempt }>()
defineEmits<{ leave: [] }>()
const { ask, result: debrief, problem } = useAsking('openResult')
const seal = ref(first.seal)
const playing = shallowRef<Instant | null>(null)
watch(seal, () => ask({ seal: seal.value }), { immediate: true })
</script>

<template>
  <ClassPlayback
    v-if="playing && debrief"
    :seat="debrief.seat ?? null"
    :shift="playing.shift"
    :from="playing"
    :back-label="t('backToDebrief')"
    @leave="playing = null"
  />
  <div v-else class="result">
    <section class="plate sheet" :aria-label="t('attemptsOf')">
      <button @click="$emit('leave')">‹ {{ t('backToResults') }}</button>
      <h2>{{ t('attemptsOf') }}</h2>
      <ol class="scrolls">
        <li v-for="attempt in attempts" :key="attempt.seal">
          <button class="line-item row" :aria-current="attempt.seal === seal" @click="seal = attempt.seal">
            <time class="digits">{{ dayAndHour(attempt.time) }}</time>
            <VerdictTag class="pushed-right" :attempt />
          </button>
        </li>
      </ol>
    </section>
    <section class="plate sheet" :aria-label="t('debrief')">
      <ProblemText :text="problem" />
      <template v-if="debrief">
        <div class="row">
          <b class="cut-short">{{ debrief.trainee }} · {{ inLanguage(debrief.title) }}</b>
          <VerdictTag :attempt="debrief" />
        </div>
        <p v-if="debrief.source" class="faint">{{ t('broughtFromFile', { file: debrief.source }) }}</p>
        <DebriefItems :debrief :has-playback="debrief.seat !== undefined" @play="playing = $event" />
      </template>
    </section>
  </div>
</template>

<style scoped>
.result {
  display: grid;
  grid-template: minmax(0, 1fr) / 24rem minmax(0, 1fr);
  gap: 0.25rem;
  font-size: 0.95rem;
}

b {
  font-size: 1.3rem;
  font-weight: 600;
}
</style>
