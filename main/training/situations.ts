import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Message } from '../../shared/message.ts'
import { emptyRegister } from '../../shared/register/register.ts'
import type { Site } from '../../shared/site.ts'
import type { Situation } from '../../shared/training/course.ts'
import { parsedOr } from '../audit/moments.ts'
import { writeWhole } from '../files.ts'
import type { Paperwork, ShiftPlan, ShiftStart } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import { packed, unpacked } from '../log/register-rows.ts'
import type { Kept } from '../marshalling/progress.ts'
import { BUILD } from '../package.ts'
import type { LeftYard } from '../register/left-by-shift.ts'
import { orNull } from '../shift/recovery.ts'
import { unloggedShift } from '../shift/replay.ts'
import type { SavedDesk } from '../shift/saved-desk.ts'
import type { Shift } from '../shift/shift.ts'
import { Refusal } from '../user-error.ts'
import type { AttemptState, LiveAttempt } from './attempt/live-attempt.ts'
import type { Exercise } from './course/exercise.ts'
import { readExercise } from './course/read-exercise.ts'

const MOST_SITUATIONS = 100

/** A situation as the log has it. It is stored, so fields are only ever added. */
interface Content {
  plan: ShiftPlan<Site>
  start: ShiftStart
  clockMs: number
  left: LeftYard
  timetable: Kept | null
  attempt: { id: string; file: string; source: string; state: AttemptState } | null
}

/** Beside the log, for going on in mid-roll. Only the build that wrote it can use it. */
interface Cache {
  build: string
  seal: string
  desk: SavedDesk
}

export interface SavedSituation extends Situation, Pick<Content, 'plan' | 'timetable'> {
  desk: SavedDesk
  attempt: { exercise: Exercise; state: AttemptState } | null
  /** What is not as it was, where the desk had to be made anew from the log. */
  changes: Message[]
}

type Row = Omit<Situation, 'title'> & { seq: number; title: string | null }

/** The moments that an instructor has saved. */
export class Situations {
  listed: Situation[] = []
  private records = new Map<number, number>()
  private readonly log: Log
  private readonly file: (paper: Paperwork) => number

  constructor(log: Log, file: Situations['file']) {
    this.log = log
    this.file = file
    this.readList()
  }

  /** A saved situation takes the place of one with the same name. */
  save(name: string, shift: Shift, attempt: LiveAttempt | null): void {
    const yard = shift.desk.lasting?.()
    if (shift.plan.kind !== 'training' || !yard) throw new Refusal('onlyInTraining')
    const replaced = this.listed.find((each) => each.name === name)
    if (!replaced && this.listed.length >= MOST_SITUATIONS)
      throw new Refusal('tooManySituations', { most: MOST_SITUATIONS })
    const { plan, start, clockMs } = shift
    const content: Content = {
      plan,
      start,
      clockMs,
      timetable: shift.marshalling?.kept ?? null,
      left: { yard, register: shift.desk.book?.register ?? emptyRegister() },
      attempt: attempt && {
        id: attempt.exercise.id,
        file: attempt.exercise.file,
        source: attempt.exercise.source,
        state: attempt.state,
      },
    }
    const id = this.log.queries.count('SELECT max(id) FROM situations') + 1
    const title = attempt?.exercise.title ?? null
    const record = this.file({ kind: 'situation', id, name, title, operator: plan.operator, content })
    const cache: Cache = { build: BUILD, seal: this.log.queries.sealOf(record), desk: shift.save() }
    // Without its cache, a situation is taken from the log.
    orNull(() => {
      mkdirSync(join(this.log.folder, 'situations'), { recursive: true })
      writeWhole(this.cacheOf(id), packed(cache))
      if (replaced) rmSync(this.cacheOf(replaced.id), { force: true })
    })
    this.readList()
    // An exercise that is made of the situation is made from the recording.
    void shift.recording.reach(clockMs)
  }

  remove(id: number): void {
    this.file({ kind: 'situation', ...this.read(id).situation, content: null })
    orNull(() => rmSync(this.cacheOf(id), { force: true }))
    this.readList()
  }

  momentOf(id: number): { shift: number; clockMs: number; record: number } {
    const { content, record } = this.read(id)
    return { shift: content.start.id, clockMs: content.clockMs, record }
  }

  find(id: number): SavedSituation {
    const { situation, content, record } = this.read(id)
    const { plan, timetable, attempt: kept } = content
    const attempt = kept && {
      exercise: {
        ...readExercise(kept.file, Buffer.from(kept.source), [plan.yard]),
        id: kept.id,
        yard: plan.yard,
        ...(situation.title && { title: situation.title }),
      },
      state: kept.state,
    }
    const found = { ...situation, plan, timetable, attempt }
    const cache = orNull(() => unpacked<Cache>(readFileSync(this.cacheOf(id))))
    if (cache?.build === BUILD && cache.seal === this.log.queries.sealOf(record))
      return { ...found, desk: cache.desk, changes: [] }

    const standIn = unloggedShift(this.log, content.start, plan)
    const changes = [...content.left.yard.underWay]
    standIn.desk.takeUp?.(content.left, plan.yard, (message) => changes.push(message))
    // The new desk's clock begins anew, and so must what is timed by it.
    if (attempt) {
      Object.assign(attempt.state.notes, { sinceMs: {}, waitedMs: 0, alarmsRaised: {} })
      attempt.state.place.sinceMs = standIn.desk.nowMs
    }
    return { ...found, desk: standIn.save(), changes: [{ code: 'situationFromLog', params: {} }, ...changes] }
  }

  private read(id: number): { situation: Situation; content: Content; record: number } {
    const [situation, record = 0] = [this.listed.find((each) => each.id === id), this.records.get(id)]
    const bytes = this.log.queries.value<Buffer>('SELECT content FROM situations WHERE seq = ?', record)
    if (!situation || !bytes) throw new Refusal('noSuchSituation')
    return { situation, content: unpacked(bytes), record }
  }

  private readList(): void {
    const rows = this.log.queries.all<Row>(
      `SELECT seq, id, name, operator, title FROM situations
       WHERE seq IN (SELECT max(seq) FROM situations GROUP BY name) AND content NOT NULL ORDER BY seq`,
    )
    this.records = new Map(rows.map(({ id, seq }) => [id, seq]))
    this.listed = rows.map(({ id, name, operator, title }) => ({
      id,
      name,
      operator,
      title: parsedOr(title, null),
    }))
  }

  private cacheOf(id: number): string {
    return join(this.log.folder, 'situations', `${id}.desk`)
  }
}
