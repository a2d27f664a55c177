import type { LinkedScene } from '../desks/hump/linked/linked-desk.ts'
import type { Advice, SimulatedScene } from './advice.ts'
import { nextStepAtHump } from './hump-hints.ts'
import { nextStepOnLink } from './link-hints.ts'
import { nextStepAtStation } from './plant-hints.ts'

/** The next thing to do at any desk, for someone who has never worked it. */
export function nextStep(scene: SimulatedScene | LinkedScene): Advice {
  if (scene.kind === 'linked') return nextStepOnLink(scene)
  return scene.kind === 'station' ? nextStepAtStation(scene) : nextStepAtHump(scene)
}
