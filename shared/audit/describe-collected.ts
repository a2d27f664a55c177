import type { Collected } from './towers.ts'
import type { Words } from './words.ts'

/** For a file that was taken, or had nothing new. */
export function collectedText(
  { file, outcome, newRecords: count, isSampled }: Collected,
  name: string,
  words: Words,
): string {
  const text = words(outcome === 'older' ? 'collectedOlder' : 'collectedFrom', { file, name, count })
  return isSampled ? `${text} ${words('collectedSampled')}` : text
}
