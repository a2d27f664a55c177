import { useLiveTower } from './stores/tower.ts'

/** Esc stops the pusher, wherever the focus is. */
export function stopOnEscape(): void {
  const tower = useLiveTower()
  let wasHeardGoingDown = false

  function hear({ key, type, repeat }: KeyboardEvent): void {
    if (key !== 'Escape') return
    // An open drop-down list keeps the press to itself, and the page hears only the key's release.
    const isNewPress = type === 'keydown' ? !repeat : !wasHeardGoingDown
    wasHeardGoingDown = type === 'keydown'
    if (isNewPress && tower.hump) tower.send({ type: 'signal', signal: 'stop' })
  }

  addEventListener('keydown', hear, { capture: true })
  addEventListener('keyup', hear, { capture: true })
  addEventListener('blur', () => (wasHeardGoingDown = false))
}
