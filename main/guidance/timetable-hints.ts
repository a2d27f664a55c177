import type { MarshallingIndication } from '../../shared/marshalling/office.ts'
import type { Message } from '../../shared/message.ts'
import { trackNumbered } from '../../shared/yard/layout.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import { advise, turning, type Advice } from './advice.ts'
import { barring } from './connection-hints.ts'
import { liningFor } from './desk-hints.ts'
import { pointInTheWay } from './fault-hints.ts'

/** The plan's next move as a hint. All its moves are made with one button. */
export function plannedAdvice({ next, isPlanning }: MarshallingIndication): Advice {
  if (!next) return advise(null, isPlanning ? 'hintPlanning' : 'hintTimetableDone')
  return {
    command: next.command,
    control: next.command || next.label.code === 'labelDecide' ? 'plannedMove' : null,
    message: next.message,
  }
}

/** For a hump that has nothing in hand. Null while no timetable is in force. */
export function byTimetable(scene: HumpScene): Advice | null {
  const { shown, engine } = scene
  const { marshalling } = shown
  if (!marshalling) return null
  const { command, bars } = marshalling.next ?? {}
  const track = bars === undefined ? undefined : trackNumbered(engine.layout, bars)
  const bar = track && barring(scene, track, 'hintBarForTrain')
  if (bar) return bar
  const isAtWork = shown.moving.some(({ speedMps }) => speedMps !== 0) || shown.yardState.jobs.length > 0
  if (command?.type === 'skipAhead' && isAtWork) return advise(null, 'hintWagonsRunIn')
  if (!marshalling.next && !marshalling.isDone && !marshalling.isPlanning) return advise(null, 'hintHumping')
  const decision = command && (command.type === 'drawOut' ? scene.sorting.drawOut(command) : null)
  return decision && 'refusal' in decision ? wayRound(scene, decision.refusal) : plannedAdvice(marshalling)
}

function wayRound(scene: HumpScene, refusal: Message): Advice {
  if (refusal.code === 'leversNotLined')
    return liningFor(scene, Number(refusal.params.track)) ?? advise(null, 'hintWaitToDraw')
  if (refusal.code === 'groupNotForHumping') return turning(String(refusal.params.group))
  if (scene.shown.signal !== 'stop') return advise(null, 'hintHumping')
  return pointInTheWay(scene, refusal) ?? advise(null, refusal.code, refusal.params)
}
