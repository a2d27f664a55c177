import { round } from '../../../shared/numbers.ts'
import type { TrainRow, TrainState } from '../../../shared/plant/indications.ts'
import { signalAhead } from './signal-reading.ts'
import type { Traffic } from './traffic.ts'
import { isInside, legOf, spanOn, type Train } from './train.ts'

export function trainRows(traffic: Traffic): TrainRow[] {
  return traffic.trains.map((train) => {
    const { id, service, heading, hold, rails } = train
    const { to, via, by = 'main' } = legOf(train)
    return {
      id,
      train: service.train,
      kind: service.kind,
      at: service.at,
      from: service.from,
      to,
      via: via ?? null,
      by,
      orders: service.orders ?? 0,
      state: stateOf(train, traffic.nowMs),
      heading,
      hold,
      nextSignal: signalAhead(traffic, train)?.id ?? null,
      on: rails.map((rail) => {
        const [westM, eastM] = spanOn(train, rail)
        return [rail.index, round(westM, 0), round(eastM, 0)]
      }),
    }
  })
}

function stateOf(train: Train, nowMs: number): TrainState {
  if (train.isWrecked) return 'wrecked'
  if (!isInside(train)) return nowMs < train.dueMs ? 'due' : 'outside'
  if (train.hold) return 'held'
  return nowMs < (train.waitsUntilMs ?? Infinity) ? 'calling' : 'running'
}
