import Sqlite from 'better-sqlite3'
import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { extractText } from 'unpdf'
import { describe, expect, test } from 'vitest'
import { columnsFor } from '../../shared/training/results.ts'
import { unpackRelease } from '../support/lasting.ts'
import { rangertorn } from '../support/program.ts'
import { BERIT, INGER, OLLE, openTower, override } from '../support/tower.ts'
import { addition, begin, bring, debrief, KARIN, pass, SHORT_EXAM } from '../support/training.ts'

const DAY_MS = 86_400_000
const BASIC = {
  name: 'Basic',
  exercises: ['first-train', 'short-exam'],
  validMonths: 12,
  requiredAt: ['gavle'],
}
const assessing = (more = {}) => ({
  type: 'assess',
  person: { name: 'Inger' },
  trainee: KARIN.name,
  syllabus: 'basic',
  lapses: '2026-02-01',
  ...more,
})
const school = () => openTower().write(addition(SHORT_EXAM), { type: 'saveSyllabus', syllabus: BASIC })
const textOf = async ({ base64 }) =>
  (await extractText(new Uint8Array(Buffer.from(base64, 'base64')), { mergePages: true })).text

/** As it is on disk once its program is closed. */
function copyOf(rig, name = 'copy.sqlite') {
  rig.reader.prepare('VACUUM INTO ?').run(join(rig.folder, name))
  return join(rig.folder, name)
}

describe('an exam', () => {
  test('has no pause and no help, but can be speeded up and stopped', async () => {
    const rig = await begin('exam')
    const refused = [
      { type: 'setRate', rate: 0 },
      { type: 'setFault', fault: { kind: 'blownFuse' }, present: false },
      { type: 'ringAs', post: 'office', text: 'Psst' },
    ]
    expect(refused.map((command) => rig.refusal(command))).toEqual([
      'examNoPause',
      'examNoHelp',
      'examNoHelp',
    ])
    expect(await rig.denial({ type: 'saveSituation', name: 'Safe' })).toBe('examNoHelp')
    rig.do({ type: 'setRate', rate: 4 }).signal('stop')
    expect(await debrief(rig)).toMatchObject({ isExam: true, assisted: false })
  })

  test('never has the same faults twice for one trainee, also after a crash', async () => {
    const rig = await begin('short-exam', { rig: await school() })
    rig.run(5).crash()
    const again = { type: 'startExercise', person: { name: 'karin  ek' }, exercise: 'short-exam' }
    expect(await rig.denial({ ...again, seed: 1 })).toBe('examSameFaults')
    await rig.write(again, { type: 'endExercise' })
    expect(await rig.denial(again)).toBe('examUsedUp')
    await rig.write({ ...again, person: { name: 'Nils' }, seed: 1 }, { type: 'endExercise' })
    expect(new Set(rig.query('SELECT faults FROM exams').map(({ faults }) => faults)).size).toBe(2)
  })

  test.each([
    ['seed: 4\n', ''],
    ['', ', cause emergencyStop'],
  ])('that cannot vary is refused', async (more, less) => {
    expect(await openTower().denial(addition(SHORT_EXAM.replace(less, '') + more))).toBe('examMustVary')
  })
})

describe('an assessment', () => {
  test('needs every pass, lists only what was required, is asked for on duty, and lapses', async () => {
    const rig = await school()
    const warnings = async () =>
      (await rig.write({ type: 'signOn', person: KARIN, kind: 'duty' })).office.desk.assessmentWarnings?.map(
        ({ code }) => code,
      )
    await pass(rig, 'first-train')
    await pass(rig, 'individual')
    expect([await rig.denial(assessing()), await warnings()]).toEqual([
      'syllabusNotPassed',
      ['assessmentMissing'],
    ])
    expect((await rig.report()).timeline.map(({ message }) => message.code)).toContain('assessmentMissing')

    await pass(rig, 'short-exam')
    expect(await rig.denial(assessing({ person: KARIN }))).toBe('ownAssessment')
    expect(await rig.denial(assessing({ lapses: '2026-01-14' }))).toBe('lapseOutOfRange')
    await rig.write(assessing(), assessing())
    expect([rig.query('SELECT lapses FROM assessments'), await warnings()]).toEqual([
      [{ lapses: '2026-02-01' }],
      undefined,
    ])
    await rig.write({
      type: 'saveSyllabus',
      syllabus: { ...BASIC, exercises: [...BASIC.exercises, 'individual'] },
    })
    const record = await textOf(
      await rig.read({ type: 'printAssessment', trainee: KARIN.name, syllabus: 'Basic', language: 'en' }),
    )
    expect(record).toMatch(/Inger[^]*Lapses 2026-02-01[^]*Your first train 1 100[^]*Short exam/)
    expect(record).not.toContain('Individual')

    rig.wallMs += 18 * DAY_MS
    await rig.write({ type: 'signOff' })
    expect([await warnings(), await rig.denial(assessing({ lapses: '2027-01-01' }))]).toEqual([
      ['assessmentLapsed'],
      'examMustBeRetaken',
    ])
    await pass(rig, 'short-exam')
    await rig.write(assessing({ lapses: '2027-01-01' }), assessing({ lapses: null }))
    expect(await warnings()).toEqual(['assessmentMissing'])
    expect(rig.crash().told('assessmentMissing').length).toBe(3)
  })

  test('rests on no pass with help, and on no exam of an earlier release', async () => {
    const rig = openTower()
    let old
    rig.crash(() => (old = unpackRelease('staff-and-results', rig.folder, '0.11.0')))
    expect((await rig.read({ type: 'progress', trainee: OLLE.name })).attempts).toMatchObject(
      old.progress.attempts.map(({ exercise, score, passed }) => ({ exercise, score, passed })),
    )
    const syllabus = { ...BASIC, exercises: ['first-train', 'exam'] }
    await rig.write({ type: 'saveSyllabus', syllabus })
    const exercises = columnsFor(syllabus, (await rig.ask({ type: 'course' })).exercises)
    expect(
      (await rig.read({ type: 'results', syllabus: 'Basic', exercises })).rows[0].standing.lacks,
    ).toEqual(['exam'])
    expect(await rig.read({ type: 'verify', seal: old.check.seal })).toMatchObject({ ok: true })
  })

  test('is signed by an instructor, who must have a PIN, and who is no auditor', async () => {
    const rig = await (await school()).listStaff()
    const listing = { type: 'changeStaff', person: BERIT, name: INGER.name, role: 'instructor' }
    expect(await rig.denial(listing)).toBe('instructorNeedsPin')
    await rig.write({ ...listing, newPin: INGER.pin })
    rig.do(...override(3))
    expect([
      await rig.denial(assessing({ person: BERIT })),
      await rig.denial({
        type: 'review',
        override: rig.lastOverride,
        person: INGER,
        verdict: 'accepted',
        note: '',
      }),
      await rig.denial({ ...listing, person: INGER, name: OLLE.name, role: 'auditor' }),
    ]).toEqual(['notAnInstructor', 'notAnAuditor', 'auditorsKeepStaff'])
    expect(rig.restart().office.staff).toContainEqual({ name: INGER.name, role: 'instructor', hasPin: true })
  })
})

describe('results from another computer', () => {
  const counts = (brought) => brought.map(({ results, problem }) => problem?.code ?? results)

  test('are taken once, counted with the school’s own, and passed on with their assessments', async () => {
    const [alone, rig, tower] = [await school(), await school(), await school()]
    await pass(alone, 'first-train')
    const early = copyOf(alone, 'early.sqlite')
    await debrief((await begin('fog-1', { rig: alone })).do(...override(5)))
    await debrief(
      (await rig.write({ type: 'startExercise', person: OLLE, exercise: 'fog-1' })).do(...override(5)),
    )
    await pass(rig, 'short-exam')
    expect(
      counts([
        ...(await bring(rig, early)),
        ...(await bring(rig, alone.folder)),
        ...(await bring(rig, rig.file)),
      ]),
    ).toEqual([1, 0, 1, 0])

    const { rows, mistakes } = await rig.read({ type: 'results' })
    expect(rows.map(({ trainee, attempts }) => [trainee, attempts.length])).toEqual([
      [KARIN.name, 3],
      [OLLE.name, 1],
    ])
    expect(mistakes.filter(({ trainees }) => trainees === 2).map(({ title }) => title.en)).toContain(
      'A point was overridden with no word that it was clear',
    )
    const printing = { type: 'printResults', language: 'en' }
    expect(Buffer.from((await rig.read({ ...printing, format: 'csv' })).base64, 'base64').toString()).toMatch(
      /result,Karin Ek,first-train,Your first train,1,\d+,100,yes,no/,
    )
    expect(await textOf(await rig.read({ ...printing, format: 'pdf' }))).toMatch(
      /Karin Ek[^]*Passed · 100[^]*overridden/,
    )

    await rig.write(assessing())
    expect(await bring(tower, rig.file)).toMatchObject([{ results: 4, assessments: 1 }])
    expect([
      counts(await bring(tower, alone.file)),
      tower.tower.school.registrar.warningsAbout(KARIN.name, 'gavle'),
    ]).toEqual([[0], []])
  })

  test('are refused from a log that was changed or went another way, and the others are still taken', async () => {
    const [alone, rig] = [await school(), await school()]
    const before = copyOf(alone, 'before.bak')
    await debrief(await begin('fog-1', { rig: alone }))
    new Sqlite(copyOf(alone, 'forged.sqlite'))
      .exec('DROP TRIGGER exercise_results_no_update; UPDATE exercise_results SET passed = 1')
      .close()
    writeFileSync(join(alone.folder, 'letter.sqlite'), 'Dear instructor')
    expect(counts(await bring(rig, alone.folder))).toEqual(['logFailsCheck', 'logNotTaken', 1])
    expect(counts(await bring(rig, alone.file, 'a'.repeat(64)))).toEqual(['logLacksSeal'])

    await pass(
      alone.crash(() => copyFileSync(before, alone.file)),
      'first-train',
    )
    expect(counts(await bring(rig, alone.file))).toEqual(['logDoesNotGoOn'])
    const record = await textOf(
      await alone.read({ type: 'progressReport', trainee: KARIN.name, language: 'en', course: [] }),
    )
    expect(counts(await bring(rig, alone.file, /([0-9a-f]{4,8} ){7,}[0-9a-f]{4,8}/.exec(record)[0]))).toEqual(
      [1],
    )
  })

  test('count in the trainee’s own progress', async () => {
    const alone = await begin('fog-1')
    await debrief(alone)
    const rig = openTower()
    await bring(rig, copyOf(alone))
    expect(await rig.read({ type: 'progress', trainee: KARIN.name })).toMatchObject({
      attempts: [],
      elsewhere: [{ exercise: 'fog-1' }],
    })
  })

  test('are brought in and listed by the command line', async () => {
    const alone = openTower()
    await pass(alone, 'first-train')
    const data = ['--data', join(alone.folder, 'school')]
    const brought = rangertorn('results', 'bring', alone.file, 'no-such-log', '--json', ...data)
    expect([brought.status, JSON.parse(brought.stdout).logs.map(({ results }) => results)]).toEqual([
      1,
      [1, 0],
    ])
    expect(rangertorn('results', ...data).stdout).toMatch(
      /Karin Ek +Your first train +1 +0:0\d:\d\d +100 +Passed/,
    )
  })
})
