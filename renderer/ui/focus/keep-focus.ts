import { focusPanel, PANEL } from './panels.ts'

const isUsable = (element: Element): boolean =>
  element.isConnected && !element.matches(':disabled, [inert] *, [hidden] *')

function withAncestors(element: HTMLElement | null): HTMLElement[] {
  return element && element !== document.body ? [element, ...withAncestors(element.parentElement)] : []
}

function panelFor(survivor: HTMLElement): HTMLElement | null {
  return (
    survivor.closest<HTMLElement>(PANEL) ??
    survivor.querySelector<HTMLElement>('[data-foremost]') ??
    survivor.querySelector<HTMLElement>('.plate')
  )
}

/**
 * When the focused control goes away or is disabled, the nearest panel takes the focus, until the control can
 * have it back. Another button would not do: a second Enter would press it.
 */
export function keepFocus(): void {
  let control: HTMLElement | null = null
  /** What was around the control. It cannot be asked once it has left the page. */
  let around: HTMLElement[] = []
  let menuOpener: HTMLElement[] = []
  let standIn: HTMLElement | null = null

  addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement) || target === standIn) return
    control = target
    standIn = null
    const path = withAncestors(target)
    const isInMenu = target.closest('.menu') !== null
    if (!isInMenu) menuOpener = path
    around = isInMenu ? [...path.filter((each) => each.closest('.menu')), ...menuOpener] : path
  })
  // The pointer has no need of it, and may be selecting text.
  addEventListener('pointerdown', () => (control = null), { capture: true })

  function mend(): void {
    const focused = document.activeElement
    if (!control || (focused && focused !== document.body && focused !== standIn && isUsable(focused))) return
    if (isUsable(control)) return control.focus({ preventScroll: true })
    if (standIn && focused === standIn) return
    const survivor = around.find(isUsable)
    if (survivor?.matches('[aria-haspopup]')) return survivor.focus()
    standIn = survivor ? panelFor(survivor) : null
    if (standIn) focusPanel(standIn)
  }

  new MutationObserver(mend).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'inert'],
  })
}
