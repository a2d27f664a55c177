import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { KEYS, type Command } from '../../shared/commands.ts'
import type { Indications } from '../../shared/indications.ts'
import { plantLayoutOf } from '../diagram/layouts.ts'
import { role } from '../link.ts'
import { typedCommand } from '../panels/plant/commands.ts'
import { t } from '../words.ts'
import { useLiveTower } from './tower.ts'
import { useViews } from './views.ts'

const MOST_TYPED = { atHump: 3, atPlant: 13 }

/** The keys that work wherever the focus is. */
export const useKeyboard = defineStore('keyboard', () => {
  const tower = useLiveTower()
  const views = useViews()
  /** What Enter is to work: a key of the setup panel, a track to plug, a lever or a signal. */
  const typed = ref('')
  /** The typed number has no key. It stays in view, and the next digit starts anew. */
  const isRejected = ref(false)

  /** The hump, unless an interlocking is what is in front. */
  const hump = computed(() => (views.showsJunction && tower.shown.plant ? null : tower.hump))

  const prompt = computed(() => {
    const key = typed.value
    if (!hump.value) return t(isRejected.value ? 'noSuchLever' : 'enterAtPlant', { key })
    const { kind } = hump.value.yard.desk
    if (isRejected.value) return t(kind === 'magazines' ? 'noSuchKey' : 'noSuchDeskNumber', { key })
    return t(kind === 'magazines' ? 'pressEnter' : `enter_${kind}`, { key, row: hump.value.setup.storeAt })
  })

  function type(digits: string): void {
    typed.value = digits
    isRejected.value = false
  }

  function commandAtHump({ yard, setup, points }: Indications, key: number): Command | null {
    if (key < 1) return null
    if (yard.desk.kind === 'magazines') return key > KEYS ? null : { type: 'pressKey', key }
    if (yard.desk.kind === 'plugBoard') return { type: 'plug', row: setup.storeAt, track: key }
    const ordered = points[yard.points.findIndex(({ id }) => id === key)]?.ordered
    return ordered ? { type: 'throwPoint', point: key, lie: ordered === 'plus' ? 'minus' : 'plus' } : null
  }

  function commandAtPlant(): Command | null {
    const { yard, plant } = tower.shown
    return yard.plant && plant ? typedCommand(plantLayoutOf(yard.plant), plant, typed.value) : null
  }

  function enter(): void {
    const command = hump.value ? commandAtHump(hump.value, Number(typed.value)) : commandAtPlant()
    isRejected.value = !command
    if (!command) return
    // The row for the next plug moves on with each plug, and a quick hand is ahead of the lamps.
    const desk = hump.value
    if (desk && command.type === 'plug') tower.sendInTurn(() => ({ ...command, row: desk.setup.storeAt }))
    else tower.send(command)
    type('')
  }

  function press(event: KeyboardEvent): void {
    const { key, target, repeat, ctrlKey, metaKey, altKey } = event
    if (key === 'Escape') {
      type('')
      if (!repeat && tower.hump) tower.send({ type: 'signal', signal: 'stop' })
      return
    }
    const isInMenu = target instanceof Element && target.closest('[role=dialog], dialog') !== null
    const isAtDesk = (role === 'desk' || role === 'diagram') && views.current === 'desk' && tower.isOnDesk
    if (!isAtDesk || isInMenu || ctrlKey || metaKey || altKey || tower.isLost) return
    // A held Enter would go on to press the button that has the focus, again and again.
    if (repeat && key === 'Enter') return event.preventDefault()
    // In a list of choices, a letter picks one.
    const isLetter = /^[\p{L}+-]$/u.test(key) && !(target instanceof HTMLSelectElement)
    const more = (isRejected.value ? '' : typed.value) + key.toUpperCase()
    if (isLetter && key.toUpperCase() === 'J' && tower.hump?.plant) {
      if (!repeat) views.showsJunction = !views.showsJunction
      type('')
    } else if (/^\d$/.test(key) || (isLetter && !hump.value))
      type(more.slice(0, MOST_TYPED[hump.value ? 'atHump' : 'atPlant']))
    else if (typed.value === '') return
    else if (key === 'Backspace') type(typed.value.slice(0, -1))
    else if (key === 'Enter') enter()
    else return
    event.preventDefault()
  }

  addEventListener('keydown', press, { capture: true })
  return { typed, isRejected, prompt }
})
