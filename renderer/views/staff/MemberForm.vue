<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  isSamePerson,
  MOST_NAME_CHARS,
  PIN_DIGITS,
  ROLES,
  type Member,
  type Role,
} from '../../../shared/office.ts'
import { useAsking } from '../../stores/asking.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import PersonFields from '../../ui/PersonFields.vue'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words } from '../../words.ts'

/** With no `member`, it adds one. */
const { member, staff } = defineProps<{ member?: Member; staff: Member[] }>()
const emit = defineEmits<{ tried: []; done: [] }>()
const { ask, problem, isBusy } = useAsking('changeStaff')

const name = ref(member?.name ?? '')
const role = ref<Role>(member?.role ?? (staff.length === 0 ? 'auditor' : 'operator'))
const [newPin, newPinAgain, byName, byPin] = [ref(''), ref(''), ref(''), ref('')]
const dropsPin = ref(false)
const slip = ref<string | null>(null)

const heading = computed(() => (member ? t('changePerson', { name: member.name }) : t('addPerson')))
const roles = computed(() =>
  ROLES.map((value) => ({ value, text: words(`role_${value}`), tip: t(`roleTip_${value}`) })),
)
const mayChange = computed(() =>
  staff.filter((each) => each.role === 'auditor' || each.name === member?.name),
)

function slipInForm(): string | null {
  const listed = !member && staff.find((each) => isSamePerson(each.name, name.value))
  if (listed) return t('alreadyListed', { name: listed.name })
  return dropsPin.value || newPin.value === newPinAgain.value ? null : t('pinsDiffer')
}

async function change(to: Role | null): Promise<void> {
  if (isBusy.value) return
  slip.value = to === null ? null : slipInForm()
  if (slip.value) return
  // The first auditor puts their own name on the list.
  const person = staff.length === 0 ? { name: name.value } : { name: byName.value, pin: byPin.value }
  const isDone = await ask({
    person,
    name: name.value,
    role: to,
    newPin: dropsPin.value ? null : newPin.value || undefined,
  })
  byPin.value = ''
  emit('tried')
  if (isDone) emit('done')
}
</script>

<template>
  <form class="plate sheet" :aria-label="heading" @submit.prevent="change(role)">
    <h2 class="cut-short">{{ heading }}</h2>
    <label v-if="!member" class="field">
      {{ t('name') }}
      <input v-model="name" :readonly="isBusy" :maxlength="MOST_NAME_CHARS" autocomplete="off" />
    </label>
    <div class="field">
      {{ t('role') }}
      <PositionSwitch
        class="roles"
        :label="t('role')"
        :positions="roles"
        :value="role"
        @turn="isBusy || (role = $event)"
      />
    </div>
    <template v-if="!dropsPin">
      <label class="field">
        {{ t('newPin', PIN_DIGITS) }}
        <input v-model="newPin" :readonly="isBusy" type="password" inputmode="numeric" autocomplete="off" />
      </label>
      <label class="field">
        {{ t('newPinAgain') }}
        <input
          v-model="newPinAgain"
          :readonly="isBusy"
          type="password"
          inputmode="numeric"
          autocomplete="off"
        />
      </label>
    </template>
    <label v-if="member?.hasPin" class="row"
      ><input v-model="dropsPin" :disabled="isBusy" type="checkbox" /> {{ t('dropPin') }}</label
    >
    <div v-if="staff.length > 0" class="by">
      <PersonFields v-model:name="byName" v-model:pin="byPin" :label="t('changedBy')" :choices="mayChange" />
    </div>
    <ProblemText :text="slip ?? problem" />
    <div class="row buttons">
      <button class="chief" :disabled="isBusy">{{ t('save') }}</button>
      <GuardedButton v-if="member" :disabled="isBusy" @confirm="change(null)">{{
        t('takeOffList')
      }}</GuardedButton>
    </div>
  </form>
</template>

<style scoped>
form {
  gap: 0.7rem;
}

.roles,
.buttons button {
  height: 1.9rem;
}

.by {
  display: grid;
  gap: 0.7rem;
  padding-top: 0.7rem;
  border-top: 1px solid var(--panel);
}

.buttons button {
  flex: 1;
}
</style>
