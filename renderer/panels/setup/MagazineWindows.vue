<script setup lang="ts">
import { computed } from 'vue'
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'

const { shown } = useTower()

const windows = computed(() =>
  shown.setup.magazines.map((track, index) => {
    const magazine = index + 1
    const differing = shown.train?.cuts.find(
      (cut) => cut.magazine === magazine && track !== null && cut.track !== track,
    )
    const holds = track === null ? t('magazineEmpty', { magazine }) : t('magazineHolds', { magazine, track })
    return {
      magazine,
      track,
      differs: differing !== undefined,
      label: differing ? `${holds}. ${t('billHasTrack', { track: differing.track })}` : holds,
    }
  }),
)
</script>

<template>
  <ol :aria-label="t('magazines')">
    <li
      v-for="{ magazine, track, differs, label } in windows"
      :key="magazine"
      :class="{
        differs,
        stores: magazine === shown.setup.storeAt,
        releases: magazine === shown.setup.releaseAt,
      }"
      :aria-label="label"
      :title="`${label}\n${t('magazinesTip')}`"
    >
      <small>{{ magazine }}</small>
      <span>{{ track }}</span>
    </li>
  </ol>
</template>

<style scoped>
ol {
  display: grid;
  grid-template: repeat(4, 1fr) / repeat(10, minmax(0, 1fr));
  gap: 0.12rem;
}

li {
  position: relative;
  display: grid;
  place-content: end;
  padding-right: 0.12rem;
  border-radius: 0.12rem;
  background: var(--glass);
  color: var(--white);
  font: 500 0.92rem/0.95 var(--digits);
}

small {
  position: absolute;
  top: 0.06rem;
  left: 0.14rem;
  color: #a3ad9f;
  font:
    500 0.7rem/0.9 'Barlow Semi Condensed',
    sans-serif;
}

.stores {
  box-shadow: inset 0 0 0 0.09rem var(--ivory);
}

.releases::after {
  content: '';
  position: absolute;
  top: 0;
  right: 0;
  border: 0.28rem solid var(--green);
  border-bottom-color: transparent;
  border-left-color: transparent;
}

.differs {
  background: var(--amber);
  color: var(--ink);
  text-decoration: underline;
}

.differs small {
  color: inherit;
}
</style>
