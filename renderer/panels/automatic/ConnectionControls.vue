<script setup lang="ts">
import { computed } from 'vue'
import { at } from '../../../shared/at.ts'
import type { ConnectionIndications } from '../../../shared/hump/connections.ts'
import { isProceed } from '../../../shared/plant/indications.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { useTower } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import LampButton from '../../ui/instruments/LampButton.vue'
import SignalHead from '../../ui/instruments/SignalHead.vue'
import { t } from '../../words.ts'

const { connections, sides } = defineProps<{
  connections: NonNullable<Yard['connections']>
  sides: ConnectionIndications['sides']
}>()
const { send } = useTower()
const hinted = useHinted()
const rows = computed(() =>
  connections.map(({ id, group }, index) => ({ connection: id, group, ...at(sides, index) })),
)
</script>

<template>
  <div class="rows">
    <h3>{{ t('connections') }}</h3>
    <div
      v-for="{ connection, group, isShut, dwarfIn, dwarfOut, boxConsents, deskConsents } in rows"
      :key="connection"
      class="row"
      role="group"
      :aria-label="t('connectionNamed', { name: connection })"
    >
      <b :title="`${t('connectionNamed', { name: connection })}. ${t('connectionTip')}`">{{ connection }}</b>
      <!-- A connection of a whole group is shut off by that group's switch. -->
      <LampButton
        v-if="!group"
        :class="hinted(`connection:${connection}`)"
        :is-on="isShut"
        colour="red"
        :title="t('shutOffTip')"
        @click="send({ type: 'setConnection', connection, on: !isShut })"
        >{{ t('shutOff') }}</LampButton
      >
      <span
        class="row"
        role="img"
        :aria-label="`${t('boxConsentTip')}: ${t(boxConsents ? 'lamp_steady' : 'lamp_dark')}`"
        :title="t('boxConsentTip')"
      >
        <DeskLamp :state="boxConsents ? 'steady' : 'dark'" colour="white" /><i>{{ t('boxConsent') }}</i>
      </span>
      <button
        class="row"
        :class="hinted(`dwarf:${connection}`)"
        role="switch"
        :aria-checked="isProceed(dwarfIn)"
        :aria-description="t(`aspect_${dwarfIn}`)"
        :aria-label="t('dwarfInto')"
        :title="t('dwarfInTip')"
        @click="send({ type: 'setDwarf', connection, clear: !isProceed(dwarfIn) })"
      >
        <SignalHead is-dwarf :aspect="dwarfIn" /><i>{{ t('dwarfIn') }}</i>
      </button>
      <LampButton
        :class="hinted(`consent:${connection}`)"
        :is-on="deskConsents"
        colour="white"
        :title="t('deskConsentTip')"
        @click="send({ type: 'giveConsent', connection, on: !deskConsents })"
        ><i>{{ t('deskConsent') }}</i></LampButton
      >
      <span
        class="row"
        role="img"
        :aria-label="`${t('dwarfOutTip')}: ${t(`aspect_${dwarfOut}`)}`"
        :title="`${t('dwarfOutTip')}: ${t(`aspect_${dwarfOut}`)}`"
      >
        <SignalHead is-dwarf :aspect="dwarfOut" /><i>{{ t('dwarfOut') }}</i>
      </span>
    </div>
  </div>
</template>

<style scoped>
.rows {
  display: grid;
  gap: 0.08rem;
  font-size: 0.72rem;
  /* The heading's line reaches in under a point's switch. */
  pointer-events: none;
}

h3 {
  justify-self: end;
  margin-right: 2rem;
}

/* One word to a line. */
i {
  width: min-content;
  font-style: normal;
  line-height: 0.92;
  text-align: left;
}

.row {
  gap: 0.2rem;
  pointer-events: auto;
}

.row > .row {
  gap: 0.15rem;
}

b {
  margin-right: auto;
  background: var(--panel);
  font-size: 0.8rem;
  font-weight: 600;
}

button {
  padding: 0 0.25rem 0 0.15rem;
  outline-offset: 0;
}
</style>
