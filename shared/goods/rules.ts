import { z } from 'zod'
import type { Yard } from '../yard/schema.ts'
import type { Goods } from './marks.ts'

// A yard's table, which turns a wagon's marks into handling.

/** Mildest first. `alone` is careful, and as a cut of its own. */
export const TREATMENTS = ['careful', 'alone', 'no-hump'] as const
export type Treatment = (typeof TREATMENTS)[number]

export const MARK_KINDS = ['class', 'label', 'un'] as const
export const HAZARD_ZONES = ['A', 'B', 'C', 'D'] as const
export const MOST_RULES = 100
const MARK_FORMS = {
  class: /^(1(\.[1-6])?|[24](\.[1-3])?|[56](\.[12])?|[3789])$/,
  label: /^1[35]$/,
  un: /^\d{4}$/,
} as const

export const goodsRuleSchema = z
  .strictObject({
    kind: z.enum(MARK_KINDS),
    /** A class stands for all its divisions. */
    mark: z.string().max(4),
    /** The divisions of that class that the rule leaves out. */
    except: z.array(z.string().regex(MARK_FORMS.class)).min(1).max(6).optional(),
    /** The rule is only for goods of this hazard zone. */
    zone: z.enum(HAZARD_ZONES).optional(),
    treatment: z.enum(TREATMENTS),
  })
  .refine(({ kind, mark }) => MARK_FORMS[kind].test(mark), 'no such class, label or UN number')
  .refine(
    ({ kind, mark, except = [] }) => except.every((each) => kind === 'class' && isDivisionOf(mark, each)),
    'only divisions of the rule’s class can be left out',
  )
export type GoodsRule = z.infer<typeof goodsRuleSchema>

export const goodsRulesSchema = z
  .array(goodsRuleSchema)
  .max(MOST_RULES)
  .refine((rules) => new Set(rules.map(subjectOf)).size === rules.length, 'a mark has two rules')

/** The labels are those of RID 5.3.4. The rules for classes are ours. */
const BY_RID: GoodsRule[] = [
  { kind: 'label', mark: '15', treatment: 'no-hump' },
  { kind: 'class', mark: '1', except: ['1.4'], treatment: 'no-hump' },
  { kind: 'label', mark: '13', treatment: 'alone' },
  { kind: 'class', mark: '2', treatment: 'alone' },
  { kind: 'class', mark: '7', treatment: 'alone' },
]

/** 49 CFR 174.83(b). Label 15 is no US mark, but it forbids humping wherever it is met. */
const BY_CFR: GoodsRule[] = [
  { kind: 'class', mark: '1.1', treatment: 'no-hump' },
  { kind: 'class', mark: '1.2', treatment: 'no-hump' },
  { kind: 'class', mark: '2.3', zone: 'A', treatment: 'no-hump' },
  { kind: 'class', mark: '6.1', zone: 'A', treatment: 'no-hump' },
  { kind: 'label', mark: '15', treatment: 'no-hump' },
]

export function defaultRules({ units }: Pick<Yard, 'units'>): GoodsRule[] {
  return units === 'us' ? BY_CFR : BY_RID
}

/** Equal for two rules that are about the same goods. */
export function subjectOf({ kind, mark, zone }: Pick<GoodsRule, 'kind' | 'mark' | 'zone'>): string {
  return `${kind} ${mark} ${zone ?? ''}`
}

function isDivisionOf(wholeClass: string, division: string): boolean {
  return division.startsWith(`${wholeClass}.`)
}

/** The mark that brings goods under a rule. A class with no division given may be any of its divisions. */
export function markUnder({ kind, mark, except, zone }: GoodsRule, goods: Goods): string | undefined {
  if (zone && zone !== goods.hazardZone) return undefined
  if (kind !== 'class') return (kind === 'un' ? goods.unNumbers : goods.labels).find((own) => own === mark)
  return goods.classes.find(
    (own) => (own === mark || isDivisionOf(mark, own) || isDivisionOf(own, mark)) && !except?.includes(own),
  )
}

/** Of rules that are equally strict, the first stands. */
export function strictestFor(goods: Goods, rules: readonly GoodsRule[]): GoodsRule | undefined {
  return rules
    .filter((rule) => markUnder(rule, goods) !== undefined)
    .sort((a, b) => TREATMENTS.indexOf(b.treatment) - TREATMENTS.indexOf(a.treatment))[0]
}
