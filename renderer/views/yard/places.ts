import type { ShownWagon } from '../../../shared/register/lists.ts'
import { t } from '../../words.ts'

/** Short enough for the end of a line. */
export function whereIs({ place, position }: Pick<ShownWagon, 'place' | 'position'>): string {
  if (typeof place === 'number') return t('trackAndPlace', { track: place, position })
  return t(place === 'hump' ? 'placeHump' : 'placeUnlocated')
}
