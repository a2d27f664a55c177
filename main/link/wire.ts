import { at } from '../../shared/at.ts'
import { phrase, type Phrase, type PhraseCode } from '../../shared/audit/words.ts'
import type { MessageParams } from '../../shared/message.ts'
import type { Layout } from '../../shared/yard/layout.ts'
import { restingInputs, restingOrders, type FieldInputs, type FieldOrders } from '../engine/field.ts'

/** All that crosses the link. */
export interface Image {
  inputs: FieldInputs
  orders: FieldOrders
  device: {
    beat: number
    mapId: [high: number, low: number]
    obeysDesk: boolean
    isSimulator: boolean
    isSetDown: boolean
    isPusherBack: boolean
  }
  desk: { beat: number; token: number; isSettingIn: boolean }
}

/** One bit or register. Its address is its place in its table. */
export interface Wire {
  kind: Kind
  tag: string
  meaning: Phrase
  /** A device refuses a larger order. */
  most: number
  get(image: Image): number
  /** Wires are set in the order of their table. */
  set(image: Image, value: number): void
}

export function restingImage(layout: Layout): Image {
  return {
    inputs: restingInputs(layout),
    orders: restingOrders(layout),
    device: {
      beat: 0,
      mapId: [0, 0],
      obeysDesk: false,
      isSimulator: false,
      isSetDown: false,
      isPusherBack: false,
    },
    desk: { beat: 0, token: 0, isSettingIn: false },
  }
}

/** Stops all that moves. The points stay as they are ordered. */
export function putToRest(orders: FieldOrders): void {
  Object.assign(orders, { signal: 'stop', radioMps: null })
  orders.retarderStep.fill(0)
  orders.winding.fill(0)
}

export function encode(wires: readonly Wire[], image: Image): number[] {
  return wires.map((wire) => wire.get(image))
}

export function decode(wires: readonly Wire[], values: readonly number[], image: Image): void {
  for (const [address, wire] of wires.entries()) wire.set(image, Math.min(at(values, address), wire.most))
}

export type Kind = Extract<PhraseCode, `wire_${string}`> extends `wire_${infer Name}` ? Name : never

/** `of` names the thing, where there are several of the kind. */
export function register(
  kind: Kind,
  of: MessageParams,
  most: number,
  get: Wire['get'],
  set: Wire['set'],
): Wire {
  const tag = [kind, ...Object.values(of)].join('_')
  return { kind, tag, meaning: phrase(`wire_${kind}`, of), most, get, set }
}

export function bit(
  kind: Kind,
  of: MessageParams,
  get: (image: Image) => boolean,
  set: (image: Image, isOn: boolean) => void,
): Wire {
  return register(
    kind,
    of,
    1,
    (image) => Number(get(image)),
    (image, value) => set(image, value === 1),
  )
}

type Flags<Part> = { [Name in keyof Part]: Part[Name] extends boolean ? Name : never }[keyof Part]

/** A field of the image as it is, or `inverted`. */
export function flag<Part extends keyof Image>(
  kind: Kind,
  part: Part,
  name: Flags<Image[Part]>,
  inverted = false,
): Wire {
  return bit(
    kind,
    {},
    (image) => image[part][name] !== inverted,
    (image, isOn) => Object.assign(image[part], { [name]: isOn !== inverted }),
  )
}

/** Two contacts for three states. With both closed, neither is believed. */
export function either<Value>(
  kinds: [Kind, Kind],
  of: MessageParams,
  [first, second, neither]: [Value, Value, Value],
  get: (image: Image) => Value | undefined,
  set: (image: Image, value: Value) => void,
): Wire[] {
  return [
    bit(
      kinds[0],
      of,
      (image) => get(image) === first,
      (image, isOn) => set(image, isOn ? first : neither),
    ),
    bit(
      kinds[1],
      of,
      (image) => get(image) === second,
      (image, isOn) => isOn && set(image, get(image) === first ? neither : second),
    ),
  ]
}
