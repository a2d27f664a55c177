<script setup lang="ts">
import { computed } from 'vue'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { useHinted } from '../../ui/hinted.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t } from '../../words.ts'

const { shown, layout, send } = useTower()
const hinted = useHinted()
const keys = computed(() =>
  layout.points.map(({ id, index }) => ({ id, isOn: shown.points[index]?.local ?? false })),
)
</script>

<template>
  <DeskMenu
    :label="t('localKeys')"
    :title="t('localKeysTip')"
    :class="{ hinted: shown.hint.control?.startsWith('local:') }"
    :count="keys.filter(({ isOn }) => isOn).length"
  >
    <p>{{ t('localExplained') }}</p>
    <div v-arrows class="keys">
      <button
        v-for="{ id, isOn } in keys"
        :key="id"
        role="switch"
        :class="hinted(`local:${id}`)"
        :aria-checked="isOn"
        :aria-label="t('localKey', { point: id })"
        @click="send({ type: 'setLocal', point: id, on: !isOn })"
      >
        {{ id }}
      </button>
    </div>
  </DeskMenu>
</template>

<style scoped>
p {
  width: 22rem;
  line-height: 1.3;
}

.keys {
  display: grid;
  grid-template-columns: repeat(8, 1fr);
  gap: 0.25rem;
}

[aria-checked='true'] {
  background: var(--amber);
  color: var(--ink);
  font-weight: 600;
}
</style>
