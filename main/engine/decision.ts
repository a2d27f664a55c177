import { say, type Message, type MessageCode, type MessageParams } from '../../shared/message.ts'

/** Deciding changes nothing, so that the shift can put a command on disk before it takes effect. */
export type Decision<Extra = unknown> = { refusal: Message } | ({ carryOut: () => void } & Extra)

export function refuse(code: MessageCode, params?: MessageParams): { refusal: Message } {
  return { refusal: say(code, params) }
}

export function allow(carryOut: () => void): { carryOut: () => void } {
  return { carryOut }
}

export function andThen<Extra>(decision: Decision<Extra>, afterwards: () => unknown): Decision<Extra> {
  if (!('carryOut' in decision)) return decision
  return {
    ...decision,
    carryOut: () => {
      decision.carryOut()
      afterwards()
    },
  }
}
