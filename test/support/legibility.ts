/** What is written smaller than `leastPx`, with its size. */
export function smallTexts(page, leastPx) {
  return page.evaluate((leastPx) => {
    const found = []
    for (const element of document.querySelectorAll('main *')) {
      const hasText = [...element.childNodes].some(
        (node) => node.nodeType === Node.TEXT_NODE && node.data.trim() !== '',
      )
      if (!hasText || !element.checkVisibility()) continue
      const sizePx = parseFloat(getComputedStyle(element).fontSize)
      if (sizePx < leastPx) found.push(`${element.textContent.trim()}: ${sizePx}`)
    }
    return found
  }, leastPx)
}

/** The controls that are smaller than `leastPx` either way, or covered. Those of one kind and size are listed once. */
export function smallTargets(page, leastPx) {
  return page.evaluate((leastPx) => {
    const found = new Set()
    for (const control of document.querySelectorAll('main :is(button, select)')) {
      const { x, y, width, height } = control.getBoundingClientRect()
      const name = control.ariaLabel ?? control.textContent.trim()
      const isOnTop = (across, down) =>
        control.contains(document.elementFromPoint(x + across * width, y + down * height))
      if (![0.25, 0.75].every((across) => isOnTop(across, 0.25) && isOnTop(across, 0.75)))
        found.add(`${name}: covered`)
      const size = [width, height].map(Math.round)
      if (Math.min(...size) < leastPx) found.add(`${name.replace(/\d+/g, '#')}: ${size.join('x')}`)
    }
    return [...found]
  }, leastPx)
}
