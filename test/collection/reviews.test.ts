import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openOffice, workTroubledShift } from '../support/office.ts'
import { BERIT, OLLE, override } from '../support/tower.ts'

const ANNA = { name: 'Anna Ahl' }
const review = ({ tower, record }, more = {}) => ({
  type: 'reviewCase',
  tower: tower ?? undefined,
  record,
  person: ANNA,
  verdict: 'accepted',
  note: '',
  ...more,
})
const QUERY = { verdict: 'queried', note: 'Why?' }
const standings = async (rig, more) =>
  (await rig.cases(more)).map(
    ({ kind, standing, isUnsent }) => `${kind} ${standing}${isUnsent ? ' unsent' : ''}`,
  )
const taking = ({ name, base64 }) => ({ type: 'takeReviews', fileName: name, base64 })

async function collected() {
  const [tower, office] = [await workTroubledShift(openOffice()), openOffice()]
  await office.collect(tower.file)
  const [made, stalled] = await office.cases()
  const post = () => office.ask({ type: 'reviewFile', tower: office.towerId })
  const trust = (isTrusted = true) =>
    tower.ask({ type: 'trustOffice', office: office.auditors.desk.ownKey, isTrusted, person: BERIT })
  return { tower, office, made, stalled, post, trust }
}

describe('at a tower', () => {
  test('a mishap is counted, queried, answered and closed as an override is', async () => {
    const tower = await workTroubledShift(openOffice())
    const { totals, mishaps, shift } = await tower.report(2)
    expect([totals.mishap, mishaps.length, shift.mishaps]).toEqual([
      1,
      1,
      { all: 1, unreviewed: 1, queried: 0, answered: 0 },
    ])
    const [{ record }] = mishaps
    expect([
      await tower.denial(review({ record }, { person: OLLE })),
      await tower.denial(review({ record: 2 })),
    ]).toEqual(['ownMishap', 'noSuchCase'])
    await tower.write(review({ record }, QUERY))
    expect(tower.restart().office.desk.queriedMishaps).toBeUndefined()
    expect(await tower.denial({ type: 'answerMishap', mishap: record, text: 'Mine' })).toBe('notYourMishap')
    await tower.handOver(OLLE)
    expect(tower.office.desk.queriedMishaps).toMatchObject([
      { mishap: record, query: 'Why?', message: { code: 'stall' } },
    ])
    await tower.write({ type: 'answerMishap', mishap: record, text: 'Braked too hard' })
    expect([tower.office.desk.queriedMishaps, await standings(tower, { show: 'answered' })]).toEqual([
      undefined,
      ['mishap answered'],
    ])
    await tower.write(review({ record }))
    expect([await standings(tower), (await tower.report(2)).shift.seconds]).toEqual([
      ['override unreviewed'],
      shift.seconds,
    ])
  })

  test('the work list has the gravest first, and training only when asked', async () => {
    const tower = await workTroubledShift(openOffice())
    await tower.handOver(OLLE, { kind: 'training' })
    tower.start([20]).until(() => tower.shown.circuits.includes('occupied'))
    tower
      .do(...override(23))
      .signal('stop')
      .settle()
    expect(await standings(tower)).toEqual(['override unreviewed', 'mishap unreviewed'])
    const { cases, counts } = await tower.read({ type: 'workList', withTraining: true, show: 'flagged' })
    expect([cases.map(({ shiftKind }) => shiftKind).sort(), counts.all]).toEqual([['duty', 'training'], 3])
  })

  test('a shift under the computer’s account is no way to review one’s own', async () => {
    const tower = openOffice()
      .do(...override(23))
      .run(2)
    const made = { record: tower.lastOverride }
    await tower.handOver(OLLE)
    const tries = [
      review(made, { person: OLLE }),
      review(made, { person: OLLE, workedBy: 'tower' }),
      review(made, { person: OLLE, workedBy: 'olle öst' }),
      { type: 'review', override: made.record, person: OLLE, verdict: 'accepted', note: '' },
    ]
    expect(await Promise.all(tries.map((each) => tower.denial(each)))).toEqual([
      'sayWhoWorked',
      'sayWhoWorked',
      'ownOverride',
      'sayWhoWorked',
    ])
    const office = openOffice()
    await office.collect(tower.file)
    expect(
      await office.denial(review({ ...made, tower: office.towerId }, { person: OLLE, workedBy: 'Nils' })),
    ).toBe('worksThatDesk')

    await tower.write(review(made, { ...QUERY, workedBy: OLLE.name }))
    expect(await tower.denial(review(made, { person: OLLE, workedBy: 'Nils' }))).toBe('ownOverride')
    expect(tower.office.desk.unexplained).toMatchObject([{ query: 'Why?' }])
    await tower.write({ type: 'giveReason', override: made.record, cause: 'test', text: '' })
    expect((await tower.report(1)).shift).toMatchObject({ workedBy: OLLE.name, answered: 1 })
  })
})

describe('an office’s reviews', () => {
  test('are taken once, and only after the tower’s auditor has trusted the office; the answer comes back', async () => {
    const { tower, office, made, stalled, post, trust } = await collected()
    expect(await office.denial(review(made, { person: OLLE }))).toBe('ownOverride')
    await office.write(review(made, QUERY), review(stalled))
    expect(await standings(office)).toEqual(['override queried unsent'])
    expect(
      (await office.read({ type: 'listShifts', tower: office.towerId, filter: {} })).shifts[1],
    ).toMatchObject({ queried: 1, mishaps: { unreviewed: 0 } })
    const file = await post()
    await tower.listStaff()
    expect(await tower.ask(taking(file))).toMatchObject({ isTrusted: false, taken: 0, auditors: [ANNA.name] })
    expect(
      await tower.denial({
        type: 'trustOffice',
        office: office.auditors.desk.ownKey,
        isTrusted: true,
        person: OLLE,
      }),
    ).toBe('notAnAuditor')
    expect([await trust(), await tower.ask(taking(file))]).toMatchObject([
      [{ taken: 2 }],
      { taken: 0, refusals: [] },
    ])
    expect(tower.office.desk.unexplained).toMatchObject([{ query: 'Why?' }])

    await tower.write({ type: 'giveReason', override: made.record, cause: 'test', text: '' })
    await office.collect(tower.file)
    expect([
      await standings(office),
      await office.denial({ type: 'reviewFile', tower: office.towerId }),
    ]).toEqual([['override answered'], 'noUnsentReviews'])
    await office.write(review(made))
    await trust(false)
    expect(await tower.read({ type: 'settingChanges' })).toMatchObject(
      [0, 1].map((isTrusted) => ({ by: BERIT.name, after: { isTrusted } })),
    )
    expect(await tower.ask(taking(await post()))).toMatchObject({ isTrusted: false })
  })

  test('come by the inbox, where they wait through a restart and are no bill', async () => {
    const { tower, office, made, post, trust } = await collected()
    const { name, base64 } = await office.write(review(made)).then(post)
    mkdirSync(join(tower.folder, 'inbox'))
    writeFileSync(
      join(tower.folder, 'inbox', name),
      Buffer.from(base64, 'base64').toString().replaceAll('\n', '\r\n'),
    )
    tower.restart()
    for (tower.steadyMs of [0, 20_000])
      await Promise.all([tower.tower.lookInInbox(), tower.auditors.post.lookInInbox(tower.steadyMs)])
    expect([tower.auditors.desk.waiting.length, tower.office.bills.queue]).toEqual([1, []])
    await trust()
    expect((await tower.report(2)).overrides[0].reviews).toMatchObject([
      { auditor: ANNA.name, origin: { office: expect.any(String) } },
    ])
  })

  test('are refused if changed, signed with another key, newer, or for another tower', async () => {
    const { tower, office, made, post, trust } = await collected()
    const file = await office.write(review(made, QUERY)).then(post)
    await trust()
    const edited = (from, to) =>
      taking({
        name: 'a.reviews',
        base64: Buffer.from(Buffer.from(file.base64, 'base64').toString().replace(from, to)).toString(
          'base64',
        ),
      })
    const files = [
      edited('queried', 'accepted'),
      edited(/"office": "\w+/, `"office": "${'0'.repeat(64)}`),
      edited('"format": 1', '"format": 2'),
      edited(/\}\s*$/, ''),
    ]
    expect(await Promise.all(files.map((each) => tower.denial(each)))).toEqual([
      'reviewFileChanged',
      'reviewFileChanged',
      'reviewFileNewer',
      'notAReviewFile',
    ])
    expect([await openOffice().denial(taking(file)), tower.query('SELECT * FROM reviews')]).toEqual([
      'reviewsForOtherLog',
      [],
    ])
  })

  test('never overrule a review at the tower that the office has not seen', async () => {
    const { tower, office, made, post, trust } = await collected()
    const file = await office.write(review(made)).then(post)
    await tower.write(review({ record: made.record }, { ...QUERY, person: BERIT }))
    await trust()
    expect(await tower.ask(taking(file))).toMatchObject({ taken: 0, refusals: [{ code: 'reviewOvertaken' }] })
    await office.collect(tower.file)
    expect(await standings(office, { show: 'queried' })).toEqual(['override queried'])
  })
})
