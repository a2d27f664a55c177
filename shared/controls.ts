import type { Command } from './commands.ts'
import type { Saying } from './telephone.ts'

export function controlForSaying({ phrase, subject = '' }: Saying): string {
  return `say:${phrase}:${subject}`
}

/** The name by which a hint points at the control that gives a command. */
export function controlFor(command: Command): string {
  switch (command.type) {
    case 'setMode':
      return `mode:${command.mode}`
    case 'pressKey':
      return `key:${command.key}`
    case 'plug':
      return `plug:${command.row}:${command.track}`
    case 'stepSelector':
      return `selector:${command.by}`
    case 'chooseHump':
      return `hump:${command.hump}`
    case 'pressTrack':
      return `track:${command.track}`
    case 'setLocal':
      return `local:${command.point}`
    case 'askConductor':
      return `conductor:${command.signal}`
    case 'setGroup':
      return `${command.position === 'shunt' ? 'shunt' : 'group'}:${command.group}`
    case 'setAutomatic':
      return 'automatic'
    case 'signal':
      return `signal:${command.signal}`
    case 'setRetarder':
      return `retarder:${command.retarder}:${command.setting}`
    case 'setExitSpeed':
      return `exitSpeed:${command.retarder}`
    case 'setPrediction':
      return `prediction:${command.retarder}`
    case 'throwPoint':
      return `point:${command.point}:${command.lie}`
    case 'setOverride':
      return 'override'
    case 'setSupply':
      return `supply:${command.supply}`
    case 'setHeating':
      return `heating:${command.step}`
    case 'setRate':
      return `rate:${command.rate}`
    case 'call':
      return `post:${command.post}`
    case 'dial':
      return `dial:${command.number}`
    case 'say':
      return controlForSaying(command)
    case 'setLever':
      return `lever:${command.lever}:${command.lie}`
    case 'releaseLever':
      return `release:${command.lever}`
    case 'setSignal':
      return `plantSignal:${command.signal}:${command.to}`
    case 'lightDeparture':
      return `departure:${command.signal}`
    case 'setGates':
      return `gates:${command.crossing}`
    case 'setArea':
      return `area:${command.area}`
    case 'setBoard':
      return `board:${command.board}:${command.form}`
    case 'askBlock':
      return `block:${command.block}`
    case 'setBar':
      return `bar:${command.track}`
    case 'setConnection':
      return `connection:${command.connection}`
    case 'setDwarf':
      return `dwarf:${command.connection}`
    case 'giveConsent':
      return `consent:${command.connection}`
    case 'orderJob':
      return 'crew'
    case 'loadPracticeTrain':
      return 'practiceTrain'
    default:
      return command.type
  }
}
