import { commandSchema, type Command, type CommandOf } from './commands.ts'
import type { DeskKind } from './yard/schema.ts'

/** The columns of the table. */
interface Traits {
  /** The desks that have a control for the command. `hasControlFor` adds what a yard's own equipment decides. */
  desks: readonly (DeskKind | 'plant')[]
  /** How far a field link must have come: `heard` is enough to brake an unfollowed cut by hand. */
  onLink: 'never' | 'always' | 'heard' | 'up'
  /** A stop can only make the yard safer, and so goes ahead when the log cannot be written. */
  isStop: boolean
  /** What the command sets moving or stops. A start that has waited is refused once a later stop has halted that. */
  moves: string | null
  /** Given by a person, the command ends the work of a plan or, at an interlocking, of the automatic dispatcher. */
  takesOver: boolean
  /** A plan that works by itself may give the command. All else is for a person to decide. */
  byPlan: boolean
  /** The command puts a train at the hump or takes one away, so nothing else may be using the hump. */
  bringsTrain: boolean
  /** `guarded`: a slip would take a lesson off its way. `assists`: the attempt is marked as helped by an instructor. */
  inExercise: 'free' | 'guarded' | 'barred' | 'assists'
  /** After a crash. `byHand`: what the automatic dispatcher gave, it gives again by itself. */
  replayed: 'always' | 'byHand'
}

// oxfmt-ignore
const COLUMNS = ['desks', 'onLink', 'isStop', 'moves', 'takesOver', 'byPlan', 'bringsTrain', 'inExercise', 'replayed'] as const
type Cell<Of, Name extends keyof Traits> = Traits[Name] | ((command: Of) => Traits[Name])
type Row<Of, Names extends readonly (keyof Traits)[] = typeof COLUMNS> = {
  [N in keyof Names]: Cell<Of, Names[N]>
}

const [MAGAZINES, PLUG_BOARD, LEVERS, PLANTS] = [['magazines'], ['plugBoard'], ['levers'], ['plant']] as const
const AUTOMATICS = [...MAGAZINES, ...PLUG_BOARD] as const
const HUMPS = [...AUTOMATICS, ...LEVERS] as const
const EVERY_DESK = [...HUMPS, ...PLANTS] as const
export const PUSHER = 'pusher'
const [yes, no] = [true, false]

const ifOff = ({ on }: { on: boolean }): boolean => !on
const ifUp = ({ down }: CommandOf<'setOverride'>): boolean => !down
const ifStop = ({ signal }: CommandOf<'signal'>): boolean => signal === 'stop'
const ifToStop = ({ to }: CommandOf<'setSignal'>): boolean => to === 'stop'
const ifNotClear = ({ clear }: CommandOf<'setDwarf'>): boolean => !clear
const ifTidying = ({ job }: CommandOf<'orderJob'>): boolean => job.kind === 'closeUp' || job.kind === 'fetch'
const planMoves: Cell<{ on: boolean }, 'moves'> = ({ on }) => (on ? PUSHER : null)
const radioMoves: Cell<CommandOf<'say'>, 'moves'> = ({ phrase }) =>
  /^radio(?!Stop)/.test(phrase) ? PUSHER : null
const ownSignal: Cell<CommandOf<'setSignal'>, 'moves'> = ({ signal }) => `signal ${signal}`
const ownDwarf: Cell<CommandOf<'setDwarf'>, 'moves'> = ({ connection }) => `dwarf ${connection}`
const groupOnLink: Cell<CommandOf<'setGroup'>, 'onLink'> = ({ position }) =>
  position === 'shunt' ? 'never' : 'up'
const signalOnLink: Cell<CommandOf<'signal'>, 'onLink'> = (command) => (ifStop(command) ? 'always' : 'up')
const rateOnLink: Cell<CommandOf<'setRate'>, 'onLink'> = ({ rate }) => (rate === 1 ? 'always' : 'never')
const signalInExercise: Cell<CommandOf<'signal'>, 'inExercise'> = (each) =>
  ifStop(each) ? 'free' : 'guarded'
const sayingInExercise: Cell<CommandOf<'say'>, 'inExercise'> = ({ phrase }) =>
  /^(radio(?!Stop)|permit|haul)/.test(phrase) ? 'guarded' : 'free'

/** What is true of each command. A row or a cell that is left out does not compile. */
// oxfmt-ignore
const TABLE: { [Type in Command['type']]: Row<CommandOf<Type>> } = {
  // Command          desks       onLink        isStop      moves       takesOver byPlan     bringsTrain inExercise        replayed
  setMode:           [MAGAZINES,  'up',         no,         null,       no,       no,        no,         'guarded',        'always'],
  pressKey:          [MAGAZINES,  'up',         no,         null,       yes,      no,        no,         'guarded',        'always'],
  cancelOne:         [MAGAZINES,  'up',         no,         null,       yes,      no,        no,         'guarded',        'always'],
  cancelAll:         [AUTOMATICS, 'up',         no,         null,       yes,      no,        no,         'guarded',        'always'],
  storeFromBill:     [AUTOMATICS, 'up',         no,         null,       no,       yes,       no,         'guarded',        'always'],
  reroute:           [HUMPS,      'up',         no,         null,       yes,      no,        no,         'guarded',        'always'],
  plug:              [PLUG_BOARD, 'up',         no,         null,       yes,      no,        no,         'guarded',        'always'],
  stepSelector:      [PLUG_BOARD, 'up',         no,         null,       yes,      no,        no,         'guarded',        'always'],
  chooseHump:        [PLUG_BOARD, 'up',         no,         null,       no,       no,        no,         'guarded',        'always'],
  pressTrack:        [PLUG_BOARD, 'up',         no,         null,       yes,      no,        no,         'guarded',        'always'],
  setLocal:          [PLUG_BOARD, 'up',         no,         null,       no,       no,        no,         'guarded',        'always'],
  setGroup:          [AUTOMATICS, groupOnLink,  no,         null,       yes,      yes,       no,         'guarded',        'always'],
  setAutomatic:      [AUTOMATICS, 'up',         ifOff,      null,       yes,      yes,       no,         'guarded',        'always'],
  signal:            [HUMPS,      signalOnLink, ifStop,     PUSHER,     yes,      yes,       no,         signalInExercise, 'always'],
  askConductor:      [LEVERS,     'up',         no,         PUSHER,     yes,      yes,       no,         'guarded',        'always'],
  pullBack:          [LEVERS,     'never',      no,         PUSHER,     no,       no,        no,         'guarded',        'always'],
  setRetarder:       [HUMPS,      'heard',      no,         null,       no,       yes,       no,         'guarded',        'always'],
  setExitSpeed:      [AUTOMATICS, 'up',         no,         null,       no,       no,        no,         'free',           'always'],
  setPrediction:     [AUTOMATICS, 'up',         no,         null,       no,       no,        no,         'guarded',        'always'],
  setRadio:          [AUTOMATICS, 'up',         no,         null,       yes,      yes,       no,         'guarded',        'always'],
  throwPoint:        [HUMPS,      'up',         no,         null,       yes,      yes,       no,         'guarded',        'always'],
  setOverride:       [HUMPS,      'up',         ifUp,       null,       yes,      no,        no,         'guarded',        'always'],
  setSupply:         [HUMPS,      'up',         no,         null,       no,       no,        no,         'free',           'always'],
  setHeating:        [HUMPS,      'up',         no,         null,       no,       no,        no,         'free',           'always'],
  loadBill:          [HUMPS,      'up',         no,         null,       no,       no,        yes,        'barred',         'always'],
  bringBill:         [HUMPS,      'up',         no,         null,       no,       no,        yes,        'barred',         'always'],
  loadPracticeTrain: [HUMPS,      'never',      no,         null,       no,       no,        yes,        'barred',         'always'],
  withdrawTrain:     [HUMPS,      'up',         no,         null,       no,       no,        yes,        'barred',         'always'],
  workPlan:          [HUMPS,      'never',      no,         PUSHER,     no,       no,        yes,        'barred',         'always'],
  setPlanAutomatic:  [HUMPS,      'never',      ifOff,      planMoves,  no,       no,        no,         'free',           'always'],
  endPlan:           [HUMPS,      'never',      no,         null,       no,       no,        no,         'free',           'always'],
  setIn:             [HUMPS,      'up',         no,         PUSHER,     yes,      yes,       no,         'guarded',        'always'],
  releaseTrack:      [HUMPS,      'up',         no,         null,       no,       no,        no,         'barred',         'always'],
  testOutput:        [HUMPS,      'up',         no,         PUSHER,     no,       no,        no,         'barred',         'always'],
  drawOut:           [HUMPS,      'never',      no,         PUSHER,     yes,      yes,       no,         'barred',         'always'],
  setOut:            [HUMPS,      'up',         no,         PUSHER,     yes,      no,        no,         'guarded',        'always'],
  takeStock:         [HUMPS,      'always',     no,         null,       no,       no,        no,         'barred',         'always'],
  moveWagons:        [HUMPS,      'always',     no,         null,       no,       no,        no,         'barred',         'always'],
  readdressWagons:   [HUMPS,      'always',     no,         null,       no,       no,        no,         'guarded',        'always'],
  holdWagons:        [HUMPS,      'always',     no,         null,       no,       no,        no,         'guarded',        'always'],
  markDefective:     [HUMPS,      'always',     no,         null,       no,       no,        no,         'guarded',        'always'],
  signOutWagons:     [HUMPS,      'always',     no,         null,       no,       no,        no,         'barred',         'always'],
  enterWagon:        [HUMPS,      'always',     no,         null,       no,       no,        no,         'barred',         'always'],
  describeWagon:     [HUMPS,      'always',     no,         null,       no,       no,        no,         'barred',         'always'],
  delayArrival:      [HUMPS,      'always',     no,         null,       no,       no,        no,        'assists',        'always'],
  cancelRun:         [HUMPS,      'always',     no,         null,       no,       no,        no,        'barred',         'always'],
  pinOrder:          [HUMPS,      'always',     no,         null,       no,       no,        no,        'guarded',        'always'],
  pinTrack:          [HUMPS,      'always',     no,         null,       no,       no,        no,        'guarded',        'always'],
  pinBooking:        [HUMPS,      'always',     no,         null,       no,       no,        no,        'guarded',        'always'],
  closeTrack:        [HUMPS,      'always',     no,         null,       no,       no,        no,        'barred',         'always'],
  chooseMethod:      [HUMPS,      'always',     no,         null,       no,       no,        no,        'guarded',        'always'],
  planAnew:          [HUMPS,      'always',     no,         null,       no,       no,        no,        'free',           'always'],
  withdrawReady:     [HUMPS,      'always',     no,         null,       no,       no,        no,        'guarded',        'always'],
  reportReady:       [HUMPS,      'always',     no,         null,       no,       yes,       no,        'guarded',        'always'],
  skipAhead:         [HUMPS,      'never',      no,         null,       no,       yes,       no,        'guarded',        'always'],
  workTimetable:     [HUMPS,      'never',      ifOff,      planMoves,   no,       no,        no,        'barred',         'always'],
  dispatchTrain:     [HUMPS,      'always',     no,         null,       no,       yes,       no,        'free',           'always'],
  confirmPullOut:    [HUMPS,      'up',         no,         null,       no,       no,        no,        'barred',         'always'],
  keepForTimetable:  [HUMPS,      'never',      no,         null,       no,       yes,       no,        'free',           'always'],
  orderJob:          [HUMPS,      'never',      no,         null,       no,       ifTidying, no,         'guarded',        'always'],
  setBar:            [AUTOMATICS, 'never',      no,         null,       no,       no,        no,         'guarded',        'always'],
  setConnection:     [AUTOMATICS, 'never',      no,         null,       no,       no,        no,         'guarded',        'always'],
  setDwarf:          [AUTOMATICS, 'never',      ifNotClear, ownDwarf,   no,       no,        no,         'guarded',        'always'],
  giveConsent:       [AUTOMATICS, 'never',      no,         null,       no,       no,        no,         'guarded',        'always'],
  callForWagons:     [AUTOMATICS, 'never',      no,         null,       no,       no,        no,         'assists',        'always'],
  setLever:          [PLANTS,     'never',      no,         null,       yes,      no,        no,         'guarded',        'byHand'],
  releaseLever:      [PLANTS,     'never',      no,         null,       yes,      no,        no,         'guarded',        'byHand'],
  setSignal:         [PLANTS,     'never',      ifToStop,   ownSignal,  yes,      no,        no,         'guarded',        'byHand'],
  lightDeparture:    [PLANTS,     'never',      no,         null,       yes,      no,        no,         'free',           'byHand'],
  setGates:          [PLANTS,     'never',      no,         null,       yes,      no,        no,         'guarded',        'byHand'],
  setArea:           [PLANTS,     'never',      no,         null,       yes,      no,        no,         'guarded',        'byHand'],
  setBoard:          [PLANTS,     'never',      no,         null,       yes,      no,        no,         'free',           'byHand'],
  askBlock:          [PLANTS,     'never',      no,         null,       yes,      no,        no,         'free',           'byHand'],
  setDispatcher:     [PLANTS,     'never',      ifOff,      null,       no,       no,        no,         'barred',         'always'],
  setTimetable:      [PLANTS,     'never',      no,         null,       no,       no,        no,         'assists',        'always'],
  sendTrain:         [PLANTS,     'never',      no,         null,       no,       no,        no,         'assists',        'always'],
  call:              [EVERY_DESK, 'never',      no,         null,       no,       no,        no,         'free',           'always'],
  dial:              [EVERY_DESK, 'never',      no,         null,       no,       no,        no,         'free',           'always'],
  hold:              [EVERY_DESK, 'never',      no,         null,       no,       no,        no,         'free',           'always'],
  hangUp:            [EVERY_DESK, 'never',      no,         null,       no,       no,        no,         'free',           'always'],
  say:               [EVERY_DESK, 'never',      no,         radioMoves, no,       no,        no,         sayingInExercise, 'always'],
  announce:          [HUMPS,      'never',      no,         null,       no,       no,        no,         'free',           'always'],
  siren:             [HUMPS,      'never',      no,         null,       no,       no,        no,         'free',           'always'],
  note:              [EVERY_DESK, 'always',     no,         null,       no,       no,        no,         'free',           'always'],
  ringAs:            [EVERY_DESK, 'never',      no,         null,       no,       no,        no,         'assists',        'always'],
  acknowledge:       [EVERY_DESK, 'always',     no,         null,       no,       no,        no,         'free',           'always'],
  acknowledgeHandover: [EVERY_DESK, 'always',     no,         null,       no,       no,        no,         'free',           'always'],
  setRate:           [EVERY_DESK, rateOnLink,   no,         null,       no,       no,        no,         'free',           'always'],
  setWeather:        [HUMPS,      'never',      no,         null,       no,       no,        no,         'assists',        'always'],
  setFault:          [HUMPS,      'never',      no,         null,       no,       no,        no,         'assists',        'always'],
}

export function traitOf<Name extends keyof Traits>(command: Command, name: Name): Traits[Name] {
  const cell: unknown = TABLE[command.type][COLUMNS.indexOf(name)]
  return (typeof cell === 'function' ? cell(command) : cell) as Traits[Name]
}

/** For input that has not been checked, and so may be no command at all. */
export function seemsTo(input: unknown, trait: 'isStop' | 'bringsTrain'): boolean {
  const { type } = Object(input) as { type?: unknown }
  return typeof type === 'string' && Object.hasOwn(TABLE, type) && traitOf(input as Command, trait)
}

/** Only what may be a stop is parsed, since a burst is looked through at once. */
export function asStop(input: unknown): Command | null {
  return (seemsTo(input, 'isStop') && commandSchema.safeParse(input).data) || null
}
