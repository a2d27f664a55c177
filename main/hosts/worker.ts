import { parentPort } from 'node:worker_threads'
import { say, type Message } from '../../shared/message.ts'
import type { Reading, Results } from '../../shared/office.ts'
import { makeCheckedCopy } from '../backups/checked-copy.ts'
import { readLogFacts, type LogFacts } from '../diagnostics/log-facts.ts'
import { causeOf, Refusal } from '../user-error.ts'
import { answer } from '../audit/reader.ts'

// The thread for long work: it reads the log, and plans trips.

/** What the program itself asks for, and no display can. */
export type Chore = { type: 'checkedCopy'; copy: string } | { type: 'logFacts' }
export type Outcome = Results[Reading['type']] | { isSound: boolean } | LogFacts

export interface Errand {
  id: number
  file: string
  request: Reading | Chore
  /** Shared with the tower's thread, which sets it to 1 to cancel: a busy thread takes no messages. */
  cancelled: Int32Array
}

export type Word = { id: number } & ({ share: number } | { result: Outcome } | { reason: Message })

const tell = (word: Word): void => parentPort?.postMessage(word)

parentPort?.on('message', ({ id, file, request, cancelled }: Errand) => {
  let toldPercent = -1
  const isCancelled = (): boolean => Atomics.load(cancelled, 0) !== 0
  const show = (share: number): void => {
    const percent = Math.floor(share * 100)
    if (percent > toldPercent) tell({ id, share: (toldPercent = percent) / 100 })
  }
  const progress = (share: number): void => {
    if (isCancelled()) throw new Refusal('cancelled')
    show(share)
  }
  const work = async (): Promise<Outcome> => {
    switch (request.type) {
      case 'planTrips':
      case 'printTrips':
        return (await import('../planner/answers.ts')).answerAboutTrips(request, show, isCancelled)
      case 'checkedCopy':
        return makeCheckedCopy(file, request.copy, progress)
      case 'logFacts':
        return readLogFacts(file)
      default:
        return answer(file, request, progress)
    }
  }
  work().then(
    (result) => tell({ id, result }),
    (error: unknown) =>
      tell({
        id,
        reason: error instanceof Refusal ? error.reason : say('requestFailed', { cause: causeOf(error) }),
      }),
  )
})
