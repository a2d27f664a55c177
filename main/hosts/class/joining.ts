import type { IncomingMessage, ServerResponse } from 'node:http'
import { say, type MessageCode } from '../../../shared/message.ts'
import { MOST_NAME_CHARS } from '../../../shared/person.ts'
import { joiningSchema, type JoinAnswer } from '../../../shared/training/class.ts'
import type { Classroom } from '../../training/class/classroom.ts'
import { because, reasonFor, Refusal } from '../../user-error.ts'

const MOST_BODY_CHARS = 2000
const STATUSES: Partial<Record<MessageCode, number>> = {
  malformedRequest: 400,
  noClass: 404,
  classFull: 409,
  seatTaken: 409,
  classCodeWait: 429,
  pinWait: 429,
}

export const SEATS_PATH = '/seat/'

export function statusFor(code: MessageCode): number {
  return STATUSES[code] ?? 403
}

/** Answers the joining page. */
export async function answerJoining(
  request: IncomingMessage,
  response: ServerResponse,
  classroom: Classroom | null,
): Promise<void> {
  const send = (status: number, answer: JoinAnswer): void =>
    void response
      .writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
      .end(JSON.stringify(answer))
  try {
    const joining = joiningSchema.safeParse(await bodyOf(request)).data
    if (!joining || joining.name.length > MOST_NAME_CHARS)
      return send(400, because(say('malformedRequest', { cause: 'code, name' })))
    if (!classroom) throw new Refusal('noClass')
    const token = await classroom.join(joining, request.socket.remoteAddress ?? '')
    send(200, { token, desk: `${SEATS_PATH}${token}/` })
  } catch (error) {
    const reason = reasonFor(error)
    send(statusFor(reason.code), because(reason))
  }
}

/** Null for anything but a short piece of JSON. */
async function bodyOf(request: IncomingMessage): Promise<unknown> {
  let text = ''
  for await (const chunk of request.setEncoding('utf8')) {
    text += String(chunk)
    if (text.length > MOST_BODY_CHARS) return null
  }
  try {
    return JSON.parse(text)
  } catch {
    return null
  }
}
