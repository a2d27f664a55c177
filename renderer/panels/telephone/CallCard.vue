<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { controlForSaying } from '../../../shared/controls.ts'
import { spoken, type TelephoneIndication } from '../../../shared/telephone.ts'
import { useDesk } from '../../stores/tower.ts'
import { useHinted, useRingInSight } from '../../ui/hinted.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { inWords, t, words } from '../../words.ts'
import HeardLine from './HeardLine.vue'
import OtherPhrase from './OtherPhrase.vue'

const { telephone } = defineProps<{ telephone: TelephoneIndication }>()
const { send } = useDesk()
const hinted = useHinted()

const call = computed(() => telephone.lines.find(({ state }) => state === 'talking' || state === 'calling'))
/** Since this call was answered. */
const said = computed(() => {
  const own = telephone.heard.filter(({ party }) => party === call.value?.post)
  const begun =
    own.filter(({ message }) => ['callAnswered', 'callMade'].includes(message.code)).at(-1)?.id ?? 0
  return own.filter(({ id, by }) => id > begun && by !== 'desk')
})
const list = useTemplateRef('list')
watchPostEffect(() => said.value.length > 0 && list.value?.scrollTo({ top: list.value.scrollHeight }))
useRingInSight('phrases')
</script>

<template>
  <section v-if="call" class="plate card" :aria-label="t('theCall')">
    <header class="row">
      <h2 class="cut-short">{{ words(`party_${call.post}`) }}</h2>
      <button
        class="pushed-right"
        :disabled="call.state !== 'talking'"
        :title="t('holdTip')"
        @click="send({ type: 'hold' })"
      >
        {{ t('hold') }}
      </button>
      <button :class="hinted('hangUp')" @click="send({ type: 'hangUp' })">{{ t('hangUp') }}</button>
    </header>
    <ol v-scroll-stop ref="list" class="scrolls" aria-live="polite" :aria-label="t('saidInCall')">
      <li v-for="line in said" :key="line.id"><HeardLine :line is-in-call /></li>
      <li v-if="said.length === 0" class="faint">
        {{ t(call.state === 'calling' ? 'ringingOut' : 'listening') }}
      </li>
    </ol>
    <div v-if="call.state === 'talking'" ref="phrases" class="scrolls phrases">
      <button
        v-for="offer in telephone.offers"
        :key="controlForSaying(offer)"
        class="phrase"
        :class="hinted(controlForSaying(offer))"
        @click="send({ type: 'say', phrase: offer.phrase, subject: offer.subject })"
      >
        {{ inWords(spoken(offer)) }}
      </button>
      <OtherPhrase :key="call.post" :post="call.post" />
    </div>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: 0 1 auto;
  flex-direction: column;
  min-height: 0;
  padding-block: 0.3rem;
}

.phrases {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.2rem;
  /* Room for a ring. */
  margin: -0.27rem;
  padding: 0.27rem;
  scroll-padding: 0.27rem;
}

header button {
  padding-block: 0.1rem;
  white-space: nowrap;
}

ol {
  display: grid;
  gap: 0.15rem;
  flex-shrink: 0;
  max-height: 3.8rem;
  padding: 0.3rem 0.4rem;
  border-radius: 0.15rem;
  background: var(--glass);
  font-size: 0.88rem;
}

.phrase {
  padding-block: 0.1rem;
  text-align: left;
}
</style>
