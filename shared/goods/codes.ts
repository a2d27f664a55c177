import type { MessageCode } from '../message.ts'

/** The alarms for a mishap with dangerous goods. */
export const GOODS_INCIDENTS: readonly MessageCode[] = ['goodsImpact', 'goodsOverrun', 'goodsDerailed']

/** What the log is told when somebody changes the yard's table or settles a restriction. */
export const GOODS_DECISIONS: readonly MessageCode[] = [
  'goodsRuleSet',
  'goodsRuleRemoved',
  'restrictionDecided',
  'restrictionDecidedByFlag',
  'restrictionLeftBill',
]

export function isGoodsIncident({ code }: { code: string }): boolean {
  return GOODS_INCIDENTS.some((each) => each === code)
}
