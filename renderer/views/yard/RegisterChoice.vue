<script setup lang="ts">
import { computed } from 'vue'
import type { RegisterChoice } from '../../stores/register.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { t, words } from '../../words.ts'
import { useShownRegister } from './shown-register.ts'

const choice = defineModel<RegisterChoice | null>({ required: true })
const { which, picture } = useShownRegister()

const shown = computed((): RegisterChoice =>
  which.value.kind === 'training'
    ? 'training'
    : (which.value.isSimulated ?? picture.value?.isSimulated) === false
      ? 'linked'
      : 'duty',
)
const positions = computed(() => {
  const hasLinked = picture.value?.hasLinked === true || shown.value === 'linked'
  const all: RegisterChoice[] = hasLinked ? ['linked', 'duty', 'training'] : ['duty', 'training']
  return all.map((value) => ({
    value,
    text:
      value === 'linked' || (value === 'duty' && hasLinked) ? t(`register_${value}`) : words(`kind_${value}`),
    tip: t(`registerTip_${value}`),
  }))
})
</script>

<template>
  <PositionSwitch :label="t('whichRegister')" :positions :value="shown" @turn="choice = $event" />
</template>
