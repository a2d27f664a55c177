import { join } from 'node:path'
import { Desk } from '../support/desk.ts'
import { BIN, ROOT, serve, startServing, tempFolder } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { takePicture, test } from './stops.ts'

const PICTURE = { picture: true }
const example = (name) => join(ROOT, 'examples', name)
const region = (page, name) => page.getByRole('region', { name, exact: true })

/** A name of nobody's, in place of the computer's account. */
async function signOn(desk, yard = 'gavle') {
  await desk.signOff()
  await desk.page.getByRole('combobox', { name: 'Yard' }).selectOption(yard)
  await desk.page.getByLabel('Name', { exact: true }).fill('Operator')
  for (const box of await desk.page.getByRole('checkbox', { name: /read the handover/ }).all())
    await box.check()
  await desk.press('Sign on')
  await desk.hint.waitFor()
}

async function openWindow(page, name) {
  const opened = await page.context().newPage()
  await opened.goto(`${page.url()}?${name}`)
  await opened.getByRole('main').waitFor()
  return opened
}

/** The picture is of a yard at work. The checks then have it standing still. */
async function stopAtWork(desk, stop, name) {
  await takePicture(desk.page, name)
  await desk.choose('Pause')
  await stop(name)
}

async function stopAtPages(desk, stop, view, ...pages) {
  for (const name of pages) {
    await desk.choose(name)
    await stop(`${view} ${name}`, { page: desk.page })
  }
}

test('Gävle’s desk, its windows, its charts and the yard', async ({ desk, page, tower, stop }) => {
  await signOn(desk)
  await desk.press('Practice train', 'Store from bill')
  await desk.switchOn()
  await page.getByRole('switch', { name: 'Drive by radio' }).click()
  await desk.press('Push quicker')
  await tower.clock.runUntil(desk.whereabouts.nth(6).filter({ hasText: 'in track' }), 2000)
  await stopAtWork(desk, stop, 'desk')
  for (const name of ['diagram', 'bill', 'yard', 'instructor', 'manual']) {
    const side = await openWindow(page, name)
    await stop(`${name} window`, { page: side })
    await side.close()
  }
  await desk.choose('1×')
  tower.advance(600_000)
  await desk.press('Charts')
  await page.getByRole('img', { name: /^Top speed/ }).waitFor()
  await stop('charts', PICTURE)

  await desk.choose('Yard')
  await page
    .getByRole('grid')
    .getByRole('button', { name: /^Track 3\b/ })
    .focus()
  for (const key of ['End', 'Enter']) await page.keyboard.press(key)
  await stop('yard', PICTURE)
  await page.keyboard.press('F4')
  await stop('dangerous goods')
})

test('Bills, the planner, the board and the settings', async ({ desk, page, tower, stop }) => {
  await signOn(desk)
  await desk.choose('Bills')
  await desk.pick('Open file…', example('reference-train.csv'))
  await page.getByRole('grid').waitFor()
  await stop('bills', PICTURE)
  await stopAtPages(desk, stop, 'bills', 'Tracks', 'Sorting plan', 'Dangerous goods')

  await desk.choose('Planner')
  await desk.press('Examples', 'Worked example 1 of the table method', 'Find the best plan')
  await region(page, 'Optimiser').getByRole('button', { name: 'Print' }).waitFor()
  await desk.button('Find the best plan').waitFor()
  for (let trips = 0; trips < 6; trips++) await desk.press('Next trip')
  await stop('planner', PICTURE)
  await stopAtPages(desk, stop, 'planner', 'Plan it yourself')

  await desk.choose('Board')
  await stop('empty board')
  await desk.press('Short practice night')
  await page.getByRole('switch', { name: 'By itself' }).click()
  for (let minutes = 0; minutes < 90; minutes++) {
    tower.advance(60_000)
    // The plan is made anew on another thread.
    await page.waitForTimeout(30)
  }
  await region(page, 'Departures').getByRole('button').first().click()
  await takePicture(page, 'board')
  await page.getByRole('switch', { name: 'By itself' }).click()
  await stopAtPages(desk, stop, 'board', 'Trains', 'Steps', 'Wagons', 'Timetable')

  await stopAtPages(desk, stop, 'view', 'Staff')
  await desk.press('Settings')
  await stop('settings')
})

test('the audit', async ({ desk, page, tower, stop }) => {
  await signOn(desk)
  await desk.press('Practice train', 'Store from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await tower.clock.runUntil(desk.whereabouts.nth(3).filter({ hasText: 'in track' }), 2000)
  await desk.stickCircuit('S23')
  tower.advance(3000)
  await desk.press('Button 17: override point locking')
  await page.getByRole('button', { name: /^Point 23 to/, pressed: false }).click()
  await tower.clock.runUntil(desk.signal.filter({ hasText: 'Stop' }))
  tower.advance(120_000)
  await desk.press('Button 17: override point locking')
  await page.getByRole('button', { name: /^Point 9 to/, pressed: false }).click()
  await desk.choose('Audit')
  await desk.choose('Shifts')
  await page.getByLabel('Review as').fill('Auditor')
  await stop('audit', PICTURE)
  await desk.button('Playback').first().click()
  await region(page, 'Playback').locator('[inert]').first().waitFor()
  await stop('playback')
  await desk.press('‹ Back')
  await desk.choose('Work list')
  await region(page, 'Playback').getByText('Yard’s clock').waitFor()
  await page.setViewportSize({ width: 1600, height: 900 })
  await takePicture(page, 'work-list')
  await page.setViewportSize({ width: 1366, height: 768 })
  await stopAtPages(
    desk,
    stop,
    'audit',
    'Work list',
    'Period',
    'Trends',
    'Find a wagon',
    'Towers',
    'Check and back up',
  )
})

test('the other desks, and a yard of one’s own', async ({ desk, page, tower, stop }) => {
  await signOn(desk, 'ange')
  await desk.press('Practice train', 'Plug from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await tower.clock.runUntil(desk.whereabouts.nth(3).filter({ hasText: 'in track' }), 2000)
  await stopAtWork(desk, stop, 'ange')
  await desk.choose('1×')
  await desk.press('Stop')
  tower.advance(300_000)

  for (const [station, workedMs] of [
    ['sundbyberg', 150_000],
    ['greene-junction', 330_000],
  ]) {
    await signOn(desk, station)
    await page.getByRole('switch', { name: 'Automatic dispatcher' }).click()
    tower.advance(workedMs)
    await stopAtWork(desk, stop, station)
  }

  await desk.signOff()
  await stop('sign-on')
  await desk.press('Make a yard…')
  await page.getByLabel('Name of the yard').fill('Hallsberg')
  await stop('yard-form', PICTURE)
})

test('Connellsville’s levers', async ({ desk, page, tower, stop }) => {
  await signOn(desk, 'connellsville')
  await desk.press('Practice train')
  const hints = await connectTo(tower.address, '?instructor')
  while (!hints.shown.rolling.some(({ number, circuit }) => number === 2 && circuit > 3)) {
    if (hints.shown.hint.control) await page.keyboard.press('F2').then(() => page.keyboard.press('Enter'))
    tower.advance(1000)
    await page.waitForTimeout(100)
  }
  await hints.close()
  await stopAtWork(desk, stop, 'connellsville')
  await page.keyboard.press('j')
  await stop('Connellsville’s junction')
})

test('a lesson and its debrief', async ({ desk, page, tower, stop }) => {
  await desk.choose('Training')
  await page.getByRole('textbox', { name: 'Trainee’s name' }).fill('Trainee')
  await page.getByRole('button', { name: 'A failed circuit' }).click()
  await stop('course')
  await desk.press('Start the lesson')
  for (const name of ['Push quicker', 'Stop', 'Acknowledge', 'Skate men']) {
    const ringed = page.locator('.hinted').and(desk.button(name))
    await tower.clock.runUntil(ringed)
    await ringed.click()
  }
  await tower.clock.runUntil(desk.button('See whether point 4 is clear.'))
  await stop('training', PICTURE)
  await desk.press('Give up', 'Press again')
  await desk.button('Try again').waitFor()
  await stop('debrief')
})

test('the school', async ({ desk, page: first, stop }) => {
  await desk.openBill(example('modern-train.csv'))
  const page = await openWindow(first, 'school')
  const school = new Desk(page)
  await school.choose('Exercises')
  await stop('school Exercises', { page })
  await school.press('From the desk as it is now', 'Add an event')
  await page.getByLabel('Title').fill('A blown fuse')
  await page.getByLabel('What the trainee is told').fill('Hump the train, and deal with whatever goes wrong.')
  await page.getByRole('combobox', { name: 'What goes wrong' }).selectOption('Blown fuse')
  await page.getByRole('checkbox', { name: 'Every fault was repaired' }).check()
  await school.press('Try it and save')
  await page
    .getByRole('region', { name: /^Tried/ })
    .getByText(/Saved as/)
    .waitFor({ timeout: 120_000 })
  await stop('exercise-form', { page, ...PICTURE })

  await school.choose('Class')
  await page.getByRole('spinbutton').fill('16')
  await school.press('Open the class')
  const address = new URL(await page.getByText(/^http:/).textContent())
  const seats = []
  for (let number = 1; number <= 16; number++) {
    const body = JSON.stringify({ code: address.pathname.slice(1), name: `Trainee ${number}` })
    const joined = await (await fetch(`${address.origin}/join`, { method: 'POST', body })).json()
    const seat = await connectTo(address.origin + joined.desk)
    await seat.until(({ office }) => office?.desk.shift)
    const exercise = number % 5 === 0 ? 'fog-1' : 'misroute'
    await seat.ask({ type: 'startExercise', person: { name: '' }, exercise })
    await seat.command({ type: 'signal', signal: 'quick' })
    await seat.command({ type: 'setRate', rate: 1 })
    seats.push(seat)
  }
  await page.waitForTimeout(25_000)
  await takePicture(page, 'class')
  for (const seat of seats) await seat.ask({ type: 'endExercise' })
  await stopAtPages(school, stop, 'school', 'Class', 'Results', 'Syllabuses')
  await Promise.all(seats.map((seat) => seat.close()))
})

const linked = test.extend({
  tower: async ({ yard }, use) => {
    const folder = tempFolder()
    const simulator = await startServing([
      BIN,
      'simulator',
      '--port',
      '0',
      '--bill',
      example('reference-train.csv'),
      '--data',
      folder.path,
      '--yard',
      yard ?? 'gavle',
    ])
    const server = await serve(folder.path, '--link', simulator.address)
    await use(server)
    await Promise.all([server.stop('SIGKILL'), simulator.stop('SIGKILL')])
    folder.remove()
  },
})

linked('a linked field', async ({ desk, page, stop }) => {
  await signOn(desk)
  await page.getByText('In contact').waitFor()
  await stop('linked')
  await desk.press('Commissioning')
  await page.getByRole('checkbox', { name: /^Test the outputs/ }).check()
  await stop('commissioning')
  await desk.press('Test pointToMinus_1 with 1', 'Test retarderStep_1 with 2')
  await page.getByRole('rowheader', { name: 'obeysDesk' }).scrollIntoViewIfNeeded()
  await takePicture(page, 'commissioning')
  await desk.press('End the test', 'Back to the desk')
  await desk.openBill(example('reference-train.csv'))
  await desk.press('Store from bill')
  await desk.switchOn()
  await desk.press('Push quicker')
  await desk.whereabouts.first().filter({ hasText: 'in track' }).waitFor({ timeout: 180_000 })
  await takePicture(page, 'linked')
})
