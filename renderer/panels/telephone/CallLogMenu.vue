<script setup lang="ts">
import { ref } from 'vue'
import { MOST_SPOKEN_CHARS } from '../../../shared/commands.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { t } from '../../words.ts'
import CallLog from './CallLog.vue'

const tower = useLiveTower()
const text = ref('')

async function addNote(): Promise<void> {
  if ((await tower.order({ type: 'note', text: text.value }))?.accepted) text.value = ''
}
</script>

<template>
  <DeskMenu is-above-panel :label="t('callLog')" :title="t('callLogTip')">
    <form class="row" @submit.prevent="addNote">
      <input
        v-model="text"
        :maxlength="MOST_SPOKEN_CHARS"
        :aria-label="t('ownNote')"
        :placeholder="t('ownNote')"
        autocomplete="off"
      />
      <button class="chief" :disabled="text.trim() === ''">{{ t('addNote') }}</button>
    </form>
    <CallLog class="lines" />
  </DeskMenu>
</template>

<style scoped>
input {
  flex: 1;
}

.lines {
  width: 32rem;
}
</style>
