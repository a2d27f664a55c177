<script setup lang="ts">
import { computed, inject } from 'vue'
import { at } from '../../../shared/at.ts'
import type { LinkIndication } from '../../../shared/link/field-link.ts'
import { converted } from '../../../shared/language/units.ts'
import { stopLineM } from '../../../shared/yard/layout.ts'
import { role } from '../../link.ts'
import { RECORDED_DESK, useTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import LinkState from '../../ui/LinkState.vue'
import { inWords, measure, t, units } from '../../words.ts'

const { link } = defineProps<{ link: LinkIndication }>()
const { shown, layout } = useTower()
const views = useViews()
const canCommission = role === 'desk' && inject(RECORDED_DESK, null) === null

const tracks = computed(() =>
  layout.tracks.map((track) => {
    const { freeM } = at(shown.yardState.tracks, track.index)
    const isKnown = link.state !== 'down'
    return {
      number: track.number,
      free: isKnown ? converted(freeM, 'm', units.value).value : '?',
      full: isKnown ? `${100 * Math.max(0, 1 - freeM / (stopLineM(track) - track.headM))}%` : '0',
      label: `${t('track', { track: track.number })}: ${isKnown ? measure(freeM, 'm') : t('unknownLength')}`,
    }
  }),
)
</script>

<template>
  <section class="plate" :class="link.state" :aria-label="t('fieldLink')">
    <div class="parts">
      <div class="labelled state">
        <header class="row">
          <h2 :title="t('fieldLinkTip')">{{ t('fieldLink') }}</h2>
          <button
            v-if="canCommission"
            class="pushed-right"
            :title="t('commissioningTip')"
            @click="views.chosen = 'commissioning'"
          >
            {{ t('commissioning') }}
          </button>
        </header>
        <LinkState :link />
        <p v-if="link.cause" class="problem" :title="inWords(link.cause)">{{ inWords(link.cause) }}</p>
        <b v-if="link.tested" class="problem cut-short">{{ t('outputUnderTest', { ...link.tested }) }}</b>
      </div>
      <div class="labelled lengths">
        <h3>{{ t(units === 'us' ? 'freeLengthsFeet' : 'freeLengths') }}</h3>
        <ul>
          <li
            v-for="{ number, free, full, label } in tracks"
            :key="number"
            :aria-label="label"
            :title="label"
          >
            <small aria-hidden="true">{{ free }}</small>
            <span class="gauge"><i :style="{ height: full }" /></span>
            <b aria-hidden="true">{{ number }}</b>
          </li>
        </ul>
      </div>
    </div>
  </section>
</template>

<style scoped>
section {
  container-type: size;
  overflow: hidden;
  background: #2f3b34;
}

.parts {
  display: flex;
  gap: 0.3rem 1rem;
  height: 100%;
  padding: 0.4rem 0.6rem;
}

.state {
  flex: 0 0 17rem;
  min-width: 0;
}

/* The alarm has the whole of a long cause. */
.state p {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.lengths {
  flex: 1;
  min-height: 0;
  min-width: 0;
}

ul {
  display: flex;
  flex: 1;
  min-height: 0;
}

li {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  gap: 0.15rem;
  min-width: 0;
  container: gauge / inline-size;
  font-size: 0.72rem;
}

small {
  color: var(--faint);
  font-size: 0.7rem;
}

.gauge {
  flex: 1;
  width: 0.7rem;
  border-radius: 0.1rem;
  background: var(--glass);
}

i {
  display: block;
  background: #a5764f;
}

.down .gauge {
  background: repeating-linear-gradient(45deg, var(--glass) 0 0.2rem, var(--seam) 0 0.4rem);
}

/* Beside a plug board. The alarm names the cause of a break. */
@container (width < 45rem) {
  .parts {
    flex-direction: column;
  }

  .state {
    flex: none;
    flex-direction: row;
    align-items: center;
    gap: 0.8rem;
  }

  .state p {
    display: none;
  }
}

@container gauge (width < 1.15rem) {
  small {
    height: 1.5rem;
    line-height: 1;
    writing-mode: vertical-rl;
  }
}
</style>
