import type { MessageCode, MessageParams } from '../../../shared/message.ts'
import type { Plant } from '../../engine/assemblies/plant.ts'
import type { Train } from '../../engine/traffic/train.ts'
import type { AlarmKind } from '../alarms.ts'

/** Undefined for an alarm that is not an interlocking's. */
export function plantAlarm({ box, layout, traffic }: Plant, code: MessageCode): AlarmKind | undefined {
  const { watch, field } = box
  const failure = (
    what: string,
    names: () => string[],
    flags: boolean[],
    advice: MessageCode = 'adviceLinesman',
  ): AlarmKind => ({
    rank: 2,
    advice,
    cause: (params) => `${code} ${params[what]}`,
    stands: (params) => flags[names().indexOf(String(params[what]))] === true,
  })
  const ids = (items: { id: string }[]) => (): string[] => items.map(({ id }) => id)
  const mishap = (advice: MessageCode, lasts: (train: Train) => boolean): AlarmKind => ({
    rank: 1,
    advice,
    cause: ({ train }) => `train ${train}`,
    stands: ({ train, other }: MessageParams) =>
      traffic.trains.some((each) => [train, other].includes(each.service.train) && lasts(each)),
  })
  switch (code) {
    case 'signalFailed':
      return failure('signal', ids(layout.signals), watch.lampOut)
    case 'leverFailed':
      return failure('lever', ids(layout.levers), watch.leverFailed, 'advicePlantPoints')
    case 'gatesFailed':
      return failure('crossing', ids(layout.crossings), watch.gatesFailed)
    case 'trackSuspect':
      return failure('circuit', () => layout.circuits, watch.suspect)
    case 'plantPowerFailed':
      return { rank: 2, advice: 'adviceLinesman', stands: () => !field.inputs.powerOn }
    case 'passedAtStop':
      return mishap('adviceTripped', ({ trippedBy }) => trippedBy !== null)
    case 'trainDerailed':
    case 'trainOverran':
    case 'trainsCollided':
      return mishap('adviceHaulAway', ({ isWrecked }) => isWrecked)
    default:
      return undefined
  }
}
