import type { Handlers } from '../../shared/office.ts'
import { wagonsStanding } from '../engine/simulation/window.ts'
import type { Staff } from '../staff/staff.ts'
import { Refusal } from '../user-error.ts'
import type { Seat } from './seat.ts'

export function shiftRequests(
  seat: Seat,
  staff: Staff,
): Handlers<'signOn' | 'signOff' | 'chooseYard' | 'addYard' | 'standing'> {
  const { yard } = seat
  return {
    signOn: async ({ person, kind, newYard }) => {
      seat.mustBeFree()
      const { name, knownBy } = await staff.identify(person)
      seat.signOn({ kind, operator: name, knownBy }, newYard)
    },
    signOff: () => void seat.signOff(),
    chooseYard: ({ yard: id }) => {
      seat.mustBeFree()
      const site = yard.shelf.find(id)
      if (!site) throw new Refusal('noSuchYard', { yard: id })
      yard.moveTo(site)
    },
    addYard: ({ fileName, base64 }) => {
      seat.mustBeFree()
      yard.moveTo(yard.shelf.add(fileName, Buffer.from(base64, 'base64')))
    },
    standing: () => {
      const { desk } = seat.signedOn()
      if (desk.kind !== 'simulated') throw new Refusal(desk.kind === 'linked' ? 'notOnLink' : 'notOnThisDesk')
      return wagonsStanding(desk.engine.simulation, desk.engine.layout)
    },
  }
}
