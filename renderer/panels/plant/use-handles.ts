import type { ButtonHTMLAttributes, HTMLAttributes } from 'vue'
import { at } from '../../../shared/at.ts'
import { controlFor } from '../../../shared/controls.ts'
import type { MachineCommand } from '../../../shared/plant/commands.ts'
import type { Area } from '../../../shared/plant/layout.ts'
import type { Crossing, Lever, Signal } from '../../../shared/plant/track-plan.ts'
import { useDesk } from '../../stores/tower.ts'
import { t } from '../../words.ts'
import { throwGates, throwLever, throwSignal } from './commands.ts'
import { usePlant } from './use-plant.ts'

/** One thing that the machine works, as both its lever and its place in the diagram present it. */
export interface Handle {
  name: string
  condition: (string | false)[]
  tip: string
  isThrown: boolean
  command: MachineCommand
}

export interface Handles {
  ofPoints(lever: Lever): Handle
  ofSignal(signal: Signal): Handle
  ofGates(crossing: Crossing): Handle
  ofArea(area: Area): Handle
  asLever(handle: Handle): ButtonHTMLAttributes
  /** The keyboard reaches the lever, so this is only for the pointer. */
  asMark(handle: Handle): HTMLAttributes
}

export function useHandles(): Handles {
  const { shown, send } = useDesk()
  const { layout, machine, pointedAt } = usePlant()
  const { panel } = layout.plant

  function ofPoints(lever: Lever): Handle {
    const { stands, ordered, detected, locked, released, failed } = at(machine.value.levers, lever.index)
    return {
      name: t(`points_${lever.kind}`, { name: lever.id }),
      condition: [
        detected ? t(`lies_${detected}`) : t('inTransit'),
        released ? t('isReleased') : locked && t('isLocked'),
        stands !== ordered && t('leverIsIdle'),
        failed && t('hasFailed'),
      ],
      tip: t(lever.kind === 'motor' ? `pointsTip_${panel}` : `pointsTip_${lever.kind}`),
      isThrown: lever.kind === 'hand' ? released : stands === 'minus',
      command: throwLever(lever, machine.value),
    }
  }

  function ofSignal(signal: Signal): Handle {
    const { lever, aspect, departure, failed } = at(machine.value.signals, signal.index)
    return {
      name: t(`signalKind_${signal.kind}`, { name: signal.id }),
      condition: [t(`aspect_${aspect}`), departure && t('departureLit'), failed && t('hasFailed')],
      tip: t(`signalKindTip_${signal.kind}`),
      isThrown: lever !== 'stop',
      command: throwSignal(signal, machine.value),
    }
  }

  function ofGates(crossing: Crossing): Handle {
    const { down, booms, locked, failed } = at(machine.value.gates, crossing.index)
    return {
      name: t('gatesOf', { name: crossing.id }),
      condition: [t(`booms_${booms}`), locked && t('isLocked'), failed && t('hasFailed')],
      tip: t('gatesTip'),
      isThrown: down,
      command: throwGates(crossing, machine.value),
    }
  }

  function ofArea({ id, index }: Area): Handle {
    const state = at(machine.value.areas, index)
    return {
      name: t('areaNamed', { name: id }),
      condition: [t(`area_${state}`)],
      tip: t('areaTip'),
      isThrown: state === 'shunters',
      command: { type: 'setArea', area: id, given: state !== 'shunters' },
    }
  }

  const stateOf = ({ condition }: Handle): string => condition.filter(Boolean).join(', ')

  /** A click on another thing takes the focus away after the pointer has got there. */
  function leave({ name }: Handle): void {
    if (pointedAt.value === name) pointedAt.value = null
  }

  function common(handle: Handle, hintClass: string): HTMLAttributes {
    const { name, tip, command } = handle
    const { control } = shown.hint
    const isHinted =
      command.type === 'setLever'
        ? control?.startsWith(`lever:${command.lever}:`)
        : control === controlFor(command)
    return {
      title: `${name}: ${stateOf(handle)}\n${tip}`,
      class: { paired: pointedAt.value === name, [hintClass]: isHinted },
      onClick: () => send(command),
      onMouseenter: () => (pointedAt.value = name),
      onMouseleave: () => leave(handle),
    }
  }

  return {
    ofPoints,
    ofSignal,
    ofGates,
    ofArea,
    asLever: (handle) => ({
      ...common(handle, 'hinted'),
      role: 'switch',
      'aria-checked': handle.isThrown,
      'aria-label': handle.name,
      'aria-description': stateOf(handle),
      onFocus: () => (pointedAt.value = handle.name),
      onBlur: () => leave(handle),
    }),
    asMark: (handle) => ({
      ...common(handle, 'hinted-at'),
      role: 'img',
      'aria-label': `${handle.name}: ${stateOf(handle)}`,
      style: { cursor: 'pointer' },
    }),
  }
}
