import { parentPort } from 'node:worker_threads'
import { reasonFor, Refusal } from '../user-error.ts'
import type { FromThread, Posted } from '../workers/jobs.ts'
import { doJob } from '../workstation/jobs.ts'

// What a thread of the worker pool runs.

const tell = (word: FromThread): void => parentPort?.postMessage(word)

parentPort?.on('message', ({ id, file, job, cancelled }: Posted) => {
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
  doJob(job, { file, progress, show, isCancelled }).then(
    (result) => tell({ id, result }),
    (error: unknown) => tell({ id, reason: reasonFor(error) }),
  )
})
