import type { z } from 'zod'
import { describeIssues } from '../../../shared/describe-issues.ts'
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

/** `where` is the path to the value in its JSON file. */
export function valid<Value>(schema: z.ZodType<Value>, value: unknown, where: string): Value {
  const parsed = schema.safeParse(value)
  if (parsed.success) return parsed.data
  throw new BillProblem('billWrongField', {
    cause: where + (describeIssues(parsed.error)[0] ?? '').slice(0, 200),
  })
}
