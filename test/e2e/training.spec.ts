import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/program.ts'
import { test } from './served-desk.ts'

const EXAMPLE = readFileSync(join(ROOT, 'examples/own-exercise.yaml'), 'utf8')

async function start(desk, title, kind) {
  await desk.choose('Training')
  await desk.page.getByRole('textbox', { name: 'Trainee’s name' }).fill('Karin Ek')
  await desk.page.getByRole('button', { name: title }).click()
  await desk.press(`Start the ${kind}`)
  await expect(desk.signal).toContainText('Stop')
}

test('the override lesson is played by pressing what it rings, and the audit has its calls', async ({
  desk,
  page,
  tower,
}) => {
  const ringed = page.locator('.hinted')
  const press = async (...names) => {
    for (const control of names.map((name) => ringed.and(desk.button(name)))) {
      await tower.clock.runUntil(control)
      await control.click()
    }
  }
  await start(desk, 'A failed circuit', 'lesson')
  await desk.choose('16×')
  await press('Push quicker')
  await tower.clock.runUntil(page.getByRole('region', { name: 'Alarms' }))
  await expect(page.getByRole('region', { name: 'Lesson' })).toContainText('Waits for you')
  await expect(page.getByRole('region', { name: 'Alarms' })).toContainText(
    'have the skate men look at point 4',
  )
  await desk.press('Button 17: override point locking')
  await expect(desk.message).toContainText('The lesson asks for something else')
  await expect(desk.button('Button 17: override point locking')).toHaveAttribute('aria-pressed', 'false')
  await press('Stop', 'Acknowledge', 'Skate men', 'See whether point 4 is clear.', 'Skate men')
  await expect(desk.call).toContainText('Point 4 is clear.')
  await press('Button 17: override point locking')
  await ringed.getByRole('button', { name: 'Point 4 to minus' }).click()
  await ringed.filter({ hasText: 'Give reason' }).click()
  await page.getByRole('radio', { name: /^Failed circuit/ }).check()
  await page.keyboard.press('Enter')
  await desk.choose('16×')
  await press('Maintainer', 'Circuit S4 has failed.', 'Push quicker', 'Maintainer')
  await expect(desk.call).toContainText('on the jack at point 4')
  await press('Hang up')

  const debrief = page.getByRole('region', { name: 'Debrief' })
  await tower.clock.runUntil(debrief)
  await expect(debrief.getByRole('status')).toHaveText('Passed · 100')
  await debrief
    .getByRole('listitem', { name: /reported clear before/ })
    .getByRole('button')
    .click()
  await expect(page.getByRole('region', { name: 'Playback' })).toContainText('00001')
  await desk.press('‹ Debrief', 'Charts')
  await expect(page.getByRole('img', { name: /^Top speed/ })).toBeVisible()
  await desk.press('‹ Debrief')
  const download = page.waitForEvent('download')
  await desk.press('Print…')
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^%PDF/)
  expect(
    tower.log(
      'SELECT shifts.kind, counter FROM overrides JOIN records USING (seq) JOIN shifts ON id = shift',
    ),
  ).toEqual([{ kind: 'training', counter: 1 }])

  await desk.choose('Audit')
  await page.getByRole('button', { name: /Karin Ek/ }).click()
  const override = page.getByRole('listitem', { name: 'No. 1: point 4 to minus' })
  await expect(override).toContainText('Skate men reported the point clear')
  await expect(override).toContainText('Tower → Maintainer: Circuit S4 has failed.')
})

test('a mistake is debriefed, and the retry has the same seed', async ({ desk, page, tower }) => {
  await start(desk, 'Alone in the fog, 2', 'exercise')
  await expect(page.locator('.hinted')).toHaveCount(0)
  await desk.choose('16×')
  await desk.press('Push quicker', 'Acknowledge')
  await expect(page.getByRole('radio', { name: '1×', exact: true })).toBeChecked()
  await desk.press('Button 17: override point locking', 'Point 5 to minus')
  await expect(page.getByRole('region', { name: 'Alarms' })).toContainText('point 5 has derailed')
  await page.getByRole('button', { name: 'Give up' }).click()
  await page.keyboard.press('Enter')
  await expect(page.getByRole('listitem', { name: /reported clear before/ })).toContainText('0/20')
  await expect(page.getByRole('region', { name: 'Safety' })).toContainText(
    'have the skate men look at the point',
  )
  await desk.button('Try again').dblclick()
  await expect(desk.counter).toHaveText('00001')
  const [first, ...later] = tower.log('SELECT seed FROM exercise_starts')
  expect(later).toEqual([first])

  await page.getByRole('button', { name: 'Give up' }).click()
  await page.keyboard.press('Enter')
  await desk.button('Try again').waitFor()
  await desk.choose('Desk')
  await expect(page.getByRole('radio', { name: 'Duty' })).toBeChecked()
  await desk.signOn()
  await desk.choose('Training')
  await desk.press('Try again')
  await expect(page.getByRole('dialog')).toContainText('This signs Karin Ek off')
  await desk.press('End it, and start')
  await desk.button('Push quicker').waitFor()
})

test('the instructor adds an exercise, rings, sets the weather, pauses and goes back, beside the desk', async ({
  desk,
  page,
}) => {
  const file = (text) => ({ name: 'mine.yaml', mimeType: 'text/plain', buffer: Buffer.from(text) })
  await desk.choose('Training')
  await desk.pick('Add exercise…', file(EXAMPLE.replace('par:', 'parr:')))
  await expect(page.getByRole('alert').filter({ hasText: 'mine.yaml, line 7' })).toBeVisible()
  await desk.pick('Add exercise…', file(EXAMPLE))
  const opened = page.context().waitForEvent('page')
  await desk.press('Instructor’s window')
  const instructor = await opened
  const press = (name) => instructor.getByRole('button', { name, exact: true }).click()
  await start(desk, 'A slow point', 'exercise')

  await instructor.getByRole('textbox', { name: /situation now/ }).fill('Calm')
  await press('Save')
  await press('Cause: Mains failure')
  await instructor.getByRole('checkbox', { name: 'fog' }).check()
  await press('Set the weather')
  await instructor.getByRole('textbox', { name: /What you say/ }).fill('<b>Coffee</b> at {three}?')
  await press('Ring')
  await desk.press('Yardmaster')
  await expect(desk.call).toContainText('<b>Coffee</b> at {three}?')
  await expect(page.getByText('Fog hides the yard.')).toBeVisible()
  await expect(page.getByText('No mains')).toBeVisible()

  await press('Go back: Calm')
  await expect(page.getByText('No mains')).toHaveCount(0)
  await expect(page.getByRole('radio', { name: 'Pause' })).toBeChecked()
  await expect(instructor.getByText('The yard is paused. Most faults')).toBeVisible()
  await instructor.getByRole('radio', { name: '1×', exact: true }).click()
  await desk.press('Push slowly')
  await instructor.close()
  await desk.press('Signal box', 'Are your dwarf signals at stop?')
  await expect(desk.call).toContainText('Yes, all of them')
  await expect(desk.signal).toContainText('Push slowly')
})

test('the siren sounds and shows, and when sound is off it only shows', async ({ desk, page, tower }) => {
  await page.addInitScript(() => {
    const { start } = OscillatorNode.prototype
    OscillatorNode.prototype.start = function (...times) {
      window.tones = (window.tones ?? 0) + 1
      start.apply(this, times)
    }
  })
  await page.reload()
  const lamp = page.getByRole('status').filter({ hasText: 'Siren' })
  const tonesAfterSiren = async () => {
    await desk.inMenu('Speakers', (menu) => menu.getByRole('button', { name: 'Sound the siren' }).click())
    await expect(lamp).toBeVisible()
    await expect(lamp).toHaveCount(0)
    return page.evaluate(() => window.tones)
  }
  expect(await tonesAfterSiren()).toBe(1)
  await desk.press('Sound')
  expect(await tonesAfterSiren()).toBe(1)

  await desk.inMenu('Calls', async (menu) => {
    await menu.getByRole('textbox').fill('Siren tested at 12')
    await page.keyboard.press('Enter')
    await expect(menu.getByRole('list')).toContainText('Note: Siren tested at 12')
  })
  expect(tower.log('SELECT party FROM calls').map(({ party }) => party)).toEqual(['siren', 'siren', 'note'])
})
