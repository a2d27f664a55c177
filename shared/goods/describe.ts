import type { BillWagon } from '../bill.ts'
import { markIn } from '../bills/text.ts'
import { say, type Message, type MessageParams } from '../message.ts'
import { goodsOf, hasMarks } from './marks.ts'
import type { GoodsRule } from './rules.ts'
import type { Ruling } from './ruling.ts'
import { writtenIn } from './written.ts'

// How goods, rulings and rules are told, on screen, on paper and in the log.

type Marked = Pick<BillWagon, 'danger' | 'goods'>

export function isDangerous({ danger, goods }: Marked): boolean {
  return markIn(danger) !== undefined || (goods !== undefined && hasMarks(goods))
}

/** The `danger` text as it was written, and then the marks that it does not state. Empty if there are none. */
export function goodsText(wagon: Marked): string {
  return spelledGoods(wagon, '')
}

/** The same for a reader from outside the railway, with a word before the classes. */
export function spelledGoods(wagon: Marked, classWord: string): string {
  if (!isDangerous(wagon)) return ''
  const text = markIn(wagon.danger) ?? ''
  const [all, stated] = [goodsOf(wagon), writtenIn(text, 'goods')]
  const unstated = (list: 'unNumbers' | 'classes' | 'labels'): string[] =>
    all[list].filter((mark) => !stated[list].includes(mark))
  // Only zone A has a default rule, so a milder one is shown only where the bill gave it.
  const zone = all.hazardZone === 'A' ? 'A' : wagon.goods?.hazardZone
  const parts = [
    text,
    ...unstated('unNumbers').map((number) => `UN ${number}`),
    [
      unstated('classes').length > 0 ? classWord : '',
      unstated('classes').join('+'),
      ...unstated('labels').map((label) => `(+${label})`),
    ]
      .join(' ')
      .trim(),
    zone && zone !== stated.hazardZone && `zone ${zone}`,
  ]
  return parts.filter(Boolean).join(', ')
}

/** Of a cut or a string, with each kind of goods once. */
export function goodsTextOf(wagons: readonly Marked[]): string {
  return [...new Set(wagons.map(goodsText))].filter(Boolean).join('; ')
}

/** `place` counts from 0. A wagon with no number is known by its place in the train. */
export function nameAt({ id }: Pick<BillWagon, 'id'>, place: number): string {
  return id ?? String(place + 1)
}

export function rulingParams(ruling: Ruling): MessageParams {
  const treatment = ruling.isAlone ? 'alone' : treatmentParam(ruling.handling)
  const { cause } = ruling
  return 'mark' in ruling
    ? { treatment, cause, mark: ruling.mark, zone: ruling.zone ?? 'none' }
    : { treatment, cause, figure: ruling.figure, most: ruling.most }
}

/** Why a wagon is handled more strictly than its bill says. */
export function reasonFor(ruling: Ruling): Message {
  return say('mark' in ruling ? 'ruledByTable' : 'ruledByHump', rulingParams(ruling))
}

export function ruleParams({ kind, mark, except, zone, treatment }: GoodsRule): MessageParams {
  return {
    cause: kind,
    mark,
    zone: zone ?? 'none',
    except: except?.join(', ') ?? 'none',
    treatment: treatmentParam(treatment),
  }
}

/** A message cannot choose by a word with a hyphen. */
export function treatmentParam(treatment: string): string {
  return treatment === 'no-hump' ? 'noHump' : treatment
}
