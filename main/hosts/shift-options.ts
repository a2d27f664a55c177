import { InvalidArgumentError, Option, type Command } from 'commander'
import { randomInt } from 'node:crypto'
import { z } from 'zod'
import { OFFSETS_FORM, readOffsets, type Offsets } from '../../shared/link/device-tables.ts'
import { DEVICE_ADDRESS_FORM, readDeviceAddress, type DeviceAddress } from '../../shared/link/field-link.ts'
import { WEATHERS, type WeatherName } from '../../shared/physics.ts'
import type { Site } from '../../shared/site.ts'
import { MOST_SEED } from '../../shared/training/course.ts'
import { DEFAULT_YARD } from '../../shared/yards/index.ts'
import type { ShiftPlan } from '../log/entries.ts'
import { USUAL_DATA_FOLDER } from './data-folder.ts'

const USUAL_FILL = 0.6

export interface ShiftOptions {
  data: string
  yard?: string
  seed?: number
  weather: WeatherName
  fill: number
}

export function wholeNumberUpTo(most: number, least = 0): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
  }
}

export function day(text: string): string {
  if (z.iso.date().safeParse(text).success) return text
  throw new InvalidArgumentError('It must be a day, such as 2027-01-31.')
}

function share(text: string): number {
  const value = Number(text.replace(',', '.'))
  if (text.trim() !== '' && value >= 0 && value <= 1) return value
  throw new InvalidArgumentError('It must be a number from 0 to 1.')
}

function folder(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It must name a folder.')
  return text
}

export function dataOption(): Option {
  return new Option('--data <dir>', 'the data folder, which holds the log')
    .argParser(folder)
    .default(USUAL_DATA_FOLDER, `the one in the settings, else ${USUAL_DATA_FOLDER}`)
}

export function inboxOption(): Option {
  return new Option(
    '--inbox <dir>',
    'the folder that is watched for bills (default: the one in the settings, else "inbox" in the data folder)',
  ).argParser(folder)
}

function deviceAddress(text: string): DeviceAddress {
  const address = readDeviceAddress(text)
  if (address) return address
  throw new InvalidArgumentError(`It must be ${DEVICE_ADDRESS_FORM}.`)
}

export function linkOption(): Option {
  return new Option(
    '--link <address>',
    `work the yard’s duty shifts on this Modbus TCP device: ${DEVICE_ADDRESS_FORM}`,
  )
    .argParser(deviceAddress)
    .conflicts('log')
}

function tableOffsets(text: string): Offsets {
  const offsets = readOffsets(text)
  if (offsets) return offsets
  throw new InvalidArgumentError(`It must be ${OFFSETS_FORM}.`)
}

export function offsetsOption(): Option {
  return new Option(
    '--offsets <list>',
    'where the device’s tables begin, such as di=1000,ir=1000: di is discrete inputs, ir input registers, co coils and hr holding registers (default: as in the settings, else 0)',
  ).argParser(tableOffsets)
}

export function newYardOption(): Option {
  return new Option(
    '--new-yard',
    'begin with a new simulated yard, in place of the one that was left',
  ).conflicts(['log', 'link'])
}

/** Which of the flags that shape a new yard were given. */
export function namedConditions(command: Command): (keyof ShiftPlan['conditions'])[] {
  return (['seed', 'weather', 'fill'] as const).filter((name) => command.getOptionValueSource(name) === 'cli')
}

export function logOption(): Option {
  return new Option('--log <file>', 'a backup or another log, which is only read')
}

/** The flags that the desktop app and the command line have in common. */
export function withShiftOptions(command: Command, usualSeed: string): Command {
  return command
    .option(
      '--yard <yard>',
      `a yard’s id, or a yard file (default: ${DEFAULT_YARD}, or at the desk the one last worked)`,
    )
    .option(
      '--seed <n>',
      `the same seed gives the same wagons (default: ${usualSeed})`,
      wholeNumberUpTo(MOST_SEED),
    )
    .addOption(
      new Option('--weather <weather>', 'the weather').choices(Object.keys(WEATHERS)).default('summer'),
    )
    .option('--fill <share>', 'the most that a track holds at the start, from 0 to 1', share, USUAL_FILL)
}

/** `load` says what kind of yard will do. */
export function planYard<At extends Site>(
  options: ShiftOptions,
  load: (name: string, dataFolder: string) => At,
): Pick<ShiftPlan<At>, 'yard' | 'conditions'> {
  const { yard = DEFAULT_YARD, seed = randomInt(MOST_SEED), weather, fill } = options
  return { yard: load(yard, options.data), conditions: { seed, weather: WEATHERS[weather], fill } }
}
