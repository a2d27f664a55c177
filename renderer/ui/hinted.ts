import { useTower } from '../stores/tower.ts'

/** The class that rings a control while the hint points at it. */
export function hinted(control: string): { hinted: boolean } {
  return { hinted: useTower().shown.hint.control === control }
}
