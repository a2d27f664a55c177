/** Marks a control, or a group of them, whose every press counts: number keys, steppers and the like. */
const REPEATS = '[data-repeats]'
/** Marks a button that stops the pusher. No press of it is ever dropped. */
const STOPS = '[data-stops]'
/** What two clicks must share to be on the same thing. */
const CONTROL = 'button, a, input, select, textarea, label, summary, tr, li'

const controlOf = ({ target }: Event): Element | null =>
  target instanceof Element ? (target.closest(CONTROL) ?? target) : null

function drop(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/**
 * Makes a double click do what one click does, in the whole page. Its second click would otherwise act again, answer
 * the question that the first asked, or press whatever has come under the pointer. A held Enter is one press too.
 */
export function takeDoubleClicksAsOne(): void {
  let firstPressed: Element | null = null

  /** A list opens and a field takes the focus when the button goes down, ahead of any click. */
  function dropIfElsewhere(event: MouseEvent): void {
    const control = controlOf(event)
    if (event.detail <= 1) firstPressed = control
    else if (control !== firstPressed && !control?.closest(STOPS)) drop(event)
  }

  function dropSecondClick(event: MouseEvent): void {
    const control = controlOf(event)
    const counts = control?.closest(STOPS) ?? (control === firstPressed && control?.closest(REPEATS))
    if (event.detail > 1 && !counts) drop(event)
  }

  function dropHeldEnter(event: KeyboardEvent): void {
    const isNewLine = event.target instanceof HTMLTextAreaElement
    if (event.repeat && event.key === 'Enter' && !isNewLine) drop(event)
  }

  addEventListener('mousedown', dropIfElsewhere, { capture: true })
  addEventListener('dblclick', dropIfElsewhere, { capture: true })
  addEventListener('click', dropSecondClick, { capture: true })
  addEventListener('keydown', dropHeldEnter, { capture: true })
}
