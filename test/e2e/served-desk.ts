import { test as base, expect } from '@playwright/test'
import { Desk } from '../support/desk.ts'
import { queryLog, serve, tempFolder } from '../support/program.ts'
import { serveAtHand } from '../support/tower-at-hand.ts'
import { YardClock } from '../support/yard-clock.ts'

/** Each test has a tower of its own, and fails if the page reports an error or a breach of its policy. */
export const test = base.extend({
  yard: [null, { option: true }],
  flags: ['--seed 1', { option: true }],

  /** The tower is the built `rangertorn serve`: a process that takes signals, with only the real clock. */
  isBuilt: [false, { option: true }],

  tower: async ({ page, yard, flags, isBuilt }, use) => {
    const folder = tempFolder()
    const server = await (isBuilt ? serve : serveAtHand)(
      folder.path,
      ...flags.split(' '),
      ...(yard ? ['--yard', yard] : []),
    )
    const clock = isBuilt ? null : new YardClock(page, server.advance)
    await use({ ...server, clock, folder: folder.path, log: (sql) => queryLog(folder.path, sql) })
    await server.stop('SIGKILL')
    folder.remove()
  },

  desk: async ({ page, tower }, use) => {
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on(
      'console',
      (line) => line.type() === 'error' && errors.push(`${line.text()} (${line.location().url})`),
    )
    await page.goto(tower.address)
    await expect(page.getByRole('main')).toBeVisible()
    await use(new Desk(page))
    expect(errors.filter((text) => !text.startsWith('WebSocket connection'))).toEqual([])
  },
})
