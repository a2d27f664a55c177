import { inspect } from 'node:util'
import type { Command } from '../../shared/commands.ts'
import { isWithinLimits, MOST_MALFORMED_CHARS } from '../checked-input.ts'
import type { Decided } from '../desks/desk.ts'
import type { Happening } from '../log/entries.ts'

/** The command first. A bill's bytes are kept with the bill, and not a second time with its command. */
export function asLogged(
  input: unknown,
  command: Command | undefined,
  decision: Decided,
  byPlan: boolean,
  counter: number,
): Happening[] {
  const type = command?.type ?? 'malformed'
  const json = command
    ? JSON.stringify({ ...command, base64: undefined, byPlan: byPlan || undefined })
    : JSON.stringify(describeMalformed(input))
  if ('refusal' in decision) return [{ kind: 'command', type, json, refusal: decision.refusal }]
  const { override, train, permission } = decision
  return [
    { kind: 'command', type, json, refusal: null },
    ...(override ? [{ kind: 'override', override } as const] : []),
    ...(permission ? [{ kind: 'permission', permission: { ...permission, counter } } as const] : []),
    ...(train ? [{ kind: 'bill', train } as const] : []),
  ]
}

/** A program may send a request to the wrong channel, and what is logged can never be taken out. */
function describeMalformed(input: unknown): string {
  if (!isWithinLimits(input)) return '(too large to show)'
  const text = inspect(input, { breakLength: Infinity }).slice(0, MOST_MALFORMED_CHARS)
  return /pin\W/i.test(text) ? text.replace(/\d/g, '*') : text
}
