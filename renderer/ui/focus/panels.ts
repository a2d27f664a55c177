/** `data-panel` marks a part of a plate that would take many Tabs to reach. */
export const PANEL = '.plate, .menu, main > header, [data-panel]'

/** Returns whether it took the focus. A panel is no Tab stop, and a click on it is not to focus it either. */
export function focusPanel(panel: HTMLElement): boolean {
  const isFocusable = panel.hasAttribute('tabindex')
  if (!isFocusable) panel.tabIndex = -1
  panel.focus({ preventScroll: true })
  const hasFocus = document.activeElement === panel
  if (isFocusable) return hasFocus
  const release = (): void => {
    // The window's losing the focus is a blur too.
    if (document.activeElement === panel) return
    panel.removeAttribute('tabindex')
    panel.removeEventListener('blur', release)
  }
  panel.addEventListener('blur', release)
  release()
  return hasFocus
}

/** F6 goes to the next panel that has a control, and Shift+F6 to the one before. */
export function stepThroughPanels(event: KeyboardEvent): void {
  if (event.key !== 'F6') return
  event.preventDefault()
  const here = document.activeElement?.closest(PANEL)
  const panels = [...document.querySelectorAll<HTMLElement>(PANEL)].filter(
    (panel) => panel === here || panel.querySelector('button, input, select, textarea, [tabindex]'),
  )
  if (event.shiftKey) panels.reverse()
  const next = panels.findIndex((panel) => panel === here) + 1
  const inTurn = [...panels.slice(next), ...panels.slice(0, next)]
  inTurn.some(focusPanel)
}
