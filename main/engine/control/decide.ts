import type { ControlCommand } from '../../../shared/commands.ts'
import { allow, type Decision } from '../decision.ts'
import * as automatic from './automatic-panel.ts'
import type { Control } from './control.ts'
import * as board from './plug-board.ts'
import * as setup from './setup-panel.ts'

/** Whether control takes a command, and what it then does. */
export function decideAtControl(
  control: Control,
  command: ControlCommand,
): Decision<{ override?: automatic.Override }> {
  switch (command.type) {
    case 'setMode':
      return allow(() => (control.magazines.mode = command.mode))
    case 'pressKey':
      return setup.pressKey(control, command.key)
    case 'cancelOne':
      return setup.cancelOne(control)
    case 'cancelAll':
      return setup.cancelAll(control)
    case 'plug':
      return board.plug(control, command.row, command.track)
    case 'stepSelector':
      return board.stepSelector(control, command.by)
    case 'chooseHump':
      return board.chooseHump(control, command.hump)
    case 'pressTrack':
      return board.pressTrack(control, command.track)
    case 'setLocal':
      return board.setLocal(control, command.point, command.on)
    case 'setGroup':
      return automatic.setGroup(control, command.group, command.position === 'hump')
    case 'setAutomatic':
      return automatic.setAutomatic(control, command.on)
    case 'signal':
      return automatic.giveSignal(control, command.signal)
    case 'setRetarder':
      return automatic.adjustRetarder(
        control,
        command.retarder,
        (braking) => (braking.setting = command.setting),
      )
    case 'setExitSpeed':
      return automatic.adjustRetarder(control, command.retarder, (braking) =>
        Object.assign(braking, { exitSpeedMps: command.speedMps, predicts: false }),
      )
    case 'setPrediction':
      return automatic.adjustRetarder(control, command.retarder, (braking) => (braking.predicts = command.on))
    case 'setRadio':
      return allow(() => (control.speed.push.byRadio = command.on))
    case 'throwPoint':
      return automatic.throwPoint(control, command.point, command.lie)
    case 'setSupply':
      return allow(() => (control.field.orders.supply = command.supply))
    case 'setHeating':
      return allow(() => (control.field.orders.heating = command.step))
    case 'setOverride':
      return automatic.setOverride(control, command.down)
  }
}
