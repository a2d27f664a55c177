import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml'
import type { z } from 'zod'
import type { MessageCode, MessageParams } from '../../../shared/message.ts'
import { MOST_EXERCISE_BYTES } from '../../../shared/training/course.ts'
import { decodeText } from '../../text.ts'
import { causeOf, Refusal } from '../../user-error.ts'
import { exerciseFileSchema, type ExerciseFile } from './exercise.ts'

export type Path = readonly PropertyKey[]

/** Such as a step's text in one language. */
const DEEPEST_FIELD = 3

export function textOf(file: string, bytes: Uint8Array): string {
  if (bytes.length > MOST_EXERCISE_BYTES)
    throw new Refusal('exerciseTooLarge', { file, most: MOST_EXERCISE_BYTES / 1000 })
  const decoded = decodeText(bytes)
  if (!decoded || decoded.guessed) throw new Refusal('exerciseNotText', { file })
  return decoded.text.normalize('NFC').replace(/\r\n?/g, '\n')
}

/** An exercise file's fields, and where in it each one stands. */
export class Source {
  private readonly value: unknown
  private readonly file: string
  private readonly lines = new LineCounter()
  private readonly document: Document

  constructor(file: string, text: string) {
    this.file = file
    try {
      this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false, logLevel: 'error' })
      const [fault] = [...this.document.errors, ...this.document.warnings]
      if (fault)
        throw new Refusal('exerciseNotYaml', {
          file,
          line: this.lines.linePos(fault.pos[0]).line,
          cause: fault.message,
        })
      this.value = this.document.toJS({ maxAliasCount: 50 })
    } catch (error) {
      throw error instanceof Refusal
        ? error
        : new Refusal('exerciseNotYaml', { file, line: 1, cause: causeOf(error) })
    }
  }

  /** With the file's `names` put in. */
  fields(): ExerciseFile {
    const parsed = exerciseFileSchema.safeParse(withNames(this.value))
    if (parsed.success) return parsed.data
    // A misspelt field is also a missing one, and the former says more.
    const { issues } = parsed.error
    const issue =
      issues.find(({ path }) => path[0] === 'format') ??
      issues.find(({ code }) => code === 'unrecognized_keys') ??
      issues[0]
    return issue ? this.refuseIssue(issue) : this.refuse([], 'exerciseNotFields')
  }

  /** Of the nearest thing that the file has. */
  lineOf(path: Path): number {
    const parent: unknown =
      path.length > 1 ? this.document.getIn(path.slice(0, -1), true) : this.document.contents
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
      : undefined
    const node = key ?? this.document.getIn(path, true)
    if (isNode(node) && node.range) return this.lines.linePos(node.range[0]).line
    return path.length > 0 ? this.lineOf(path.slice(0, -1)) : 1
  }

  refuse(path: Path, code: MessageCode, params: MessageParams = {}): never {
    throw new Refusal(code, { file: this.file, line: this.lineOf(path), ...params })
  }

  private refuseIssue(issue: z.core.$ZodIssue): never {
    const { path, message: cause } = issue
    if (issue.code === 'unrecognized_keys') {
      const [field = ''] = issue.keys
      this.refuse([...path, field], 'exerciseFieldUnknown', { field: field.slice(0, 40) })
    }
    const field = path.filter((part) => typeof part === 'string').at(-1)
    if (field === undefined) this.refuse(path, 'exerciseNotFields')
    if (field === 'format' && this.document.has(field)) this.refuse(path, 'exerciseFormat')
    const isThere = this.document.hasIn(path) || isScalar(this.document.getIn(path.slice(0, -1), true))
    this.refuse(path, isThere ? 'exerciseFieldWrong' : 'exerciseFieldMissing', { field, cause })
  }
}

function withNames(file: unknown): unknown {
  const names =
    exerciseFileSchema.shape.names.safeParse((Object(file) as { names?: unknown }).names).data ?? {}
  if (Object.keys(names).length === 0) return file
  const named = (value: unknown, depth: number): unknown => {
    if (typeof value === 'string')
      return value.replace(/<(\w+)>/g, (whole, name: string) =>
        Object.hasOwn(names, name) ? String(names[name]) : whole,
      )
    // An alias can make a list hold itself.
    if (typeof value !== 'object' || value === null || depth > DEEPEST_FIELD) return value
    return Array.isArray(value)
      ? value.map((item) => named(item, depth + 1))
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, named(item, depth + 1)]))
  }
  return named(file, 0)
}
