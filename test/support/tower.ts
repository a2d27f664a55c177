import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { readBill } from '../../main/bills/read-bill.ts'
import { marshallingJobs } from '../../main/marshalling/jobs.ts'
import { Refusal } from '../../main/user-error.ts'
import { liveRegisterRequests } from '../../main/workstation/live-register.ts'
import { handle } from '../../main/workstation/requests.ts'
import { boardRequests } from '../../main/workstation/timetable-office.ts'
import { Tower } from '../../main/workstation/tower.ts'
import { requestSchema } from '../../shared/office.ts'
import { readFrom } from './jobs.ts'
import { departure, putInForce, timetableOf, workUntil } from './night.ts'
import './remember-keys.ts'
import { Rig } from './rig.ts'

export const BERIT = { name: 'Berit Åberg', pin: '2468' }
export const OLLE = { name: 'Olle Öst', pin: '1357' }

export const INGER = { name: 'Inger Lund', pin: '9753' }

export const override = (point, lie = 'minus') => [
  { type: 'setOverride', down: true },
  { type: 'throwPoint', point, lie },
]

export const wagonFacts = (id, more = {}) => ({
  id,
  destination: null,
  lengthM: 10.5,
  weightT: 28,
  axles: 2,
  loaded: true,
  handling: 'normal',
  ...more,
})

export function openTower(options) {
  const rig = new TowerRig(options)
  onTestFinished(() => rig.close())
  return rig
}

/** A rig with all that the desk's program has: signing on and off, staff, the audit, and coming back after a crash. */
export class TowerRig extends Rig {
  steadyMs = 0

  begin() {
    this.tower = new Tower(
      this.log,
      { ...this.plan, account: 'tower', readBill, inbox: join(this.folder, 'inbox') },
      () => this.steadyMs ?? 0,
    )
  }

  get shift() {
    return this.tower.shift
  }

  get office() {
    return this.tower.office
  }

  restart() {
    this.tower.seat.close()
    return this.crash()
  }

  /** `meanwhile` is run while the program is down. */
  crash(meanwhile = () => undefined) {
    this.shut()
    meanwhile()
    this.open()
    return this
  }

  ask(request) {
    return handle(this.tower.requests, requestSchema.parse(request))
  }

  /** The code of the refusal, or null if the request was carried out. */
  async denial(request) {
    try {
      await this.ask(request)
      return null
    } catch (error) {
      if (error instanceof Refusal) return error.reason.code
      throw error
    }
  }

  /** Makes requests that must be carried out. */
  async write(...requests) {
    for (const request of requests) await this.ask(request)
    return this
  }

  handOver(person, more = {}) {
    return this.write({ type: 'signOff' }, { type: 'signOn', person, kind: 'duty', ...more })
  }

  /** An auditor and an operator, each with a PIN. */
  listStaff() {
    return this.write(
      {
        type: 'changeStaff',
        person: { name: BERIT.name },
        name: BERIT.name,
        role: 'auditor',
        newPin: BERIT.pin,
      },
      { type: 'changeStaff', person: BERIT, name: OLLE.name, role: 'operator', newPin: OLLE.pin },
    )
  }

  read(request) {
    return readFrom(this.file, request)
  }

  registerAtDesk() {
    return liveRegisterRequests(this.queries, () => this.shift, {}).openRegister({
      kind: this.shift.plan.kind,
    })
  }

  askBoard(request) {
    const run = (job) => handle(marshallingJobs, job)
    return handle(boardRequests(this.tower.seat, this.queries, run), requestSchema.parse(request))
  }

  /** As the log has it. */
  register(more = {}) {
    return this.read({ type: 'openRegister', yard: this.plan.yard.id, kind: this.shift.plan.kind, ...more })
  }

  report(shift = this.shift.id) {
    return this.read({ type: 'openShift', shift })
  }

  get lastOverride() {
    return this.query('SELECT max(seq) AS seq FROM overrides')[0].seq
  }
}

/** A wagon that is entered by hand leaves as a train of its own, and the timetable is then ended. */
async function sendTimetabledTrain(rig) {
  rig.do({ type: 'enterWagon', facts: wagonFacts('T1', { destination: 'A' }), track: 11, why: 'Found' })
  await putInForce(rig, timetableOf(departure('9', '18:00', 'A')), {})
  await workUntil(rig, () => rig.shown.marshalling.isDone)
  await rig.write({ type: 'saveTimetable', timetable: timetableOf() })
}

/** One of each kind that an office or its tower writes. */
function fileOfficePapers({ log }) {
  const judgement = { auditor: BERIT.name, knownBy: 'pin', verdict: 'queried', note: 'Why?' }
  const origin = { office: 'ab', seal: 'cd', madeMs: 1 }
  const mark = {
    copy: 'ef',
    file: 'far.sqlite',
    record: 9,
    seal: 'ab',
    firstMs: 1,
    latestMs: 2,
    yardName: 'Far',
  }
  const message = { code: 'noSuchFinding', params: {} }
  const finding = log.file({
    kind: 'finding',
    copy: 'ef',
    found: 'putBack',
    record: 3,
    message,
    evidence: 'e',
  })
  log.fileTogether([
    { kind: 'review', of: 'mishap', subject: 3, ...judgement, claim: { shift: 1, name: OLLE.name }, origin },
    { kind: 'reason', mishap: 3, text: 'Wind' },
    { kind: 'officeTrust', office: 'ab', isTrusted: true, by: BERIT.name, knownBy: 'pin' },
    { kind: 'settingChange', setting: 'inbox', before: null, after: '/in', by: BERIT.name },
    { kind: 'collection', ...mark },
    { kind: 'findingClosed', finding, ...judgement },
    { kind: 'towerName', copy: 'ef', name: 'Far', silentAfterDays: 7 },
    {
      kind: 'officeReview',
      tower: 'ef',
      subject: 3,
      subjectSeal: 'ab',
      seen: 9,
      ...judgement,
      workedBy: OLLE.name,
    },
  ])
}

/** Three shifts, the second of them cut off, an exercise and a shift at a station, that leave a row in every table. Nobody is signed on afterwards. */
export async function fillEveryTable(rig) {
  rig
    .do(...override(23))
    .start([{ track: 3, cars: 2 }, 20, 3])
    .settle()
    .run(200)
    .do({ type: 'note', text: 'All quiet' })
  await rig.write({ type: 'giveReason', override: rig.lastOverride, cause: 'test', text: 'Yearly test' })
  const base64 = Buffer.from('destination,danger\nBoden,UN 1203').toString('base64')
  await rig.write(
    { type: 'savePlan', plan: { destinations: [{ name: 'Boden', track: 5 }], outOfUse: [], shed: [] } },
    { type: 'saveGoodsRules', rules: [{ kind: 'class', mark: '3', treatment: 'careful' }] },
    { type: 'receiveBill', fileName: 'late.csv', base64 },
  )
  rig.do({ type: 'bringBill', version: rig.office.bills.queue[0].version })
  rig.do(
    { type: 'enterWagon', facts: wagonFacts('21 74 2462 507-7'), track: 9, why: 'Found' },
    { type: 'signOutWagons', wagons: ['217424625077'], why: 'Seen to leave' },
  )
  await sendTimetabledTrain(rig)
  await rig.listStaff()
  await rig.handOver(OLLE)
  rig
    .do(...override(22))
    .run(5)
    .crash()
  await rig.denial({ type: 'signOn', person: { ...OLLE, pin: '0000' }, kind: 'duty' })
  await rig.write(
    { type: 'signOn', person: OLLE, kind: 'duty' },
    { type: 'review', override: rig.lastOverride, person: BERIT, verdict: 'queried', note: 'Why?' },
    { type: 'startExercise', person: OLLE, exercise: 'first-train' },
    { type: 'saveSituation', name: 'Calm' },
    { type: 'startExercise', person: OLLE, exercise: 'exam' },
    { type: 'endExercise' },
    { type: 'changeStaff', person: BERIT, name: INGER.name, role: 'instructor', newPin: INGER.pin },
    {
      type: 'saveSyllabus',
      syllabus: { name: 'Basic', exercises: ['exam'], validMonths: 12, requiredAt: [] },
    },
    { type: 'chooseYard', yard: 'sundbyberg' },
    { type: 'signOn', person: OLLE, kind: 'duty' },
  )
  rig.do({ type: 'sendTrain', train: '12' }).run(100).tell('driver', 'permitPassing', '12')
  await rig.write({ type: 'signOff' })
  rig.log.file({
    kind: 'stockTaken',
    yard: 'ange',
    shiftKind: 'duty',
    by: OLLE.name,
    why: 'Empty',
    tracks: [],
  })
  const assessment = {
    trainee: OLLE.name,
    syllabus: 'Basic',
    assessor: INGER.name,
    knownBy: 'pin',
    lapses: '2027-01-14',
    results: [],
  }
  const content = { ...assessment, time: '2026-01-14T12:00:00Z', seal: 'ab' }
  rig.log.file({ kind: 'assessment', ...assessment })
  const mark = { log: 'cd', record: 9, seal: 'ef' }
  rig.log.file({
    kind: 'broughtResults',
    file: 'other.sqlite',
    seat: null,
    mark,
    records: [{ kind: 'assessment', content }],
  })
  fileOfficePapers(rig)
  return rig
}
