<script setup lang="ts">
import { ref } from 'vue'
import { HANDLINGS, type Handling } from '../../../shared/bill.ts'
import { decided } from '../../../shared/goods/decisions.ts'
import { useDraft } from '../../stores/draft.ts'
import { t } from '../../words.ts'

const { place, restriction } = defineProps<{ place: number; restriction: string }>()
const editor = useDraft()
/** Nothing is chosen beforehand, so that no restriction is settled by a stray click. */
const chosen = ref<Handling | null>(null)

/** Saved at once, so that the log has the decision under the name of whoever is signed on now. */
function decide(): void {
  const handling = chosen.value
  if (!handling) return
  chosen.value = null
  const lines = editor.draft.lines.map((line, each) =>
    each === place ? { ...line, wagon: decided(line.wagon, restriction, handling) } : line,
  )
  editor.change({ lines })
  void editor.save()
}
</script>

<template>
  <form class="row" @submit.prevent="decide">
    <select v-model="chosen" :aria-label="t('whatRestrictionMeans', { restriction })">
      <option :value="null" disabled>{{ t('chooseHandling') }}</option>
      <option v-for="handling in HANDLINGS" :key="handling" :value="handling">
        {{ t(`choice_${handling}`) }}
      </option>
    </select>
    <button :disabled="chosen === null">{{ t('decide') }}</button>
  </form>
</template>

<style scoped>
select {
  flex: 1;
  min-width: 0;
}
</style>
