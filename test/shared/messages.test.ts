import { expect, test } from 'vitest'
import { createI18n } from 'vue-i18n'
import { wordsIn } from '../../shared/audit/words.ts'
import { auditEn } from '../../shared/messages/audit.en.ts'
import { auditSv } from '../../shared/messages/audit.sv.ts'
import { clerkEn } from '../../shared/messages/clerk.en.ts'
import { clerkSv } from '../../shared/messages/clerk.sv.ts'
import { deskEn } from '../../shared/messages/desk.en.ts'
import { deskSv } from '../../shared/messages/desk.sv.ts'
import { listsEn } from '../../shared/messages/lists.en.ts'
import { listsSv } from '../../shared/messages/lists.sv.ts'
import { machineEn } from '../../shared/messages/machine.en.ts'
import { machineSv } from '../../shared/messages/machine.sv.ts'
import { officeEn } from '../../shared/messages/office.en.ts'
import { officeSv } from '../../shared/messages/office.sv.ts'
import { plantAuditEn } from '../../shared/messages/plant-audit.en.ts'
import { plantAuditSv } from '../../shared/messages/plant-audit.sv.ts'
import { plansEn } from '../../shared/messages/plans.en.ts'
import { plansSv } from '../../shared/messages/plans.sv.ts'
import { programEn } from '../../shared/messages/program.en.ts'
import { programSv } from '../../shared/messages/program.sv.ts'
import { schoolEn } from '../../shared/messages/school.en.ts'
import { schoolSv } from '../../shared/messages/school.sv.ts'
import { towerEn } from '../../shared/messages/tower.en.ts'
import { towerSv } from '../../shared/messages/tower.sv.ts'
import { yardsEn } from '../../shared/messages/yards.en.ts'
import { yardsSv } from '../../shared/messages/yards.sv.ts'

const blanksOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()
const mapValues = (catalogue, change) =>
  Object.entries(catalogue)
    .map(([code, text]) => [code, change(text, code)])
    .sort()

test.each([
  ['tower', towerEn, towerSv],
  ['desk', deskEn, deskSv],
  ['audit', auditEn, auditSv],
  ['audit of an interlocking', plantAuditEn, plantAuditSv],
  ['office', officeEn, officeSv],
  ['Bills view', clerkEn, clerkSv],
  ['Training view', schoolEn, schoolSv],
  ['Planner view', plansEn, plansSv],
  ['choice of yards', yardsEn, yardsSv],
  ['interlocking’s panel', machineEn, machineSv],
  ['program', programEn, programSv],
  ['printed list', listsEn, listsSv],
])('the %s says the same things in both languages', (_, english, swedish) => {
  expect(mapValues(swedish, blanksOf)).toEqual(mapValues(english, blanksOf))
})

test.each(
  Object.entries({
    deskEn,
    deskSv,
    officeEn,
    officeSv,
    clerkEn,
    clerkSv,
    schoolEn,
    schoolSv,
    plansEn,
    yardsEn,
    yardsSv,
    plansSv,
    machineEn,
    machineSv,
    programEn,
    programSv,
  }),
)('no text in %s is taken for markup', (_, catalogue) => {
  const { t } = createI18n({ legacy: false, locale: 'any', messages: { any: catalogue } }).global
  const filled = (text, code) =>
    t(code, Object.fromEntries(blanksOf(text).map((blank) => [blank.slice(1, -1), blank])))
  expect(mapValues(catalogue, filled)).toEqual(mapValues(catalogue, (text) => text))
})

test.each([
  ['the tower and the audit', towerEn, auditEn],
  ['the desk and the office', deskEn, officeEn],
  ['those and the Bills view', { ...deskEn, ...officeEn }, clerkEn],
  ['those and the Training view', { ...deskEn, ...officeEn, ...clerkEn }, schoolEn],
  ['those and the Planner view', { ...deskEn, ...officeEn, ...clerkEn, ...schoolEn }, plansEn],
  ['those and the yards', { ...deskEn, ...officeEn, ...clerkEn, ...schoolEn, ...plansEn }, yardsEn],
  [
    'those and the interlocking’s panel',
    { ...deskEn, ...officeEn, ...clerkEn, ...schoolEn, ...plansEn, ...yardsEn },
    machineEn,
  ],
  [
    'those and the program',
    { ...deskEn, ...officeEn, ...clerkEn, ...schoolEn, ...plansEn, ...yardsEn, ...machineEn },
    programEn,
  ],
  ['the first two and the lists', { ...towerEn, ...auditEn }, listsEn],
])('%s, which are looked up together, share no code', (_, one, other) => {
  expect(Object.keys(one).filter((code) => code in other)).toEqual([])
})

test('an interlocking’s places are named in the reader’s language, and a train’s own name is left alone', () => {
  const [english, swedish] = [wordsIn('en'), wordsIn('sv')]
  const leaving = { train: '4312', to: 'Goods yard' }
  expect(english('trainLeaves', leaving)).toContain('Goods yard')
  expect(swedish('trainLeaves', leaving)).toBe('Tåg 4312 har gått mot Godsgården.')
  expect(swedish('routeWasLocked', { route: '14–Track 41' })).toBe('Väg 14–Spår 41 var låst.')
  expect(swedish('trainComes', { train: '1', from: 'constructor' })).toContain('från constructor')
  expect(swedish('trainReady', { train: 'Goods', wagons: 2, cuts: 1 })).toContain('Goods')
})
