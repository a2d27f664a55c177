<script setup lang="ts">
import { computed } from 'vue'
import type { Lamp } from '../../../shared/indications.ts'
import { useTower } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import TurnSwitch from '../../ui/instruments/TurnSwitch.vue'
import { t } from '../../words.ts'

const { group } = defineProps<{ group: string; lamp: Lamp }>()
const { shown, send } = useTower()
const hinted = useHinted()
/** Only a group that has a connection can be turned to the right. */
const place = shown.yard.connections?.findIndex((each) => each.group === group) ?? -1
const side = computed(() => shown.connections?.sides[place])
const controls = [`shunt:${group}`, `connection:${shown.yard.connections?.[place]?.id}`]
</script>

<template>
  <TurnSwitch
    :class="hinted(`group:${group}`)"
    :label="t('group', { group })"
    :text="group"
    :lamp
    turns="left"
    :is-turned-away="side?.isShut"
    :title="t('groupTip', { group })"
    @turn="send({ type: 'setGroup', group, position: $event ? 'hump' : 'off' })"
  />
  <button
    v-if="side"
    class="to-right"
    :class="{ hinted: controls.some((control) => hinted(control).hinted) }"
    :aria-label="t('groupToShunting', { group })"
    :aria-pressed="side.isShut"
    :title="`${t('groupToShunting', { group })}\n${t('groupToShuntingTip')}`"
    @click="send({ type: 'setGroup', group, position: side.isShut ? 'off' : 'shunt' })"
  >
    ›<small>{{ t('shuntWord') }}</small>
  </button>
</template>

<style scoped>
.to-right {
  flex: none;
  align-self: end;
  margin: 0 -0.2rem 0.2rem -0.15rem;
  padding: 0 0.15rem 0.15rem;
  font-weight: 600;
  line-height: 0.9;
}

small {
  display: block;
  font-size: 0.72rem;
}

.to-right[aria-pressed='true'] {
  background: var(--red);
  color: var(--ink);
}
</style>
