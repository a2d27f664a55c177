import { inEnglish } from '../../../shared/message.ts'

const GLANCE_S = 2
const DONE = ['hintNextTrain', 'hintBringTrain']

/** The telephone's keys and phrases are found by the ring around them. */
function ringed(control) {
  const [kind, name, subject] = control?.split(':') ?? []
  if (kind === 'post') return [{ type: 'call', post: name }]
  if (kind === 'dial') return [{ type: 'dial', number: Number(name) }]
  if (kind === 'say') return [{ type: 'say', phrase: name, subject: Number(subject) || subject || undefined }]
  return []
}

/** What a newcomer makes of each hint, from its words and the indications alone. */
export function commandsFor({ code, params }, shown) {
  const cut = (kind) =>
    shown.yardState.mishaps.find((each) => each.kind === kind && each.number === params.cut).cut
  const throwOver = () => {
    const { ordered } = shown.points[shown.yard.points.findIndex(({ id }) => id === params.point)]
    return { type: 'throwPoint', point: params.point, lie: ordered === 'plus' ? 'minus' : 'plus' }
  }
  const actions = {
    hintStore: () => [{ type: 'storeFromBill' }],
    hintSelectMagazine: () => [{ type: 'storeFromBill' }],
    hintGroup: () => [{ type: 'setGroup', group: params.group, position: 'hump' }],
    hintAutomatic: () => [{ type: 'setAutomatic', on: true }],
    hintIndividual: () => [{ type: 'pressKey', key: params.track }],
    hintSignal: () => [{ type: 'signal', signal: 'quick' }],
    hintDiffers: () => [{ type: 'signal', signal: 'quick' }],
    hintPaused: () => [{ type: 'setRate', rate: 1 }],
    hintPulling: () => [{ type: 'signal', signal: 'stop' }],
    hintFetch: () => [{ type: 'orderJob', job: { kind: 'fetch', cut: cut('stalled') } }],
    hintRerail: () => [{ type: 'orderJob', job: { kind: 'rerail', cut: cut('derailed') } }],
    hintPull: () => [{ type: 'orderJob', job: { kind: 'pull', track: params.track } }],
    hintOverride: () => [{ type: 'setOverride', down: true }, throwOver()],
    hintMakeRoom_pull: () => [{ type: 'orderJob', job: { kind: 'pull', track: params.track } }],
    hintMakeRoom_closeUp: () => [{ type: 'orderJob', job: { kind: 'closeUp', track: params.track } }],
    hintCloseUp: () => [{ type: 'orderJob', job: { kind: 'closeUp', track: params.track } }],
    hintStopForRoom: () => [{ type: 'signal', signal: 'stop' }],
    hintThrowBack: () => [throwOver()],
    hintStopForPoint: () => [{ type: 'signal', signal: 'stop' }],
    hintStopForRetarder: () => [{ type: 'signal', signal: 'stop' }],
    hintBattery: () => [{ type: 'setSupply', supply: 'battery' }],
    hintMains: () => [{ type: 'setSupply', supply: 'mains' }],
    hintHeating: () => [{ type: 'setHeating', step: params.step }],
    hintLayAway_plus: () => [throwOver()],
    hintLayAway_minus: () => [throwOver()],
    hintBar: () => [{ type: 'setBar', track: params.track, on: true }],
    hintOpenAgain: () => [
      { type: 'setBar', track: shown.connections.bars.indexOf('flashing') + 1, on: false },
    ],
    hintTryPoint: () => [throwOver()],
  }
  return actions[code]?.() ?? ringed(shown.hint.control)
}

/** Does as the hints say until they call for a new train. Returns the hints met, each time that they changed. */
export function followHints(rig, withinS = 3 * 3600) {
  const met = []
  for (let waitedS = 0; waitedS < withinS; waitedS += GLANCE_S) {
    const { shown } = rig
    const { message } = shown.hint
    if (met.at(-1) !== message.code) met.push(message.code)
    if (DONE.includes(message.code)) return met
    for (const command of commandsFor(message, shown)) rig.refusal(command)
    rig.run(GLANCE_S)
  }
  throw deadEnd(rig)
}

export function deadEnd(rig) {
  const { hint, notices } = rig.shown
  return new Error(`The hints lead nowhere: ${inEnglish(hint.message)} ${inEnglish(notices.at(-1).message)}`)
}
