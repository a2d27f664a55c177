import { traitOf } from '../../shared/command-table.ts'
import { commandSchema } from '../../shared/commands.ts'
import { say, type Message } from '../../shared/message.ts'
import type { Asker, Handlers, Request } from '../../shared/office.ts'
import { classRequests } from '../../shared/training/office.ts'
import { checkInput } from '../checked-input.ts'
import { Refusal } from '../user-error.ts'
import type { Sender } from './intake.ts'
import type { Tower } from './tower.ts'

/** Wherever there is a staff list, these need an instructor. */
export const INSTRUCTORS_REQUESTS: readonly Request['type'][] = [
  ...classRequests.map(({ shape }) => shape.type.value),
  ...([
    'draftExercise',
    'tryExercise',
    'saveExercise',
    'removeExercise',
    'exerciseFile',
    'removeSituation',
  ] as const),
  ...(['saveSyllabus', 'removeSyllabus', 'bringResults', 'assess'] as const),
  ...(['results', 'printResults', 'openResult', 'printAssessment'] as const),
]
/** Earlier releases took these from any program, so they need an instructor only once the staff list has one. */
const ONCE_OPEN_TO_ALL: readonly string[] = [
  'addExercise',
  'saveSituation',
  'goBack',
  'setFault',
  'setWeather',
  'ringAs',
]

/** Knows at which displays an instructor has given a PIN. */
export class Instructors {
  private readonly tower: Tower
  private readonly admitted = new WeakMap<Sender, string>()

  constructor(tower: Tower) {
    this.tower = tower
  }

  readonly requests: Handlers<'admitInstructor'> = {
    admitInstructor: async ({ person }, asker) => {
      if (asker) this.admitted.delete(asker.display)
      const name = person && (await this.tower.staff.identifyInstructor(person)).name
      if (asker && name !== null) this.admitted.set(asker.display, name)
      return { name }
    },
  }

  /** Throws a `Refusal` if the request needs an instructor, and the display has none. */
  admit({ type }: Request, display: Sender): Asker {
    const { staff } = this.tower
    const isNeeded = ONCE_OPEN_TO_ALL.includes(type)
      ? staff.hasInstructor
      : staff.members.length > 0 && INSTRUCTORS_REQUESTS.includes(type)
    const instructor = this.at(display)
    if (isNeeded && instructor === null) throw new Refusal('instructorNeeded')
    return { display, instructor }
  }

  obstacleTo(input: unknown, display: Sender): Message | null {
    const { staff, school } = this.tower
    if (!staff.hasInstructor || this.at(display) !== null) return null
    const { data: command } = checkInput(commandSchema, input)
    const isHelp = command && school.attempt && traitOf(command, 'inExercise') === 'assists'
    return isHelp || ONCE_OPEN_TO_ALL.includes(command?.type ?? '') ? say('instructorNeeded') : null
  }

  /** Someone who has since lost the role is no longer admitted. */
  private at(display: Sender): string | null {
    const name = this.admitted.get(display)
    return name !== undefined && this.tower.staff.mayInstruct(name) ? name : null
  }
}
