<script setup lang="ts">
import { computed } from 'vue'
import { lengthOf, wagonsOf, type BillCut, type BillWagon } from '../../../shared/bill.ts'
import { destinationKey } from '../../../shared/bills/plan.ts'
import { wagonNumberShown } from '../../../shared/bills/text.ts'
import { goodsText, isDangerous } from '../../../shared/goods/describe.ts'
import { clamp } from '../../../shared/numbers.ts'
import HandlingMarks from '../../ui/HandlingMarks.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t } from '../../words.ts'

/** A train of usual length fills one line. A short one is drawn larger, and a long one goes on below. */
const LINE_REM = 47
const REM_PER_M = { least: 0.085, most: 0.22 }
/** Steps of this many degrees keep any run of hues far apart. */
const GOLDEN_ANGLE = 137.5

const { cuts } = defineProps<{ cuts: BillCut[]; chosen?: number }>()
const emit = defineEmits<{ choose: [place: number] }>()

const remPerM = computed(() =>
  clamp(LINE_REM / lengthOf(wagonsOf({ cuts })), REM_PER_M.least, REM_PER_M.most),
)

/** A wagon with no destination is known by its track. */
const drawing = computed(() => {
  const legend = new Map<string, { name: string; colour: string; count: number }>()
  const entryFor = ({ destination }: BillWagon, track: number | null): { name: string; colour: string } => {
    const name = destination ?? (track === null ? t('noDestination') : t('track', { track }))
    const colour = `hsl(${legend.size * GOLDEN_ANGLE + 25} 42% ${[66, 54, 76][legend.size % 3]}%)`
    const entry = legend.get(destinationKey(name)) ?? { name, colour, count: 0 }
    entry.count++
    legend.set(destinationKey(name), entry)
    return entry
  }
  let place = 0
  const drawn = cuts.map(({ track, wagons }) => ({
    track,
    wagons: wagons.map((wagon) => ({ wagon, place: place++, ...entryFor(wagon, track) })),
  }))
  return { cuts: drawn, legend: [...legend.values()] }
})
</script>

<template>
  <figure v-if="cuts.length > 0" :aria-label="t('drawing')">
    <div class="train scrolls" aria-hidden="true">
      <small class="faint">‹ {{ t('firstOver') }}</small>
      <div v-for="({ track, wagons }, index) in drawing.cuts" :key="index" class="cut">
        <div class="wagons">
          <span
            v-for="{ wagon, place, name, colour } in wagons"
            :key="place"
            class="wagon"
            :class="{ empty: !wagon.loaded, chosen: place === chosen }"
            :style="{ minWidth: `${wagon.lengthM * remPerM}rem`, color: colour }"
            :title="
              [place + 1, wagon.id && wagonNumberShown(wagon.id), name, goodsText(wagon)]
                .filter(Boolean)
                .join(' · ')
            "
            @click="emit('choose', place)"
          >
            <HandlingMarks
              v-if="wagon.handling !== 'normal' || isDangerous(wagon) || wagon.together"
              :handling="wagon.handling"
              :danger="goodsText(wagon)"
              :together="!!wagon.together"
            />
          </span>
        </div>
        <b :class="{ problem: track === null }">{{ track ?? '?' }}</b>
      </div>
    </div>
    <figcaption v-scroll-stop class="scrolls">
      <span v-for="{ name, colour, count } in drawing.legend" :key="name"
        ><i :style="{ background: colour }" /> {{ name }} <span class="faint">×{{ count }}</span></span
      >
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  flex: none;
  padding: 0.4rem 0.5rem;
  border-radius: 0.15rem;
  background: #2a322d;
}

.train,
.wagons,
figcaption {
  display: flex;
  flex-wrap: wrap;
}

.train {
  gap: 0.1rem 0.35rem;
  max-height: 5.4rem;
  padding: 0.15rem;
}

.wagons {
  gap: 0.3rem 0.06rem;
  padding-bottom: 0.2rem;
  border-bottom: 1px solid #8a948a;
}

.wagon {
  position: relative;
  display: grid;
  place-content: center;
  height: 1rem;
  border: 0.13rem solid;
  border-radius: 0.12rem;
  background: currentcolor;
  font-size: 0.62rem;
  line-height: 1.15;
}

.empty {
  background: none;
}

/* The wheels. */
.wagon::after {
  position: absolute;
  inset: calc(100% + 0.13rem) 0.05rem auto;
  height: 0.2rem;
  border-inline: 0.2rem solid #8a948a;
  content: '';
}

.chosen {
  outline: 0.12rem solid var(--white);
}

b {
  display: block;
  font-size: 0.75rem;
  font-weight: 600;
  text-align: center;
}

figcaption {
  column-gap: 0.7rem;
  max-height: 3.3rem;
  margin-top: 0.2rem;
  font-size: 0.78rem;
}

i {
  display: inline-block;
  width: 0.6rem;
  height: 0.6rem;
}
</style>
