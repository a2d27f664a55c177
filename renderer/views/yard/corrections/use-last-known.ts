import { shallowRef, watch, type ShallowRef } from 'vue'
import type { BillWagon } from '../../../../shared/bill.ts'
import { numberOf } from '../../../../shared/register/numbers.ts'
import { useAsking } from '../../../stores/asking.ts'
import { useShownRegister } from '../shown-register.ts'

/** The facts that the wagon with this whole number had when it last left the yard. */
export function useLastKnown(id: () => string): Readonly<ShallowRef<BillWagon | null>> {
  const { which } = useShownRegister()
  const [departed, story] = [useAsking('departedWagons'), useAsking('wagonStory')]
  const known = shallowRef<BillWagon | null>(null)
  const typed = (): string | null => numberOf({ id: id() })
  watch(typed, async (number) => {
    known.value = null
    if (number === null || !(await departed.ask({ ...which.value, text: number }))) return
    const left = departed.result.value?.find((each) => numberOf({ id: each.number }) === number)
    if (
      left &&
      (await story.ask({ ...which.value, key: left.key, record: left.record })) &&
      typed() === number
    )
      known.value = story.result.value?.wagon ?? null
  })
  return known
}
