import type { Command } from 'commander'
import { basename } from 'node:path'
import { wagonsOf } from '../../../shared/bill.ts'
import { writeDeviceAddress } from '../../../shared/link/field-link.ts'
import { inEnglish } from '../../../shared/message.ts'
import { serveDevice } from '../../link/device-server.ts'
import { SimulatedDevice } from '../../automation/simulated-device.ts'
import { causeOf, codeOf, UserError } from '../../user-error.ts'
import { loadYard } from '../input-files.ts'
import { planYard, wholeNumberUpTo, withShiftOptions, type ShiftOptions } from '../shift-options.ts'
import { STOP_SIGNALS } from '../stop-signals.ts'
import { storedTable } from './bill-goods.ts'
import { readBillFile, withReadOptions, type BillFileOptions } from './bill.ts'
import { plainText } from './table.ts'

/** The protocol's own, 502, is only for root on Linux. */
const USUAL_PORT = 1502
const LOOPBACK = '127.0.0.1'
const USUAL_SEED = 1

interface Options extends ShiftOptions, BillFileOptions {
  host: string
  port: number
  bill?: string
  json?: boolean
}

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'another program has that port',
  EADDRNOTAVAIL: 'this computer has no such address',
  ENOTFOUND: 'there is no such host',
}

export function addSimulatorCommand(command: Command): void {
  withReadOptions(withShiftOptions(command, String(USUAL_SEED)))
    .description('serve the simulated yard as a Modbus TCP device')
    .option('--port <n>', 'the port; 0 picks a free one', wholeNumberUpTo(65535), USUAL_PORT)
    .option('--host <address>', 'listen on another of this computer’s addresses', LOOPBACK)
    .option('--bill <file>', 'the train at the hump; another like it comes when it has been humped')
    .action((_, own: Command) => simulate(own.optsWithGlobals()))
}

async function simulate(options: Options): Promise<void> {
  const { host, bill: file } = options
  // An empty host would mean every address.
  if (host.trim() === '') throw new UserError('--host must name an address.')
  const plan = planYard({ ...options, seed: options.seed ?? USUAL_SEED }, loadYard)
  const bill =
    file === undefined ? null : { file: basename(file), content: (await readBillFile(file, options)).bill }
  const table = bill && (await storedTable(options.data, plan.yard, wagonsOf(bill.content)))
  const device = new SimulatedDevice(plan, bill && { ...bill, table }, (message) =>
    console.error(plainText(inEnglish(message))),
  )
  const { port } = await serveDevice(device, host, options.port).catch((error: unknown) => {
    const cause = LISTEN_CAUSES[codeOf(error)] ?? causeOf(error)
    throw new UserError(`The simulator cannot listen on ${host}, port ${options.port}: ${cause}.`)
  })
  device.run(() => performance.now())
  for (const event of [...STOP_SIGNALS, 'disconnect']) process.on(event, () => process.exit(0))

  const address = writeDeviceAddress({ host, port, unit: 1 })
  console.log(options.json ? JSON.stringify({ address, host, port }) : address)
  const yardFlag = options.yard === undefined ? '' : ` --yard ${options.yard}`
  console.error(
    [
      `The simulated yard of ${plainText(plan.yard.name)} is at that address. Ctrl-C ends.`,
      `Link a desk to it with: rangertorn serve${yardFlag} --link ${address}`,
      bill ? `There, open the same bill.` : 'No train stands at the hump. --bill brings one.',
      ...(host === LOOPBACK
        ? []
        : ['Modbus has no authentication: whoever reaches this address can work the yard.']),
    ].join('\n'),
  )
}
