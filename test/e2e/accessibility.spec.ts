import { expect } from '@playwright/test'
import { expectAccessible } from '../support/axe.ts'
import { fixture } from '../support/program.ts'
import { test } from './served-desk.ts'

const region = (page, name) => page.getByRole('region', { name, exact: true })

async function scanWith(shown, what) {
  await shown.first().waitFor()
  await expectAccessible(shown.page(), what)
}

async function scanMenus(desk, ...names) {
  for (const name of names) await desk.inMenu(name, () => expectAccessible(desk.page, name, '#menus'))
}

async function causeFault(desk, fault, what) {
  await desk.asInstructor(async (window) => {
    await window.getByRole('button', { name: `Cause: ${fault}` }).click()
    await scanWith(window.getByRole('button', { name: `Repair: ${fault}` }), what)
  })
}

async function ring(desk, post) {
  await desk.choose('16×')
  await desk.press(post)
  await expect(desk.button(post)).toHaveAttribute('aria-pressed', 'true')
}

/** The yard is paused, so that the scan has the processor to itself. */
async function scanInTrouble(desk, what) {
  await region(desk.page, 'Alarms').waitFor()
  await desk.choose('Pause')
  await scanWith(desk.call, what)
}

test('Gävle’s desk, its charts and its audit have no serious axe finding', async ({ desk, page, tower }) => {
  await scanWith(desk.hint, 'the idle desk')
  await desk.openBill(fixture('small.csv'))
  await desk.press('Store from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await tower.clock.runUntil(desk.hintSaying('The train is humped'))
  await desk.press('Practice train', 'Store from bill')
  await desk.press('Button 17: override point locking', 'Point 23 to minus')
  await causeFault(desk, 'Stuck circuit', 'the instructor at a hump')
  await ring(desk, 'Skate men')
  await scanInTrouble(desk, 'the desk at work')
  await scanMenus(desk, 'Give reason', 'Dial', 'Speakers', 'Calls', 'Yard crew', 'Messages', 'Shift 1')

  await desk.press('Charts')
  await scanWith(page.getByRole('img', { name: /^Top speed/ }), 'charts')
  await desk.choose('Audit')
  await scanWith(desk.button('Accept'), 'a shift and its override')
  await desk.press('Playback')
  await scanWith(region(page, 'Playback').locator('[inert]'), 'playback')
  await desk.press('‹ Back')
  await desk.choose('Trends')
  await scanWith(page.getByRole('table'), 'trends')
  await desk.choose('Find a wagon')
  await page.getByLabel('Wagon number').fill('1645609')
  await desk.press('Find')
  await scanWith(page.getByRole('table'), 'a found wagon')
  await desk.choose('Check and back up')
  await desk.press('Check the log')
  await scanWith(page.getByRole('form', { name: 'Check the log' }).getByRole('status'), 'the check')

  await desk.choose('Bills')
  await page
    .getByRole('list', { name: 'Earlier' })
    .getByRole('button', { name: /^small/ })
    .click()
  await scanWith(page.getByRole('table', { name: 'Ordered and reached' }), 'an earlier bill')
  await desk.choose('Tracks')
  await page.getByRole('button', { name: /^Track 7 / }).click()
  await scanWith(page.getByRole('table'), 'the tracks')
  await scanMenus(desk, 'Fetch with the pusher')
})

test('Bills, Planner and Staff have no serious axe finding', async ({ desk, page }) => {
  await desk.choose('Pause')
  await desk.choose('Bills')
  await scanWith(page.getByText('No train waits.'), 'no bills')
  await scanMenus(desk, 'Type or paste', 'Make a train')
  await desk.press('Make a train', 'Add to the queue')
  await scanWith(page.getByRole('grid'), 'the editor')
  await scanMenus(desk, 'Versions', 'Lists')
  await desk.pick('Open file…', {
    name: 'bad.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('Vaunu;track;weight_t\nA1;7;28500\nA2;9;10500'),
  })
  await scanWith(region(page, 'Preview').getByRole('table'), 'a file’s preview')
  await desk.choose('Sorting plan')
  await scanWith(region(page, 'Sorting plan'), 'the sorting plan')

  await desk.choose('Planner')
  await scanMenus(desk, 'From a bill', 'From a track', 'Examples')
  await desk.press('Examples', 'Worked example 1 of the table method')
  await scanWith(region(page, 'Drop-down table'), 'a plan')
  await page.getByLabel('The rest may wait apart').uncheck()
  await region(page, 'Table method').getByRole('button', { name: 'Work this plan' }).click()
  await expectAccessible(page, 'Work this plan', '#menus')
  await desk.choose('Plan it yourself')
  await page.getByLabel('Your trips').fill('10+2 11-1 12+1')
  await scanWith(region(page, 'Your plan').getByRole('alert'), 'a plan of one’s own')
  await page.getByRole('textbox', { name: /^Train/ }).fill('2 1')
  await page.getByLabel('Your trips').fill('10+2 11-1 10-1 11+1 10+1')
  await desk.press('Work this plan', 'Begin')
  await scanWith(desk.button('Give up'), 'a plan at the desk')

  await desk.choose('Staff')
  await page.getByLabel('Name', { exact: true }).fill('Karin Ek')
  await desk.press('Save')
  await scanWith(region(page, 'Staff list').getByRole('listitem'), 'the staff')
})

test('Training, sign-on and a lost tower have no serious axe finding', async ({ desk, page, tower }) => {
  await scanMenus(desk, 'Help')
  await desk.choose('Training')
  await page.getByRole('textbox', { name: 'Trainee’s name' }).fill('Karin Ek')
  await page.getByRole('button', { name: 'A failed circuit' }).click()
  await scanWith(desk.button('Start the lesson'), 'the course')
  await desk.press('Start the lesson')
  await scanWith(region(page, 'Lesson'), 'a lesson')
  await desk.press('Give up', 'Press again')
  await scanWith(desk.button('Try again'), 'a debrief')

  await desk.choose('Desk')
  await scanWith(desk.button('Sign on'), 'sign-on')
  await desk.press('Make a yard…')
  await page.getByLabel('Name of the yard').fill('Hallsberg')
  await page.getByLabel('Hump height').fill('1')
  await scanWith(page.getByText('In winter a bad runner stops'), 'the yard form')
  await tower.stop()
  await scanWith(page.getByText('No contact with the tower'), 'no contact')
})

test('the other four desks have no serious axe finding', async ({ desk, page }) => {
  await desk.changeYard('ange')
  await desk.press('Practice train', 'Plug from bill')
  await desk.press('Button 17: override point locking', 'Point 3 to minus')
  await desk.stickCircuit('S4')
  await ring(desk, 'Maintainer')
  await scanInTrouble(desk, 'Ånge')
  await scanMenus(desk, 'Local')

  await desk.changeYard('connellsville')
  await desk.press('Practice train')
  await desk.stickCircuit('S4')
  await desk.choose('16×')
  await desk.press('Skate men', 'See whether point 4 is clear.')
  await expect(desk.button('Skate men')).toHaveAccessibleDescription('Ringing')
  await desk.choose('Pause')
  await scanWith(region(page, 'Alarms'), 'Connellsville, with a post ringing')
  await page.keyboard.press('j')
  await scanWith(page.getByRole('switch', { name: 'Automatic dispatcher' }), 'Connellsville’s junction')

  for (const station of ['sundbyberg', 'greene-junction']) {
    await desk.changeYard(station)
    await page.getByRole('switch', { name: 'Automatic dispatcher' }).click()
    await causeFault(desk, 'Signal lamp out', `the instructor at ${station}`)
    await ring(desk, 'Linesman')
    await scanInTrouble(desk, station)
  }
})
