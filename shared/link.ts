import type { Answer, Command } from './commands.ts'
import type { Update } from './indications.ts'

/** What a display has of a tower, whether over Electron's IPC or a socket. */
export interface TowerLink {
  /** Rejects if the tower cannot be reached. */
  command(command: Command): Promise<Answer>
  /** `lose` is called where the link knows that it is broken. The display also listens for silence. */
  watch(show: (update: Update) => void, lose: () => void): void
}

/** The socket's address, relative to the desk's page. Each frame from a display is one command, in JSON. */
export const SOCKET_PATH = 'tower'

/** Answers come in the order of their commands. */
export type TowerFrame = { update: Update } | { answer: Answer }

export const IPC = { command: 'tower:command', watch: 'tower:watch', update: 'tower:update' } as const
