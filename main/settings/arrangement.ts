import { join, resolve } from 'node:path'
import { hasOffsets, writeOffsets } from '../../shared/link/device-tables.ts'
import { readDeviceAddress, writeDeviceAddress, type LinkPlan } from '../../shared/link/field-link.ts'
import type { Arrangement, Installation } from '../../shared/settings.ts'

/** What the command line has settled. Flags win over settings. */
export interface Flags {
  dataFolder?: string
  inbox?: string
  link?: LinkPlan
}

/** A flag that names the device of the settings, and no offsets, gets the offsets that are saved for it. */
export function linkOf({ link }: Installation, flags: Flags): LinkPlan | undefined {
  const saved = readDeviceAddress(link.address)
  const { offsets } = link
  if (!flags.link) return link.on && saved ? { yard: link.yard, device: { ...saved, offsets } } : undefined
  const { yard, device } = flags.link
  const isSaved = saved !== null && writeDeviceAddress(saved) === writeDeviceAddress(device)
  return { yard, device: { ...device, offsets: device.offsets ?? (isSaved ? offsets : undefined) } }
}

/** What a start with these settings and flags works with. */
export function arrange(chosen: Installation, flags: Flags, usualDataFolder: string): Arrangement {
  const dataFolder = resolve(flags.dataFolder ?? chosen.dataFolder ?? usualDataFolder)
  const link = linkOf(chosen, flags)
  const offsets = link?.device.offsets
  return {
    dataFolder,
    inbox: resolve(flags.inbox ?? chosen.inbox ?? join(dataFolder, 'inbox')),
    link: link
      ? {
          address: writeDeviceAddress(link.device),
          yard: link.yard,
          ...(hasOffsets(offsets) && { offsets: writeOffsets(offsets) }),
        }
      : null,
  }
}
