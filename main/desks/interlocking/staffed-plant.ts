import { traitOf } from '../../../shared/command-table.ts'
import { say } from '../../../shared/message.ts'
import type { PlantCommand } from '../../../shared/plant/commands.ts'
import type { Plant as PlantData } from '../../../shared/plant/schema.ts'
import { Plant } from '../../engine/assemblies/plant.ts'
import { allow, type Decision } from '../../engine/decision.ts'
import { nextMove } from '../../engine/dispatcher/dispatcher.ts'
import type { Report } from '../../engine/interlocking/field.ts'
import { PlantPeople } from '../../telephone/plant-people.ts'
import type { Switchboard } from '../../telephone/switchboard.ts'
import type { ShiftPort } from '../desk.ts'

const DISPATCHER_LOOKS_EVERY_MS = 1000
/** More than the longest route takes. */
const MOST_MOVES_AT_ONCE = 40
export interface PlantNews {
  reports: Report[]
  /** What the automatic dispatcher has done. */
  commands: PlantCommand[]
}

/** Lets one step pass, with the automatic dispatcher at the machine if it is on. */
export function stepPlant(plant: Plant): PlantNews {
  const news: PlantNews = { reports: plant.step(), commands: [] }
  const isLooking = plant.isAutomatic && plant.nowMs % DISPATCHER_LOOKS_EVERY_MS === 0
  while (isLooking && news.commands.length < MOST_MOVES_AT_ONCE) {
    const command = nextMove(plant)?.command
    const decision = command && plant.decide(command)
    if (!command || !decision || 'refusal' in decision) break
    decision.carryOut()
    news.commands.push(command)
  }
  return news
}

/** An interlocking as a desk has it: the machine, and those who can be rung about it. */
export class StaffedPlant {
  readonly plant: Plant
  readonly people: PlantPeople
  protected readonly shift: ShiftPort

  constructor(data: PlantData, seed: number, board: Switchboard, shift: ShiftPort) {
    this.plant = new Plant(data, seed)
    this.people = new PlantPeople(this.plant, board)
    this.shift = shift
  }

  /** A person who works the machine takes it over from the automatic dispatcher. */
  decide(command: PlantCommand): Decision {
    const { plant } = this
    const { tell } = this.shift
    const decision = plant.decide(command)
    if ('refusal' in decision) return decision
    return allow(() => {
      if (plant.isAutomatic && traitOf(command, 'takesOver')) {
        plant.isAutomatic = false
        tell('warning', say('dispatcherHandedBack'))
      }
      decision.carryOut()
      if (!decision.idle || command.type !== 'setLever') return
      tell('warning', decision.idle)
      tell('warning', say('leverIdle', { lever: command.lever }))
    })
  }

  /** With `isQuiet`, what is mere routine goes to the log alone. */
  passOn({ reports, commands }: PlantNews, isQuiet: boolean): void {
    const { shift } = this
    for (const { severity, message } of reports) {
      if (isQuiet && severity === 'info') shift.note({ kind: 'event', severity, message })
      else shift.tell(severity, message)
    }
    for (const command of commands) {
      const json = JSON.stringify({ ...command, byPlan: true })
      shift.note({ kind: 'command', type: command.type, json, refusal: null })
    }
  }
}
