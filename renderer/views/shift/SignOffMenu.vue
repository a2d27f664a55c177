<script setup lang="ts">
import { outOfOrder } from '../../../shared/handover.ts'
import { isAtHump } from '../../../shared/indications.ts'
import { useAsking } from '../../stores/asking.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import HandoverFacts from './HandoverFacts.vue'

const tower = useDesk()
const { shown } = tower
const { ask, problem, isBusy } = useAsking('signOff')
</script>

<template>
  <DeskMenu
    class="shift-button cut-short"
    :label="t('shift', { id: shown.shift.id, operator: shown.shift.operator })"
    side="bottom"
    :title="t('shiftTip')"
  >
    <div class="sign-off">
      <HandoverFacts :counter="shown.override.counter" :out-of-order="outOfOrder(shown)" />
      <p v-if="tower.unexplained.length > 0" class="waits">
        {{ t('stillUnexplained', { count: tower.unexplained.length }) }}
      </p>
      <p class="faint">{{ t(isAtHump(shown) ? 'signOffNote' : 'signOffAtStation') }}</p>
      <ProblemText :text="problem" />
      <button class="chief" :disabled="isBusy" @click="ask({})">{{ t('signOff') }}</button>
    </div>
  </DeskMenu>
</template>

<style scoped>
.sign-off {
  display: grid;
  gap: 0.7rem;
  min-width: 100%;
  width: 21rem;
  font-size: 0.9rem;
  line-height: 1.3;
}

.waits {
  color: var(--amber);
}

button {
  height: 2rem;
}
</style>

<style>
.shift-button {
  max-width: 14rem;
}
</style>
