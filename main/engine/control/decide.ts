import { lookUp, type ByCommand, type Command, type ControlCommand } from '../../../shared/commands.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import * as automatic from './automatic-panel.ts'
import type { Control } from './control.ts'
import * as board from './plug-board.ts'
import * as setup from './setup-panel.ts'

/** Whether control takes a command, and what it then does. */
export function decideAtControl(
  control: Control,
  command: Command,
): Decision<{ override?: automatic.Override }> {
  const decisions: ByCommand<Decision, ControlCommand['type']> = {
    setMode: ({ mode }) => allow(() => (control.magazines.mode = mode)),
    pressKey: ({ key }) => setup.pressKey(control, key),
    cancelOne: () => setup.cancelOne(control),
    cancelAll: () => setup.cancelAll(control),
    reroute: ({ cuts, track }) => setup.reroute(control, cuts, track),
    plug: ({ row, track }) => board.plug(control, row, track),
    stepSelector: ({ by }) => board.stepSelector(control, by),
    chooseHump: ({ hump }) => board.chooseHump(control, hump),
    pressTrack: ({ track }) => board.pressTrack(control, track),
    setLocal: ({ on, point }) => board.setLocal(control, point, on),
    setGroup: ({ group, position }) => automatic.setGroup(control, group, position === 'hump'),
    setAutomatic: ({ on }) => automatic.setAutomatic(control, on),
    signal: ({ signal }) => automatic.giveSignal(control, signal),
    setRetarder: ({ retarder, setting }) =>
      automatic.adjustRetarder(control, retarder, (braking) => (braking.setting = setting)),
    setExitSpeed: ({ retarder, speedMps }) =>
      automatic.adjustRetarder(control, retarder, (braking) =>
        Object.assign(braking, { exitSpeedMps: speedMps, predicts: false }),
      ),
    setPrediction: ({ on, retarder }) =>
      automatic.adjustRetarder(control, retarder, (braking) => (braking.predicts = on)),
    setRadio: ({ on }) => allow(() => (control.speed.push.byRadio = on)),
    throwPoint: ({ point, lie }) => automatic.throwPoint(control, point, lie),
    setSupply: ({ supply }) => allow(() => (control.field.orders.supply = supply)),
    setHeating: ({ step }) => allow(() => (control.field.orders.heating = step)),
    setOverride: ({ down }) => automatic.setOverride(control, down),
  }
  return lookUp(decisions, command) ?? refuse('notOnThisDesk')
}
