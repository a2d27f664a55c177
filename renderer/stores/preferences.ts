import { defineStore } from 'pinia'
import { computed, ref, watch, watchEffect } from 'vue'
import { firstSpoken, LANGUAGES } from '../../shared/language/languages.ts'
import type { Preferences } from '../../shared/settings.ts'
import { language } from '../words.ts'
import { useAsking } from './asking.ts'
import { useLiveTower } from './tower.ts'

/** Where earlier releases kept these. The language is still noted there, for the time before the tower is heard. */
function storedHere(): Partial<Preferences> {
  const [tag, sound] = [localStorage.getItem('language'), localStorage.getItem('sound')]
  const known = LANGUAGES.find((each) => each === tag)
  return { ...(known && { language: known }), ...(sound !== null && { sound: sound !== 'off' }) }
}

/** Language, sound and units. The tower keeps them, so every window has the same. */
export const usePreferences = defineStore('preferences', () => {
  const tower = useLiveTower()
  const keeping = useAsking('setPreferences')
  const stored = storedHere()
  /** Chosen here, and not yet kept by the tower. */
  const unkept = ref<Partial<Preferences>>({})
  const chosen = computed(() => ({ ...tower.office?.settings.chosen, ...unkept.value }))
  const hasSound = computed(() => chosen.value.sound ?? stored.sound ?? true)
  const units = computed(() => chosen.value.units ?? 'yard')

  async function choose(preferences: Partial<Preferences>): Promise<void> {
    unkept.value = { ...unkept.value, ...preferences }
    if (await keeping.ask({ preferences: unkept.value })) unkept.value = {}
  }

  watchEffect(() => {
    language.value = firstSpoken([chosen.value.language, stored.language, ...navigator.languages])
    if (chosen.value.language) localStorage.setItem('language', chosen.value.language)
  })
  watch(
    () => tower.office?.settings.chosen,
    (kept) => {
      const carried = Object.entries(stored).filter(([key]) => kept?.[key as keyof Preferences] === null)
      if (carried.length > 0) void choose(Object.fromEntries(carried))
    },
    { once: true },
  )
  return { hasSound, units, problem: keeping.problem, choose }
})
