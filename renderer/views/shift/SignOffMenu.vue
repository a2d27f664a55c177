<script setup lang="ts">
import { ref, watch } from 'vue'
import { MOST_HANDOVER_CHARS } from '../../../shared/handover.ts'
import { isAtHump } from '../../../shared/indications.ts'
import { useAsking } from '../../stores/asking.ts'
import { useDesk } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import HandoverFacts from './HandoverFacts.vue'

const tower = useDesk()
const { shown } = tower
const { ask, problem, isBusy } = useAsking('signOff')
const handover = useAsking('handoverNow')
const isOpen = ref(false)
const views = useViews()

// The list is kept true while it is being read.
watch(
  () => isOpen.value && [shown.notices.at(-1)?.id, isAtHump(shown) && shown.register?.revision].join(),
  () => isOpen.value && handover.ask({}),
)
</script>

<template>
  <DeskMenu
    v-model:open="isOpen"
    class="shift-button cut-short"
    :label="t('shift', { id: shown.shift.id, operator: shown.shift.operator })"
    side="bottom"
    :title="t('shiftTip')"
  >
    <div class="sign-off">
      <HandoverFacts :counter="shown.override.counter" :list="handover.result.value" />
      <label class="field">
        {{ t('noteForNext') }}
        <textarea v-model="views.handoverNote" rows="3" :maxlength="MOST_HANDOVER_CHARS" />
      </label>
      <p v-if="tower.unexplained.length > 0" class="waits">
        {{ t('stillUnexplained', { count: tower.unexplained.length }) }}
      </p>
      <p class="faint">{{ t(isAtHump(shown) ? 'signOffNote' : 'signOffAtStation') }}</p>
      <ProblemText :text="problem" />
      <button class="chief" :disabled="isBusy" @click="ask({ note: views.handoverNote })">
        {{ t('signOff') }}
      </button>
    </div>
  </DeskMenu>
</template>

<style scoped>
.sign-off {
  display: grid;
  gap: 0.7rem;
  min-width: 100%;
  width: 28rem;
  font-size: 0.9rem;
  line-height: 1.3;
}

.waits {
  color: var(--amber);
}

textarea {
  resize: none;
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
