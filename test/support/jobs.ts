import { doJob } from '../../main/workstation/jobs.ts'
import { requestSchema } from '../../shared/office.ts'

/** Does a worker's job on this thread. */
export function runOn(file, job) {
  const nothing = () => undefined
  return doJob(job, { file, progress: nothing, show: nothing, isCancelled: nothing })
}

export const readFrom = (file, request) => runOn(file, requestSchema.parse(request))
