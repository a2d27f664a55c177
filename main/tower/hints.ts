import { at } from '../../shared/at.ts'
import { differsFromBill, type BillRow, type Hint, type Indications } from '../../shared/indications.ts'
import { say, type MessageCode, type MessageParams } from '../../shared/message.ts'
import { trackNumbered } from '../../shared/yard/layout.ts'
import type { Control } from '../engine/control/control.ts'

type Shown = Omit<Indications, 'hint'>

function hint(control: string | null, code: MessageCode, params?: MessageParams): Hint {
  return { control, message: say(code, params) }
}

/** The next thing to do, for someone who has never worked the desk. */
export function nextStep(shown: Shown, control: Control): Hint {
  const waiting = shown.train?.cuts.filter(({ state }) => state === 'waiting') ?? []
  const isWorking = shown.signal !== 'stop' || shown.rolling.length > 0 || shown.yardState.jobs.length > 0
  if (shown.clock.rate === 0 && isWorking) return hint('rate:1', 'hintPaused')
  const step = afterMishap(shown) ?? (waiting.length > 0 ? towardHumping(shown, control, waiting) : null)
  if (step) return step
  if (shown.signal === 'pull') return hint(null, 'hintPulling')
  if (control.isPushing || shown.train?.cuts.some(({ state }) => state === 'rolling'))
    return hint(null, 'hintHumping')
  return hint('practiceTrain', shown.train ? 'hintNextTrain' : 'hintBringTrain')
}

function afterMishap({ emergencyStop, fuseBlown, yardState, signal }: Shown): Hint | null {
  if (emergencyStop) return hint('faults', 'hintEmergencyStop')
  if (fuseBlown) return hint('faults', 'hintFuse')
  if (signal !== 'stop') return null
  const inHand = yardState.jobs.flatMap(({ job }) => ('cut' in job ? job.cut : []))
  const mishap = yardState.mishaps.find(({ kind, cut }) => kind !== 'misrouted' && !inHand.includes(cut))
  if (mishap)
    return hint('crew', mishap.kind === 'derailed' ? 'hintRerail' : 'hintFetch', { cut: mishap.number })
  return inHand.length > 0 ? hint(null, 'hintWaitForCrew') : null
}

function towardHumping(shown: Shown, control: Control, waiting: BillRow[]): Hint | null {
  const next = at(waiting, 0)
  const individual = shown.setup.mode === 'IR' && !control.automatic
  const unstored = waiting.find(({ magazine, stored }) => magazine !== null && stored === null)
  if (!individual && unstored) return storing(shown, unstored)

  const tracks = individual ? [next.track] : waiting.map(({ stored, track }) => stored ?? track)
  const needed = tracks.map((track) => trackNumbered(control.layout, track)?.group)
  const group = shown.yard.groups.find(
    (_, index) => needed.includes(index) && shown.groups[index] !== 'steady',
  )
  if (group) return hint(`group:${group.id}`, 'hintGroup', { group: group.id })
  if (individual && control.nextRoute.track === null) {
    return hint(`key:${next.track}`, 'hintIndividual', { track: next.track, cut: next.number })
  }
  if (!individual && !control.automatic) return hint('automatic', 'hintAutomatic')
  if (shown.signal !== 'stop') return null

  const obstacle = control.nextCutObstacle()
  if (obstacle?.code.startsWith('lockedPoint')) return hint('override', 'hintOverride', obstacle.params)
  if (obstacle?.code.startsWith('failedPoint')) return hint('faults', 'hintRepairPoint', obstacle.params)
  const differing = individual ? undefined : waiting.find(differsFromBill)
  return differing ? hint(null, 'hintDiffers', paramsOf(differing)) : hint('signal:quick', 'hintSignal')
}

function storing({ setup }: Shown, row: BillRow): Hint {
  const canKey = setup.mode === 'Ma' && setup.storeAt === row.magazine
  return hint('storeFromBill', canKey ? 'hintStore' : 'hintSelectMagazine', paramsOf(row))
}

function paramsOf({ number, track, magazine, stored }: BillRow): MessageParams {
  return { cut: number, track, magazine: magazine ?? 0, stored: stored ?? 0 }
}
