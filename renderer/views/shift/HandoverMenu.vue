<script setup lang="ts">
import type { HandoverList } from '../../../shared/handover.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { t, words } from '../../words.ts'
import HandoverItems from './HandoverItems.vue'

defineProps<{ list: HandoverList }>()
const { send } = useDesk()
</script>

<template>
  <DeskMenu class="unread-handover" :label="words('handover')" side="bottom" :title="t('unreadHandoverTip')">
    <HandoverItems class="list" :list />
    <button class="chief" @click="send({ type: 'acknowledgeHandover' })">
      {{ t('acknowledgeHandover') }}
    </button>
  </DeskMenu>
</template>

<style scoped>
.list {
  width: 30rem;
  max-height: 32rem;
  font-size: 0.9rem;
}

.chief {
  height: 2rem;
}
</style>

<style>
button.unread-handover {
  border-color: var(--amber);
  color: var(--amber);
}
</style>
