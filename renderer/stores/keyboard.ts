import { defineStore } from 'pinia'
import { ref } from 'vue'
import { KEYS, type Command } from '../../shared/commands.ts'
import { role } from '../link.ts'
import { useLiveTower } from './tower.ts'
import { useViews } from './views.ts'

/** The keys that work wherever the focus is. */
export const useKeyboard = defineStore('keyboard', () => {
  const tower = useLiveTower()
  const views = useViews()
  /** The digits of a number for Enter: a key of the setup panel, a track to plug, or a lever. */
  const typed = ref('')
  /** The typed number has no key. It stays in view, and the next digit starts anew. */
  const isRejected = ref(false)

  function type(digits: string): void {
    typed.value = digits
    isRejected.value = false
  }

  function commandFor(key: number): Command | null {
    const { yard, setup, points } = tower.shown
    if (key < 1) return null
    if (yard.desk.kind === 'magazines') return key > KEYS ? null : { type: 'pressKey', key }
    if (yard.desk.kind === 'plugBoard') return { type: 'plug', row: setup.storeAt, track: key }
    const ordered = points[yard.points.findIndex(({ id }) => id === key)]?.ordered
    return ordered ? { type: 'throwPoint', point: key, lie: ordered === 'plus' ? 'minus' : 'plus' } : null
  }

  function enter(): void {
    const command = commandFor(Number(typed.value))
    isRejected.value = !command
    if (!command) return
    tower.send(command)
    type('')
  }

  function press(event: KeyboardEvent): void {
    const { key, target, repeat, ctrlKey, metaKey, altKey } = event
    if (key === 'Escape') {
      type('')
      if (!repeat) tower.send({ type: 'signal', signal: 'stop' })
      return
    }
    const isInMenu = target instanceof Element && target.closest('[role=dialog]') !== null
    const isAtDesk = role === 'desk' && views.current === 'desk' && tower.isOnDesk
    if (!isAtDesk || isInMenu || ctrlKey || metaKey || altKey || tower.isLost) return
    // A held Enter would go on to press the button that has the focus, again and again.
    if (repeat && key === 'Enter') return event.preventDefault()
    if (/^\d$/.test(key)) type(((isRejected.value ? '' : typed.value) + key).slice(0, 3))
    else if (typed.value === '') return
    else if (key === 'Backspace') type(typed.value.slice(0, -1))
    else if (key === 'Enter') enter()
    else return
    event.preventDefault()
  }

  addEventListener('keydown', press, { capture: true })
  return { typed, isRejected }
})
