import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openWorkstation } from '../../main/hosts/open-workstation.ts'
import { tempFolder } from '../support/program.ts'

test('an installed program keeps no log in the folder that its upgrade empties', () => {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  const programFolder = join(folder.path, 'Rangertorn')
  const open = (data) => openWorkstation({ data, programFolder, weather: 'summer', fill: 0 }, () => ({}))
  expect(() => open(join(programFolder, 'data'))).toThrow('inside the program’s own')
  expect(existsSync(programFolder)).toBe(false)
  open(`${programFolder} data`).end()
  expect(existsSync(join(`${programFolder} data`, 'rangertorn.sqlite'))).toBe(true)
})
