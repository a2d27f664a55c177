import { useTemplateRef, watch } from 'vue'
import { useDesk } from '../stores/tower.ts'

/** Gives the class that rings a control while the hint points at it. */
export function useHinted(): (control: string) => { hinted: boolean } {
  const { shown } = useDesk()
  return (control) => ({ hinted: shown.hint.control === control })
}

/** For a box that may scroll: what the hint rings in it is brought into sight. */
export function useRingInSight(refName: string): void {
  const { shown } = useDesk()
  const box = useTemplateRef<HTMLElement>(refName)
  watch(
    [() => shown.hint.control, box],
    () => box.value?.querySelector('.hinted')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    { flush: 'post' },
  )
}

export const HINT_KEY = 'F2'

/** Takes the focus to what the hint rings. It presses nothing. */
export function goToHinted(event: KeyboardEvent): void {
  if (event.key !== HINT_KEY) return
  // An open menu comes last in the page, and what is ringed in it is the next step.
  const ringed = [...document.querySelectorAll<HTMLElement>('.hinted')].at(-1)
  // A point's ring is round both its buttons.
  const control = ringed?.querySelector<HTMLElement>('button:not([aria-pressed=true])') ?? ringed
  control?.focus()
}
