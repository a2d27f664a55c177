<script setup lang="ts">
import { ref } from 'vue'
import { ANNOUNCEMENTS, loudspeakerGroups } from '../../../shared/telephone.ts'
import { useTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t, words } from '../../words.ts'

const { shown, send } = useTower()
const hinted = useHinted()
const all = loudspeakerGroups(shown.yard)
const chosen = ref([...all])

function nameOf(group: string): string {
  return group === 'hump' || group === 'points'
    ? t(`speakers_${group}`)
    : t('group', { group: group.replace('tracks ', '') })
}
</script>

<template>
  <DeskMenu is-above-panel :class="hinted('siren')" :label="t('speakers')" :title="t('speakersTip')">
    <fieldset :aria-label="t('speakers')">
      <label class="row">
        <input
          type="checkbox"
          :checked="chosen.length === all.length"
          @change="chosen = chosen.length === all.length ? [] : [...all]"
        />
        {{ t('allSpeakers') }}
      </label>
      <label v-for="group in all" :key="group" class="row"
        ><input v-model="chosen" type="checkbox" :value="group" /> {{ nameOf(group) }}</label
      >
    </fieldset>
    <button
      v-for="announcement in ANNOUNCEMENTS"
      :key="announcement"
      :disabled="chosen.length === 0"
      @click="send({ type: 'announce', announcement, groups: [...chosen] })"
    >
      {{ words(`announce_${announcement}`) }}
    </button>
    <button class="chief" :title="t('sirenTip')" @click="send({ type: 'siren' })">
      {{ t('soundSiren') }}
    </button>
  </DeskMenu>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.35rem;
  padding: 0;
  border: 0;
}
</style>
