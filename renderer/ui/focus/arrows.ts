import type { Directive } from 'vue'

const buttonsIn = (group: HTMLElement): HTMLElement[] => [
  ...group.querySelectorAll<HTMLElement>('button:enabled'),
]

function settleTabStop(group: HTMLElement): void {
  const buttons = buttonsIn(group)
  const stop =
    buttons.find((button) => button === document.activeElement) ??
    buttons.find((button) => button.ariaCurrent === 'true') ??
    buttons.find((button) => button.getAttribute('tabindex') === '0') ??
    buttons[0]
  for (const button of buttons) {
    const tabindex = button === stop ? '0' : '-1'
    if (button.getAttribute('tabindex') !== tabindex) button.setAttribute('tabindex', tabindex)
  }
}

function reachedBy(key: string, from: HTMLElement, buttons: HTMLElement[]): HTMLElement | undefined {
  const before = buttons.slice(0, buttons.indexOf(from)).reverse()
  const after = buttons.slice(buttons.indexOf(from) + 1)
  const { left, right } = from.getBoundingClientRect()
  const isInColumn = (button: HTMLElement): boolean => {
    const box = button.getBoundingClientRect()
    return box.left < right && box.right > left
  }
  return {
    ArrowLeft: before[0],
    ArrowRight: after[0],
    ArrowUp: before.find(isInColumn),
    ArrowDown: after.find(isInColumn),
    Home: before.at(-1),
    End: after.at(-1),
  }[key]
}

/** Makes one Tab stop of a long list or a field of buttons. The arrows, Home and End go on from it. */
export const vArrows: Directive<HTMLElement> = {
  mounted(group) {
    settleTabStop(group)
    group.addEventListener('focusin', () => settleTabStop(group))
    group.addEventListener('keydown', (event) => {
      if (!(event.target instanceof HTMLButtonElement)) return
      const reached = reachedBy(event.key, event.target, buttonsIn(group))
      if (!reached) return
      event.preventDefault()
      reached.focus()
    })
  },
  updated: settleTabStop,
}
