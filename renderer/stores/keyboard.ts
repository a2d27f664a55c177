import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { KEYS, type Command } from '../../shared/commands.ts'
import type { Indications } from '../../shared/indications.ts'
import { plantLayoutOf } from '../diagram/layouts.ts'
import { role } from '../link.ts'
import { typedCommand } from '../panels/plant/commands.ts'
import { t } from '../words.ts'
import { useLiveTower } from './tower.ts'
import { useViews } from './views.ts'

const MOST_TYPED = { atHump: 3, atPlant: 13 }
/** Long enough to look a track up in the bill between two digits. */
const KEPT_MS = 6000
/** What is typed in these is for them, and not for the desk. */
const TAKES_KEYS = '[role=dialog], dialog, form, select, textarea, input:not([type=checkbox]), ol, ul'
const MODIFIERS = ['Shift', 'AltGraph', 'CapsLock', 'NumLock']

/** Numbers and names that are typed at the desk, and worked by Enter. */
export const useKeyboard = defineStore('keyboard', () => {
  const tower = useLiveTower()
  const views = useViews()
  /** What Enter is to work: a key of the setup panel, a track to plug, a lever or a signal. */
  const typed = ref('')
  /** Why Enter did not work it. It stays in view for a while, and the next digit starts anew. */
  const fault = ref<'unknown' | 'late' | null>(null)
  const isAmiss = computed(() => fault.value !== null)
  /** The entry that went by itself. An Enter that was meant for it must not press the button that has the focus. */
  let lapsed = ''
  let timer: ReturnType<typeof setTimeout> | undefined

  /** The hump, unless an interlocking is what is in front. */
  const hump = computed(() => (views.showsJunction && tower.shown.plant ? null : tower.hump))

  const prompt = computed(() => {
    const key = typed.value
    if (fault.value === 'late') return t('typedTooLate', { key })
    if (!hump.value) return t(isAmiss.value ? 'noSuchLever' : 'enterAtPlant', { key })
    const { kind } = hump.value.yard.desk
    if (isAmiss.value) return t(kind === 'magazines' ? 'noSuchKey' : 'noSuchDeskNumber', { key })
    return t(kind === 'magazines' ? 'pressEnter' : `enter_${kind}`, { key, row: hump.value.setup.storeAt })
  })

  function show(entry: string, why: typeof fault.value = null): void {
    typed.value = entry
    fault.value = why
    lapsed = ''
    clearTimeout(timer)
    if (entry) timer = setTimeout(lapse, KEPT_MS)
  }

  const clear = (): void => show('')

  function lapse(): void {
    const unworked = isAmiss.value ? '' : typed.value
    clear()
    lapsed = unworked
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
    // With no contact the entry cannot be sent, and its Enter must not fall to the button that has the focus.
    if (lapsed || fault.value === 'late' || tower.isLost) return show(lapsed || typed.value, 'late')
    const command = hump.value ? commandAtHump(hump.value, Number(typed.value)) : commandAtPlant()
    if (!command) return show(typed.value, 'unknown')
    // The row for the next plug moves on with each plug, and a quick hand is ahead of the lamps.
    const desk = hump.value
    if (desk && command.type === 'plug') tower.sendInTurn(() => ({ ...command, row: desk.setup.storeAt }))
    else tower.send(command)
    clear()
  }

  function press(event: KeyboardEvent): void {
    const { key, target, repeat, ctrlKey, metaKey, altKey } = event
    if (MODIFIERS.includes(key)) return
    const isTaken = target instanceof Element && target.closest(TAKES_KEYS) !== null
    const isAtDesk = (role === 'desk' || role === 'diagram') && views.current === 'desk' && tower.isOnDesk
    if (!isAtDesk || isTaken || ctrlKey || metaKey || altKey) return clear()
    const isLetter = /^[\p{L}+-]$/u.test(key)
    const more = (isAmiss.value ? '' : typed.value) + key.toUpperCase()
    if (key.toUpperCase() === 'J' && tower.hump?.plant) {
      if (!repeat) views.showsJunction = !views.showsJunction
    } else if (/^\d$/.test(key) || (isLetter && !hump.value))
      show(more.slice(0, MOST_TYPED[hump.value ? 'atHump' : 'atPlant']))
    else if (key === 'Backspace' && typed.value) show(isAmiss.value ? '' : typed.value.slice(0, -1))
    else if (key === 'Enter' && (typed.value || lapsed)) enter()
    // A mistyped letter leaves the entry be. Tab, Space and the like turn to a control, and the next Enter is for that.
    else return /^\S$/.test(key) ? undefined : clear()
    event.preventDefault()
  }

  addEventListener('keydown', press, { capture: true })
  addEventListener('pointerdown', clear, { capture: true })
  // A typed number means another thing at another panel, so it goes when the panel changes.
  watch([hump, () => views.current, () => tower.office?.desk?.shift?.id], clear, { flush: 'sync' })
  return { typed, isAmiss, prompt }
})
