export const key = (key) => ({ type: 'pressKey', key })
export const signal = (signal) => ({ type: 'signal', signal })
export const automatic = (on) => ({ type: 'setAutomatic', on })
export const group = (group, position) => ({ type: 'setGroup', group, position })
export const throwPoint = (point, lie) => ({ type: 'throwPoint', point, lie })
export const button17 = (down) => ({ type: 'setOverride', down })
export const retarder = (retarder, setting) => ({ type: 'setRetarder', retarder, setting })
export const exitSpeed = (retarder, speedMps) => ({ type: 'setExitSpeed', retarder, speedMps })
export const order = (job) => ({ type: 'orderJob', job })

export const stuckCircuit = (circuit) => ({ kind: 'stuckCircuit', circuit })
export const stuckPoint = (point) => ({ kind: 'stuckPoint', point })
export const EMERGENCY_STOP = { kind: 'emergencyStop' }
export const BLOWN_FUSE = { kind: 'blownFuse' }
export const WRONG_UNCOUPLING = { kind: 'wrongUncoupling' }
