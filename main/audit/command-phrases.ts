import { phrase, type Phrase, type PhraseCode } from '../../shared/audit/words.ts'
import { isForTelephone, type Command } from '../../shared/commands.ts'
import { isForRegister } from '../../shared/register/commands.ts'

/** How the timeline tells of a command. */
export function inPhrase(command: Command): Phrase {
  const isPlain = ([, value]: [string, unknown]): boolean => ['string', 'number'].includes(typeof value)
  const {
    fault = {},
    job = {},
    weather = {},
  } = command as Partial<Record<'fault' | 'job' | 'weather', object>>
  // A run is told by its train and its day.
  const run = 'run' in command ? { run: command.run?.replace(/^\w+ /, '') } : {}
  const fields = [command, fault, job, weather, run].flatMap((part: object) => Object.entries(part))
  return phrase(codeOf(command), Object.fromEntries(fields.filter(isPlain)) as Phrase['params'])
}

function codeOf(command: Command): PhraseCode {
  if (isForTelephone(command)) return 'did_telephone'
  if (isForRegister(command)) return command.type === 'takeStock' ? 'did_takeStock' : 'did_correctRegister'
  switch (command.type) {
    case 'signal':
      return `did_signal_${command.signal}`
    case 'loadPracticeTrain':
      return command.mix === 'modern' ? 'did_loadModernTrain' : 'did_loadPracticeTrain'
    case 'setGroup':
      return `did_group_${command.position}`
    case 'plug':
      return command.track === null ? 'did_unplug' : 'did_plug'
    case 'stepSelector':
      return command.by > 0 ? 'did_selectorOn' : 'did_selectorBack'
    case 'chooseHump':
      return `did_hump_${command.hump}`
    case 'setLocal':
      return command.on ? 'did_localOn' : 'did_localOff'
    case 'askConductor':
      return `did_ask_${command.signal}`
    case 'setAutomatic':
      return command.on ? 'did_automaticOn' : 'did_automaticOff'
    case 'setPrediction':
      return command.on ? 'did_predictionOn' : 'did_predictionOff'
    case 'setPlanAutomatic':
      return command.on ? 'did_planAutomaticOn' : 'did_planAutomaticOff'
    case 'setRadio':
      return command.on ? 'did_radioOn' : 'did_radioOff'
    case 'setOverride':
      return command.down ? 'did_overrideDown' : 'did_overrideUp'
    case 'throwPoint':
      return `did_throw_${command.lie}`
    case 'setFault':
      return `did_${command.present ? 'cause' : 'repair'}_${command.fault.kind}`
    case 'setSupply':
      return `did_supply_${command.supply}`
    case 'setWeather':
      return command.weather.snow || command.weather.heavySnow ? 'did_setSnow' : 'did_setWeather'
    case 'orderJob':
      return `did_${command.job.kind}`
    case 'setRate':
      return command.rate === 0 ? 'did_pause' : 'did_setRate'
    case 'setLever':
      return `did_lever_${command.lie}`
    case 'setSignal':
      return `did_plantSignal_${command.to}`
    case 'setBoard':
      return command.form ? 'did_setBoard' : 'did_setBoard_off'
    case 'setGates':
      return command.down ? 'did_gatesDown' : 'did_gatesUp'
    case 'setArea':
      return command.given ? 'did_areaGiven' : 'did_areaTaken'
    case 'setDwarf':
      return command.clear ? 'did_dwarfClear' : 'did_dwarfStop'
    case 'pinTrack':
      return command.track === null ? 'did_unpinTrack' : 'did_pinTrack'
    case 'pinBooking':
      return command.run === null ? 'did_unpinBooking' : 'did_pinBooking'
    case 'cancelRun':
    case 'pinOrder':
    case 'closeTrack':
    case 'workTimetable':
    case 'keepForTimetable':
    case 'releaseLever':
    case 'setDispatcher':
    case 'setTimetable':
    case 'setBar':
    case 'setConnection':
    case 'giveConsent':
      return `did_${command.type}_${command.on ? 'on' : 'off'}`
    default:
      return `did_${command.type}`
  }
}
