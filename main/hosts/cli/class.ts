import type { Command } from 'commander'
import type { Reply } from '../../../shared/office.ts'
import { MOST_SEATS } from '../../../shared/training/class.ts'
import type { Classroom } from '../../training/class/classroom.ts'
import { UserError } from '../../user-error.ts'
import { serveClass } from '../class/server.ts'
import { namedDataFolder } from '../data-folder.ts'
import { openWorkstation, type OpenedWorkstation } from '../open-workstation.ts'
import { wholeNumberUpTo } from '../shift-options.ts'
import { openBrowser, runUntilStopped } from './running.ts'

interface Options {
  data?: string
  seats: number
  host?: string
  port?: number
  yard?: string
  syllabus?: string
  open: boolean
  json?: boolean
}

export function addClassCommand(command: Command): void {
  command
    .description('hold a class: each trainee joins from a browser, and gets a training desk')
    .option('--seats <n>', 'the most trainees that can join', wholeNumberUpTo(MOST_SEATS, 1), MOST_SEATS)
    .option(
      '--host <address>',
      'an address of this computer that others can reach (default: this computer alone)',
    )
    .option('--port <n>', 'the port; 0 picks a free one', wholeNumberUpTo(65535))
    .option('--yard <yard>', 'the yard to practise in between exercises (default: the one last worked)')
    .option('--syllabus <name>', 'what the class is to take (default: the whole course)')
    .option('--no-open', 'print the addresses, but open no browser')
    .action(() => holdClass({ ...command.optsWithGlobals<Options>(), data: namedDataFolder(command) }))
}

async function holdClass({ data, yard, seats, syllabus, ...options }: Options): Promise<void> {
  if (options.host?.trim() === '') throw new UserError('--host must name an address of this computer.')
  let classroom = (): Classroom | null => null
  const server = await serveClass(options, {
    classroom: () => classroom(),
    instructor: () => opened.workstation,
  })
  const opened: OpenedWorkstation = openWorkstation(
    {
      data,
      yard,
      weather: 'summer',
      fill: 0,
      // The server is the instructor's too, and so outlasts a class that is ended.
      classHosting: {
        hosts: () => null,
        open: (_, open) => ((classroom = open), Promise.resolve({ ...server, close: () => undefined })),
      },
    },
    () => ({ kind: 'class' }),
  )
  const reply = (await opened.workstation.askForHost({
    type: 'openClass',
    seats,
    syllabus,
  })) as Reply<'openClass'>
  if (!reply.ok) {
    opened.end()
    throw new UserError(reply.text)
  }
  runUntilStopped(opened, server.close)

  const {
    addresses: [join = '', ...others],
    code,
    isOnNetwork,
  } = reply.result
  const instructor = `${server.origins.at(-1)}${server.instructorRoot}?school`
  console.log(
    options.json
      ? JSON.stringify({ instructor, join, code })
      : `Instructor: ${instructor}\nTrainees:   ${join}`,
  )
  console.error(
    [
      `Keep the first address to yourself. Trainees open the second, which ends in the code ${code}.`,
      others.length > 0 && `It is also at ${others.join(' and ')}.`,
      isOnNetwork
        ? 'This is plain HTTP: others on the network can read all that passes, PINs too.'
        : 'Only this computer can reach it. Name its address with --host to let others in.',
      `The results are kept in ${opened.dataFolder}. Ctrl-C ends the class.`,
    ]
      .filter(Boolean)
      .join(' '),
  )
  if (options.open) await openBrowser(instructor)
}
