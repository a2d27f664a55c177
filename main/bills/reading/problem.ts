import {
  inEnglish,
  say,
  type Message,
  type MessageCode,
  type MessageParams,
} from '../../../shared/message.ts'

/** Ends the reading of a bill. `readBill` turns it into data, with the file's name added. */
export class BillProblem extends Error {
  readonly problem: Message

  constructor(code: MessageCode, params: MessageParams = {}) {
    super(inEnglish(say(code, params)))
    this.problem = say(code, params)
  }
}

/** For a message. */
export function shortened(value: string): string {
  return value.length > 40 ? `${value.slice(0, 40)}…` : value
}
