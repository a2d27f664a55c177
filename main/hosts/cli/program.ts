import '../small-heap.ts'
import { Command, CommanderError } from 'commander'
import { ErrorBook } from '../../diagnostics/error-book.ts'
import { VERSION } from '../../package.ts'
import { causeOf, codeOf, UserError } from '../../user-error.ts'
import { chosenDataFolder, namedDataFolder, settingsFolderFor } from '../data-folder.ts'
import { refuseRepeatedFlags } from '../repeated-flags.ts'
import {
  dataOption,
  inboxOption,
  linkOption,
  logOption,
  namedConditions,
  newYardOption,
  offsetsOption,
  wholeNumberUpTo,
  withShiftOptions,
} from '../shift-options.ts'
import { addAuditCommands } from './audit.ts'
import { addBillCommand, withReadOptions } from './bill.ts'
import { addClassCommand } from './class.ts'
import { addDiagnosticsCommand } from './diagnostics.ts'
import { addExerciseCommands } from './exercise.ts'
import { hump } from './hump.ts'
import { addMarshalCommand } from './marshal/marshal.ts'
import { addPlanCommand } from './plan/plan.ts'
import { addResultsCommands } from './results.ts'
import { serve } from './serve.ts'
import { addSimulatorCommand } from './simulator.ts'
import { forgetPin } from './staff.ts'
import { addTrafficOptions } from './traffic.ts'
import { addWagonsCommands } from './wagons.ts'
import { addYardCommands } from './yard.ts'

const BAD_INPUT = 2
/** The commands that read the settings for themselves. */
const WITH_OWN_SETTINGS = ['serve', 'class', 'diagnostics']
/** The commands that go on until they are stopped. */
const SERVING = ['serve', 'class', 'simulator']

const program = new Command('rangertorn')
  .description('A workstation for the control tower of a railway hump yard')
  .version(VERSION)
  .addOption(dataOption())
  .option('--json', 'print the result as JSON')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride()
  .hook('preAction', (_, command) => followSettings(command))

withShiftOptions(program.command('serve'), 'a new one each time')
  .description('serve the desk to a browser on this computer')
  .option('--port <n>', 'the port; 0 picks a free one', wholeNumberUpTo(65535))
  .option('--no-open', 'print the address, but open no browser')
  .addOption(logOption())
  .addOption(inboxOption())
  .addOption(linkOption())
  .addOption(offsetsOption())
  .addOption(newYardOption())
  .action((_, command: Command) =>
    serve({
      ...command.optsWithGlobals(),
      data: namedDataFolder(command),
      namedConditions: namedConditions(command),
    }),
  )

withReadOptions(withShiftOptions(program.command('hump'), '1'))
  .description('have the automatic operator hump a train in the simulated yard')
  .argument('<bill>', 'the train’s bill, in any form that "bill" reads')
  .option('--baseline', 'push at a steady speed and brake to one exit speed, to compare with')
  .action((file: string, _, command: Command) => hump(file, command.optsWithGlobals()))

addMarshalCommand(program.command('marshal'))

addSimulatorCommand(program.command('simulator'))

addBillCommand(program.command('bill'))

addWagonsCommands(program.command('wagons'))

addPlanCommand(program.command('plan'))

addTrafficOptions(
  program.command('traffic').description('have the automatic dispatcher run a station’s timetable'),
)

addYardCommands(program.command('yard').description('check, list and make yards'))

addAuditCommands(program.command('audit').description('check the log, and report on its shifts'))

addExerciseCommands(program.command('exercise').description('list and test lessons and exercises'))

addClassCommand(program.command('class'))

addResultsCommands(program.command('results'))

program
  .command('staff')
  .description('mend the staff list')
  .command('forget-pin')
  .description('take a forgotten PIN away; this is logged under the computer’s account')
  .argument('<name>', 'as it stands on the staff list')
  .action((name: string, _, command: Command) => forgetPin(name, command.optsWithGlobals()))

addDiagnosticsCommand(program.command('diagnostics'))

function followSettings(command: Command): void {
  const needsNoFolder = WITH_OWN_SETTINGS.includes(command.name()) || command.opts().log !== undefined
  if (namedDataFolder(command) === undefined && !needsNoFolder)
    program.setOptionValueWithSource('data', chosenDataFolder(), 'config')
}

/** Under Electron, `process.exit` returns before the process has ended, so nothing may follow it. */
function fail(error: unknown): never {
  if (error instanceof CommanderError) return process.exit(error.exitCode === 0 ? 0 : BAD_INPUT)
  // The reader has had enough, as `head` does.
  if (codeOf(error) === 'EPIPE') return process.exit(0)
  if (!(error instanceof UserError))
    new ErrorBook(settingsFolderFor(namedDataFolder(program))).note('command', error)
  console.error(error instanceof UserError ? error.message : `Rangertorn has failed: ${causeOf(error)}`)
  process.exit(BAD_INPUT)
}

process.on('uncaughtException', fail)

/** For a host that must end the process itself. */
export const finished = refuseRepeatedFlags(program)
  .parseAsync(process.argv, { from: 'node' })
  .then(({ args: [name = ''] }) => ({ isServing: SERVING.includes(name) }), fail)
