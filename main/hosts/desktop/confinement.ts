import { app, protocol, session, type WebFrameMain } from 'electron'
import { SIDE_PAGES, type SidePage } from '../../../shared/display/tower-link.ts'
import { readDeskFiles } from '../desk-files.ts'

const SCHEME = 'rangertorn'
const DESK_URL = `${SCHEME}://desk/`

export type PageName = 'desk' | SidePage

export function urlOf(page: PageName): string {
  return page === 'desk' ? DESK_URL : `${DESK_URL}?${page}`
}

/** Undefined for any address but those of our pages. The manual keeps its place after a "#". */
export function pageAt(url: string): PageName | undefined {
  return (['desk', ...SIDE_PAGES] as const).find((page) => urlOf(page) === url.split('#')[0])
}

/** The part that Electron wants done before it is ready. */
export function confineWindows(): void {
  // Chromium would look for a proxy by itself. The field link is Node's, and is bound by neither switch.
  app.commandLine.appendSwitch('no-proxy-server')
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    // WebRTC passes by both the page's policy and the filter of requests.
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-navigate', (event) => event.url !== contents.getURL() && event.preventDefault())
  })
}

/** The desk's own files are all that a page can load, and it is granted nothing. */
export function confineSession(): void {
  const files = readDeskFiles()
  protocol.handle(SCHEME, async ({ url }) => {
    const file = files.get(pageAt(url) ? '' : url.slice(DESK_URL.length))
    const body = await file?.read().catch(() => undefined)
    return body ? new Response(body, { headers: file?.headers }) : new Response(null, { status: 404 })
  })
  const { defaultSession } = session
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    // A report is saved from a blob that the page has made.
    answer({ cancel: !url.replace(/^blob:/, '').startsWith(DESK_URL) }),
  )
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.setDevicePermissionHandler(() => false)
  // The spelling checker would fetch its dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
}

/** The frame is null when it has gone since it sent its message. */
export function isPage(frame: WebFrameMain | null, page: PageName): boolean {
  return frame !== null && frame.parent === null && pageAt(frame.url) === page
}
