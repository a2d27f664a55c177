import { join, resolve } from 'node:path'
import { hasOffsets, writeOffsets } from '../../shared/device-tables.ts'
import { readDeviceAddress, writeDeviceAddress, type LinkPlan } from '../../shared/field-link.ts'
import type { Arrangement, Installation } from '../../shared/settings.ts'

/** What the command line has settled. Flags win over settings. */
export interface Flags {
  dataFolder?: string
  inbox?: string
  link?: LinkPlan
}

export function linkOf({ link }: Installation, flags: Flags): LinkPlan | undefined {
  const device = link.on ? readDeviceAddress(link.address) : null
  return (
    flags.link ?? (device ? { yard: link.yard, device: { ...device, offsets: link.offsets } } : undefined)
  )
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
