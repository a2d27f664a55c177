import { at } from '../../shared/at.ts'
import { hasOffsets, type InputTable, type Offsets } from '../../shared/link/device-tables.ts'
import type { Layout } from '../../shared/yard/layout.ts'
import { Refusal } from '../user-error.ts'
import type { DeviceClient } from './device-client.ts'
import { findOverlap } from './overlap.ts'
import type { RegisterMap } from './register-map.ts'

// What a device must pass before anything is written to it. Each check throws a `Refusal`.

export function checkYard({ yard }: Layout, map: RegisterMap, mapId: readonly number[]): void {
  const [has = '', wanted = ''] = [mapId, map.id].map((halves) => halves.join('\u00a0'))
  if (has !== wanted) throw new Refusal('linkWrongYard', { yard: yard.name, has, wanted })
}

/** That the addresses of the outputs hold nothing else. `inputs` have just been read. */
export async function checkOutputTables(
  client: DeviceClient,
  map: RegisterMap,
  offsets: Offsets,
  inputs: Record<InputTable, number[]>,
): Promise<void> {
  const coils = await client.read('coils', map.coils.length)
  const holdingRegisters = await client.read('holdingRegisters', map.holdingRegisters.length)
  const overlap = await findOverlap(client, offsets, { ...inputs, coils, holdingRegisters })
  if (overlap) throw new Refusal(overlap.code, overlap.params)

  // With a wrong offset these are somebody else's registers.
  const place = holdingRegisters.findIndex((value, index) => value > at(map.holdingRegisters, index).most)
  if (place >= 0 && hasOffsets(offsets))
    throw new Refusal('linkForeignValue', {
      address: offsets.holdingRegisters + place,
      value: at(holdingRegisters, place),
    })
}
