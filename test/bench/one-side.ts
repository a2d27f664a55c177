import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'

// Humps one reference train for each seed that it reads, with the sources in the folder that it is given.

const [root, release] = process.argv.slice(2)
const load = (file) => import(pathToFileURL(join(root, file)).href)
const { AutomaticOperator } = await load(`main/${release ? 'tower' : 'automation'}/automatic-operator.ts`)
// Today's shift also keeps its yard in the log, as one that a person works does.
const Rig = release ? (await load('test/support/rig.ts')).Rig : (await load('test/support/tower.ts')).TowerRig

for await (const seed of createInterface(process.stdin)) {
  const rig = new Rig({ fill: 0.6, seed: Number(seed) }).do({ type: 'loadPracticeTrain' })
  const shift = release ? rig.tower : rig.shift
  const operator = new AutomaticOperator(shift)
  const startedMs = performance.now()
  while (operator.glance()) shift.advance(1000)
  console.log(JSON.stringify({ yardMs: shift.clockMs, realMs: performance.now() - startedMs }))
  rig.close()
}
