import type { Words } from '../audit/words.ts'
import type { BillWagon } from '../bill.ts'
import { wagonNumberShown } from '../bills/text.ts'
import { spelledGoods } from '../goods/describe.ts'
import type { MessageParams } from '../message.ts'
import type { DangerousRow, ListedTrack, ShownWagon } from './lists.ts'
import type { YardPicture } from './office.ts'
import type { Place, Step } from './register.ts'

// The sentences about the register that the screen, the paper and the command line have in common.

/** For a message that chooses by `place`. */
export function placeParams(place: Place): MessageParams {
  return typeof place === 'number' ? { place: 'track', track: place } : { place }
}

export function numberText({ id }: Pick<BillWagon, 'id'>, words: Words): string {
  return id === null ? words('wagonWithoutNumber') : wagonNumberShown(id)
}

export function stepText({ message, signed }: Pick<Step, 'message' | 'signed'>, words: Words): string {
  const text = words(message.code, message.params)
  return signed ? `${text} ${words('signedCorrection', { ...signed })}` : text
}

export function purposeText({ use, destinations }: ListedTrack, words: Words): string {
  const names = destinations.join(', ')
  return use === 'repair' || use === 'outOfUse'
    ? [words(`trackUse_${use}`), names].filter(Boolean).join(', ')
    : names
}

/** What must be known of a wagon besides its goods. */
export function cautionsOf(
  { wagon, belongsOn, alsoAt }: Pick<ShownWagon, 'wagon' | 'belongsOn' | 'alsoAt'>,
  words: Words,
): string[] {
  return [
    wagon.held !== undefined && words('cautionHeld', { why: wagon.held }),
    wagon.defect !== undefined && words('cautionDefective', { why: wagon.defect }),
    belongsOn !== undefined && words('cautionStranger', { track: belongsOn }),
    alsoAt !== undefined && words('cautionDouble', placeParams(alsoAt)),
    wagon.undecided && words('cautionUndecided', { restrictions: wagon.undecided.join('; ') }),
  ].filter((text) => typeof text === 'string')
}

export function dangerousPlace({ place, train }: DangerousRow, words: Words): string {
  return words('dangerousPlace', {
    ...(place === 'expected' ? { place } : placeParams(place)),
    train: train ?? 'none',
  })
}

export function dangerousGoods(row: DangerousRow, words: Words): string {
  return [spelledGoods(row.wagon, words('goodsClass')), ...cautionsOf(row, words)].join('. ')
}

export function dangerousPosition(
  { place, position, of, fromFarEndM, fromHumpEndM, lastTrack }: DangerousRow,
  words: Words,
): string {
  if (place === 'unlocated') return words('positionUnknown', { track: lastTrack ?? 'none' })
  const distances = { far: Math.round(fromFarEndM), near: Math.round(fromHumpEndM) }
  return words(typeof place === 'number' ? 'positionOnTrack' : 'positionInTrain', {
    position,
    of,
    ...distances,
  })
}

/** What a reader of any list must be told before trusting it. */
export function caveatsOf({ shift, isSimulated, isComplete, kind }: YardPicture, words: Words): string[] {
  return [
    kind === 'training'
      ? words('registerIsTraining')
      : shift !== null && isSimulated && words('registerIsSimulated'),
    !isComplete && words('registerIsIncomplete'),
  ].filter((text) => typeof text === 'string')
}
