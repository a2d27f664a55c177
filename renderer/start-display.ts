import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { linkToTower, role } from './link.ts'
import { reportErrors } from './report-errors.ts'
import { stopOnEscape } from './stop-key.ts'
import { useBills } from './stores/bills.ts'
import { useDeskErrands } from './stores/desk-errands.ts'
import { useKeyboard } from './stores/keyboard.ts'
import { useProgram } from './stores/program.ts'
import { useSound } from './stores/sound.ts'
import { useTraining } from './stores/training.ts'
import { useLiveTower } from './stores/tower.ts'
import { flashLamps } from './ui/instruments/flash.ts'
import { keepFocus } from './ui/focus/keep-focus.ts'
import { stepThroughPanels } from './ui/focus/panels.ts'
import { takeDoubleClicksAsOne } from './ui/one-click.ts'

/** Starts a page that is a display of a tower. */
export function startDisplay(): void {
  const app = createApp(App).use(createPinia())
  useLiveTower().connect(linkToTower())
  reportErrors(app)
  stopOnEscape()
  takeDoubleClicksAsOne()
  useKeyboard()
  useProgram()
  useBills()
  if (role === 'desk' || role === 'bill') useDeskErrands()
  if (role === 'desk') {
    useSound()
    useTraining()
  }
  document.documentElement.dataset.role = role
  flashLamps()
  keepFocus()
  addEventListener('keydown', stepThroughPanels)
  // Left to itself, a browser would leave the desk to show a dropped file.
  for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault())
  app.mount('#desk')
}
