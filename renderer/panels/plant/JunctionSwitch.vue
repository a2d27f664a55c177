<script setup lang="ts">
import { computed } from 'vue'
import { useDesk } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { useShownHint } from '../../ui/shown-hint.ts'
import { t } from '../../words.ts'

const { shown } = useDesk()
const views = useViews()
const hint = useShownHint()
const positions = computed(() =>
  [
    { value: 'hump', text: t('theHump') },
    { value: 'junction', text: shown.yard.plant?.name ?? '' },
  ].map((each) => ({ ...each, tip: t('junctionSwitchTip'), hinted: hint.value.behind === each.value })),
)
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
