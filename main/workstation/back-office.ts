import type { Handlers, HousekeepingRequest, Reading } from '../../shared/office.ts'
import { linkedYards } from '../../shared/settings.ts'
import { authoringRequests } from '../training/authoring/requests.ts'
import { Bringer } from '../training/records/bringing.ts'
import { Refusal } from '../user-error.ts'
import { readingsBy, type WorkerPool } from '../workers/pool.ts'
import { verdictOn } from '../yards/appraise.ts'
import { readYardFile } from '../yards/yard-file.ts'
import { AuditorsOffice } from './auditors-office.ts'
import { ClassOffice, type ClassHosting } from './class-office.ts'
import type { Housekeeping } from './housekeeping.ts'
import { Instructors } from './instructors.ts'
import { liveWires } from './live-wires.ts'
import { deskRequests } from './requests.ts'
import type { Tower } from './tower.ts'
import type { BackOffice } from './workstation.ts'

type Anywhere = Handlers<Reading['type'] | HousekeepingRequest['type'] | 'checkYard' | 'cancel'>

/** For a log that is only being read. What needs a tower is left out. */
export function readersOffice(
  workers: WorkerPool,
  housekeeping: Housekeeping,
): BackOffice & { handlers: Anywhere } {
  const { backups } = housekeeping
  const readings = readingsBy((job) => workers.run(job))
  return {
    handlers: {
      ...readings,
      ...housekeeping.requests,
      checkYard: ({ base64 }) => verdictOn(readYardFile(Buffer.from(base64, 'base64'))),
      backUp: (request) => backups?.backUpNow() ?? readings.backUp(request),
      cancel: ({ job }) => void (job === 'backUp' && backups ? backups.cancel() : workers.cancel(job)),
    },
    otherwise: 'onlyReading',
    office: (towers) => ({
      logFile: workers.file,
      ...towers,
      settings: housekeeping.state,
      progress: workers.progress,
    }),
    noteFailure: (request, error) => housekeeping.errors.note(request, error),
    end: () => {
      housekeeping.end()
      workers.close()
    },
  }
}

/** The whole map from request to handler, and who may ask what. */
export function towersOffice(
  tower: Tower,
  workers: WorkerPool,
  housekeeping: Housekeeping,
  hosting: ClassHosting,
): BackOffice {
  const { school, seat } = tower
  const run: WorkerPool['run'] = (job) => workers.run(job)
  const readers = readersOffice(workers, housekeeping)
  const desk = deskRequests(tower, run)
  const authoring = authoringRequests(school, seat, run)
  const instructors = new Instructors(tower)
  const bringer = new Bringer(run, (paper) => (school.file(paper), tower.refresh()))
  const classes = new ClassOffice(tower, workers, bringer, hosting, (cause) =>
    housekeeping.errors.note('class', cause),
  )
  const auditors = new AuditorsOffice(tower, workers, seat.yard.plan.inbox, (cause) =>
    housekeeping.errors.note('audit', cause),
  )
  const handlers: Handlers = {
    ...readers.handlers,
    ...desk,
    backUp: readers.handlers.backUp,
    ...instructors.requests,
    ...classes.requests,
    ...auditors.requests,
    ...authoring,
    saveExercise: async (request) => {
      const saved = await authoring.saveExercise(request)
      tower.refresh()
      return saved
    },
    liveWires: () => liveWires(seat),
    bringResults: ({ path, seal }) => bringer.fromPath(path, seal),
    results: (request) => bringer.idle.then(() => desk.results(request)),
    assessmentWarnings: ({ name }) => school.registrar.warningsAbout(name, seat.yard.site.id),
    saveSyllabus: async (request, asker) => {
      await desk.saveSyllabus(request, asker)
      classes.tellRules()
    },
    removeSyllabus: async (request, asker) => {
      await desk.removeSyllabus(request, asker)
      classes.tellRules()
    },
    signOn: (request) => {
      if (classes.isOpen && request.kind === 'duty' && seat.yard.handovers.device)
        throw new Refusal('classBeforeLink')
      return desk.signOn(request)
    },
    signOff: async (request) => {
      const kind = tower.shift?.plan.kind
      await desk.signOff(request)
      if (kind === 'duty') void housekeeping.backups?.afterSignOff()
    },
    // The program does not start while its settings link a yard that is not there.
    removeYard: (request) => {
      if (linkedYards(housekeeping.state).includes(request.yard)) throw new Refusal('notOnLink')
      return desk.removeYard(request)
    },
  }
  return {
    ...readers,
    handlers,
    office: (towers) => ({ ...readers.office(towers), audit: auditors.desk }),
    admit: (request, sender) => instructors.admit(request, sender),
    obstacleTo: (input, sender) => instructors.obstacleTo(input, sender),
    end: () => {
      classes.end()
      auditors.end()
      readers.end?.()
    },
  }
}
