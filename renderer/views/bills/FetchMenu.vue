<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import type { Message } from '../../../shared/message.ts'
import { useBills } from '../../stores/bills.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import NearestWagons from '../../ui/NearestWagons.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t } from '../../words.ts'

const { track } = defineProps<{ track: number; standing: number }>()
const bills = useBills()
const { order } = useLiveTower()
const views = useViews()
const billedFor = ref<number | null>(null)
const refusal = shallowRef<Message | null>(null)

async function send(wagons: number): Promise<void> {
  const cuts = billedFor.value === null ? undefined : [{ track: billedFor.value, wagons }]
  const answer = await order({ type: 'drawOut', track, wagons, cuts })
  if (answer?.accepted) views.chosen = 'desk'
  else refusal.value = answer?.reason ?? null
}
</script>

<template>
  <DeskMenu
    side="bottom"
    :label="t('fetchWithPusher')"
    :disabled="standing === 0"
    @update:open="refusal = null"
  >
    <div class="fetch">
      <p>{{ t('fetchExplained') }}</p>
      <label class="field">
        {{ t('billThemFor') }}
        <select v-model="billedFor">
          <option :value="null">{{ t('asLastBilled') }}</option>
          <option v-for="{ number, closed } in bills.tracks" :key="number" :value="number">
            {{ t(closed ? 'trackClosed' : 'track', { track: number }) }}
          </option>
        </select>
      </label>
      <NearestWagons :most="standing" :action="t('sendPusher')" @choose="send" />
      <ProblemText :text="refusal && inWords(refusal)" />
    </div>
  </DeskMenu>
</template>

<style scoped>
.fetch {
  display: grid;
  gap: 0.6rem;
  width: 20rem;
  line-height: 1.3;
}
</style>
