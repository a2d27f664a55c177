import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { WAGON_MIXES, type WagonMix } from '../../shared/bills/wagon-mix.ts'

const STORED_AS = 'practiceMix'

/** The wagons that this screen's practice trains are made of, at the desk and under Bills. */
export const usePracticeMix = defineStore('practiceMix', () => {
  const stored = localStorage.getItem(STORED_AS)
  const mix = ref<WagonMix>(WAGON_MIXES.find((each) => each === stored) ?? 'classic')
  watch(mix, () => localStorage.setItem(STORED_AS, mix.value))
  return { mix }
})
