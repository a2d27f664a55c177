<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { dayAndHour } from '../../../shared/audit/times.ts'
import { CAUSES, MOST_NOTE_CHARS, type Cause, type Unexplained } from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'

const FOR_THROWS: Cause[] = ['failedCircuit', 'wrongRoute']
const FOR_PERMISSIONS: Cause[] = ['failedSignal']

const { overrides } = defineProps<{ label: string; overrides: Unexplained[] }>()
const emit = defineEmits<{ saved: [] }>()
const { ask, problem, isBusy } = useAsking('giveReason')
const isOpen = ref(false)
const picked = ref<number>()
const cause = ref<Cause>()
const text = ref('')
const textField = useTemplateRef('textField')
const chosen = computed(() => overrides.find(({ override }) => override === picked.value))
const causes = computed(() =>
  CAUSES.filter((each) => !(chosen.value?.permission ? FOR_THROWS : FOR_PERMISSIONS).includes(each)),
)

// With several waiting, none is picked for the operator, since a reason cannot be taken back. A query says which it is about.
watch(
  isOpen,
  () => (picked.value = overrides.length === 1 || overrides[0]?.query ? overrides[0]?.override : undefined),
)
watch(causes, (offered) => (cause.value = offered.find((each) => each === cause.value)))

function nameOf({ number, point, permission, shift, deskTime }: Unexplained): string {
  const which = { number, shift, time: dayAndHour(deskTime).slice(0, -3) }
  if (!permission) return t('reasonFor', { ...which, point })
  return t('reasonForPermission', { ...which, train: permission.train, past: permission.past })
}

/** Typing begins in the text field, and is led back to it. Over the choices, a space would tick a reason, and Enter save it. */
function leadTypingToField({ key, ctrlKey, metaKey }: KeyboardEvent): void {
  if (/^\S$/u.test(key) && !ctrlKey && !metaKey) textField.value?.focus()
}

async function save(): Promise<void> {
  if (
    !picked.value ||
    !cause.value ||
    !(await ask({ override: picked.value, cause: cause.value, text: text.value }))
  )
    return
  cause.value = undefined
  text.value = ''
  isOpen.value = false
  emit('saved')
}
</script>

<template>
  <DeskMenu
    v-model:open="isOpen"
    :label
    :title="t(overrides[0]?.permission ? 'permissionReasonTip' : 'giveReasonTip')"
  >
    <form @submit.prevent="save" @keydown="leadTypingToField">
      <p v-if="overrides.length === 1 && chosen" :class="{ query: chosen.query }">{{ nameOf(chosen) }}</p>
      <fieldset v-else class="scrolls overrides" :aria-label="t('whichOverride')">
        <label v-for="each in overrides" :key="each.override" class="row" :class="{ query: each.query }">
          <input v-model="picked" type="radio" name="override" :value="each.override" required />
          {{ nameOf(each) }}
        </label>
      </fieldset>
      <p v-if="chosen?.query" class="query">{{ t('auditorAsks', { query: chosen.query }) }}</p>
      <fieldset :aria-label="words('reason')">
        <label v-for="each in causes" :key="each" class="row">
          <input v-model="cause" type="radio" name="cause" :value="each" required />
          {{ words(`cause_${each}`) }}
        </label>
      </fieldset>
      <label class="field">
        {{ t('inYourWords') }}
        <input ref="textField" v-model="text" data-first :maxlength="MOST_NOTE_CHARS" autocomplete="off" />
      </label>
      <ProblemText :text="problem" />
      <button class="chief" :disabled="isBusy">{{ t('saveReason') }}</button>
    </form>
  </DeskMenu>
</template>

<style scoped>
form,
fieldset {
  display: grid;
  gap: 0.45rem;
}

form {
  width: 16.2rem;
}

fieldset {
  padding: 0;
  border: 0;
}

.overrides {
  max-height: 9rem;
  padding-bottom: 0.5rem;
  border-bottom: 1px solid var(--rim);
  font-weight: 600;
}

[type='radio'] {
  flex: none;
}

.query {
  color: var(--amber);
  overflow-wrap: anywhere;
}

button {
  height: 1.8rem;
}
</style>
