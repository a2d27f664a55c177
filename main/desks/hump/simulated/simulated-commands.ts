import { traitOf } from '../../../../shared/command-table.ts'
import type { Command, Rate, Signal } from '../../../../shared/commands.ts'
import { isForConnections } from '../../../../shared/hump/connections.ts'
import { isForPlant } from '../../../../shared/plant/commands.ts'
import { isInPlant } from '../../../../shared/plant/faults.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { decideAtControl } from '../../../engine/control/decide.ts'
import { allow, andThen, refuse, type Decision } from '../../../engine/decision.ts'
import { lengthOfM } from '../../../engine/simulation/stock.ts'
import type { Telephone } from '../../../telephone/telephone.ts'
import type { Decided, ShiftPort } from '../../desk.ts'
import type { Conductor } from './conductor.ts'
import type { Connections } from './connections/connections.ts'
import type { SignalBox } from './connections/signal-box.ts'
import type { Junction } from './junction.ts'
import { obstacleToJob, setIn } from './no-hump.ts'
import type { Trains } from './simulated-trains.ts'
import type { Sorting } from './sorting.ts'
import type { WagonReports } from './wagon-reports.ts'

/** The parts of a simulated desk that its own commands act on. */
interface SimulatedParts {
  rate: Rate
  isKeptForTimetable: boolean
  readonly engine: Engine
  readonly trains: Trains
  readonly sorting: Sorting
  readonly telephone: Telephone
  readonly conductor: Conductor
  readonly connections: Connections
  readonly box: SignalBox
  readonly junction: Junction | null
  readonly reports: WagonReports
}

/** Null for a command that a simulated hump decides as any other hump does. */
export function decideInSimulation(desk: SimulatedParts, command: Command, shift: ShiftPort): Decided | null {
  const { control, simulation } = desk.engine
  const { trains, sorting, junction, connections } = desk
  if (isForPlant(command)) return junction?.decide(command) ?? refuse('notOnThisDesk')
  if (isForConnections(command))
    return command.type === 'callForWagons'
      ? desk.box.callFor(command.track, command.connection)
      : connections.decide(command)
  const bringsTrain = traitOf(command, 'bringsTrain')
  if (junction?.pulled && (bringsTrain || command.type === 'setIn' || command.type === 'drawOut'))
    return refuse('engineAtJunction')
  const isSettingInRest = command.type === 'setIn' && control.crest.next?.cut?.staysCoupled
  const claim = (bringsTrain || isSettingInRest) && sorting.claim
  if (claim) return { refusal: claim }
  switch (command.type) {
    case 'workPlan':
      return andThen(sorting.start(command), () =>
        desk.reports.listTrack(command.home, command.isStanding ? 'stepFound' : 'stepPlacedForPlan'),
      )
    case 'setPlanAutomatic':
      return sorting.setAutomatic(command.on)
    case 'endPlan':
      return sorting.end()
    case 'drawOut':
      return desk.telephone.outside.isClearingPoint ? refuse('crewInThePoints') : sorting.drawOut(command)
    case 'keepForTimetable':
      return allow(() => (desk.isKeptForTimetable = command.on))
    case 'testOutput':
      return refuse('noDeviceToTest')
    case 'confirmPullOut':
      return refuse('onlyOnLink')
    case 'setWeather':
      return allow(() => simulation.changeWeather(command.weather))
    case 'loadPracticeTrain':
      return trains.practise(command.mix, shift.sortingPlan())
    case 'setIn':
      return desk.telephone.outside.isClearingPoint ? refuse('crewInThePoints') : setIn(desk.engine)
    case 'setRate':
      return allow(() => (desk.rate = command.rate))
    case 'setFault': {
      const { fault, present } = command
      if (!isInPlant(fault)) return simulation.faults.decide(fault, present)
      return junction?.plant.traffic.apparatus.decide(fault, present) ?? refuse('notOnThisDesk')
    }
    case 'pullBack':
      return junction?.pulled ? junction.ask('pull') : pullBack(desk)
    case 'setGroup':
      return connections.turnGroup(command)
    case 'orderJob': {
      if ('cut' in command.job && control.signal !== 'stop') return refuse('stopFirst')
      const obstacle = obstacleToJob(desk.engine, command.job) ?? connections.obstacleTo(command.job)
      return obstacle ? { refusal: obstacle } : simulation.crew.decide(command.job)
    }
    case 'signal':
      return andThen(giveSignal(desk, command.signal), () => {
        desk.conductor.forget()
        junction?.showRepeater('stop')
      })
    case 'askConductor':
      if (junction?.pulled) return junction.ask(command.signal)
      return desk.conductor.ask(command.signal, control.nowMs)
    case 'setOverride':
      // Sped up, the button would be up again before the hand had reached the point's switch.
      return andThen(
        decideAtControl(control, command),
        () => command.down && desk.rate > 1 && (desk.rate = 1),
      )
    default:
      return null
  }
}

function pullBack(desk: SimulatedParts): Decision {
  const { control, simulation } = desk.engine
  const { sheet } = desk.trains
  if (!desk.junction || !sheet || !desk.trains.isAtHump) return refuse('noTrain')
  if (control.signal !== 'stop' || desk.conductor.asked || simulation.train.speedMps !== 0)
    return refuse('stopFirst')
  const obstacle = desk.trains.derailment(false)
  if (obstacle) return { refusal: obstacle }
  if (control.router.trip || sheet.indication(control).cuts.some(({ state }) => state !== 'waiting'))
    return refuse('humpingHasBegun', { train: sheet.name })
  return desk.junction.pullBack(sheet.name, lengthOfM(simulation.train.wagons))
}

export function giveSignal(desk: SimulatedParts, signal: Signal): Decision {
  const { control, simulation } = desk.engine
  const { trains } = desk
  if (signal !== 'stop' && desk.junction?.pulled) return refuse('engineAtJunction')
  if (signal !== 'stop' && !trains.isAtHump && !control.router.trip) return refuse('noTrain')
  const decision = decideAtControl(control, { type: 'signal', signal })
  if (signal === 'stop' || 'refusal' in decision) return decision
  if (simulation.crew.inThePoints || desk.telephone.outside.isClearingPoint) return refuse('crewInThePoints')
  const isPush = signal !== 'pull'
  const obstacle = trains.derailment(isPush) ?? (isPush ? trains.crewInTheWay : null)
  return obstacle ? { refusal: obstacle } : decision
}
