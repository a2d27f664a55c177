import { CASE_CHOICES, type CaseChoice, type ListedCase, type WorkList } from '../../shared/audit/cases.ts'
import type { CollectedTower, TowersPage } from '../../shared/audit/towers.ts'
import { auditJobs } from '../audit/jobs.ts'
import { caseCounts, withUnsent } from '../audit/reviews/counts.ts'
import { trustedOffices } from '../audit/reviews/review-post.ts'
import { shiftReport } from '../audit/shift-report.ts'
import { listShifts, spanOf } from '../audit/shifts.ts'
import { logsAt } from '../log/finding.ts'
import type { Queries } from '../log/queries.ts'
import { readLog } from '../log/reading.ts'
import { reasonFor, Refusal } from '../user-error.ts'
import { reading, type JobContext, type JobOf, type Jobs } from '../workers/jobs.ts'
import { NO_TOWERS } from './collector.ts'
import { latestRecordIn, readCopy } from './copies.ts'
import { examine } from './examining.ts'
import { gather, openCasesIn } from './gathering.ts'
import { findingsIn, towersIn } from './office-records.ts'
import { bySubject, officeReviewOf, unsentClaim, unsentReviews, worksAtTower } from './office-reviews.ts'
import { periodFile } from './period/period-files.ts'
import { periodReport } from './period/period-report.ts'

const MOST_LISTED = 300

/** For a job that reads both the office's own log and its copy of a tower's. */
function atOffice<Result>(
  id: string,
  { file }: JobContext,
  work: (own: Queries, copy: Queries, tower: CollectedTower) => Result,
): Promise<Result> {
  return readLog(file, (own) => {
    const tower = towersIn(own, Date.now()).find((each) => each.id === id)
    if (!tower) throw new Refusal('noSuchTower')
    return readCopy(own, tower, (copy) => work(own, copy, tower))
  })
}

function workList(
  own: Queries,
  { show = 'all', withTraining, towers }: JobOf<'workList'>,
  { progress }: JobContext,
): WorkList {
  const gathered = gather(own, { kind: withTraining ? undefined : 'duty', towers }, progress)
  const open = openCasesIn(gathered)
  const among = (choice: CaseChoice): ListedCase[] =>
    open.filter(
      ({ standing, flags }) =>
        choice === 'all' || (choice === 'flagged' ? flags.length > 0 : standing === choice),
    )
  return {
    cases: among(show).slice(0, MOST_LISTED),
    counts: Object.fromEntries(
      CASE_CHOICES.map((choice) => [choice, among(choice).length]),
    ) as WorkList['counts'],
    problems: gathered.flatMap(({ problem }) => problem ?? []),
  }
}

function towersPage(own: Queries): TowersPage {
  const towers = towersIn(own, Date.now()).map((tower) => {
    try {
      return {
        ...tower,
        problem: null,
        unsent: readCopy(own, tower, (copy) => unsentReviews(own, copy, tower.id).length),
      }
    } catch (error) {
      return { ...tower, problem: reasonFor(error), unsent: 0 }
    }
  })
  return { towers, findings: findingsIn(own), trusted: trustedOffices(own) }
}

export const collectionJobs = {
  collectLog: reading((own, job, { progress }) => examine(own, job, progress)),
  findLogs: ({ folder }) => logsAt(folder, NO_TOWERS),
  longestFirst: async ({ files }) => {
    const lengths = new Map<string, number>()
    for (const file of files) lengths.set(file, await readLog(file, latestRecordIn, 'chained').catch(() => 0))
    return [...files].sort((a, b) => (lengths.get(b) ?? 0) - (lengths.get(a) ?? 0))
  },
  digestTowers: reading((own, _, { progress }) => {
    gather(own, { kind: 'duty', towers: towersIn(own, Date.now()).map(({ id }) => id) }, progress)
    return null
  }),
  worksAtTower: ({ tower, name }, { file }) => readLog(file, (own) => worksAtTower(own, tower, name)),
  workList: reading(workList),
  towers: reading(towersPage),
  period: reading((own, choice, { progress }) => periodReport(own, choice, progress)),
  printPeriod: reading((own, job, { progress }) =>
    periodFile(periodReport(own, job, progress), job.format, job.language),
  ),
  officeReview: ({ tower: id, review }, context) =>
    atOffice(id, context, (own, copy, tower) => officeReviewOf([own, copy], tower, review)),
  unsentReviews: ({ tower }, context) =>
    atOffice(tower, context, (own, copy) => unsentReviews(own, copy, tower)),
  // At an office, a tower's shifts are shown with the reviews that have yet to reach it.
  listShifts: (job, context) =>
    job.tower === undefined
      ? auditJobs.listShifts(job, context)
      : atOffice(job.tower, context, (own, copy, { id }) => {
          const [list, unsent] = [
            listShifts(copy, job.filter, job.before),
            bySubject(unsentReviews(own, copy, id)),
          ]
          if (unsent.size === 0) return list
          return {
            ...list,
            shifts: list.shifts.map((each) => ({
              ...each,
              ...caseCounts(copy, spanOf(copy, each.id), unsent),
            })),
          }
        }),
  openShift: (job, context) =>
    job.tower === undefined
      ? auditJobs.openShift(job, context)
      : atOffice(job.tower, context, (own, copy, { id }) => {
          const [report, reviews] = [shiftReport(copy, job.shift), unsentReviews(own, copy, id)]
          const unsent = bySubject(reviews)
          const workedBy = report.shift.workedBy ?? unsentClaim(copy, reviews, job.shift) ?? undefined
          return {
            ...report,
            shift: { ...report.shift, workedBy, ...caseCounts(copy, spanOf(copy, job.shift), unsent) },
            overrides: report.overrides.map((each) => withUnsent(each, unsent)),
            mishaps: report.mishaps.map((each) => withUnsent(each, unsent)),
          }
        }),
} satisfies Partial<Jobs>
