<script setup lang="ts">
import { computed } from 'vue'
import type { Job } from '../../../shared/commands.ts'
import { isAtHump } from '../../../shared/indications.ts'
import { spoken } from '../../../shared/telephone.ts'
import { useSound } from '../../stores/sound.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { inWords, t, words } from '../../words.ts'
import CallLog from './CallLog.vue'
import CallLogMenu from './CallLogMenu.vue'
import CrewMenu from './CrewMenu.vue'
import DialMenu from './DialMenu.vue'
import HeardLine from './HeardLine.vue'
import LoudspeakerMenu from './LoudspeakerMenu.vue'
import PostKeys from './PostKeys.vue'

const { shown } = useDesk()
const sound = useSound()
/** The people at the far end are part of the simulation. */
const { simulated } = shown.shift
const yardState = computed(() => (isAtHump(shown) && simulated ? shown.yardState : null))

const isInCall = computed(() =>
  shown.telephone?.lines.some(({ state }) => state === 'talking' || state === 'calling'),
)

/** During a call, the card above shows what is said. */
const latest = computed(() => {
  const line = (shown.telephone?.heard ?? [])
    .filter(
      ({ by, message }) =>
        by !== 'desk' || ['callUnanswered', 'callMissed', 'nobodyInEarshot'].includes(message.code),
    )
    .at(-1)
  return isInCall.value && line?.message.code !== 'heardDestination' ? undefined : line
})

function nameOf(job: Job): string {
  if ('track' in job) return t(`doing_${job.kind}`, { track: job.track })
  const cut = yardState.value?.mishaps.find((mishap) => mishap.cut === job.cut)?.number ?? ''
  return t(`doing_${job.kind}`, { cut })
}
</script>

<template>
  <section
    class="plate"
    :class="{ 'at-hump': yardState, 'in-call': yardState && isInCall }"
    :aria-label="t('telephonePanel')"
  >
    <header class="row">
      <h2 :title="t('telephonePanelTip')">{{ t('telephonePanel') }}</h2>
      <DeskLamp v-if="shown.telephone?.siren" class="siren" state="flashing" colour="red" role="status">{{
        words('party_siren')
      }}</DeskLamp>
      <button
        class="row pushed-right"
        :aria-pressed="sound.isOn"
        :title="t('soundTip')"
        @click="sound.toggle"
      >
        <DeskLamp :state="sound.isOn ? 'steady' : 'dark'" colour="green" />{{ t('sound') }}
      </button>
    </header>
    <PostKeys v-if="simulated" />
    <div class="menus">
      <template v-if="yardState">
        <DialMenu />
        <LoudspeakerMenu />
      </template>
      <CallLogMenu />
      <CrewMenu v-if="yardState" />
    </div>
    <ul v-scroll-stop :aria-label="t('jobs')" aria-live="polite">
      <li v-if="latest && yardState"><HeardLine :line="latest" /></li>
      <li v-for="({ job, remainingS }, index) in yardState?.jobs" :key="index" class="row faint">
        {{ nameOf(job) }}
        <span class="pushed-right" aria-hidden="true">{{ t('secondsLeft', { seconds: remainingS }) }}</span>
      </li>
      <li
        v-for="(errand, index) in shown.telephone?.errands"
        :key="`errand ${index}`"
        class="faint cut-short"
      >
        {{ t('inHand', { post: words(`party_${errand.post}`), what: inWords(spoken(errand)) }) }}
      </li>
      <!-- A station's panel has the room for all that has been said. -->
      <li v-if="!yardState && shown.telephone?.heard.length" aria-live="off"><CallLog class="said" /></li>
      <li v-if="!shown.telephone?.heard.length && !yardState?.jobs.length" class="faint">
        {{ t(simulated ? 'pressToRing' : 'noteCalls') }}
      </li>
    </ul>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: 0.2rem;
  padding: 0.2rem 0.5rem 0.35rem;
}

/* The keys stand lowest, so that they stay in place when the list gives its room to a call's card. */
.at-hump > :is(.keys, .menus) {
  order: 1;
}

.in-call ul {
  flex: none;
  max-height: 1.4rem;
}

.in-call ul:not(:has(li)) {
  display: none;
}

header button,
.siren {
  padding: 0 0.4rem;
  border-radius: 0.2rem;
  font-size: 0.7rem;
}

.menus {
  display: flex;
  gap: 0.15rem;
}

.menus > :deep(button) {
  flex: auto;
  padding: 0 0.2rem;
  font-size: 0.78rem;
  white-space: nowrap;
}

ul .said {
  max-height: none;
}

ul {
  flex: 1 1 0;
  padding: 0.2rem 0.35rem;
  overflow-y: auto;
  border-radius: 0.15rem;
  background: var(--key);
  font-size: 0.8rem;
}
</style>
