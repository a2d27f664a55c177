import { dirname } from 'node:path'
import type { Reading, Results } from '../../shared/office.ts'
import type { PlannerQuestion } from '../../shared/planner/office.ts'
import { backUp, backupFileIn } from '../log/backup.ts'
import { cannotOpen, isDamage } from '../log/database.ts'
import { Queries } from '../log/queries.ts'
import { openForReading } from '../log/reading.ts'
import { progressReport } from '../training/progress-pdf.ts'
import { debriefOf, progressOf } from '../training/progress.ts'
import { DamagedLog } from '../user-error.ts'
import { shiftCharts } from './charts.ts'
import { findWagon, screening, staffChanges } from './lookups.ts'
import { checkedReport, reportAs, reportName } from './report-files.ts'
import { shiftReport } from './shift-report.ts'
import { listShifts } from './shifts.ts'
import { trends } from './trends.ts'
import { unreadable, verify } from './verify.ts'

/** `work` sees the log as it was at one moment, whatever a tower writes meanwhile. */
export async function readLog<Result>(
  file: string,
  work: (queries: Queries) => Result | Promise<Result>,
): Promise<Result> {
  const { database, close } = openForReading(file)
  try {
    return await work(new Queries(database.exec('BEGIN; SELECT count(*) FROM sqlite_schema')))
  } catch (error) {
    throw isDamage(error) ? cannotOpen(file, error) : error
  } finally {
    close()
  }
}

/** `progress` may throw, to cancel. */
export function answer(
  file: string,
  request: Exclude<Reading, PlannerQuestion>,
  progress: (share: number) => void,
): Promise<Results[Reading['type']]> {
  const answering = readLog(file, async (queries) => {
    switch (request.type) {
      case 'listShifts':
        return listShifts(queries, request.filter, request.before)
      case 'openShift':
        return shiftReport(queries, request.shift)
      case 'playback':
        return screening(queries, request)
      case 'charts':
        return shiftCharts(queries, request.shift)
      case 'trends':
        return trends(queries, request.filter)
      case 'findWagon':
        return findWagon(queries, request.number)
      case 'staffChanges':
        return staffChanges(queries)
      case 'progress':
        return progressOf(queries, request.trainee)
      case 'debrief':
        return debriefOf(queries, request.attempt)
      case 'progressReport':
        return progressReport(queries, request.trainee, request.language, request.course)
      case 'verify':
        return verify(queries, { ...request, progress })
      case 'report': {
        const report = checkedReport(queries, request.shift)
        const bytes = await reportAs(request.format, report, request.language)
        return {
          name: reportName(report, request.format),
          base64: Buffer.from(bytes).toString('base64'),
          ok: report.check.ok,
        }
      }
      case 'backUp': {
        const copy = backupFileIn(dirname(file))
        await backUp(queries.database, copy, progress)
        return { file: copy }
      }
      default:
        // The readers of files are large, and a check of the log has no use for them.
        return (await import('../bills/answers.ts')).answerAboutBills(queries, request)
    }
  })
  return answering.catch((error: unknown) => {
    if (request.type === 'verify' && error instanceof DamagedLog) return unreadable(String(error.cause))
    throw error
  })
}
