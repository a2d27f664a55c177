<script setup lang="ts">
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../shared/language/languages.ts'
import { usePreferences } from '../stores/preferences.ts'
import { language, t } from '../words.ts'
import PositionSwitch from './instruments/PositionSwitch.vue'

const TIPS: Record<Language, string> = { en: 'The desk in English', sv: 'Ställverket på svenska' }

const preferences = usePreferences()
const positions = LANGUAGES.map((value) => ({ value, text: LANGUAGE_NAMES[value], tip: TIPS[value] }))
</script>

<template>
  <PositionSwitch
    :label="t('language')"
    :positions
    :value="language"
    @turn="preferences.choose({ language: $event })"
  />
</template>
