import { say } from '../../../shared/message.ts'
import type { PlantCommand } from '../../../shared/plant/commands.ts'
import type { PlantIndications } from '../../../shared/plant/indications.ts'
import { layOutPlant, type PlantLayout } from '../../../shared/plant/layout.ts'
import type { Plant as PlantData } from '../../../shared/plant/schema.ts'
import { timeOf } from '../../../shared/plant/time-of-day.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import { fieldAtRest, type Report } from '../interlocking/field.ts'
import { machineIndications } from '../interlocking/indications.ts'
import { Interlocking } from '../interlocking/interlocking.ts'
import { decideAtMachine, type MachineDecision } from '../interlocking/machine.ts'
import { Traffic } from '../traffic/traffic.ts'
import { trainRows } from '../traffic/train-rows.ts'

const BLOCK_ANSWER_MS = 10_000
const EXTRA_NOTICE_MS = 20_000

/** An interlocking and its railway, joined by the field alone. */
export class Plant {
  readonly layout: PlantLayout
  readonly box: Interlocking
  readonly traffic: Traffic
  /** The automatic dispatcher works the machine. */
  isAutomatic = false
  /** The manual blocks that have been asked for. Each is good for one train. */
  blocks: { name: string; askedMs: number }[] = []

  constructor(data: PlantData, seed: number) {
    this.layout = layOutPlant(data)
    const field = fieldAtRest(this.layout)
    this.box = new Interlocking(this.layout, field)
    this.traffic = new Traffic(this.layout, field, seed)
  }

  get nowMs(): number {
    return this.box.nowMs
  }

  step(): Report[] {
    return [...this.traffic.step(), ...this.box.step(), ...this.answerForBlocks()]
  }

  decide(command: PlantCommand): MachineDecision {
    const { traffic } = this
    switch (command.type) {
      case 'askBlock':
        return this.askBlock(command.block)
      case 'setDispatcher':
        return allow(() => (this.isAutomatic = command.on))
      case 'setTimetable':
        return allow(() => {
          traffic.timetable.isOn = command.on
          if (!command.on) traffic.cancelAnnounced()
        })
      case 'sendTrain':
        return this.sendExtra(command.train)
      default:
        return decideAtMachine(this.box, command)
    }
  }

  indications(): PlantIndications {
    const { box, traffic } = this
    return {
      ...machineIndications(box),
      minute: traffic.timetable.minuteAt(this.nowMs),
      trains: trainRows(traffic),
      tally: { ...traffic.tally },
      isAutomatic: this.isAutomatic,
      hasTimetable: traffic.timetable.isOn,
      asked: this.blocks.flatMap(({ name }) => (box.consents.includes(name) ? [] : name)),
      faults: [...traffic.apparatus.faults],
    }
  }

  private sendExtra(train: string): Decision {
    const { traffic, nowMs } = this
    const service = this.layout.plant.timetable.find((each) => each.train === train)
    if (!service) return refuse('notInTimetable', { train })
    if (traffic.trains.some((each) => each.service.train === train))
      return refuse('trainIsOnItsWay', { train })
    const dueMs = nowMs + EXTRA_NOTICE_MS
    return allow(() => traffic.send({ ...service, at: timeOf(traffic.timetable.minuteAt(dueMs)) }, dueMs))
  }

  private askBlock(name: string): Decision {
    const names = [...new Set(this.layout.routes.flatMap(({ needs }) => needs))]
    if (names.length === 0) return refuse('notOnThisDesk')
    if (!names.includes(name)) return refuse('notOnMachine', { name, names: names.join(', ') })
    if (this.blocks.some((block) => block.name === name)) return refuse('blockAskedAlready', { block: name })
    return allow(() => this.blocks.push({ name, askedMs: this.nowMs }))
  }

  private answerForBlocks(): Report[] {
    const { box } = this
    return this.blocks.flatMap(({ name, askedMs }) => {
      const isInUse = box.locks.some(({ route, isEntered }) => isEntered && route.needs.includes(name))
      const isGiven = box.consents.includes(name)
      if (isGiven && isInUse) {
        box.consents = box.consents.filter((each) => each !== name)
        this.blocks = this.blocks.filter((block) => block.name !== name)
      }
      if (isGiven || isInUse || this.nowMs < askedMs + BLOCK_ANSWER_MS) return []
      box.consents.push(name)
      return { severity: 'info', message: say('blockGiven', { block: name }) }
    })
  }
}
