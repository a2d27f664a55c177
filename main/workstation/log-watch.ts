import { writeFileSync } from 'node:fs'
import { dayAndHour } from '../../shared/audit/times.ts'
import { say, type Message } from '../../shared/message.ts'
import { localTime } from '../audit/moments.ts'
import { damageNoteOf, isCheckedAtStart } from '../log/database.ts'
import { orNull } from '../shift/recovery.ts'
import type { WorkerPool } from '../workers/pool.ts'
import type { Tower } from './tower.ts'

/** A time service corrects the clock by less. */
const JUMP_MS = 5000
/** Some systems' steady clock goes on through a sleep, in which nothing was logged either. */
const SILENCE_MS = 60_000

/** Looks out for what would make the log mislead: a clock that jumps forward, and damage to its file. */
export class LogWatch {
  damage: Message | null = null
  private readonly tower: Tower
  private readonly steadyMs: () => number
  private looked: { wallMs: number; steadyMs: number }

  constructor(tower: Tower, steadyMs = () => performance.now()) {
    this.tower = tower
    this.steadyMs = steadyMs
    this.looked = { wallMs: tower.log.wallMs(), steadyMs: steadyMs() }
  }

  /** To be called about every second. A clock that is set back shows in the records themselves. */
  lookAtClock(): void {
    const { tower, looked: before } = this
    const now = (this.looked = { wallMs: tower.log.wallMs(), steadyMs: this.steadyMs() })
    const passedMs = now.wallMs - before.wallMs
    const jumpMs = passedMs > SILENCE_MS ? passedMs : passedMs - (now.steadyMs - before.steadyMs)
    if (jumpMs <= JUMP_MS) return
    const [from, to] = [before, now].map(({ wallMs }) => dayAndHour(localTime(wallMs)))
    if (tower.shift) tower.shift.tell('warning', say('clockJumped', { seconds: Math.round(jumpMs / 1000) }))
    else
      orNull(() =>
        tower.log.file({ kind: 'settingChange', setting: 'clock', before: from, after: to, by: null }),
      )
  }

  /** For a log that was too large to be checked at the start. The note makes the next start check it, and refuse it. */
  async checkFile(workers: WorkerPool): Promise<void> {
    if (isCheckedAtStart(workers.file)) return
    const { damage: cause } = await workers.run({ type: 'checkFile' })
    if (cause === null || !this.tower.log.isOpen) return
    this.damage = say('logDamaged', { cause })
    orNull(() => writeFileSync(damageNoteOf(workers.file), `${cause}\n`))
    this.tower.shift?.halt(this.damage)
  }
}
