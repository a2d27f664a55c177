import { createHash } from 'node:crypto'
import { at } from '../../shared/at.ts'
import { HEATING_STEPS, SIGNALS } from '../../shared/commands.ts'
import { TABLES, type Offsets, type Table } from '../../shared/link/device-tables.ts'
import type { MessageParams } from '../../shared/message.ts'
import { clamp } from '../../shared/numbers.ts'
import type { Layout } from '../../shared/yard/layout.ts'
import { STRONGEST_STEP } from '../engine/beams.ts'
import { WEIGH_CONTACTS_KG, type FieldInputs, type FieldOrders } from '../engine/field.ts'
import { Refusal } from '../user-error.ts'
import { ADDRESSES, signed } from './protocol.ts'
import { bit, either, flag, register, type Image, type Kind, type Wire } from './wire.ts'

const WORD = 0xffff
/** The fastest that a yard file lets a pusher go. */
const MOST_RADIO_MMPS = 6000

/** Users wire their equipment by this: a yard file must give the same map in every later version. */
export interface RegisterMap extends Record<Table, Wire[]> {
  /** Changes with the wiring, so that a device wired for another yard is refused. */
  id: Image['device']['mapId']
}

export function registerMapOf(layout: Layout): RegisterMap {
  const tables = {
    discreteInputs: discreteInputs(layout),
    inputRegisters: inputRegisters(layout),
    coils: coils(layout),
    holdingRegisters: holdingRegisters(layout),
  }
  const tags = Object.values(tables).map((wires) => wires.map(({ tag }) => tag))
  const hash = createHash('sha256')
    .update(JSON.stringify([layout.yard.id, tags]))
    .digest()
  return { ...tables, id: [hash.readUInt16BE(0), hash.readUInt16BE(2)] }
}

/** The table whose offset leaves too few addresses for it, with the most that the offset can be. */
export function tableWithoutRoom(map: RegisterMap, offsets: Offsets): { table: Table; most: number } | null {
  const table = TABLES.find((each) => offsets[each] + map[each].length > ADDRESSES)
  return table ? { table, most: ADDRESSES - map[table].length } : null
}

export function checkRoom(map: RegisterMap, offsets: Offsets): void {
  const cramped = tableWithoutRoom(map, offsets)
  if (cramped) throw new Refusal('linkPastEnd', cramped)
}

/** Each is 1 in its safe state, so that a broken wire stops the work. */
function discreteInputs({ yard, circuits, points, tracks }: Layout): Wire[] {
  const listed = (
    kind: Kind,
    of: MessageParams,
    name: 'circuitOccupied' | 'crewInTrack' | 'trolleyCutOut' | 'dwarfsAtStop',
    index: number,
    inverted = true,
  ): Wire =>
    bit(
      kind,
      of,
      ({ inputs }) => inputs[name][index] !== inverted,
      ({ inputs }, isOn) => (inputs[name][index] = isOn !== inverted),
    )
  return [
    flag('obeysDesk', 'device', 'obeysDesk'),
    flag('isSimulator', 'device', 'isSimulator'),
    flag('stopLoopClosed', 'inputs', 'emergencyStop', true),
    flag('fuseSound', 'inputs', 'fuseBlown', true),
    flag('mainsOn', 'inputs', 'mainsOn'),
    flag('noCrewInPoints', 'inputs', 'crewInPoints', true),
    flag('setDown', 'device', 'isSetDown'),
    flag('pusherBack', 'device', 'isPusherBack'),
    ...circuits.map(({ id, index }) => listed('circuitClear', { circuit: id }, 'circuitOccupied', index)),
    ...points.flatMap(({ id, index }) =>
      either<FieldInputs['pointDetected'][number]>(
        ['pointAtPlus', 'pointAtMinus'],
        { point: id },
        ['plus', 'minus', null],
        ({ inputs }) => inputs.pointDetected[index],
        ({ inputs }, lie) => (inputs.pointDetected[index] = lie),
      ),
    ),
    ...yard.groups.map(({ id }, index) =>
      listed('dwarfsAtStop', { group: id }, 'dwarfsAtStop', index, false),
    ),
    ...tracks.map(({ number, index }) => listed('noCrewInTrack', { track: number }, 'crewInTrack', index)),
    ...tracks.flatMap(({ number, index, hasTrolley }) =>
      hasTrolley ? listed('winchFree', { track: number }, 'trolleyCutOut', index) : [],
    ),
    ...(yard.lowHump
      ? either<FieldInputs['humpSet']>(
          ['highHumpSet', 'lowHumpSet'],
          {},
          ['high', 'low', null],
          ({ inputs }) => inputs.humpSet,
          ({ inputs }, hump) => (inputs.humpSet = hump),
        )
      : []),
    ...(yard.hump.trimmerCircuitM === undefined
      ? []
      : [
          flag('noTrimming', 'inputs', 'trimming', true),
          flag('approachClear', 'inputs', 'approachOccupied', true),
        ]),
    ...(yard.battery === 'floating' ? [flag('locomotiveCharges', 'inputs', 'locomotiveCharges')] : []),
  ]
}

function inputRegisters({ brakes, tracks }: Layout): Wire[] {
  const word = (kind: Kind, name: 'weighRailAxles' | 'humpAxles' | 'weighRailContacts', most = WORD): Wire =>
    register(
      kind,
      {},
      most,
      ({ inputs }) => inputs[name] & WORD,
      ({ inputs }, value) => (inputs[name] = value),
    )
  const decimetres = (kind: Kind, track: number, name: 'freeM' | 'trolleyAtM', index: number): Wire =>
    register(
      kind,
      { track },
      WORD,
      ({ inputs }) => clamp(Math.floor(at(inputs[name], index) * 10), 0, WORD),
      ({ inputs }, value) => (inputs[name][index] = value / 10),
    )
  return [
    register(
      'deviceBeat',
      {},
      WORD,
      ({ device }) => device.beat & WORD,
      ({ device }, value) => (device.beat = value),
    ),
    ...(['mapIdHigh', 'mapIdLow'] as const).map((kind, half) =>
      register(
        kind,
        {},
        WORD,
        ({ device }) => at(device.mapId, half),
        ({ device }, value) => (device.mapId[half] = value),
      ),
    ),
    word('weighRailAxles', 'weighRailAxles'),
    word('weighRailContacts', 'weighRailContacts', WEIGH_CONTACTS_KG.length),
    word('humpAxles', 'humpAxles'),
    register(
      'battery',
      {},
      1000,
      ({ inputs }) => Math.ceil(inputs.batteryShare * 1000),
      ({ inputs }, value) => (inputs.batteryShare = value / 1000),
    ),
    ...brakes.map(({ id, index }) =>
      register(
        'radar',
        { retarder: id },
        WORD,
        ({ inputs }) => {
          const mps = inputs.radarMps[index] ?? null
          return mps === null ? 0 : (Math.round(mps * 1000) || 1) & WORD
        },
        ({ inputs }, value) => (inputs.radarMps[index] = value === 0 ? null : signed(value) / 1000),
      ),
    ),
    ...tracks.map(({ number, index }) => decimetres('freeLength', number, 'freeM', index)),
    ...tracks.flatMap(({ number, index, hasTrolley }) =>
      hasTrolley ? decimetres('trolleyAt', number, 'trolleyAtM', index) : [],
    ),
  ]
}

function coils({ yard, points, tracks }: Layout): Wire[] {
  const onLowHump = bit(
    'toLowHump',
    {},
    ({ orders }) => orders.hump === 'low',
    ({ orders }, isOn) => (orders.hump = isOn ? 'low' : 'high'),
  )
  return [
    flag('settingIn', 'desk', 'isSettingIn'),
    bit(
      'onBattery',
      {},
      ({ orders }) => orders.supply === 'battery',
      ({ orders }, isOn) => (orders.supply = isOn ? 'battery' : 'mains'),
    ),
    ...points.map(({ id, index }) =>
      bit(
        'pointToMinus',
        { point: id },
        ({ orders }) => orders.pointLie[index] === 'minus',
        ({ orders }, isOn) => (orders.pointLie[index] = isOn ? 'minus' : 'plus'),
      ),
    ),
    ...tracks.flatMap(({ number, index, hasTrolley }) =>
      hasTrolley
        ? either<FieldOrders['winding'][number]>(
            ['trolleyOut', 'trolleyHome'],
            { track: number },
            [1, -1, 0],
            ({ orders }) => orders.winding[index],
            ({ orders }, winding) => (orders.winding[index] = winding),
          )
        : [],
    ),
    ...(yard.lowHump ? [onLowHump] : []),
  ]
}

function holdingRegisters({ brakes }: Layout): Wire[] {
  const ofDesk = (kind: Kind, name: 'beat' | 'token'): Wire =>
    register(
      kind,
      {},
      WORD,
      ({ desk }) => desk[name] & WORD,
      ({ desk }, value) => (desk[name] = value),
    )
  return [
    ofDesk('deskBeat', 'beat'),
    ofDesk('deskToken', 'token'),
    register(
      'signal',
      {},
      SIGNALS.length - 1,
      ({ orders }) => SIGNALS.indexOf(orders.signal),
      ({ orders }, value) => (orders.signal = at(SIGNALS, value)),
    ),
    register(
      'pushSpeed',
      {},
      MOST_RADIO_MMPS,
      ({ orders }) => Math.round((orders.radioMps ?? 0) * 1000),
      ({ orders }, value) => (orders.radioMps = value === 0 ? null : value / 1000),
    ),
    register(
      'heating',
      {},
      HEATING_STEPS.length - 1,
      ({ orders }) => orders.heating,
      ({ orders }, value) => (orders.heating = at(HEATING_STEPS, value)),
    ),
    ...brakes.map(({ id, index }) =>
      register(
        'retarderStep',
        { retarder: id },
        STRONGEST_STEP,
        ({ orders }) => at(orders.retarderStep, index),
        ({ orders }, value) => (orders.retarderStep[index] = value),
      ),
    ),
  ]
}
