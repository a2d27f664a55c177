import { constants } from 'node:fs'
import { access, mkdir, realpath } from 'node:fs/promises'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { hasOffsets } from '../../shared/link/device-tables.ts'
import { readDeviceAddress } from '../../shared/link/field-link.ts'
import type { Installation, Objection, SettingsField } from '../../shared/settings.ts'
import { hasHump } from '../../shared/site.ts'
import { layOut } from '../../shared/yard/layout.ts'
import { isOnNetworkDrive } from '../drives.ts'
import { registerMapOf, tableWithoutRoom } from '../link/register-map.ts'
import { BACKUP_FOLDER } from '../log/backup.ts'
import { LOG_FILE } from '../log/database.ts'
import { causeOf } from '../user-error.ts'
import { Shelf } from '../yards/shelf.ts'
import { arrange, type Flags } from './arrangement.ts'

// Folders are asked about off the tower's thread: one may be a network share that is slow to answer.

export interface Circumstances {
  before: Installation
  flags: Flags
  usualDataFolder: string
  runningDataFolder: string
  settingsFile: string
}

/** What stands in the way of these settings. It changes nothing. */
export async function objectionsTo(
  wanted: Installation,
  { before, flags, usualDataFolder, runningDataFolder, settingsFile }: Circumstances,
  leavesLog: boolean,
): Promise<Objection[]> {
  const objections: Objection[] = []
  const object = (field: SettingsField, code: Objection['code'], params: Objection['params'] = {}): void =>
    void objections.push({ field, code, params })

  for (const [field, folder] of changedFolders(wanted, before))
    if (!isAbsolute(folder)) object(field, 'folderNotWhole', { folder })
  if (flags.dataFolder !== undefined && wanted.dataFolder !== before.dataFolder)
    object('dataFolder', 'dataFolderFlagged')
  if (objections.length > 0) return objections

  const { dataFolder, inbox } = arrange(wanted, { dataFolder: flags.dataFolder }, usualDataFolder)
  // Every file in the inbox is taken for a bill, and then moved.
  const backups = wanted.backups.folder ?? join(dataFolder, BACKUP_FOLDER)
  const taken = [dataFolder, runningDataFolder, dirname(settingsFile), backups, join(dataFolder, 'yards')]
  if ((await Promise.all(taken.map(placeOf))).includes(await placeOf(inbox)) || (await hasLog(inbox)))
    object('inbox', 'inboxNotOwn', { folder: inbox })

  const { on, address, yard, offsets } = wanted.link
  if ((on || address !== '') && !readDeviceAddress(address))
    object('link', address.trim() === '' ? 'linkAddressMissing' : 'linkAddressBad', { address })
  if (on && !new Shelf(dataFolder).list().yards.some(({ id }) => id === yard))
    object('link', 'linkYardUnknown', { yard })
  const site = hasOffsets(offsets) && new Shelf(dataFolder).find(yard)
  const cramped = site && hasHump(site) && tableWithoutRoom(registerMapOf(layOut(site)), offsets)
  if (cramped) object('link', 'linkOffsetTooLarge', cramped)

  const isMoving = wanted.dataFolder !== before.dataFolder && dataFolder !== runningDataFolder
  if (isMoving && isOnNetworkDrive(dataFolder))
    object('dataFolder', 'dataFolderOnNetwork', { folder: dataFolder })
  else if (isMoving && !leavesLog) {
    const code = (await hasLog(dataFolder)) ? 'dataFolderHasLog' : 'dataFolderEmpty'
    object('dataFolder', code, { folder: dataFolder, present: runningDataFolder })
  }
  return objections
}

/** Makes the folders that are newly named. Returns what is wrong with those that cannot be written in. */
export async function prepareFolders(wanted: Installation, before: Installation): Promise<Objection[]> {
  const objections: Objection[] = []
  for (const [field, folder] of changedFolders(wanted, before)) {
    try {
      await mkdir(folder, { recursive: true })
      await access(folder, constants.R_OK | constants.W_OK)
    } catch (error) {
      objections.push({ field, code: 'folderUnusable', params: { folder, cause: causeOf(error) } })
    }
  }
  return objections
}

function changedFolders(wanted: Installation, before: Installation): [SettingsField, string][] {
  const folders: [SettingsField, string | null, string | null][] = [
    ['dataFolder', wanted.dataFolder, before.dataFolder],
    ['inbox', wanted.inbox, before.inbox],
    ['backups', wanted.backups.folder, before.backups.folder],
  ]
  return folders.flatMap(([field, folder, was]) =>
    folder === null || folder === was ? [] : [[field, folder]],
  )
}

function placeOf(folder: string): Promise<string> {
  return realpath(folder).catch(() => resolve(folder))
}

function hasLog(folder: string): Promise<boolean> {
  return access(join(folder, LOG_FILE)).then(
    () => true,
    () => false,
  )
}
