import Sqlite from 'better-sqlite3'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openWorkstation } from '../../main/hosts/open-workstation.ts'
import { tempFolder } from '../support/program.ts'
import { openTower } from '../support/tower.ts'

const STOP = { type: 'signal', signal: 'stop' }

/** Another program takes the log's lock, and the tower can then write no more than to a full disk. */
function block(file) {
  const database = new Sqlite(file).exec('BEGIN IMMEDIATE')
  onTestFinished(() => void database.close())
  return () => database.exec('ROLLBACK')
}

test('what the log will not take as the program closes is kept in a file, which the user is told of', async () => {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  const opened = openWorkstation({ data: folder.path, weather: 'summer', fill: 0 }, () => ({}))
  opened.workstation.tower.seat.log.queries.database.pragma('busy_timeout = 0')
  block(join(folder.path, 'rangertorn.sqlite'))
  await opened.workstation.command(STOP)
  const [, file] = opened.end().match(/records that it lacks are in (.+\.json)\./)
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
    shift: 1,
    records: [{ message: { code: 'logFailed' } }, { kind: 'command', json: JSON.stringify(STOP) }],
  })
})

test('an exercise that ends while the log cannot be written gets its result and its end before the next shift', async () => {
  const rig = openTower()
  const signOn = { type: 'signOn', person: { name: 'Eva' }, kind: 'duty' }
  await rig.write({ type: 'startExercise', person: signOn.person, exercise: 'first-train' })
  rig.log.queries.database.pragma('busy_timeout = 0')
  const free = block(rig.file)
  await rig.run(30).write({ type: 'endExercise' })
  expect(await rig.denial(signOn)).toBe('notWritten')
  free()
  await rig.write(signOn)
  const kinds = rig.query('SELECT shift, kind FROM records WHERE shift > 1 ORDER BY seq')
  expect(kinds.filter(({ kind }) => /^shift|Result$/.test(kind))).toEqual([
    { shift: 2, kind: 'shiftStart' },
    { shift: 2, kind: 'exerciseResult' },
    { shift: 2, kind: 'shiftEnd' },
    { shift: 3, kind: 'shiftStart' },
  ])
})
