import { defineStore } from 'pinia'
import { computed } from 'vue'
import { wagonsOf } from '../../shared/bill.ts'
import type { Concern } from '../../shared/bills/concerns.ts'
import { findingsIn, undecidedIn } from '../../shared/goods/findings.ts'
import { defaultRules, type GoodsRule } from '../../shared/goods/rules.ts'
import { ruledCuts, type YardRules } from '../../shared/goods/ruling.ts'
import { humpZoneM } from '../../shared/yard/layout.ts'
import { layoutOf } from '../diagram/layouts.ts'
import { useDraft } from './draft.ts'
import { useLiveTower } from './tower.ts'

/** The yard's rules for dangerous goods, and what they make of the bill in the editor. */
export const useGoods = defineStore('goods', () => {
  const tower = useLiveTower()
  const editor = useDraft()
  const yard = computed(() => tower.hump?.yard)
  /** The office is sent anew at every saving, and a long bill must not be gone through again for that. */
  const tableJson = computed(() =>
    JSON.stringify(tower.office?.bills?.rules ?? defaultRules(yard.value ?? {})),
  )
  /** With nobody at a hump, the planner still has the default table. */
  const rules = computed((): YardRules => ({
    table: JSON.parse(tableJson.value) as GoodsRule[],
    mostGapM: yard.value ? humpZoneM(layoutOf(yard.value)) : Infinity,
  }))
  const cuts = computed(() => ruledCuts(editor.content.cuts, rules.value))
  const wagons = computed(() => wagonsOf({ cuts: cuts.value }))
  const concerns = computed((): Concern[] => [
    ...undecidedIn(wagons.value).map((finding) => ({ ...finding, blocks: true })),
    ...findingsIn(cuts.value, rules.value.table).map((finding) => ({ ...finding, blocks: false })),
  ])
  return { rules, cuts, wagons, concerns }
})
