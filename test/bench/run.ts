import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { table } from '../../main/hosts/cli/table.ts'
import { auditFigures } from './audit.ts'
import { billFigures } from './bills.ts'
import { classFigures } from './class.ts'
import { deskFigures } from './desk.ts'
import { engineFigures } from './engine.ts'
import { humpingFigures } from './humping.ts'
import { interlockingFigures } from './interlocking.ts'
import { killFigures } from './kills.ts'
import { linkFigures } from './link.ts'
import { marshallingFigures } from './marshalling.ts'
import { modernFigures, skateFigures } from './modern.ts'
import { officeFigures } from './office.ts'
import { plannerFigures } from './planner.ts'
import { registerFigures } from './register.ts'
import { shiftFigures } from './shift.ts'
import { stopFigures } from './stops.ts'
import { trainingFigures } from './training.ts'
import { yardFigures } from './yards.ts'

const PARTS = {
  modern: modernFigures,
  skates: skateFigures,
  humping: humpingFigures,
  yards: yardFigures,
  engine: engineFigures,
  stops: stopFigures,
  interlocking: interlockingFigures,
  bills: billFigures,
  planner: plannerFigures,
  marshalling: marshallingFigures,
  training: trainingFigures,
  class: classFigures,
  desk: deskFigures,
  shift: shiftFigures,
  link: linkFigures,
  audit: auditFigures,
  office: officeFigures,
  register: registerFigures,
  kills: killFigures,
}
const { positionals } = parseArgs({ allowPositionals: true })
const unknown = positionals.find((name) => !(name in PARTS))
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`)
  process.exit(2)
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`)
const figures = []
// Each part is printed as it ends, so that a failure in a later one loses nothing.
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  console.error(`Measuring the ${name}…`)
  const own = await PARTS[name]()
  figures.push(...own)
  console.log(
    table(own, [
      { heading: 'What', isText: true, cell: ({ what }) => what },
      { heading: 'Measured', isText: true, cell: ({ measured }) => measured },
      { heading: 'Target', isText: true, cell: ({ target = '' }) => target },
      {
        heading: '',
        isText: true,
        cell: ({ isMet }) => (isMet === undefined ? '' : isMet ? 'met' : 'MISSED'),
      },
    ]),
  )
}
process.exitCode = figures.some(({ isMet }) => isMet === false) ? 1 : 0
