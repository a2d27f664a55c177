import type { BillCut } from '../../../../shared/bill.ts'
import type { SortingPlan } from '../../../../shared/bills/schemas.ts'
import { say } from '../../../../shared/message.ts'
import { unbilledKey } from '../../../../shared/register/register.ts'
import { giveFillerNumbers } from '../../../bills/practice-numbers.ts'
import { giveDestinations } from '../../../bills/practice-wagons.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { seededRandom } from '../../../engine/random.ts'
import { leaving } from '../../../register/stock.ts'
import type { RegisterBook } from '../wagons/register-book.ts'
import type { WagonReports } from './wagon-reports.ts'

// How the register comes to know the wagons that a simulated yard begins with.

/** The wagons of a new yard get numbers, and destinations that suit their tracks. Those of the last yard are gone. */
export function registerNewYard(
  { layout, simulation }: Engine,
  book: RegisterBook,
  plan: SortingPlan,
  seed: number,
): void {
  book.change(...leaving(book.register.wagons, 'stepYardReplaced'))
  const random = seededRandom(seed, 'numbers')
  const standing = layout.tracks.map((track) => ({
    track: track.number,
    wagons: simulation.stock.wagonsOn(track),
  }))
  const singly = standing.flatMap(({ track, wagons }) =>
    wagons.map(({ billed }): BillCut => ({ track, wagons: [billed] })),
  )
  giveFillerNumbers(
    singly.flatMap(({ wagons }) => wagons),
    layout.yard.traffic,
    random,
  )
  giveDestinations(singly, layout.yard, plan, random)
  let count = 0
  const tracks = standing.map(({ track, wagons }) => ({
    track,
    wagons: wagons.map((wagon) => ({
      key: (wagon.key = unbilledKey(book.register, count++)),
      wagon: wagon.billed,
    })),
  }))
  book.change({ kind: 'stock', tracks, message: say('stepNewYard') })
}

/** A yard that has been rebuilt from the log may have had wagons set back, moved or left out, and the tower knows which. */
export function registerRebuiltYard(
  { layout, simulation }: Engine,
  book: RegisterBook,
  reports: WagonReports,
): void {
  const { stock, train } = simulation
  const kept = new Set([...stock.bodies, ...train.cuts].flatMap(({ wagons }) => wagons.map(({ key }) => key)))
  book.change(
    ...leaving(
      book.register.wagons.filter(({ key, place }) => !kept.has(key) && place !== 'unlocated'),
      'stepNotKept',
    ),
  )
  const backAtHump = say('stepBackAtHump')
  reports.putInOrder(reports.entered(train.wagons, 'hump', backAtHump), 'hump', backAtHump)
  const inPoints = stock.bodies.flatMap(({ inTrack, wagons }) => (inTrack ? [] : wagons))
  book.move(book.withKeys(inPoints.map(({ key }) => key)), 'unlocated', say('stepAmongPoints'))
  for (const track of layout.tracks) {
    const message = say('stepRebuilt', { track: track.number })
    const wagons = stock.onTrack(track).flatMap((body) => (body.inTrack ? body.wagons : []))
    reports.putInOrder(reports.entered(wagons, track.number, message), track.number, message)
  }
}
