<script setup lang="ts">
import { computed } from 'vue'
import { ruleParams, treatmentParam } from '../../../shared/goods/describe.ts'
import { changesBetween } from '../../../shared/goods/rule-changes.ts'
import { defaultRules, subjectOf, TREATMENTS, type GoodsRule } from '../../../shared/goods/rules.ts'
import { useBills } from '../../stores/bills.ts'
import { useGoods } from '../../stores/goods.ts'
import { useTower } from '../../stores/tower.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import { t, words } from '../../words.ts'
import RuleForm from './RuleForm.vue'

const { shown } = useTower()
const bills = useBills()
const goods = useGoods()
const table = computed(() => goods.rules.table)
const isDefault = computed(() => changesBetween(defaultRules(shown.yard), table.value, '').length === 0)
const nameOf = (rule: GoodsRule): string => words('goodsRule', ruleParams(rule))
const without = (rules: readonly GoodsRule[], rule: GoodsRule): GoodsRule[] =>
  rules.filter((each) => subjectOf(each) !== subjectOf(rule))

async function treat(rule: GoodsRule, { target }: Event): Promise<void> {
  if (!(target instanceof HTMLSelectElement)) return
  const treatment = TREATMENTS.find((each) => each === target.value) ?? rule.treatment
  const isSaved = await bills.changeRules((rules) =>
    rules.map((each) => (subjectOf(each) === subjectOf(rule) ? { ...each, treatment } : each)),
  )
  if (!isSaved) target.value = rule.treatment
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('page_goods')">
    <p>{{ t('rulesExplained') }}</p>
    <p class="caution">{{ words('goodsRulesAreDefaults') }}</p>
    <div class="row">
      <span role="status">{{
        isDefault ? t('rulesAreDefault', { units: shown.yard.units ?? 'metric' }) : t('rulesAreOwn')
      }}</span>
      <GuardedButton v-if="!isDefault" @confirm="bills.changeRules(() => defaultRules(shown.yard))">
        {{ t('restoreRules') }}
      </GuardedButton>
    </div>
    <p v-if="table.length === 0" class="faint">{{ t('noRules') }}</p>
    <div v-else class="ledger">
      <table>
        <thead>
          <tr>
            <th scope="col">{{ t('ruleFor') }}</th>
            <th scope="col">{{ t('field_handling') }}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="rule in table" :key="subjectOf(rule)">
            <th class="strong" scope="row">{{ nameOf(rule) }}</th>
            <td>
              <select
                :value="rule.treatment"
                :aria-label="t('ruleTreatment', { goods: nameOf(rule) })"
                @change="treat(rule, $event)"
              >
                <option v-for="each in TREATMENTS" :key="each" :value="each">
                  {{ words('treatment', { treatment: treatmentParam(each) }) }}
                </option>
              </select>
            </td>
            <td>
              <GuardedButton
                :title="t('removeRuleFor', { goods: nameOf(rule) })"
                @confirm="bills.changeRules((rules) => without(rules, rule))"
              >
                {{ t('removeRule') }}
              </GuardedButton>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <RuleForm :table :add="(rule) => bills.changeRules((rules) => [...without(rules, rule), rule])" />
  </section>
</template>

<style scoped>
section > * {
  max-width: 52rem;
}

.row {
  min-height: 1.8rem;
}

.caution {
  color: var(--amber);
}

.ledger {
  flex: 0 1 auto;
}

.ledger tbody :is(th, td) {
  height: 2.1rem;
}
</style>
