<script setup lang="ts">
import { reactive, shallowRef, watch } from 'vue'
import { treatmentParam } from '../../../shared/goods/describe.ts'
import {
  goodsRuleSchema,
  HAZARD_ZONES,
  MARK_KINDS,
  subjectOf,
  TREATMENTS,
  type GoodsRule,
} from '../../../shared/goods/rules.ts'
import ProblemText from '../../ui/ProblemText.vue'
import { t, words, type Label } from '../../words.ts'

const { table, add } = defineProps<{
  table: readonly GoodsRule[]
  /** Returns whether the rule was saved. */
  add: (rule: GoodsRule) => Promise<boolean>
}>()
const form = reactive<Omit<GoodsRule, 'except'> & { except: string }>({
  kind: 'class',
  mark: '',
  except: '',
  zone: undefined,
  treatment: 'careful',
})
const problem = shallowRef<Label | null>(null)
watch(form, () => (problem.value = null))

/** A Swedish keypad writes 2.1 as "2,1". */
function marksIn(text: string): string[] {
  return (text.match(/\d[.,]\d(?![\d.])|[^\s,;]+/g) ?? []).map((mark) => mark.replace(',', '.'))
}

function ruleInForm(): GoodsRule | Label {
  const { kind, zone, treatment } = form
  const plain = {
    kind,
    mark: marksIn(form.mark.replace(/^\s*UN/i, '')).join(),
    treatment,
    ...(zone && { zone }),
  }
  if (!goodsRuleSchema.safeParse(plain).success) return `badMark_${kind}`
  const except = kind === 'class' ? marksIn(form.except) : []
  const rule = goodsRuleSchema.safeParse({ ...plain, ...(except.length > 0 && { except }) }).data
  if (!rule) return 'badExcept'
  return table.some((each) => subjectOf(each) === subjectOf(rule)) ? 'ruleExists' : rule
}

async function submit(): Promise<void> {
  const rule = ruleInForm()
  if (typeof rule === 'string') problem.value = rule
  else if (await add(rule)) Object.assign(form, { mark: '', except: '', zone: undefined })
}
</script>

<template>
  <form class="row" :aria-label="t('newRule')" @submit.prevent="submit">
    <label class="field">
      {{ t('ruleKind') }}
      <select v-model="form.kind">
        <option v-for="kind in MARK_KINDS" :key="kind" :value="kind">{{ t(`ruleKind_${kind}`) }}</option>
      </select>
    </label>
    <label class="field short">
      {{ t('ruleMark') }}
      <input v-model="form.mark" maxlength="10" autocomplete="off" />
    </label>
    <label v-if="form.kind === 'class'" class="field short">
      {{ t('ruleExcept') }}
      <input v-model="form.except" maxlength="40" autocomplete="off" />
    </label>
    <label class="field">
      {{ t('ruleZone') }}
      <select v-model="form.zone">
        <option :value="undefined">{{ t('anyZone') }}</option>
        <option v-for="zone in HAZARD_ZONES" :key="zone" :value="zone">{{ zone }}</option>
      </select>
    </label>
    <label class="field">
      {{ t('field_handling') }}
      <select v-model="form.treatment">
        <option v-for="each in TREATMENTS" :key="each" :value="each">
          {{ words('treatment', { treatment: treatmentParam(each) }) }}
        </option>
      </select>
    </label>
    <button class="chief">{{ t('addRule') }}</button>
  </form>
  <ProblemText :text="problem && t(problem)" />
</template>

<style scoped>
form {
  align-items: end;
  gap: 0.6rem;
}

.short {
  width: 6rem;
}

form :is(button, input, select) {
  height: 1.75rem;
}
</style>
