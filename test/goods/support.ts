import { defaultWagon } from '../../shared/bill.ts'
import { rulesAt } from '../../shared/goods/ruling.ts'
import { layOut } from '../../shared/yard/layout.ts'
import { asFile } from '../support/bills.ts'
import { shipped } from '../support/rig.ts'

export const CHLORINE = 'UN 1017 2.3+5.1+8 (+13)'
export const EXPLOSIVES = 'UN 0081 1.1D'
export const PETROL = 'UN 1203 3'

export const wagon = (more = {}) => ({ ...defaultWagon(), ...more })
export const rulesOf = (yard, table?) => rulesAt(layOut(shipped(yard)), table)

/** A bill in its JSON form. Each cut is a track and its wagons. */
export function billFile(...cuts) {
  const bill = { train: 'G1', cuts: cuts.map(([track, ...wagons]) => ({ track, wagons: wagons.map(wagon) })) }
  return asFile(JSON.stringify(bill), 'goods.json')
}

export const loading = (...cuts) => ({ type: 'loadBill', ...billFile(...cuts) })
export const shapeAtHump = (rig) =>
  rig.shown.train.cuts.map((cut) => `${cut.track}x${cut.wagons} ${cut.handling}`)

/** Collects, from the simulation's truth, every no-hump wagon that is struck. */
export function watchBlows(rig) {
  const struck = []
  const { engine } = rig.shift.desk
  const step = engine.step.bind(engine)
  engine.step = () => {
    const events = step()
    for (const event of events)
      if (event.kind === 'coupled' && event.struck.billed.handling === 'no-hump')
        struck.push(event.struck.billed)
    return events
  }
  return struck
}
