import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { DesktopOrder } from '../../shared/display/desktop.ts'
import { PAGE_SHORTCUTS, SHORTCUTS } from '../../shared/display/shortcuts.ts'
import { role } from '../link.ts'
import { openSidePage } from '../side-windows.ts'
import { usePreferences } from './preferences.ts'
import { useLiveTower } from './tower.ts'
import { useViews } from './views.ts'

/** What the program's own keys and menus do in this page. */
export const useProgram = defineStore('program', () => {
  const tower = useLiveTower()
  const views = useViews()
  const preferences = usePreferences()
  const showsHelp = ref(false)
  const asksAboutQuitting = ref(false)
  /** Goes up when the key for dangerous goods is pressed while they are shown. */
  const printsAskedFor = ref(0)
  const hasTopBar = role === 'desk' || role === 'audit'

  function obey(order: DesktopOrder): void {
    if ('askBeforeQuitting' in order) asksAboutQuitting.value = true
    else if ('prefer' in order) void preferences.choose(order.prefer)
    else if (order.show === 'shortcuts') showsHelp.value = true
    else if (order.show === 'dangerous' && views.chosen === 'dangerous') printsAskedFor.value++
    else views.chosen = order.show
  }

  function press(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, shiftKey, repeat } = event
    const keys = [(ctrlKey || metaKey) && 'CmdOrCtrl', altKey && 'Alt', shiftKey && 'Shift', key].filter(
      Boolean,
    )
    const shortcut = PAGE_SHORTCUTS.find((each) => SHORTCUTS[each] === keys.join('+'))
    const isInPage = shortcut === 'shortcuts' || shortcut === 'settings' || shortcut === 'dangerous'
    const isShownHere = hasTopBar || (shortcut === 'dangerous' && role === 'yard')
    // Left alone, the key goes on to the desktop app's menu, which turns to the desk.
    if (!shortcut || (isInPage && !isShownHere)) return
    event.preventDefault()
    if (repeat) return
    if (isInPage) obey({ show: shortcut })
    else if (shortcut === 'manual' || tower.hasDesk) openSidePage(shortcut)
  }

  window.desktop?.listen(obey)
  addEventListener('keydown', press)
  addEventListener('click', ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === 'file') window.desktop?.notePicking()
  })
  return { showsHelp, asksAboutQuitting, printsAskedFor }
})
