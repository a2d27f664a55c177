<script setup lang="ts">
import { computed } from 'vue'
import { useDesk } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import PositionSwitch from '../../ui/PositionSwitch.vue'
import { t } from '../../words.ts'

/** The controls that are only to be seen while one of the two panels is in front. */
const ON_HUMP = /^(point|retarder|track|bar|connection|dwarf|consent):/
const ON_JUNCTION = /^(lever|release|plantSignal|departure|gates|area|board|block):|^setDispatcher$/

const { shown } = useDesk()
const views = useViews()
const positions = computed(() => {
  const control = shown.hint.control ?? ''
  const tip = t('junctionSwitchTip')
  return [
    { value: 'hump', text: t('theHump'), tip, hinted: views.showsJunction && ON_HUMP.test(control) },
    {
      value: 'junction',
      text: shown.yard.plant?.name ?? '',
      tip,
      hinted: !views.showsJunction && ON_JUNCTION.test(control),
    },
  ]
})
</script>

<template>
  <PositionSwitch
    :label="t('panelInFront')"
    :positions
    :value="views.showsJunction ? 'junction' : 'hump'"
    aria-keyshortcuts="J"
    @turn="views.showsJunction = $event === 'junction'"
  />
</template>
