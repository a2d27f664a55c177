import { unzipSync } from 'fflate'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { fixture } from './program.ts'

export const deskFileOf = (rig) => join(rig.folder, `${rig.plan.yard.id}-duty.desk`)

/** Leaves the next start nothing but the log. */
export const dropDeskFile = (rig) => rmSync(deskFileOf(rig))

export function editDeskFile(rig, change) {
  const file = JSON.parse(gunzipSync(readFileSync(deskFileOf(rig))).toString())
  change(file)
  writeFileSync(deskFileOf(rig), gzipSync(JSON.stringify(file)))
}

/** Puts a data folder that a release wrote in the place of `folder`. Returns what that release showed last. */
export function unpackRelease(name, folder, release = '0.8.0') {
  const { 'last-shown.json': shown, ...files } = unzipSync(
    readFileSync(fixture(`release-${release}/${name}.zip`)),
  )
  for (const file of readdirSync(folder)) rmSync(join(folder, file), { recursive: true })
  for (const [file, bytes] of Object.entries(files)) writeFileSync(join(folder, file), bytes)
  return JSON.parse(Buffer.from(shown).toString())
}

/** Every wagon in the simulation, wherever it is, in an order that does not depend on that. */
export const wagonsAnywhere = (rig) =>
  rig.bodies
    .flatMap(({ wagons }) => wagons.map(({ billed }) => `${billed.id} ${billed.lengthM} ${billed.weightT}`))
    .sort()
