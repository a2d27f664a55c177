<script setup lang="ts">
import { reactive, ref, watch } from 'vue'
import { MOST_WAGONS_AT_HUMP } from '../../../shared/bill.ts'
import { USUAL_TRAINS } from '../../../shared/bills/wagon-mix.ts'
import { useBills } from '../../stores/bills.ts'
import { usePracticeMix } from '../../stores/practice-mix.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import MixChoice from '../../ui/MixChoice.vue'
import { t, words } from '../../words.ts'

const bills = useBills()
const isOpen = ref(false)
const practice = usePracticeMix()
const wish = reactive<{ wagons: number; cuts: number; hasSpecial: boolean }>({
  ...USUAL_TRAINS[practice.mix],
  hasSpecial: false,
})
const seed = ref<number | ''>('')

// A size that somebody has typed is kept.
watch(
  () => USUAL_TRAINS[practice.mix],
  (usual, before) => {
    if (wish.wagons === before.wagons && wish.cuts === before.cuts) Object.assign(wish, usual)
  },
)

async function submit(): Promise<void> {
  // With no number given, each request would make another train.
  if (!isOpen.value) return
  isOpen.value = false
  await bills.add({ type: 'practiceBill', ...wish, mix: practice.mix, seed: seed.value || undefined })
}
</script>

<template>
  <DeskMenu v-model:open="isOpen" side="bottom" :label="t('makePractice')" :title="t('makePracticeTip')">
    <form @submit.prevent="submit">
      <label class="row">{{ t('wagonMix') }} <MixChoice /></label>
      <div class="row">
        <label class="field">
          {{ words('listWagons') }}
          <input
            v-model="wish.wagons"
            type="number"
            min="1"
            :max="MOST_WAGONS_AT_HUMP"
            required
            @change="wish.cuts = Math.min(wish.cuts, wish.wagons)"
          />
        </label>
        <label class="field">
          {{ t('cuts') }}
          <input v-model="wish.cuts" type="number" min="1" :max="wish.wagons" required />
        </label>
        <label class="field" :title="t('seedTip')">
          {{ t('seed') }}
          <input v-model="seed" type="number" min="1" max="999999" :placeholder="t('anySeed')" />
        </label>
      </div>
      <label class="row"><input v-model="wish.hasSpecial" type="checkbox" /> {{ t('withSpecial') }}</label>
      <button class="chief">{{ t('addToQueue') }}</button>
    </form>
  </DeskMenu>
</template>

<style scoped>
form {
  display: grid;
  justify-items: start;
  gap: 0.6rem;
  width: 21rem;
}

.field {
  width: 6.6rem;
}
</style>
