import { say, type Message } from '../../../shared/message.ts'
import type { Override } from '../../engine/control/automatic-panel.ts'
import type { Control } from '../../engine/control/control.ts'
import type { EngineEvent } from '../../engine/assemblies/engine.ts'

/** Follows each throw that is made with button 17, until it is known what came of it. */
export class OverrideWatch {
  private underWay: Override[] = []

  add(override: Override): void {
    this.underWay.push(override)
  }

  /** `events` are those since the last call. */
  takeResults({ layout, points }: Control, events: readonly EngineEvent[]): Message[] {
    if (this.underWay.length === 0) return []
    const failed = events.flatMap((event) =>
      event.kind === 'report' && event.message.code === 'pointFailed' ? event.message.params.point : [],
    )
    const results: Message[] = []
    this.underWay = this.underWay.filter(({ counter, point: id, lie }) => {
      const point = layout.points.find((each) => each.id === id)
      if (!point) return false
      const params = { counter, point: id }
      if (failed.includes(id)) results.push(say('overrideFailed', params))
      else if (points.ordered(point) !== lie) results.push(say('overrideReversed', params))
      else if (points.detected(point) === lie) results.push(say('overrideThrown', params))
      else return true
      return false
    })
    return results
  }
}
