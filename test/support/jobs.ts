import { doJob } from '../../main/workstation/jobs.ts'
import { requestSchema } from '../../shared/office.ts'

/** Does a worker's job on this thread. */
export function readFrom(file, request) {
  const nothing = () => undefined
  return doJob(requestSchema.parse(request), { file, progress: nothing, show: nothing, isCancelled: nothing })
}
