<script setup lang="ts">
import { computed } from 'vue'
import { dayAndHour, elapsed } from '../../../shared/audit/times.ts'
import { SCORE_GROUPS, type Debrief, type Instant } from '../../../shared/training/course.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { inLanguage, t } from '../../words.ts'

const { debrief } = defineProps<{ debrief: Debrief; hasPlayback: boolean }>()
defineEmits<{ play: [instant: Instant] }>()

const groups = computed(() =>
  SCORE_GROUPS.map((group) => ({
    group,
    items: debrief.items.filter((item) => item.group === group),
  })).filter(({ items }) => items.length > 0),
)
const isUnsafe = computed(() =>
  debrief.items.some(({ group, points, most }) => group === 'safety' && points < most),
)
const missedGoal = computed(() => debrief.items.find(({ required, advice }) => required && advice))
</script>

<template>
  <p class="faint">
    {{
      t('attemptFacts', {
        name: debrief.trainee,
        time: dayAndHour(debrief.time),
        took: elapsed(debrief.seconds),
        seed: debrief.seed,
      })
    }}
    {{ debrief.ending === 'finished' ? '' : t(`ending_${debrief.ending}`) }}
    {{
      isUnsafe
        ? t('unsafeFails')
        : missedGoal
          ? t('goalFails', { goal: inLanguage(missedGoal.title) })
          : t('passRule')
    }}
  </p>
  <div v-scroll-stop class="scrolls">
    <section v-for="{ group, items } in groups" :key="group" :aria-label="t(`scoreGroup_${group}`)">
      <h2>{{ t(`scoreGroup_${group}`) }}</h2>
      <ul>
        <li
          v-for="item in items"
          :key="item.id"
          :class="{ lost: item.points < item.most }"
          :aria-label="inLanguage(item.title)"
        >
          <div class="row">
            <span class="digits points">{{ item.points }}/{{ item.most }}</span>
            <b>{{ inLanguage(item.title) }}</b>
            <span v-if="item.required" class="tag">{{ t('goalRequired') }}</span>
            <button
              v-if="hasPlayback"
              class="pushed-right"
              :title="t('playbackTip')"
              @click="$emit('play', item)"
            >
              {{ t('playback') }}
            </button>
          </div>
          <component
            :is="hasPlayback ? 'button' : 'p'"
            v-for="(finding, index) in item.findings"
            :key="index"
            class="line-item more"
            :title="hasPlayback ? t('playbackTip') : undefined"
            @click="hasPlayback && $emit('play', finding)"
          >
            <span class="digits faint">{{ elapsed(finding.seconds) }}</span>
            {{ inLanguage(finding.text) }}
            <span v-if="finding.excused" class="faint">{{ t('excused') }}</span>
          </component>
          <p v-if="item.advice" class="more advice">{{ inLanguage(item.advice) }}</p>
        </li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
h2 {
  margin: 0.6rem 0 0.25rem;
}

li {
  margin-bottom: 0.2rem;
  padding: 0.2rem 0.5rem;
  border-left: 0.2rem solid #6fbf8a;
  border-radius: 0.15rem;
  background: #303934;
}

li button {
  padding-block: 0.1rem;
}

.lost {
  border-color: var(--amber);
}

.lost .points {
  color: var(--amber);
}

.points {
  flex: none;
  width: 3.2rem;
}

b {
  font-weight: 600;
}

li .more {
  padding-left: 3.6rem;
}

.advice {
  color: var(--guide);
}
</style>
