import type { Handling } from '../../../../shared/bill.ts'

// What TAF TSI's codes mean at a hump. The lists are those of ERA's taf_cat_codelists.xsd, version 3.5.2.

export interface Meaning {
  handling?: Handling
  dangerClass?: string
  /** Dangerous goods of no stated class. */
  isDangerous?: true
  /** The code is about the train's run, and is owned up to as unread. */
  isUnread?: true
}

export const GROUP_CODES = { inside: 62, end: 68 }

function listOf(...entries: [codes: number[], meaning: Meaning][]): Map<number, Meaning> {
  return new Map(entries.flatMap(([codes, meaning]) => codes.map((code) => [code, meaning] as const)))
}

/**
 * `RestrictionCodes`. Left out, so that somebody decides them: 32 (a faulty wheelset or bogie), 63 (a special
 * consignment, which has terms of its own) and 99 (other).
 */
export const RESTRICTIONS = listOf(
  // The hand brake must be manned; people aboard; not over the hump; no loose shunting; no retarders.
  [[7, 9, 15, 16, 18], { handling: 'no-hump' }],
  [[70, 71], { handling: 'careful' }],
  [[25, 94], { dangerClass: '2' }],
  [Object.values(GROUP_CODES), {}],
  [[8, 11, 12, 13, 30, 31, 33, 34, 35, 36, 37, 38, 39, 41, 42, 50, 52, 61, 90, 91, 92], { isUnread: true }],
)

/** `InfoOnGoodsShapeTypeDanger`. */
export const KINDS_OF_GOODS = listOf(
  // Intermodal traffic, and perishables.
  [[1, 2, 3, 6, 99], {}],
  ...[10, 30, 80, 90].map((code): [number[], Meaning] => [[code], { dangerClass: String(code / 10) }]),
  ...[14, 15, 16, 21, 22, 23, 41, 42, 43, 51, 52, 61, 62].map((code): [number[], Meaning] => [
    [code],
    { dangerClass: (code / 10).toFixed(1) },
  ]),
  [[71, 72, 73, 74, 75], { dangerClass: '7' }],
  // Harmful to the environment, and limited quantities.
  [[96, 97], { isDangerous: true }],
  // Livestock.
  [[98], { handling: 'careful' }],
)
