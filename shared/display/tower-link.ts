import type { Answer, Command } from '../commands.ts'
import type { Update } from '../indications.ts'
import type { Reply, Request } from '../office.ts'

/** What a display has of a tower, whether over Electron's IPC or a socket. */
export interface TowerLink {
  /** Rejects if the tower cannot be reached. */
  command(command: Command): Promise<Answer>
  /** Rejects likewise. */
  ask(request: Request): Promise<Reply>
  /** `lose` is called where the link knows that it is broken. The display also listens for silence. */
  watch(show: (update: Update) => void, lose: () => void): void
}

/** What the desktop app hands a page. An update is JSON, which crosses to the page far quicker than its objects would. */
export interface TowerBridge extends Omit<TowerLink, 'watch'> {
  watch(show: (json: string) => void): void
}

/** The socket's address, relative to the desk's page. Each frame from a display is a command or an `Asking`, in JSON. */
export const SOCKET_PATH = 'tower'

/** In the address of a page or a socket. It is not the operator's desk, so closing it does not stop the pusher. */
export const AUDIT_ONLY = '?audit'
/** The page at which a trainee joins a class. It has no tower behind it. */
export const JOINING = '?join'

/** The pages that stand in windows of their own beside the desk. Each has "?" and its name in its address. */
export const SIDE_PAGES = ['instructor', 'school', 'diagram', 'bill', 'yard', 'manual'] as const

export type SidePage = (typeof SIDE_PAGES)[number]
export type DisplayRole = 'desk' | 'audit' | SidePage

/** The size that each is first opened with. */
export const SIDE_PAGE_SIZES: Record<SidePage, { width: number; height: number }> = {
  instructor: { width: 820, height: 860 },
  school: { width: 1366, height: 768 },
  diagram: { width: 1280, height: 680 },
  bill: { width: 520, height: 760 },
  yard: { width: 1366, height: 768 },
  manual: { width: 1100, height: 820 },
}

export function roleAt(address: string): DisplayRole {
  if (address.endsWith(AUDIT_ONLY)) return 'audit'
  return SIDE_PAGES.find((page) => address.endsWith(`?${page}`)) ?? 'desk'
}

export interface Asking {
  id: number
  ask: Request
}

/** Answers come in the order of their commands. Replies come when they are ready. */
export type TowerFrame = { update: Update } | { answer: Answer } | { id: number; reply: Reply }

export const IPC = {
  command: 'tower:command',
  ask: 'tower:ask',
  watch: 'tower:watch',
  update: 'tower:update',
} as const
