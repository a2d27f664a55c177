import { damageIn } from '../log/database.ts'
import { fileFor, reading, type Jobs } from '../workers/jobs.ts'
import { chartsWithCut, shiftCharts } from './charts.ts'
import { verifyParts } from './checking/parts.ts'
import { findWagon, screening, staffChanges } from './lookups.ts'
import { checkedReport, reportAs, reportName } from './report/report-files.ts'
import { settingChanges } from './setting-changes.ts'
import { shiftReport } from './shift-report.ts'
import { listShifts } from './shifts.ts'
import { trends } from './trends.ts'
import { verifyFile } from './checking/verify.ts'

export const auditJobs = {
  listShifts: reading((queries, { filter, before }) => listShifts(queries, filter, before)),
  openShift: reading((queries, { shift }) => shiftReport(queries, shift)),
  playback: reading(screening),
  charts: reading((queries, { shift, cut }) =>
    cut ? chartsWithCut(queries, shift, cut) : shiftCharts(queries, shift),
  ),
  trends: reading((queries, { filter }) => trends(queries, filter)),
  findWagon: reading((queries, { number }) => findWagon(queries, number)),
  staffChanges: reading(staffChanges),
  verify: (job, context) => verifyFile(fileFor(job, context), { ...job, progress: context.progress }),
  verifyParts: reading(verifyParts),
  checkFile: reading(({ database }) => ({ damage: damageIn(database) })),
  settingChanges: reading(settingChanges),
  report: reading(async (queries, { shift, format, language }) => {
    const report = checkedReport(queries, shift)
    const base64 = Buffer.from(await reportAs(format, report, language)).toString('base64')
    return { name: reportName(report, format), base64, ok: report.check.ok }
  }),
} satisfies Partial<Jobs>
