<script setup lang="ts">
import { computed, ref } from 'vue'
import { CAUSES, MOST_NOTE_CHARS, type Cause } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'

const tower = useTower()
const { ask, problem, isBusy } = useAsking('giveReason')
const cause = ref<Cause>()
const text = ref('')
const newest = computed(() => tower.unexplained[0])

async function save(override: number): Promise<void> {
  if (!cause.value || !(await ask({ override, cause: cause.value, text: text.value }))) return
  cause.value = undefined
  text.value = ''
}
</script>

<template>
  <!-- To the right, where it does not cover the stop button. -->
  <DeskMenu
    class="asks-reason"
    side="right"
    :label="t('giveReason')"
    :title="t('giveReasonTip')"
    :count="tower.unexplained.length"
  >
    <form v-if="newest" @submit.prevent="save(newest.override)">
      <b>{{ t('reasonFor', { number: newest.number, point: newest.point }) }}</b>
      <p v-if="newest.query" class="query">{{ t('auditorAsks', { query: newest.query }) }}</p>
      <label v-for="each in CAUSES" :key="each" class="row">
        <input v-model="cause" type="radio" name="cause" :value="each" required />
        {{ words(`cause_${each}`) }}
      </label>
      <label class="field">
        {{ t('inYourWords') }}
        <input v-model="text" :maxlength="MOST_NOTE_CHARS" autocomplete="off" />
      </label>
      <ProblemText :text="problem" />
      <div class="row">
        <span v-if="tower.unexplained.length > 1" class="faint">{{
          t('moreWaiting', { count: tower.unexplained.length - 1 })
        }}</span>
        <button class="chief pushed-right" :disabled="isBusy">{{ t('saveReason') }}</button>
      </div>
    </form>
  </DeskMenu>
</template>

<style scoped>
form {
  display: grid;
  gap: 0.45rem;
  width: 16rem;
  font-size: 0.9rem;
}

b {
  font-size: 1rem;
  font-weight: 600;
}

.query {
  color: var(--amber);
  overflow-wrap: anywhere;
}
</style>

<style>
button.asks-reason {
  padding-block: 0.15rem;
  border-color: var(--amber);
}
</style>
