import type { Directive } from 'vue'

const sizes = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const overflows = target.scrollHeight > target.clientHeight || target.scrollWidth > target.clientWidth
    if (overflows) target.setAttribute('tabindex', '0')
    else if (target !== document.activeElement) target.removeAttribute('tabindex')
  }
})

/** Observing anew has it measured after the next layout, where measuring now would force one. */
function measure(box: HTMLElement): void {
  sizes.unobserve(box)
  sizes.observe(box)
}

/** For a box of text that may scroll: it is a Tab stop while it does, so that the keyboard can scroll it. */
export const vScrollStop: Directive<HTMLElement> = {
  mounted(box) {
    measure(box)
    new MutationObserver(() => measure(box)).observe(box, {
      subtree: true,
      childList: true,
      characterData: true,
    })
  },
  unmounted: (box) => sizes.unobserve(box),
}
