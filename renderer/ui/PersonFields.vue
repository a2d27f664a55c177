<script setup lang="ts">
import { computed, watch } from 'vue'
import { MOST_NAME_CHARS, PIN_DIGITS, type Member } from '../../shared/office.ts'
import { t } from '../words.ts'

/** Who someone says they are. With nobody to choose from, the name is typed. */
const { choices } = defineProps<{ label: string; choices: Member[] }>()
const name = defineModel<string>('name', { required: true })
const pin = defineModel<string>('pin', { required: true })

const needsPin = computed(() => choices.some((member) => member.name === name.value && member.hasPin))
watch(name, () => (pin.value = ''))
</script>

<template>
  <label class="field">
    {{ label }}
    <select v-if="choices.length > 0" v-model="name">
      <option value="" disabled>{{ t('chooseName') }}</option>
      <option v-for="member in choices" :key="member.name" :value="member.name">{{ member.name }}</option>
    </select>
    <input v-else v-model="name" :maxlength="MOST_NAME_CHARS" autocomplete="off" />
  </label>
  <label v-if="needsPin" class="field">
    {{ t('pin') }}
    <input
      v-model="pin"
      type="password"
      inputmode="numeric"
      :maxlength="PIN_DIGITS.most"
      autocomplete="off"
    />
  </label>
</template>
