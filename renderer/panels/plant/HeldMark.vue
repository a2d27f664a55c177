<script setup lang="ts">
import { computed } from 'vue'
import { useDesk } from '../../stores/tower.ts'
import { t } from '../../words.ts'
import { usePlant } from './use-plant.ts'

/** The signals that share one telephone. */
const { signals } = defineProps<{ signals: string[] }>()
const { shown } = useDesk()
const { listed } = usePlant()
const label = computed(() => {
  const held = listed.value.find(
    ({ hold }) =>
      hold && ['signal', 'road', 'departure', 'tripped'].includes(hold.kind) && signals.includes(hold.name),
  )
  return held?.hold && t('driverHeldAt', { train: held.train, name: held.hold.name })
})
const isRinging = computed(() =>
  shown.telephone?.lines.some(({ post, state }) => post === 'driver' && state === 'ringing'),
)
</script>

<template>
  <svg v-if="label" :class="{ flashing: isRinging }" viewBox="0 0 16 14" role="img" :aria-label="label">
    <title>{{ label }}</title>
    <path
      d="M0 3.5Q8-2 16 3.5V6h-4V4H4v2H0zM5.5 5h5l4 6v3h-13v-3zM8 7.5a2.2 2.2 0 1 0 .01 0z"
      fill-rule="evenodd"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 0.95rem;
  fill: var(--amber);
}

.flash-off .flashing {
  fill: var(--key);
}
</style>
