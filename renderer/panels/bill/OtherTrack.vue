<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { boundFor, type BillRow } from '../../../shared/indications.ts'
import { sum } from '../../../shared/numbers.ts'
import { cutsToHump, SPARE_M } from '../../../shared/hump/room.ts'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'

const { cuts } = defineProps<{ cuts: BillRow[] }>()
const { shown, send } = useTower()
const chosen = ref<number | null>(null)
const id = useId()

/** The tracks that have room for these cuts, besides their own, and that they may roll into. */
const withRoom = computed(() => {
  const coming = cutsToHump(shown)
  const neededM = SPARE_M + sum(cuts, ({ lengthM }) => lengthM)
  return shown.yardState.tracks.filter(
    ({ number, freeM }) =>
      !shown.cover?.tracks.includes(number) &&
      freeM - sum(coming, (cut) => (boundFor(cut) === number ? cut.lengthM : 0)) >= neededM,
  )
})

function reroute(): void {
  if (chosen.value !== null)
    void send({ type: 'reroute', cuts: cuts.map((cut) => cut.id), track: chosen.value })
}
</script>

<template>
  <form v-if="cuts.length > 0 && withRoom.length > 0" @submit.prevent="reroute">
    <label :for="id">{{
      t('otherTrackFor', { count: cuts.length, cuts: cuts.map(({ number }) => number).join(', ') })
    }}</label>
    <select :id v-model="chosen">
      <option :value="null" disabled>{{ t('chooseTrack') }}</option>
      <option v-for="{ number, freeM } in withRoom" :key="number" :value="number">
        {{ t('trackWithRoom', { track: number, free: freeM }) }}
      </option>
    </select>
    <button :disabled="chosen === null">{{ t('reroute') }}</button>
  </form>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0.3rem;
}

label {
  grid-column: 1 / -1;
}
</style>
