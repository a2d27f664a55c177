import { say } from '../../../../shared/message.ts'
import { hasPower } from '../../field.ts'
import type { Routing } from './router.ts'

/** Speaks up when the emergency stop, the fuse, the weigh rail or the power changes. */
export class SwitchWatch {
  private readonly before = {
    emergencyStop: false,
    fuseBlown: false,
    hadPower: true,
    mainsOn: true,
    isWeighRailOut: false,
  }
  private readonly control: Routing & { setAutomatic(on: boolean): void }

  constructor(control: SwitchWatch['control']) {
    this.control = control
  }

  step(): void {
    const { control, before } = this
    const { reporter } = control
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
    const { before } = this
    const { field, layout, reporter } = this.control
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
