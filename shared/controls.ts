import { lookUp, type ByCommand, type Command } from './commands.ts'
import type { Saying } from './telephone.ts'

export function controlForSaying({ phrase, subject = '' }: Saying): string {
  return `say:${phrase}:${subject}`
}

const CONTROLS: Partial<ByCommand<string>> = {
  setMode: ({ mode }) => `mode:${mode}`,
  pressKey: ({ key }) => `key:${key}`,
  plug: ({ row, track }) => `plug:${row}:${track}`,
  stepSelector: ({ by }) => `selector:${by}`,
  chooseHump: ({ hump }) => `hump:${hump}`,
  pressTrack: ({ track }) => `track:${track}`,
  setLocal: ({ point }) => `local:${point}`,
  askConductor: ({ signal }) => `conductor:${signal}`,
  setGroup: ({ position, group }) => `${position === 'shunt' ? 'shunt' : 'group'}:${group}`,
  setAutomatic: () => 'automatic',
  signal: ({ signal }) => `signal:${signal}`,
  setRetarder: ({ retarder, setting }) => `retarder:${retarder}:${setting}`,
  setExitSpeed: ({ retarder }) => `exitSpeed:${retarder}`,
  setPrediction: ({ retarder }) => `prediction:${retarder}`,
  throwPoint: ({ point, lie }) => `point:${point}:${lie}`,
  setOverride: () => 'override',
  setSupply: ({ supply }) => `supply:${supply}`,
  setHeating: ({ step }) => `heating:${step}`,
  setRate: ({ rate }) => `rate:${rate}`,
  call: ({ post }) => `post:${post}`,
  dial: ({ number }) => `dial:${number}`,
  say: (command) => controlForSaying(command),
  setLever: ({ lever, lie }) => `lever:${lever}:${lie}`,
  releaseLever: ({ lever }) => `release:${lever}`,
  setSignal: ({ signal, to }) => `plantSignal:${signal}:${to}`,
  lightDeparture: ({ signal }) => `departure:${signal}`,
  setGates: ({ crossing }) => `gates:${crossing}`,
  setArea: ({ area }) => `area:${area}`,
  setBoard: ({ board, form }) => `board:${board}:${form}`,
  askBlock: ({ block }) => `block:${block}`,
  setBar: ({ track }) => `bar:${track}`,
  setConnection: ({ connection }) => `connection:${connection}`,
  setDwarf: ({ connection }) => `dwarf:${connection}`,
  giveConsent: ({ connection }) => `consent:${connection}`,
  orderJob: () => 'crew',
  loadPracticeTrain: () => 'practiceTrain',
}

/** The name by which a hint points at the control that gives a command. */
export function controlFor(command: Command): string {
  return lookUp(CONTROLS, command) ?? command.type
}
