<script setup lang="ts">
import { computed } from 'vue'
import type { Fact } from '../../../../shared/audit/describe.ts'
import { reasonFor } from '../../../../shared/goods/describe.ts'
import { numberText } from '../../../../shared/register/describe.ts'
import { mustStay } from '../../../../shared/register/register.ts'
import FactList from '../../../ui/FactList.vue'
import { inWords, measure, t, words } from '../../../words.ts'
import { remarksOn, type Marked } from '../wagon-looks.ts'

const { shown, where } = defineProps<{ shown: Marked; where: string }>()

const facts = computed(() => {
  const { wagon } = shown
  const { destination, lengthM, weightT, axles, loaded, handling, ruling, outboundTrain, remark } = wagon
  const build = [
    measure(lengthM, 'm', 1),
    measure(weightT, 't', 1),
    t('axleCount', { count: axles }),
    t(loaded ? 'choice_loaded' : 'choice_empty'),
  ]
  const all: [string, string | false | null | undefined][] = [
    [t('wagonWhere'), where],
    [words('listDestination'), destination],
    [t('wagonBuild'), build.join(', ')],
    [
      t('field_handling'),
      handling !== 'normal' && (ruling ? inWords(reasonFor(ruling)) : t(`choice_${handling}`)),
    ],
    [
      t('field_outboundTrain'),
      outboundTrain && (mustStay(wagon) ? t('notBookedWhileHeld', { train: outboundTrain }) : outboundTrain),
    ],
    [t('field_remark'), remark],
  ]
  return all.filter((fact): fact is Fact => Boolean(fact[1]))
})
</script>

<template>
  <h2 class="cut-short number">{{ numberText(shown.wagon, words) }}</h2>
  <ul v-if="remarksOn(shown).length > 0" class="caution">
    <li v-for="text in remarksOn(shown)" :key="text">{{ text }}</li>
  </ul>
  <FactList :facts />
</template>

<style scoped>
h2.number {
  letter-spacing: 0;
  text-transform: none;
}
</style>
