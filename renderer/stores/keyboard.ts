import { defineStore } from 'pinia'
import { ref } from 'vue'
import { KEYS } from '../../shared/commands.ts'
import { role } from '../link.ts'
import { useLiveTower } from './tower.ts'
import { useViews } from './views.ts'

/** The keys that work wherever the focus is. */
export const useKeyboard = defineStore('keyboard', () => {
  const tower = useLiveTower()
  const views = useViews()
  /** The digits of a number that Enter will press on the setup panel. */
  const typed = ref('')
  /** The typed number has no key. It stays in view, and the next digit starts anew. */
  const isRejected = ref(false)

  function type(digits: string): void {
    typed.value = digits
    isRejected.value = false
  }

  function enter(): void {
    const key = Number(typed.value)
    isRejected.value = key < 1 || key > KEYS
    if (isRejected.value) return
    tower.send({ type: 'pressKey', key })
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
