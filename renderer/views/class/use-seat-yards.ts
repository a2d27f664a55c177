import { shallowReactive, watchEffect } from 'vue'
import type { Reply } from '../../../shared/office.ts'
import type { Site } from '../../../shared/site.ts'
import type { SeatSummary } from '../../../shared/training/class.ts'
import { useLiveTower } from '../../stores/tower.ts'

/** Gives the yard of a seat's shift. A yard is large, so it is asked for once in each shift. */
export function useSeatYards(seats: () => readonly SeatSummary[]): (seat: SeatSummary) => Site | undefined {
  const tower = useLiveTower()
  const yards = shallowReactive(new Map<string, { shift: number; yard: Site }>())
  const asking = new Set<string>()

  async function fetchYard(seat: string): Promise<void> {
    asking.add(seat)
    const reply = (await tower.ask({ type: 'watchSeat', seat, version: 0 })) as Reply<'watchSeat'> | null
    const { yard, shift } = (reply?.ok && reply.result.update) || {}
    if (yard && shift) yards.set(seat, { shift: shift.id, yard })
    asking.delete(seat)
  }

  const yardOf = ({ seat, desk }: SeatSummary): Site | undefined =>
    desk && yards.get(seat)?.shift === desk.shift ? yards.get(seat)?.yard : undefined
  watchEffect(() => {
    for (const each of seats())
      if (each.desk && !yardOf(each) && !asking.has(each.seat)) void fetchYard(each.seat)
  })
  return yardOf
}
