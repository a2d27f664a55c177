import { onBeforeUnmount, onMounted, watch } from 'vue'
import { usePreferences } from '../stores/preferences.ts'
import { useDesk } from '../stores/tower.ts'
import { units } from '../words.ts'

/** The page has the chosen units for as long as the component that calls this is in view. */
export function useDeskUnits(): void {
  const { shown } = useDesk()
  const preferences = usePreferences()
  const apply = (): void => {
    units.value = preferences.units === 'yard' ? (shown.yard.units ?? 'metric') : preferences.units
  }
  onMounted(apply)
  watch(() => preferences.units, apply)
  onBeforeUnmount(() => (units.value = 'metric'))
}
