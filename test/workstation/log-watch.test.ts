import { closeSync, openSync, statSync, writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { verifyFile } from '../../main/audit/checking/verify.ts'
import { LogWatch } from '../../main/workstation/log-watch.ts'
import { runOn } from '../support/jobs.ts'
import { openOffice } from '../support/office.ts'
import { queryLog, serve, tempFolder } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { tamperedCopy } from '../support/tampering.ts'

test('a clock that jumps forward is a fault in the shift, or is listed between two, and one that runs is neither', async () => {
  const rig = openOffice()
  const watch = new LogWatch(rig.tower, () => rig.steadyMs)
  const pass = (wallMs, steadyMs) => {
    rig.wallMs += wallMs
    rig.steadyMs += steadyMs
    watch.lookAtClock()
  }
  pass(20_000, 19_000)
  pass(31_000, 1000)
  await rig.run(1).crash().write({ type: 'signOff' })
  expect(
    (await rig.report(1)).timeline.filter(({ message }) => message.code === 'clockJumped'),
  ).toMatchObject([{ kind: 'fault', message: { params: { seconds: 30 } } }])
  expect((await rig.report(2)).timeline.map(({ message }) => message.code)).toContain('uncleanStop')

  const later = new LogWatch(rig.tower, () => 0)
  rig.wallMs += 3_600_000
  later.lookAtClock()
  expect(await rig.read({ type: 'settingChanges' })).toMatchObject([{ setting: 'clock', by: null }])
})

test('settings that bear on the audit are logged when they are saved, and when a start finds them changed', async () => {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  const server = await serve(folder.path)
  const display = await connectTo(server.address)
  const { chosen, file } = display.shown.office.settings
  const saving = {
    type: 'saveSettings',
    installation: { ...chosen, backups: { ...chosen.backups, daily: false } },
  }
  await display.ask(saving).then(() => display.ask(saving))
  await server.stop()
  writeFileSync(file, '{ "version": 1 }')
  await (await serve(folder.path)).stop()
  expect(
    queryLog(
      folder.path,
      "SELECT setting, after ->> 'daily' AS daily, changed_by NOT NULL AS isSigned FROM setting_changes",
    ),
  ).toEqual([
    { setting: 'backups', daily: 0, isSigned: 1 },
    { setting: 'backups', daily: 1, isSigned: 0 },
  ])
})

test('a large log is checked on two threads as on one, and collected by a sample; its damage lets the desk start, raises an alarm, and stops the next start', async () => {
  const rig = openOffice()
  rig.log.fileTogether(
    Array.from({ length: 101_000 }, () => ({ kind: 'pinCheck', name: 'x'.repeat(30), passed: true })),
  )
  const changed = tamperedCopy(
    rig.backup(),
    join(rig.folder, 'changed.sqlite'),
    "UPDATE pin_checks SET name = 'y' WHERE seq IN (50000, 50001, 100500)",
  )
  const check = await verifyFile(changed, { onBothCores: true })
  expect(check.problems.map(({ params }) => params.record)).toEqual([50_000, 50_001, 100_500])
  expect(check).toEqual(await verifyFile(changed, {}))

  const office = openOffice()
  const collect = async (path, checksAll) => (await office.ask({ type: 'collect', path, checksAll }))[0]
  await collect(rig.file)
  const early = tamperedCopy(
    rig.backup(),
    join(rig.folder, 'early.sqlite'),
    "UPDATE pin_checks SET name = 'y' WHERE seq = 50000",
  )
  expect([await collect(rig.file), await collect(early, true), await collect(early)]).toMatchObject([
    { outcome: 'nothingNew', isSampled: true },
    { outcome: 'unsound' },
    { outcome: 'unsound', isSampled: true },
  ])

  const [{ page }] = rig.query(
    "SELECT pageno AS page FROM dbstat WHERE name = 'chain' AND pagetype = 'leaf' LIMIT 1 OFFSET 300",
  )
  rig.crash(() => {
    const handle = openSync(rig.file, 'r+')
    writeSync(handle, Buffer.alloc(4096, 0xff), 0, 4096, (page - 1) * 4096)
    closeSync(handle)
  })
  expect(statSync(rig.file).size).toBeGreaterThan(10e6)
  await new LogWatch(rig.tower).checkFile({ file: rig.file, run: (job) => runOn(rig.file, job) })
  expect(rig.shown.alarms.map(({ message }) => message.code)).toContain('logDamaged')
  expect(() => rig.crash()).toThrow('is damaged')
})
