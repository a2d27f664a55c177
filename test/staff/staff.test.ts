import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { BERIT, OLLE, openTower } from '../support/tower.ts'

const change = (person, name, role, newPin) => ({ type: 'changeStaff', person, name, role, newPin })
const signOn = (pin) => ({ type: 'signOn', person: { name: OLLE.name, pin }, kind: 'duty' })
const unmanned = async () => (await openTower().listStaff()).write({ type: 'signOff' })

describe('the staff list', () => {
  test('begins with an auditor, and keeps one while anyone is on it', async () => {
    const rig = openTower()
    expect(await rig.denial(change({ name: 'Eva' }, 'Eva', 'operator'))).toBe('auditorNeeded')
    await rig.listStaff()
    for (const role of ['operator', null])
      expect(await rig.denial(change(BERIT, BERIT.name, role))).toBe('auditorNeeded')
    await rig.write(change(BERIT, OLLE.name, null), change(BERIT, BERIT.name, null))
    expect(rig.restart().shown.shift.operator).toBe('tower')
  })

  test('keeps whoever is signed on', async () => {
    const rig = await (await unmanned()).write(signOn(OLLE.pin))
    expect(await rig.denial(change(BERIT, OLLE.name, null))).toBe('alreadySignedOn')
  })

  test('is not an operator’s to change, but their own PIN is', async () => {
    const rig = await unmanned()
    for (const request of [
      change(OLLE, 'Eva', 'auditor'),
      change(OLLE, OLLE.name, 'auditor'),
      change(OLLE, BERIT.name, 'auditor', null),
    ]) {
      expect(await rig.denial(request)).toBe('auditorsKeepStaff')
    }
    await rig.write(change(OLLE, 'olle öst', 'operator', '999999'))
    expect([await rig.denial(signOn(OLLE.pin)), await rig.denial(signOn('999999'))]).toEqual([
      'pinWrong',
      null,
    ])
    expect(await rig.read({ type: 'staffChanges' })).toMatchObject([
      { name: OLLE.name, what: 'wrongPin' },
      { name: OLLE.name, what: 'operator', pin: 'new', by: OLLE.name, knownBy: 'pin' },
      { name: OLLE.name, by: BERIT.name },
      { name: BERIT.name, what: 'auditor', knownBy: 'name' },
    ])
  })

  test.each(['123', '1234567890123', '12a4', ''])('takes no PIN "%s"', async (pin) => {
    expect(await openTower().denial(change({ name: 'Eva' }, 'Eva', 'auditor', pin))).toBe('pinMalformed')
  })
})

describe('a PIN', () => {
  test('is stored salted, and stands in no file, even when it is sent as a command', async () => {
    const rig = openTower()
    const pin = '804217365902'
    await rig.write(
      change({ name: 'A' }, 'A', 'auditor', pin),
      change({ name: 'A', pin }, 'B', 'operator', pin),
    )
    rig.refusal({ type: 'signOn', person: { name: 'A', pin } })
    rig.refusal(`{"ask": {"newPin": "${pin}"`)
    const [first, second] = rig.query('SELECT pin FROM staff_changes').map((row) => row.pin)
    expect([first.startsWith('scrypt$32768$8$3$'), first === second]).toEqual([true, false])
    expect(
      readdirSync(rig.folder).filter((name) => readFileSync(join(rig.folder, name)).includes(pin)),
    ).toEqual([])
  })

  test('is not looked at after three wrong ones, for a time that doubles', async () => {
    const rig = await unmanned()
    const atOnce = await Promise.all(['1', '2', '3', '4', OLLE.pin].map((pin) => rig.denial(signOn(pin))))
    expect(atOnce).toEqual(['pinWrong', 'pinWrong', 'pinWrong', 'pinWait', 'pinWait'])
    const after = (waitMs, pin) => ((rig.steadyMs += waitMs), rig.denial(signOn(pin)))
    expect([await after(4999, '5'), await after(1, '5')]).toEqual(['pinWait', 'pinWrong'])
    expect([await after(9999, OLLE.pin), await after(1, OLLE.pin)]).toEqual(['pinWait', null])
    await rig.write({ type: 'signOff' })
    expect([await after(0, '6'), await after(0, OLLE.pin)]).toEqual(['pinWrong', null])
  })

  test('waits all the same after a restart with the clock set forward', async () => {
    const rig = await unmanned()
    for (const pin of ['1', '2', '3']) await rig.denial(signOn(pin))
    rig.wallMs += 86_400_000
    expect(await rig.restart().denial(signOn(OLLE.pin))).toBe('pinWait')
  })
})
