import type { App } from 'vue'
import { MOST_ERROR_CHARS } from '../shared/office.ts'
import { useLiveTower } from './stores/tower.ts'

/** One fault in drawing may come sixty times a second. */
const MOST_REPORTS = 10

/** Has the tower note this page's failures, for the diagnostics. */
export function reportErrors(app: App): void {
  const tower = useLiveTower()
  const reported = new Set<string>()
  const report = (error: unknown): void => {
    const whole = error instanceof Error ? (error.stack ?? error.message) : String(error)
    // In a browser, the page's address holds the token.
    const text = whole.replaceAll(location.origin + location.pathname, '').slice(0, MOST_ERROR_CHARS)
    if (reported.has(text) || reported.size >= MOST_REPORTS) return
    reported.add(text)
    void tower.ask({ type: 'reportError', text })
  }
  app.config.errorHandler = (error) => {
    console.error(error)
    report(error)
  }
  addEventListener('error', ({ error, message }) => report(error ?? message))
  addEventListener('unhandledrejection', ({ reason }) => report(reason))
}
