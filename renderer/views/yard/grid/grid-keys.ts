/** The tracks are one Tab stop. Up and down go from track to track, and left and right along its wagons. */
export function stepInGrid(event: KeyboardEvent): void {
  const from = event.target
  const row = from instanceof HTMLButtonElement && from.closest('[role=row]')
  if (!row || event.altKey || event.ctrlKey || event.metaKey) return
  const buttonsIn = (within: Element | null | undefined): HTMLButtonElement[] => [
    ...(within?.querySelectorAll('button') ?? []),
  ]
  const own = buttonsIn(row)
  const index = own.indexOf(from)
  const middleOf = (button: Element): number => button.getBoundingClientRect().left + button.clientWidth / 2
  const beside = (other: Element | null | undefined): HTMLButtonElement | undefined => {
    const [head, ...wagons] = buttonsIn(other)
    const distance = (wagon: Element): number => Math.abs(middleOf(wagon) - middleOf(from))
    return index === 0 ? head : (wagons.sort((a, b) => distance(a) - distance(b))[0] ?? head)
  }
  const steps: Record<string, () => HTMLButtonElement | undefined> = {
    ArrowLeft: () => own[index - 1],
    ArrowRight: () => own[index + 1],
    Home: () => own[0],
    End: () => own.at(-1),
    ArrowUp: () => beside(row.previousElementSibling),
    ArrowDown: () => beside(row.nextElementSibling),
  }
  const step = steps[event.key]
  if (!step) return
  event.preventDefault()
  step()?.focus()
}
