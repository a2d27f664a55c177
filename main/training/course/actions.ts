import { commandSchema, type Command, type CommandOf } from '../../../shared/commands.ts'
import { hasLevers } from '../../../shared/hump/desks.ts'
import { CIRCUIT_FAULTS, POINT_FAULTS, RETARDER_FAULTS } from '../../../shared/hump/faults.ts'
import { WEATHERS, type Weather } from '../../../shared/physics.ts'
import { PLACED_FAULTS } from '../../../shared/plant/faults.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import { canBeSaidTo, postsAt, SAYING_CODES, type Post, type Saying } from '../../../shared/telephone.ts'

/** One thing that an exercise file has somebody do. */
export type Action =
  | { kind: 'press'; command: Command }
  /** Button 17, and then the point's switch. */
  | { kind: 'override'; command: CommandOf<'throwPoint'> }
  | { kind: 'tell'; post: Post; saying: Saying }
  | { kind: 'answer'; post: Post }
  | { kind: 'reason' }

type Raw = Record<string, unknown>

/** A correction of the register needs a reason. The trainee may give any. */
export const MODEL_REASON = 'Exercise'

const numberOr = (word: string | undefined): string | number | undefined =>
  word !== undefined && /^\d+(\.\d+)?$/.test(word) ? Number(word) : word
const isAmong = (list: readonly string[], word: string): boolean => list.includes(word)

function faultOf(kind: string, subject: string | undefined): Raw {
  if (isAmong(PLACED_FAULTS, kind)) return { kind, at: subject }
  if (isAmong(CIRCUIT_FAULTS, kind)) return { kind, circuit: subject }
  if (isAmong(POINT_FAULTS, kind)) return { kind, point: numberOr(subject) }
  return isAmong(RETARDER_FAULTS, kind) || subject ? { kind, retarder: subject } : { kind }
}

/** Such as "winter snow", or "-25 wind 4 fog". */
export function weatherOf(text: string): Weather | null {
  const [wind = '', headWind] = /\swind\s+(-?\d+(?:\.\d+)?)(?=\s|$)/.exec(text) ?? []
  const [first = '', ...more] = text.replace(wind, '').trim().split(/\s+/)
  const usual =
    first === 'summer' || first === 'winter'
      ? WEATHERS[first]
      : { temperatureC: Number(first || NaN), headWindMps: 0 }
  if (
    !(Math.abs(usual.temperatureC) <= 40) ||
    Math.abs(Number(headWind)) > 15 ||
    more.some((word) => !['snow', 'heavySnow', 'fog'].includes(word))
  )
    return null
  return {
    ...usual,
    ...(headWind && { headWindMps: Number(headWind) }),
    ...Object.fromEntries(more.map((word) => [word, true])),
  }
}

const isByLevers = (yard: Site): boolean => hasHump(yard) && hasLevers(yard)

function allGroups(yard: Site): Raw[] {
  const groups = hasHump(yard) ? yard.groups : [{ id: '?' }]
  return groups.map(({ id }) => ({ type: 'setGroup', group: id, position: 'hump' }))
}

/** Each pattern must match the whole text. */
const PRESSES: [RegExp, (words: string[], yard: Site) => Raw | Raw[]][] = [
  [/mode (\S+)/, ([mode]) => ({ type: 'setMode', mode })],
  [/keys? ([\d ]+)/, ([keys = '']) => keys.split(' ').map((key) => ({ type: 'pressKey', key: Number(key) }))],
  [/cancel/, () => ({ type: 'cancelOne' })],
  [/cancel all/, () => ({ type: 'cancelAll' })],
  [/store/, () => ({ type: 'storeFromBill' })],
  [/plug (\d+) (\d+)/, ([row, track]) => ({ type: 'plug', row: Number(row), track: Number(track) })],
  [/selector (forward|back)/, ([way]) => ({ type: 'stepSelector', by: way === 'forward' ? 1 : -1 })],
  [/hump (\S+)/, ([hump]) => ({ type: 'chooseHump', hump })],
  [/track (\d+)/, ([track]) => ({ type: 'pressTrack', track: Number(track) })],
  [
    /local (\d+) (on|off)/,
    ([point, position]) => ({ type: 'setLocal', point: Number(point), on: position === 'on' }),
  ],
  [/ask (\S+)/, ([signal]) => ({ type: 'askConductor', signal })],
  [/group (\S+)/, ([group]) => ({ type: 'setGroup', group, position: 'hump' })],
  [/groups/, (_, yard) => allGroups(yard)],
  [/automatic (on|off)/, ([position]) => ({ type: 'setAutomatic', on: position === 'on' })],
  [
    /ready/,
    (_, yard) =>
      isByLevers(yard)
        ? []
        : [{ type: 'storeFromBill' }, ...allGroups(yard), { type: 'setAutomatic', on: true }],
  ],
  [
    /signal (\S+)/,
    ([signal], yard) => ({ type: isByLevers(yard) && signal !== 'stop' ? 'askConductor' : 'signal', signal }),
  ],
  [
    /retarder (\S+) (\S+)/,
    ([retarder, setting]) => ({ type: 'setRetarder', retarder, setting: numberOr(setting) }),
  ],
  [/exit speed (\S+) auto/, ([retarder]) => ({ type: 'setPrediction', retarder, on: true })],
  [/radio (on|off)/, ([position]) => ({ type: 'setRadio', on: position === 'on' })],
  [
    /exit speed (\S+) (\S+)/,
    ([retarder, speed]) => ({ type: 'setExitSpeed', retarder, speedMps: numberOr(speed) }),
  ],
  [/(?:throw|override) (\d+) (\S+)/, ([point, lie]) => ({ type: 'throwPoint', point: Number(point), lie })],
  [/delay (\S+) by (\d+)/, ([run, minutes]) => ({ type: 'delayArrival', run, minutes: Number(minutes) })],
  [/book (.+) on (\S+)/, ([wagon, run]) => ({ type: 'pinBooking', wagon, run })],
  [
    /(close|reopen) track (\d+)/,
    ([verb, track]) => ({ type: 'closeTrack', track: Number(track), on: verb === 'close' }),
  ],
  [/set in/, () => ({ type: 'setIn' })],
  [/set out (.+) to (\d+)/, ([wagon, track]) => ({ type: 'setOut', wagon, track: Number(track) })],
  [
    /(hold|release) wagon (.+)/,
    ([verb, wagon]) => ({ type: 'holdWagons', wagons: [wagon], on: verb === 'hold', why: MODEL_REASON }),
  ],
  [
    /(defective|repaired) (.+)/,
    ([state, wagon]) => ({
      type: 'markDefective',
      wagons: [wagon],
      on: state === 'defective',
      why: MODEL_REASON,
    }),
  ],
  [
    /readdress (.+?) to (.+)/,
    ([wagon, destination]) => ({ type: 'readdressWagons', wagons: [wagon], destination, why: MODEL_REASON }),
  ],
  [/supply (\S+)/, ([supply]) => ({ type: 'setSupply', supply })],
  [/heating (\d)/, ([step]) => ({ type: 'setHeating', step: Number(step) })],
  [/(acknowledge|siren)/, ([type]) => ({ type })],
  [/hang up/, () => ({ type: 'hangUp' })],
  [
    /(cause|repair) (\S+)(?: (\S+))?/,
    ([verb, kind = '', subject]) => ({
      type: 'setFault',
      fault: faultOf(kind, subject),
      present: verb === 'cause',
    }),
  ],
  [/lever (\S+) (\S+)/, ([lever, lie]) => ({ type: 'setLever', lever, lie })],
  [/(release|lock) (\S+)/, ([verb, lever]) => ({ type: 'releaseLever', lever, on: verb === 'release' })],
  [
    /(clear|call on|restore) (.+)/,
    ([verb, signals = '']) => {
      const to = verb === 'clear' ? verb : verb === 'restore' ? 'stop' : 'callOn'
      return signals.split(' ').map((signal) => ({ type: 'setSignal', signal, to }))
    },
  ],
  [/departure (\S+)/, ([signal]) => ({ type: 'lightDeparture', signal })],
  [/gates (\S+) (down|up)/, ([crossing, way]) => ({ type: 'setGates', crossing, down: way === 'down' })],
  [/(give|take) area (\S+)/, ([verb, area]) => ({ type: 'setArea', area, given: verb === 'give' })],
  [/board (\S+) (\d+)/, ([board, form]) => ({ type: 'setBoard', board, form: Number(form) })],
  [/block (.+)/, ([block]) => ({ type: 'askBlock', block })],
  [/send (\S+)/, ([train]) => ({ type: 'sendTrain', train })],
  [/timetable (on|off)/, ([position]) => ({ type: 'setTimetable', on: position === 'on' })],
  [/dispatcher (on|off)/, ([position]) => ({ type: 'setDispatcher', on: position === 'on' })],
  [/pull back/, () => ({ type: 'pullBack' })],
  [
    /bar (\d+) (on|off)/,
    ([track, position]) => ({ type: 'setBar', track: Number(track), on: position === 'on' }),
  ],
  [/(shut|open) (\S+)/, ([verb, connection]) => ({ type: 'setConnection', connection, on: verb === 'shut' })],
  [/dwarf (\S+)/, ([connection]) => ({ type: 'setDwarf', connection, clear: true })],
  [/consent (\S+)/, ([connection]) => ({ type: 'giveConsent', connection, on: true })],
  [
    /call for (\d+)(?: by (\S+))?/,
    ([track, connection]) => ({ type: 'callForWagons', track: Number(track), connection }),
  ],
  [/weather (.+)/, ([words = '']) => ({ type: 'setWeather', weather: weatherOf(words) })],
]

/** Null if the text is no action. One text may stand for several. */
export function actionsIn(text: string, yard: Site): Action[] | null {
  const tidy = text.trim().replace(/\s+/g, ' ')
  if (tidy === 'reason') return [{ kind: 'reason' }]
  const [verb, postName, phraseName, subject, ...rest] = tidy.split(' ')
  const post = postsAt(yard).find((each) => each === postName)
  const phrase = SAYING_CODES.find((each) => each === phraseName)
  if (verb === 'answer') return post && !phraseName ? [{ kind: 'answer', post }] : null
  if (verb === 'tell') {
    const isSound = post && phrase && canBeSaidTo(phrase, post) && rest.length === 0
    return isSound ? [{ kind: 'tell', post, saying: { phrase, subject: numberOr(subject) } }] : null
  }
  for (const [pattern, make] of PRESSES) {
    const words = new RegExp(`^${pattern.source}$`).exec(tidy)?.slice(1)
    if (!words) continue
    const commands = commandSchema.array().safeParse([make(words, yard)].flat()).data
    const asAction = (command: Command): Action =>
      verb === 'override' && command.type === 'throwPoint'
        ? { kind: 'override', command }
        : { kind: 'press', command }
    return commands?.map(asAction) ?? null
  }
  return null
}

/** The command that completes it, if one does. */
export function commandOf(action: Action): Command | null {
  if (action.kind === 'tell') return { type: 'say', ...action.saying }
  return 'command' in action ? action.command : null
}

/** A key that is equal for commands that come to the same thing. */
export function keyOf(command: Command): string {
  if (command.type === 'acknowledge') return command.type
  const fields = Object.entries(command).flatMap(([name, value]) =>
    value === undefined || name === 'why'
      ? []
      : `${name}=${typeof value === 'object' ? JSON.stringify(value) : value}`,
  )
  return fields.sort().join()
}
