import { isSame } from '../bills/merge.ts'
import { say, type Message } from '../message.ts'
import { ruleParams } from './describe.ts'
import { subjectOf, type GoodsRule } from './rules.ts'

/** What the log is told of a change to a yard's table: one message for each rule. */
export function changesBetween(
  before: readonly GoodsRule[],
  after: readonly GoodsRule[],
  by: string,
): Message[] {
  const removed = before.filter((old) => after.every((rule) => subjectOf(rule) !== subjectOf(old)))
  const set = after.filter((rule) => !before.some((old) => isSame(old, rule)))
  return [
    ...removed.map((rule) => say('goodsRuleRemoved', { by, ...ruleParams(rule) })),
    ...set.map((rule) => say('goodsRuleSet', { by, ...ruleParams(rule) })),
  ]
}
