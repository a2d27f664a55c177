import { app, protocol, session, type WebFrameMain } from 'electron'
import { INSTRUCTOR } from '../../../shared/link.ts'
import { readDeskFiles } from '../desk-files.ts'

const SCHEME = 'rangertorn'
export const DESK_URL = `${SCHEME}://desk/`
export const INSTRUCTOR_URL = DESK_URL + INSTRUCTOR

/** The part that Electron wants done before it is ready. */
export function confineWindows(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-navigate', (event, url) => url !== contents.getURL() && event.preventDefault())
  })
}

/** The desk's own files are all that a page can load, and it is granted nothing. */
export function confineSession(): void {
  const files = readDeskFiles()
  protocol.handle(SCHEME, ({ url }) => {
    const file = files.get(url === INSTRUCTOR_URL ? '' : url.slice(DESK_URL.length))
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 })
  })
  const { defaultSession } = session
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    // A report is saved from a blob that the page has made.
    answer({ cancel: !url.replace(/^blob:/, '').startsWith(DESK_URL) }),
  )
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spelling checker would fetch its dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
}

/** The frame is null when it has gone since it sent its message. */
export function isPage(frame: WebFrameMain | null, url: string): boolean {
  return frame !== null && frame.parent === null && frame.url === url
}
