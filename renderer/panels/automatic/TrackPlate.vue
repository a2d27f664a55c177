<script setup lang="ts">
import { computed, inject } from 'vue'
import type { RegisterIndication } from '../../../shared/register/register.ts'
import { RECORDED_DESK, useLiveTower } from '../../stores/tower.ts'
import { t, words } from '../../words.ts'

/** From here on, the track is about to need emptying. */
const NEARLY_FULL_PERCENT = 85

/** `standing` is left out in a recording from before the register. */
const { track, standing } = defineProps<{ track: number; standing?: RegisterIndication['tracks'][number] }>()
const live = useLiveTower()
const isLive = inject(RECORDED_DESK, null) === null

/** The sorting plan's word, or else where most of the track's wagons are bound. A recording has only the latter. */
const destination = computed(() => {
  const plan = isLive ? live.office?.bills?.plan : undefined
  if (plan?.outOfUse.includes(track)) return words('trackUse_outOfUse')
  if (plan?.repair === track) return t('use_repair')
  const planned = plan?.destinations.filter((each) => each.track === track).map(({ name }) => name)
  return planned?.join(', ') || (standing?.destination ?? '')
})
const label = computed(() =>
  t('trackPlate', {
    track,
    destination: destination.value || '–',
    percent: standing?.percent ?? 0,
    count: standing?.wagons ?? 0,
  }),
)
</script>

<template>
  <span
    v-if="standing"
    class="track-plate"
    :class="{ full: standing.percent >= NEARLY_FULL_PERCENT }"
    :style="{ '--filled': `${Math.min(100, standing.percent)}%` }"
    role="img"
    :aria-label="label"
    :title="label"
    >{{ destination }}</span
  >
</template>

<style scoped>
/* A plate, and no lamp: it fills from the far end as the track does. */
.track-plate {
  --fill: #56645a;
  --edge: #b9c2b4;
  display: grid;
  flex: 1;
  align-content: center;
  min-width: 0;
  padding-left: 0.15rem;
  overflow: clip;
  border-radius: 0.1rem 0 0 0.1rem;
  background:
    linear-gradient(var(--edge), var(--edge)) left bottom / var(--filled) 0.1rem no-repeat,
    linear-gradient(90deg, var(--fill) var(--filled), #1d221f 0);
  color: var(--engraved);
  font-size: 0.7rem;
  line-height: 0;
  white-space: nowrap;
}

.full {
  --fill: #6b5116;
  --edge: var(--amber);
}
</style>
