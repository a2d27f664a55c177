<script setup lang="ts">
import { computed } from 'vue'
import { UNIT_CHOICES, type SettingsState } from '../../../shared/settings.ts'
import { saveFile } from '../../files.ts'
import { openSidePage } from '../../side-windows.ts'
import { useAsking } from '../../stores/asking.ts'
import { usePreferences } from '../../stores/preferences.ts'
import { useLiveTower } from '../../stores/tower.ts'
import LanguageSwitch from '../../ui/LanguageSwitch.vue'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'

defineProps<{ settings: SettingsState }>()
const tower = useLiveTower()
const preferences = usePreferences()
const { result: diagnostics, problem, isBusy, ask } = useAsking('diagnostics')

const unitChoices = computed(() =>
  UNIT_CHOICES.map((value) => ({ value, text: t(`units_${value}`), tip: t(`unitsTip_${value}`) })),
)
const soundChoices = computed(() =>
  (['On', 'Off'] as const).map((value) => ({ value, text: t(`switched${value}`), tip: t('soundTip') })),
)

async function saveDiagnostics(): Promise<void> {
  if (isBusy.value) return
  const browser = `${navigator.userAgent}; screen ${screen.width}x${screen.height} at ${devicePixelRatio}`
  if ((await ask({ browser })) && diagnostics.value) saveFile(diagnostics.value)
}
</script>

<template>
  <div class="column">
    <section class="plate sheet" :aria-label="t('settingsDisplay')">
      <h2>{{ t('settingsDisplay') }}</h2>
      <div class="choices">
        <span>{{ t('language') }}</span>
        <LanguageSwitch />
        <span>{{ t('sound') }}</span>
        <PositionSwitch
          :label="t('sound')"
          :positions="soundChoices"
          :value="preferences.hasSound ? 'On' : 'Off'"
          @turn="preferences.choose({ sound: $event === 'On' })"
        />
        <span>{{ t('unitsChoice') }}</span>
        <PositionSwitch
          :label="t('unitsChoice')"
          :positions="unitChoices"
          :value="preferences.units"
          @turn="preferences.choose({ units: $event })"
        />
      </div>
      <p class="faint">{{ t('settingsAtOnce') }} {{ t('unitsCover') }}</p>
      <ProblemText :text="preferences.problem && t('choiceNotKept', { problem: preferences.problem })" />
    </section>
    <section v-if="tower.hasDesk" class="plate sheet" :aria-label="t('settingsWindows')">
      <h2>{{ t('settingsWindows') }}</h2>
      <button @click="openSidePage('diagram')">{{ t('do_diagram') }}</button>
      <button @click="openSidePage('bill')">{{ t('do_bill') }}</button>
      <p class="faint">{{ t('settingsWindowsExplained') }}</p>
    </section>
    <section class="plate sheet support" :aria-label="t('settingsSupport')">
      <h2>{{ t('settingsSupport') }}</h2>
      <button :aria-busy="isBusy" @click="saveDiagnostics">{{ t('saveDiagnostics') }}</button>
      <p class="faint">{{ t('diagnosticsExplained') }}</p>
      <ProblemText :text="problem" />
      <p class="faint">{{ t('settingsFileIs', { file: settings.file }) }}</p>
      <p v-if="settings.unknownKeys.length > 0" class="note">
        {{ t('settingsUnknown', { keys: settings.unknownKeys.join(', ') }) }}
      </p>
    </section>
  </div>
</template>

<style scoped>
.column {
  display: flex;
  flex-direction: column;
  gap: 0.25rem;
}

.column > * {
  flex: none;
}

.column > .support {
  flex: 1;
}

.choices {
  display: grid;
  grid-template-columns: max-content 1fr;
  grid-auto-rows: 1.75rem;
  gap: 0.4rem 0.8rem;
}

.choices > span {
  align-self: center;
}
</style>
