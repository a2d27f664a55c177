<script setup lang="ts">
import { computed } from 'vue'
import { isDangerous } from '../../../shared/goods/describe.ts'
import type { ListedTrack } from '../../../shared/register/lists.ts'
import { t, words } from '../../words.ts'

const { tracks } = defineProps<{ tracks: ListedTrack[] }>()
const scaleM = computed(() => Math.max(...tracks.map(({ roomM, lengthM }) => Math.max(roomM, lengthM))))
const share = (metres: number): string => `${(100 * metres) / scaleM.value}%`
</script>

<template>
  <figure role="img" :aria-label="t('sketchOfGoods')">
    <p class="row faint">‹ {{ words('farEnd') }}<span class="pushed-right">{{ words('humpEnd') }} ›</span></p>
    <div v-for="{ place, wagons, roomM, lengthM } in tracks" :key="place" class="row">
      <span>{{ place }}</span>
      <div class="strip">
        <i class="rail" :style="{ width: share(roomM) }" />
        <i class="standing" :style="{ width: share(lengthM) }" />
        <i
          v-for="{ key, wagon, fromM } in wagons.filter((each) => isDangerous(each.wagon))"
          :key
          class="goods"
          :style="{ left: share(fromM), width: share(wagon.lengthM) }"
        />
      </div>
    </div>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  grid-auto-rows: minmax(0, 1.5rem);
  font-size: 0.75rem;
  line-height: 1;
  break-inside: avoid;
}

p {
  padding-left: 1.6rem;
}

div > span {
  width: 1.2rem;
  text-align: right;
}

.strip {
  position: relative;
  flex: 1;
  align-self: stretch;
}

i {
  position: absolute;
  top: 50%;
  translate: 0 -50%;
  print-color-adjust: exact;
}

.rail {
  height: 1px;
  background: var(--rim);
}

.standing {
  height: 40%;
  background: #99a297;
}

.goods {
  height: 85%;
  border: 1px solid #14110c;
  background: #ff8a14;
}

@media print {
  figure {
    grid-auto-rows: 1.1rem;
    margin-top: 1rem;
  }
}
</style>
