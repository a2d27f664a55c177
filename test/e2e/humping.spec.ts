import { expect } from '@playwright/test'
import { join } from 'node:path'
import { fixture, ROOT, serve } from '../support/program.ts'
import { test } from './served-desk.ts'

test.describe(() => {
  test.use({ isBuilt: true })

  test('a train keyed by hand reaches its tracks past a failed circuit, and the override is counted', async ({
    desk,
    tower,
    page,
  }) => {
    await desk.openBill(fixture('small.csv'))
    await expect(desk.hint).toContainText('cut 1 is for track 7')
    await desk.press('Key 7', 'Key 2')
    await page.keyboard.type('24\n9\n')
    await expect(desk.magazines).toHaveText(['7', '2', '24', '9', ...Array(36).fill('')])

    // Point 2 lies toward tracks 9 to 16. Locked, it is in the way of the third cut.
    await desk.stickCircuit('S2')
    await desk.switchOn()
    await desk.press('Push quicker')
    await desk.choose('16×')
    await expect(desk.hint).toContainText('see whether point 2 is clear')
    await desk.inspect(2)
    await expect(desk.signal).toContainText('Stop')
    await desk.press('Point 2 to minus')
    await expect(page.getByRole('img', { name: /^Circuit S2: suspect/ })).toBeVisible()
    await expect(desk.message).toContainText('Point 2 is locked: circuit S2 is occupied')
    await expect(desk.counter).toHaveText('00000')

    await desk.press('Button 17: override point locking', 'Point 2 to minus')
    await expect(desk.button('Point 2 to minus')).toHaveAttribute('aria-pressed', 'true')
    await expect(desk.counter).toHaveText('00001')
    await desk.asInstructor((window) =>
      window.getByRole('button', { name: 'Repair: Stuck circuit S2' }).click(),
    )
    await expect(desk.hint).toContainText('Signal the pusher')
    await desk.press('Push quicker')
    await desk.choose('16×')

    await expect(desk.whereabouts).toHaveText([7, 2, 24, 9].map((track) => `in track ${track}`))
    await expect(desk.magazines).toHaveText(Array(40).fill(''))
    expect(tower.log('SELECT wagons, ordered, reached, simulated_reached AS truly FROM cut_report')).toEqual([
      { wagons: 2, ordered: 7, reached: 7, truly: 7 },
      { wagons: 1, ordered: 2, reached: 2, truly: 2 },
      { wagons: 1, ordered: 24, reached: 24, truly: 24 },
      { wagons: 2, ordered: 9, reached: 9, truly: 9 },
    ])
    expect(tower.log('SELECT counter, point, lie FROM overrides')).toEqual([
      { counter: 1, point: 2, lie: 'minus' },
    ])
    expect(tower.log('SELECT type, refusal FROM commands WHERE refusal IS NOT NULL')).toEqual([
      { type: 'throwPoint', refusal: 'pointLocked' },
    ])

    await tower.stop('SIGKILL')
    const restarted = await serve(tower.folder)
    try {
      await page.goto(restarted.address)
      await expect(desk.counter).toHaveText('00001')
      // The page may still be fetching its fonts, and would report that the tower refused them.
      await page.goto('about:blank')
    } finally {
      await restarted.stop()
    }
  })
})

test('the reference train is humped by pressing whatever the hint rings', async ({ desk, tower, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await expect(page.locator('.hinted')).toHaveText('Practice train')
  await desk.openBill(join(ROOT, 'examples/reference-train.csv'))
  for (const hint of [
    'Store from bill',
    'group A',
    'group B',
    'group C',
    'automatic shunting on',
    'Signal the pusher',
  ]) {
    await expect(desk.hint).toContainText(hint)
    await page.locator('.hinted').click()
  }
  await tower.clock.runUntil(page.getByRole('img', { name: /^Cut 1 in circuit/ }), 2000)
  await tower.clock.runUntil(desk.hintSaying('The train is humped'))
  expect(
    tower.log(
      'SELECT count(*) AS cuts, sum(wagons) AS wagons FROM cut_report WHERE reached = billed AND simulated_reached = billed',
    ),
  ).toEqual([{ cuts: 35, wagons: 50 }])
})

test('a key that differs from the bill is pointed out, and can be corrected', async ({ desk, page }) => {
  await desk.openBill(fixture('small.csv'))
  await desk.press('Key 7', 'Key 3')
  await expect(desk.message).toContainText('Magazine 2 now holds track 3, but the bill has track 2')
  await expect(desk.whereabouts).toHaveText(['magazine 1', 'goes to 3!', 'no route', 'no route'])
  await expect(
    page.getByRole('listitem', { name: 'Magazine 2: track 3. The bill has track 2' }),
  ).toBeVisible()

  await desk.choose('Mv')
  await desk.press('Key 2', 'Cancel')
  await desk.choose('Ma')
  await desk.press('Key 2')
  await expect(desk.whereabouts).toHaveText(['magazine 1', 'magazine 2', 'no route', 'no route'])

  await desk.press('Cancel all')
  await expect(desk.magazines.first()).toHaveText('7')
  await desk.press('Press again')
  await expect(desk.whereabouts).toHaveText(Array(4).fill('no route'))
})

test('a cut braked to a stand is fetched by the crew', async ({ desk, page, tower }) => {
  await desk.openBill({ name: 'one.csv', mimeType: 'text/csv', buffer: Buffer.from('track\n7\n') })
  await desk.press('Store from bill')
  await desk.switchOn()
  await page.getByRole('radiogroup', { name: 'Retarder 1' }).getByRole('radio', { name: '4' }).click()
  await desk.press('Push quicker')
  await tower.clock.runUntil(desk.message.filter({ hasText: 'Cut 1 has stalled' }), 2000)
  await desk.inMenu('Yard crew', (menu) => menu.getByRole('button', { name: 'Fetch' }).click())
  await expect(page.getByRole('list', { name: 'Work under way' })).toContainText('Fetching cut 1')
  await tower.clock.runUntil(desk.whereabouts.filter({ hasText: 'set into' }))
  await expect(desk.whereabouts).toHaveText(['set into 7'])
})
