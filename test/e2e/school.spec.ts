import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { expectAccessible } from '../support/axe.ts'
import { Desk } from '../support/desk.ts'
import { test } from './served-desk.ts'

/** Its one step is to stop the pusher, since a class goes by the real clock. */
const SHORT_LESSON = `format: 1
id: stopping
kind: lesson
title: Stopping
brief: Start the train, and stop it.
train: 3 20
setup: ready
steps:
  - { say: Start the train., do: signal slow }
  - { say: Stop it., do: signal stop }
`

async function openSchool(desk) {
  await desk.choose('Training')
  const opened = desk.page.context().waitForEvent('page')
  await desk.press('School…')
  const page = await opened
  await page.setViewportSize({ width: 1366, height: 768 })
  return new Desk(page)
}

test('a class of three, from joining to the results table and an assessment', async ({ desk, context }) => {
  const school = await openSchool(desk)
  const { page } = school
  await desk.page.close()
  await school.choose('Exercises')
  await school.pick('Add exercise…', {
    name: 'a.yaml',
    mimeType: 'text/plain',
    buffer: Buffer.from(SHORT_LESSON),
  })
  await school.choose('Syllabuses')
  await page.getByLabel('Name of the syllabus').fill('Day one')
  await page.getByRole('checkbox', { name: /^Stopping/ }).check()
  await school.press('Save')
  await school.choose('Class')
  await page.getByRole('combobox', { name: 'Syllabus' }).selectOption('Day one')
  await school.button('Open the class').dblclick()
  const address = await page.getByText(/^http:/).textContent()

  const trainees = []
  for (const name of ['Anna', 'Bo', 'Cia']) {
    const own = new Desk(await context.newPage())
    await own.page.goto(address)
    await own.page.getByLabel('Your name').fill(name)
    await own.press('Join')
    trainees.push(own)
  }
  const [anna, bo, cia] = trainees
  for (const { hint } of trainees) await hint.waitFor()
  await expect(anna.page.getByRole('radiogroup', { name: 'Views' }).getByRole('radio')).toHaveText([
    'Desk',
    'Yard',
    'Training',
  ])
  await school.press('Start…', 'Start')
  await anna.press('Push slowly')
  await expect(page.getByRole('button', { name: /^Anna/ })).toContainText('Step 2 of 2')
  await anna.page.reload()
  await anna.press('Stop')
  await bo.press('Push slowly', 'Stop')
  await expect(page.getByRole('button', { name: /^Bo/ })).toContainText('Passed · 100')
  await expectAccessible(page, 'the class')

  await page.getByRole('button', { name: /^Cia/ }).click()
  await expect(page.getByText('Start the train.', { exact: true })).toBeVisible()
  await school.press('Playback', 'Show to the class')
  await expect(bo.page.getByRole('region', { name: 'Playback' })).toContainText('Cia')
  await school.press('Stop showing')
  await cia.press('Give up')
  await cia.page.keyboard.press('Enter')

  await school.choose('Results')
  await expect(page.getByRole('table').getByRole('row')).toHaveText([
    /Stopping/,
    /Anna.*Passed · 100/,
    /Bo.*Passed · 100/,
    /Cia.*1 left to pass.*Not passed/,
  ])
  await expect(page.getByRole('region', { name: 'The mistakes that are made most' })).toContainText(
    'The work was not finished',
  )
  await school.press('Assess… Anna')
  await page.getByLabel('Assessor').fill('Inger')
  await school.press('Sign the assessment')
  await expect(page.getByRole('row', { name: /^Anna/ })).toContainText('Assessed by Inger')
  await expectAccessible(page, 'the results')
  const download = page.waitForEvent('download')
  await school.press('CSV')
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('assessment,Anna,,Day one')
})

test('an exercise is made of the desk as it is, tried and taken', async ({ desk, page }) => {
  await desk.openBill({ name: '7.txt', mimeType: 'text/plain', buffer: Buffer.from('3 20') })
  const school = await openSchool(desk)
  await school.choose('Exercises')
  await school.press('From the desk as it is now', 'Add an event', 'Try it and save')
  await expect(school.page.getByText('Give the exercise a title.')).toBeVisible()
  await school.page.getByLabel('Title').fill('A fuse')
  await school.page.getByLabel('What the trainee is told').fill('Hump the train.')
  await school.page.getByLabel('Time limit').fill('10')
  await school.page.getByRole('spinbutton', { name: 'Cut', exact: true }).fill('1')
  await school.page.getByRole('combobox', { name: 'What goes wrong' }).selectOption('Blown fuse')
  await school.page.getByRole('checkbox', { name: 'Every fault was repaired' }).check()
  await school.press('Try it and save')
  await expect(school.page.getByRole('region', { name: /^Tried/ })).toContainText(
    /Saved as “a-fuse”.*Passed · 100.*Not passed · 0/,
  )
  await expectAccessible(school.page, 'the form')
  await page.getByRole('button', { name: /A fuse/ }).click()
  await expect(page.getByRole('region', { name: 'A fuse' })).toContainText('Hump the train.')
})
