import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { AuditorsOffice } from '../../main/workstation/auditors-office.ts'
import { handle } from '../../main/workstation/requests.ts'
import { requestSchema } from '../../shared/office.ts'
import { runOn } from './jobs.ts'
import { BERIT, OLLE, override, TowerRig } from './tower.ts'

let towers = 0

/** A tower that also answers an auditor. Each has a clock of its own, as two real ones would. */
export class OfficeRig extends TowerRig {
  begin() {
    if (!this.tower) this.wallMs += ++towers * 1000
    super.begin()
    const workers = { file: this.file, run: (job) => runOn(this.file, job) }
    this.auditors = new AuditorsOffice(this.tower, workers, join(this.folder, 'inbox'), () => undefined)
    // The tests look for themselves.
    this.auditors.end()
  }

  ask(request) {
    return handle({ ...this.tower.requests, ...this.auditors.requests }, requestSchema.parse(request))
  }

  backup(name = 'backup.sqlite') {
    rmSync(join(this.folder, name), { force: true })
    this.reader.prepare('VACUUM INTO ?').run(join(this.folder, name))
    return join(this.folder, name)
  }

  /** What came of each file, as `outcome` or `outcome code`. */
  async collect(path) {
    const all = await this.ask({ type: 'collect', path, person: BERIT })
    return all.map(({ outcome, problem }) => [outcome, problem?.code].filter(Boolean).join(' '))
  }

  async cases(more = {}) {
    return (await this.read({ type: 'workList', ...more })).cases
  }

  get towerId() {
    return this.auditors.desk.towers[0].id
  }
}

export function openOffice(options) {
  const rig = new OfficeRig(options)
  onTestFinished(() => rig.close())
  return rig
}

/** Olle's shift, which is shift 2: an override with no reason, and a cut that stalls. He is signed on for the next. */
export async function workTroubledShift(rig) {
  await rig.handOver({ name: OLLE.name })
  rig
    .do(...override(23))
    .run(2)
    .do({ type: 'setRetarder', retarder: '1', setting: 4 })
    .start([1])
    .untilTold('stall')
  await rig.signal('stop').settle().handOver({ name: OLLE.name })
  return rig
}
