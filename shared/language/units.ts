import { numberIn } from './figures.ts'
import type { MessageParams } from '../message.ts'
import { round } from '../numbers.ts'

export type Units = 'metric' | 'us'
export type Unit = 'm/s' | 'm' | 't' | '°C'

const US: Record<Unit, { name: string; of(value: number): number }> = {
  'm/s': { name: 'mph', of: (mps) => round(mps / 0.44704, 1) },
  m: { name: 'ft', of: (metres) => Math.round(metres / 0.3048) },
  t: { name: 'tons', of: (tonnes) => round(tonnes / 0.90718474, 1) },
  '°C': { name: '°F', of: (celsius) => Math.round(celsius * 1.8 + 32) },
}

export function converted(value: number, unit: Unit, units: Units): { value: number; name: string } {
  return units === 'us' ? { value: US[unit].of(value), name: US[unit].name } : { value, name: unit }
}

/** Converts each figure that a text has with its unit, such as "{free} m". What is stored is always metric. */
export function inUnits(
  text: string,
  params: MessageParams,
  units: Units,
): [text: string, params: MessageParams] {
  if (units === 'metric') return [text, params]
  const changed = { ...params }
  const own = text.replace(/\{(\w+)\} (m\/s|m|t|°C)(?![\p{L}/])/gu, (whole, name: string, unit: Unit) => {
    const metric = numberIn(params[name])
    if (Number.isNaN(metric)) return whole
    changed[name] = US[unit].of(metric)
    return `{${name}} ${US[unit].name}`
  })
  return [own, changed]
}
