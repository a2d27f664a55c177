import { say } from '../../../../shared/message.ts'
import { hasPower } from '../../field.ts'
import type { Control } from '../control.ts'
import type { Reporter } from './events.ts'

/** Speaks up when the emergency stop, the fuse, the weigh rail or the power changes. */
export class SwitchWatch {
  private readonly before = {
    emergencyStop: false,
    fuseBlown: false,
    hadPower: true,
    mainsOn: true,
    isWeighRailOut: false,
  }
  private readonly control: Control
  private readonly reporter: Reporter

  constructor(control: Control, reporter: Reporter) {
    this.control = control
    this.reporter = reporter
  }

  step(): void {
    const { control, before, reporter } = this
    const { emergencyStop, fuseBlown } = control.field.inputs
    const { isWeighRailOut } = control.crest
    if (emergencyStop !== before.emergencyStop) {
      if (emergencyStop) reporter.halt(say('emergencyStop'))
      else reporter.tell('info', say('emergencyStopReset'))
    }
    if (fuseBlown !== before.fuseBlown) {
      if (fuseBlown) {
        control.setAutomatic(false)
        reporter.halt(say('fuseBlown'))
      } else reporter.tell('info', say('fuseReplaced'))
    }
    if (isWeighRailOut !== before.isWeighRailOut) {
      if (isWeighRailOut) reporter.tell('alarm', say('weighRailOut'))
      else reporter.tell('info', say('weighRailSound'))
    }
    this.watchPower()
    before.emergencyStop = emergencyStop
    before.fuseBlown = fuseBlown
    before.isWeighRailOut = isWeighRailOut
  }

  private watchPower(): void {
    const { before, reporter } = this
    const { field, layout } = this.control
    if (layout.yard.battery === 'floating' && field.inputs.mainsOn !== before.mainsOn) {
      field.orders.supply = field.inputs.mainsOn ? 'mains' : 'battery'
      if (!field.inputs.mainsOn) reporter.tell('alarm', say('batteryTookOver'))
    }
    const isOnMains = field.orders.supply === 'mains'
    if (before.hadPower && !hasPower(field)) reporter.halt(say(isOnMains ? 'mainsFailed' : 'batteryFlat'))
    if (field.inputs.mainsOn && !before.mainsOn)
      reporter.tell(isOnMains ? 'info' : 'warning', say(isOnMains ? 'mainsBack' : 'mainsBackOnBattery'))
    before.hadPower = hasPower(field)
    before.mainsOn = field.inputs.mainsOn
  }
}
