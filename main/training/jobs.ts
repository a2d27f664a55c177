import { dayOf } from '../../shared/audit/times.ts'
import type { Download } from '../../shared/bills/office.ts'
import { stateOf } from '../../shared/training/syllabus.ts'
import { localTime } from '../audit/moments.ts'
import { Refusal } from '../user-error.ts'
import { reading, type Jobs } from '../workers/jobs.ts'
import { newRecordsIn } from './records/other-logs.ts'
import { progressReport } from './records/progress-pdf.ts'
import { debriefOf, progressOf } from './records/progress.ts'
import { assessmentPdf, resultsCsv, resultsPdf } from './records/results-papers.ts'
import { resultsTable } from './records/results-table.ts'
import { assessmentAmong, assessmentsIn, resultsIn } from './records/school-records.ts'

function download(stem: string, ending: string, content: string | Uint8Array): Download {
  return {
    name: `${stem.replace(/[^\p{L}\p{N}]+/gu, '-')}.${ending}`,
    base64: Buffer.from(content).toString('base64'),
  }
}

const today = (): string => dayOf(localTime(Date.now()))

export const trainingJobs = {
  progress: reading((queries, { trainee }) => ({
    ...progressOf(queries, trainee),
    elsewhere: resultsTable(queries, { trainees: [trainee] }).rows.flatMap(({ attempts }) =>
      attempts.filter(({ seat }) => seat !== null),
    ),
  })),
  debrief: reading((queries, { attempt }) => debriefOf(queries, attempt)),
  progressReport: reading(async (queries, job) =>
    download(`training-${job.trainee}`, 'pdf', await progressReport(queries, job)),
  ),
  results: reading((queries, choice) => resultsTable(queries, choice)),
  printResults: reading(async (queries, { format, language, ...choice }) => {
    const table = resultsTable(queries, choice)
    const content =
      format === 'csv' ? resultsCsv(table, language) : await resultsPdf(table, choice.syllabus, language)
    return download(`results ${choice.syllabus ?? ''} ${today()}`, format, content)
  }),
  openResult: reading((queries, { seal }) => {
    const found = resultsIn(queries).find((each) => each.seal === seal)
    if (!found) throw new Refusal('noSuchResult')
    return found
  }),
  printAssessment: reading(async (queries, { trainee, syllabus, language }) => {
    const assessment = assessmentAmong(assessmentsIn(queries, { trainee }), trainee, syllabus)
    if (!assessment) throw new Refusal('noAssessment', { name: trainee, syllabus })
    const hasLapsed = stateOf(assessment, today()) === 'lapsed'
    return download(`assessment-${trainee}`, 'pdf', await assessmentPdf(assessment, hasLapsed, language))
  }),
  readOtherLog: reading(newRecordsIn),
  // The readers of exercises are large, and need the whole engine.
  draftFromMoment: reading(async (queries, job) =>
    (await import('./authoring/from-moment.ts')).draftFromMoment(queries, job),
  ),
} satisfies Partial<Jobs>
