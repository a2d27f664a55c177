import type { Handlers } from '../../shared/office.ts'
import { DEFAULT_YARD } from '../../shared/yards/index.ts'
import type { Staff } from '../staff/staff.ts'
import { Refusal } from '../user-error.ts'
import type { Seat } from './seat.ts'

export function shiftRequests(
  seat: Seat,
  staff: Staff,
): Handlers<
  'signOn' | 'signOff' | 'chooseYard' | 'addYard' | 'removeYard' | 'restoreYard' | 'standing' | 'handoverNow'
> {
  const { yard } = seat
  const moveTo = (id: string): void => {
    const site = yard.shelf.find(id)
    if (!site) throw new Refusal('noSuchYard', { yard: id })
    yard.moveTo(site)
  }
  return {
    signOn: async ({ person, kind, newYard, hasReadHandover }) => {
      seat.mustBeFree()
      const { name, knownBy } = await staff.identify(person)
      seat.signOn({ kind, operator: name, knownBy }, newYard)
      if (hasReadHandover && seat.shift?.handover.unread) seat.shift.command({ type: 'acknowledgeHandover' })
    },
    signOff: ({ note }) => void seat.signOff(note),
    handoverNow: () => seat.signedOn().handoverNow(),
    chooseYard: ({ yard: id }) => {
      seat.mustBeFree()
      moveTo(id)
    },
    addYard: ({ fileName, base64, isNew }) => {
      seat.mustBeFree()
      yard.moveTo(yard.ownYards.add(fileName, Buffer.from(base64, 'base64'), isNew))
    },
    removeYard: ({ yard: id }) => {
      seat.mustBeFree()
      yard.ownYards.remove(id)
      if (id === yard.site.id) moveTo(DEFAULT_YARD)
    },
    restoreYard: ({ yard: id }) => {
      seat.mustBeFree()
      yard.ownYards.restore(id)
      moveTo(id)
    },
    standing: () => {
      const { desk } = seat.signedOn()
      if (desk.kind === 'station') throw new Refusal('notOnThisDesk')
      return desk.engine.layout.tracks.map(({ number: track }) => ({
        track,
        wagons: desk.book
          .at(track)
          .map(({ wagon, cut, billedFor }) => ({ wagon, train: cut?.train ?? null, billTrack: billedFor })),
      }))
    },
  }
}
