import { stat } from 'node:fs/promises'
import { isAbsolute } from 'node:path'
import type { AuditorsRequest } from '../../shared/audit/office.ts'
import {
  REVIEW_FILE_ENDING,
  type AuditDesk,
  type CollectedTower,
  type TowerFinding,
} from '../../shared/audit/towers.ts'
import { isSamePerson, tidyName, type Handlers, type Person } from '../../shared/office.ts'
import { idFor } from '../../shared/yard/design.ts'
import { worksTheDesk } from '../audit/reviews/judging.ts'
import { MOST_REVIEWS_IN_FILE, reviewFileText } from '../audit/reviews/review-file.ts'
import { ReviewPost } from '../audit/reviews/review-post.ts'
import { loggedSetting } from '../audit/setting-changes.ts'
import { Collector } from '../collection/collector.ts'
import { findingsIn, towerIdOf, towersIn } from '../collection/office-records.ts'
import { officeKey, ownPublicKey } from '../collection/office-reviews.ts'
import { WatchedFolder } from '../collection/watched-folder.ts'
import { backupStem } from '../log/backup.ts'
import type { Paperwork } from '../log/entries.ts'
import type { Identity } from '../staff/staff.ts'
import { causeOf, Refusal } from '../user-error.ts'
import type { WorkerPool } from '../workers/pool.ts'
import { LogWatch } from './log-watch.ts'
import type { Tower } from './tower.ts'

const LOOK_MS = 1000
const FOLDER_LOOK_MS = 5000
/** By then the desk is up, and has the processor to spare. */
const FILE_CHECK_AFTER_MS = 5000

type Listed = Pick<AuditDesk, 'towers' | 'ownKey'> & { attention: number }

/** Answers an auditor: at an office about its towers, and at a tower about the reviews that come from offices. */
export class AuditorsOffice {
  private readonly tower: Tower
  private readonly workers: WorkerPool
  private readonly collector: Collector
  private readonly post: ReviewPost
  private readonly watch: LogWatch
  private readonly timers: NodeJS.Timeout[]
  private watched: WatchedFolder | null = null
  private listed: Listed | undefined
  private revision = 0
  /** One review at a time, since the first of a shift may say who worked it. */
  private turn: Promise<unknown> = Promise.resolve()

  constructor(
    tower: Tower,
    workers: WorkerPool,
    inbox: string | undefined,
    noteFailure: (cause: unknown) => void,
  ) {
    const { log, seat } = tower
    this.tower = tower
    this.workers = workers
    this.collector = new Collector(workers.run.bind(workers), (papers) => this.file(...papers))
    this.post = new ReviewPost(
      log.queries,
      (paper, shift, clockMs) => void seat.file(paper, shift, clockMs),
      inbox,
      () => this.changed(),
    )
    this.watch = new LogWatch(tower)
    this.watchFolder(loggedSetting(log.queries, 'watchedFolder'))
    this.timers = [
      setInterval(() => this.watch.lookAtClock(), LOOK_MS),
      setInterval(() => void this.post.lookInInbox(performance.now()), LOOK_MS),
      setInterval(() => {
        // A tower falls silent by the mere passing of time.
        this.listed = undefined
        void this.watched?.look()
      }, FOLDER_LOOK_MS),
      setTimeout(() => void this.watch.checkFile(workers).catch(noteFailure), FILE_CHECK_AFTER_MS),
    ]
  }

  get desk(): AuditDesk {
    const { revision, post, watched } = this
    const { attention, ...listed } = (this.listed ??= this.list())
    const [{ waiting, fromInbox }, watchProblems] = [post, watched?.problems ?? []]
    const isRefused = fromInbox !== null && ('problem' in fromInbox || fromInbox.refusals.length > 0)
    return {
      revision,
      ...listed,
      watchedFolder: watched?.folder ?? null,
      watchProblems,
      waiting,
      fromInbox,
      attention: attention + waiting.length + watchProblems.length + Number(isRefused),
      damage: this.watch.damage,
    }
  }

  readonly requests: Handlers<AuditorsRequest['type']> = {
    reviewCase: (request) => {
      const { tower: id, person, record, verdict, note, workedBy } = request
      const done = this.turn.then(async () => {
        mustBeNamed(person)
        if (id === undefined) await this.tower.requests.reviewCase(request)
        else {
          const { name: auditor, knownBy } = await this.identify(person)
          const review = await this.workers.run({
            type: 'officeReview',
            tower: id,
            review: { record, auditor, knownBy, verdict, note, workedBy },
          })
          this.file({ kind: 'officeReview', tower: towerIdOf(id), ...review })
        }
        return void this.changed()
      })
      this.turn = done.catch(() => undefined)
      return done
    },
    collect: async ({ path, checksAll, person }) => {
      await this.admit(person)
      return this.collector.fromPaths([path], { checksAll })
    },
    watchFolder: async ({ folder, person }) => {
      const by = await this.admit(person)
      const before = this.watched?.folder ?? null
      if (folder === before) return
      if (folder !== null) await mustBeFolder(folder)
      this.file({ kind: 'settingChange', setting: 'watchedFolder', before, after: folder, by })
      this.watchFolder(folder)
      void this.watched?.look()
    },
    nameTower: async ({ tower: copy, name: typed, silentAfterDays, person }) => {
      await this.admit(person)
      const [before, name] = [this.find(copy), tidyName(typed)]
      if (name === '') throw new Refusal('nameNeeded')
      if (this.towers.some((other) => other.id !== copy && isSamePerson(other.name, name)))
        throw new Refusal('towerNameTaken', { name })
      if (before.name !== name || before.silentAfterDays !== silentAfterDays)
        this.file({ kind: 'towerName', copy, name, silentAfterDays })
    },
    closeFinding: async ({ finding, note, person }) => {
      const { name: auditor, knownBy } = await this.identify(person)
      const find = (): TowerFinding | undefined =>
        findingsIn(this.tower.log.queries).find((each) => each.finding === finding)
      const { tower } = find() ?? {}
      if (tower === undefined) throw new Refusal('noSuchFinding')
      if (await this.workers.run({ type: 'worksAtTower', tower, name: auditor }))
        throw new Refusal('notForOperators', { name: auditor })
      if (note === '') throw new Refusal('closingNeedsNote')
      if (!find()?.closed) this.file({ kind: 'findingClosed', finding, auditor, knownBy, note })
    },
    reviewFile: async ({ tower }) => {
      const { name } = this.find(tower)
      const reviews = await this.workers.run({ type: 'unsentReviews', tower })
      if (reviews.length === 0) throw new Refusal('noUnsentReviews', { name })
      const text = reviewFileText(reviews.slice(0, MOST_REVIEWS_IN_FILE), officeKey(this.tower.log.queries))
      this.changed()
      return {
        name: backupStem(Date.now(), `-${idFor(name, 'tower')}${REVIEW_FILE_ENDING}`),
        base64: Buffer.from(text).toString('base64'),
      }
    },
    takeReviews: ({ fileName, base64 }) => this.post.take(fileName, Buffer.from(base64, 'base64')),
    trustOffice: async ({ office, isTrusted, person }) => {
      const auditor = await this.identify(person)
      // With no staff list, that is all there is to tell an operator from an auditor.
      if (auditor.role === null && worksTheDesk(this.tower.log.queries, auditor.name))
        throw new Refusal('notForOperators', { name: auditor.name })
      return this.post.trust(office, isTrusted, auditor)
    },
  }

  end(): void {
    for (const timer of this.timers) clearTimeout(timer)
  }

  private get towers(): CollectedTower[] {
    return towersIn(this.tower.log.queries, this.tower.log.wallMs())
  }

  private list(): Listed {
    const [{ towers }, { queries }] = [this, this.tower.log]
    const open = findingsIn(queries).filter(({ closed }) => !closed)
    const silent = towers.filter(({ isSilent, version }) => isSilent && version === 1)
    return {
      towers: towers.map(({ id, name }) => ({ id, name })),
      ownKey: ownPublicKey(queries),
      attention: open.length + silent.length,
    }
  }

  private find(id: string): CollectedTower {
    const found = this.towers.find((each) => each.id === id)
    if (!found) throw new Refusal('noSuchTower')
    return found
  }

  /** Returns whom the log is to name. */
  private async admit(person: Person = { name: '' }): Promise<string> {
    const isNameless = this.tower.staff.members.length === 0 && tidyName(person.name) === ''
    return isNameless ? this.tower.account : (await this.identify(person)).name
  }

  private identify(person: Person): Promise<Identity> {
    mustBeNamed(person)
    return this.tower.staff.identifyAuditor(person)
  }

  private watchFolder(folder: unknown): void {
    this.watched =
      typeof folder === 'string'
        ? new WatchedFolder(folder, this.workers.run.bind(this.workers), this.collector)
        : null
  }

  private file(...papers: Paperwork[]): void {
    this.tower.seat.fileTogether(papers)
    this.changed()
  }

  private changed(): void {
    this.revision++
    this.listed = undefined
    if (this.tower.log.isOpen) this.tower.refresh()
  }
}

function mustBeNamed({ name }: Person): void {
  if (tidyName(name) === '') throw new Refusal('auditorNameNeeded')
}

async function mustBeFolder(path: string): Promise<void> {
  if (!isAbsolute(path)) throw new Refusal('watchNeedsFolder', { path })
  const stats = await stat(path).catch((error: unknown) => {
    throw new Refusal('pathUnreadable', { path, cause: causeOf(error) })
  })
  if (!stats.isDirectory()) throw new Refusal('watchNeedsFolder', { path })
}
