import { destinationKey } from '../../../shared/bills/plan.ts'
import { goodsText, isDangerous } from '../../../shared/goods/describe.ts'
import { cautionsOf, numberText } from '../../../shared/register/describe.ts'
import type { ShownWagon } from '../../../shared/register/lists.ts'
import { words } from '../../words.ts'

/** Orange is kept for dangerous goods. */
const HUES = { from: 95, span: 285 }
const colours = new Map<string, string>()

/** A destination always has the same colour. Two may look alike, so colour only helps. */
export function colourOf(destination: string | null): string {
  if (destination === null) return '#8b938a'
  let colour = colours.get(destination)
  if (!colour) {
    const hash = [...destinationKey(destination)].reduce(
      (soFar, letter) => Math.imul(soFar ^ letter.charCodeAt(0), 0x01000193) >>> 0,
      0x811c9dc5,
    )
    colour = `oklch(${0.66 + 0.07 * ((hash >>> 12) % 3)} 0.1 ${HUES.from + (hash % HUES.span)})`
    colours.set(destination, colour)
  }
  return colour
}

export type Marked = Pick<ShownWagon, 'wagon' | 'belongsOn' | 'alsoAt'>

/** The classes of wagon-marks.css. */
export function marksOf({ wagon, belongsOn, alsoAt }: Marked): Record<string, boolean> {
  return {
    dangerous: isDangerous(wagon),
    held: wagon.held !== undefined,
    defective: wagon.defect !== undefined,
    stranger: belongsOn !== undefined || alsoAt !== undefined,
  }
}

export function remarksOn(shown: Marked): string[] {
  return [goodsText(shown.wagon), ...cautionsOf(shown, words)].filter(Boolean)
}

export function nameOf(shown: Marked): string {
  return [numberText(shown.wagon, words), shown.wagon.destination, ...remarksOn(shown)]
    .filter(Boolean)
    .join(', ')
}
