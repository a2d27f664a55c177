import { inEnglish, say, type Message, type MessageCode, type MessageParams } from '../shared/message.ts'

/** A failure that the user can put right. Its message names the cause, and is all that they are shown. */
export class UserError extends Error {}

/** A log that cannot be read for damage. */
export class DamagedLog extends UserError {}

/** One that a display can put into its own language. */
export class Refusal extends UserError {
  readonly reason: Message

  constructor(code: MessageCode, params?: MessageParams) {
    super(inEnglish(say(code, params)))
    this.reason = say(code, params)
  }
}

/** A refusal as it goes to a display or a program. */
export function because(reason: Message): { reason: Message; text: string } {
  return { reason, text: inEnglish(reason) }
}

export const HELD_OPEN =
  'another program has it open, such as a PDF viewer, a spreadsheet or a virus scanner. Close it there, and try again'

const FILE_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file has that name',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: HELD_OPEN,
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  SQLITE_FULL: 'the disk is full',
  SQLITE_READONLY: 'the file or its disk is read-only',
  SQLITE_CANTOPEN: 'a file there cannot be opened or made',
  SQLITE_BUSY: 'another program is writing to it',
}

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

export function causeOf(error: unknown): string {
  return FILE_CAUSES[codeOf(error)] ?? (error instanceof Error ? error.message : String(error))
}

/** What a display is told of any failure. */
export function reasonFor(error: unknown): Message {
  return error instanceof Refusal ? error.reason : say('requestFailed', { cause: causeOf(error) })
}
