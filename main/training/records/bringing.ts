import { resolve } from 'node:path'
import type { Bringing } from '../../../shared/training/results.ts'
import type { Paperwork } from '../../log/entries.ts'
import { logsAt } from '../../log/finding.ts'
import { reasonFor, Refusal } from '../../user-error.ts'
import type { WorkerPool } from '../../workers/pool.ts'

/** Brings the results of other logs into this one, one log at a time, so that none is brought twice. */
export class Bringer {
  private readonly run: WorkerPool['run']
  private readonly file: (paper: Paperwork) => void
  private turn: Promise<unknown> = Promise.resolve()

  constructor(run: WorkerPool['run'], file: Bringer['file']) {
    this.run = run
    this.file = file
  }

  /** Resolves when all that has been asked for so far is done. */
  get idle(): Promise<unknown> {
    return this.turn
  }

  /** A log that is refused does not keep the others out. */
  async fromPath(path: string, seal?: string): Promise<Bringing[]> {
    const files = logsAt(resolve(path))
    if (files.length === 0) throw new Refusal('noLogsThere', { path })
    if (seal !== undefined && files.length > 1) throw new Refusal('sealForOneLog', { count: files.length })
    return Promise.all(files.map((file) => this.fromLog(file, null, seal)))
  }

  fromLog(file: string, seat: string | null, seal?: string): Promise<Bringing> {
    const done = this.turn.then(async (): Promise<Bringing> => {
      try {
        const { mark, records } = await this.run({ type: 'readOtherLog', other: file, seal })
        if (records.length > 0) this.file({ kind: 'broughtResults', file, seat, mark, records })
        const results = records.filter(({ kind }) => kind === 'result').length
        return { file, results, assessments: records.length - results, problem: null }
      } catch (error) {
        return { file, results: 0, assessments: 0, problem: reasonFor(error) }
      }
    })
    this.turn = done
    return done
  }
}
