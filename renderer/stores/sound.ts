import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { play, type Sound } from '../sound/synthesiser.ts'
import { usePreferences } from './preferences.ts'
import { useLiveTower } from './tower.ts'

const RINGS_EVERY_MS = 3000

/** Every sound follows a lamp of the live desk, so nothing is lost when it is off. */
export const useSound = defineStore('sound', () => {
  const tower = useLiveTower()
  const { shown } = tower
  const preferences = usePreferences()
  const isOn = computed(() => preferences.hasSound)

  function toggle(): void {
    void preferences.choose({ sound: !isOn.value })
  }

  function sound(which: Sound): void {
    if (isOn.value && tower.isOnDesk && !tower.isLost) play(which)
  }

  /** When `count` goes up. */
  function soundAt(which: Sound, count: () => number | undefined, onlyInRealTime = false): void {
    watch(
      count,
      (now = 0, before = Infinity) =>
        now > before && (!onlyInRealTime || shown.clock.rate <= 1) && sound(which),
    )
  }

  soundAt(
    'alarm',
    () => shown.alarms && Math.max(0, ...shown.alarms.map(({ id, acknowledged }) => (acknowledged ? 0 : id))),
  )
  soundAt('siren', () => Number(shown.telephone?.siren ?? 0))
  soundAt(
    'point',
    () => (tower.hump?.points ?? shown.plant?.levers)?.filter(({ detected }) => detected).length,
    true,
  )
  soundAt(
    'retarder',
    () =>
      tower.hump?.retarders.filter(({ step, setting, speedMps }) => step > 0 && (setting === 'A' || speedMps))
        .length,
    true,
  )
  watch(
    () => shown.telephone?.lines.some(({ state }) => state === 'ringing'),
    (isRinging, _, onCleanup) => {
      if (!isRinging) return
      sound('bell')
      const timer = setInterval(sound, RINGS_EVERY_MS, 'bell')
      onCleanup(() => clearInterval(timer))
    },
  )
  return { isOn, toggle }
})
