import { copyFileSync, existsSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { writeOutput } from '../../main/files.ts'
import { Log } from '../../main/log/log.ts'
import { readFrom } from '../support/jobs.ts'
import { rangertorn, tempFolder } from '../support/program.ts'
import { openRig } from '../support/rig.ts'

/** A data folder as a killed tower leaves it, with its records in the write-ahead file. */
function killedFolder(spoil) {
  const [rig, folder] = [openRig().do({ type: 'pressKey', key: 3 }), tempFolder()]
  onTestFinished(folder.remove)
  const file = join(folder.path, 'rangertorn.sqlite')
  for (const suffix of ['', '-wal']) copyFileSync(rig.file + suffix, file + suffix)
  spoil(file)
  const contents = () => [file, `${file}-wal`].map((each) => existsSync(each) && readFileSync(each, 'base64'))
  return { folder: folder.path, file, contents }
}

test.each([
  ['left as it was', () => undefined],
  ['emptied', (file) => truncateSync(file, 0)],
  ['cut to a byte', (file) => truncateSync(file, 1)],
  ['cut in its first page', (file) => truncateSync(file, 1000)],
  ['written over', (file) => writeFileSync(file, 'a shopping list'.repeat(999))],
  ['deleted', rmSync],
])('reading a log that was %s changes neither it nor its write-ahead file', async (_, spoil) => {
  const { file, contents } = killedFolder(spoil)
  const before = contents()
  for (const request of [{ type: 'verify' }, { type: 'openShift', shift: 1 }, { type: 'backUp' }])
    await Promise.allSettled([readFrom(file, request)])
  expect(contents().map((each, index) => each === before[index])).toEqual([true, true])
})

test('an emptied log is found damaged, and no tower begins anew over its write-ahead file', () => {
  const { folder, contents } = killedFolder((file) => truncateSync(file, 0))
  const before = contents()
  expect(rangertorn('audit', 'verify', '--data', folder)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('rangertorn.sqlite-wal may hold its records'),
  })
  expect(() => new Log(folder)).toThrow('Both have been left as they are')
  expect(contents()[1] === before[1]).toBe(true)
})

test('no result is written over a log', () => {
  const { file } = killedFolder(() => undefined)
  for (const each of [file, `${file}-wal`]) expect(() => writeOutput(each, '{}')).toThrow('is a log')
})
