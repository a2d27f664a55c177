import { say, type Message, type MessageCode, type MessageParams } from '../../../shared/message.ts'

const MOST_WARNINGS = 50
const MOST_STRETCHES_NAMED = 12

/** A warning that may hold for many lines. `gathered` makes one of them all, with `lines` and their `count`. */
export function onLine(code: MessageCode, line: number, params: MessageParams = {}): Message {
  return say(code, { lines: line, ...params })
}

/** Each warning once, and no more of them than somebody will read. */
export function gathered(warnings: readonly Message[]): Message[] {
  const kinds = new Map<string, { warning: Message; lines: Set<number> }>()
  for (const warning of warnings) {
    const { lines: line, ...rest } = warning.params
    const key = JSON.stringify([warning.code, rest])
    const kind = kinds.get(key) ?? { warning, lines: new Set<number>() }
    if (line !== undefined) kind.lines.add(Number(line))
    kinds.set(key, kind)
  }
  const distinct = [...kinds.values()].map(({ warning, lines }) =>
    lines.size > 0
      ? say(warning.code, { ...warning.params, lines: stretchesOf(lines), count: lines.size })
      : warning,
  )
  const more = distinct.splice(MOST_WARNINGS).length
  return more > 0 ? [...distinct, say('billMoreWarnings', { count: more })] : distinct
}

/** Such as "2–5, 9". */
function stretchesOf(lines: ReadonlySet<number>): string {
  const sorted = [...lines].sort((a, b) => a - b)
  const lasts = sorted.filter((line) => !lines.has(line + 1))
  const stretches = sorted
    .filter((line) => !lines.has(line - 1))
    .map((first, index) => (first === lasts[index] ? String(first) : `${first}–${lasts[index]}`))
  return (
    stretches.slice(0, MOST_STRETCHES_NAMED).join(', ') +
    (stretches.length > MOST_STRETCHES_NAMED ? ' …' : '')
  )
}
