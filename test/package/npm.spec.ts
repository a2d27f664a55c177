import { expect, test } from '@playwright/test'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join, relative } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { queryLog, ROOT, tempFolder } from '../support/program.ts'
import { MANIFEST } from './builder-config.ts'

test.skip(process.platform === 'win32', 'these checks are written for Linux and macOS')

const NOT_SOURCES = ['.git', 'node_modules', 'out', 'dist', 'test-results']

/** A user's shell: the machine's own Node, and nothing that `npm run` has said of the checkout. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_(local_prefix|allow_scripts))|GIT_|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  // A bare machine has no Python, and so cannot run node-gyp.
  NODE_GYP_FORCE_PYTHON: '/no/such/python',
}

let folder, sources, home

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
const INSTALL = ['install', '--prefer-offline', '--no-audit']
/** As Node 20 and 22 bring it. Unlike later ones, it runs every install script. */
const OLDER_NPM = ['exec', '--yes', '--prefer-offline', '--', 'npm@10']

// Packing may build anew, so it is done on a copy: other tests may be reading `out`.
test.beforeEach(() => {
  folder = tempFolder()
  sources = join(folder.path, 'sources')
  home = join(folder.path, 'home')
  cpSync(ROOT, sources, { recursive: true, filter: (path) => !NOT_SOURCES.includes(relative(ROOT, path)) })
  mkdirSync(home)
})

test.afterEach(() => folder.remove())

async function expectToWork(bin, installed) {
  const data = join(home, 'data')
  const rangertorn = (...args) => run(home, bin, ...args, '--data', data)

  const { cuts } = JSON.parse(rangertorn('hump', join(installed, 'examples/reference-train.csv'), '--json'))
  expect(cuts).toHaveLength(35)
  expect(cuts.filter(({ track, reached }) => reached !== track)).toEqual([])
  expect(rangertorn('exercise', 'list')).toContain('Your first train')

  const server = spawn(bin, ['serve', '--port', '0', '--no-open', '--data', data], { cwd: home, env })
  const closed = once(server, 'close')
  try {
    const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), closed])
    const page = await (await fetch(address)).text()
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address))
    expect([script.status, await script.text()]).toEqual([200, expect.stringContaining('Practice train')])
  } finally {
    server.kill()
  }
  expect((await closed)[0]).toBe(0)

  rangertorn('audit', 'report', '--shift', '1', '--out', 'shift.pdf')
  expect(readFileSync(join(home, 'shift.pdf'), 'latin1')).toMatch(/^%PDF-/)
  return data
}

test('installed from `npm pack`, it humps a train and serves the desk, and its log outlives it', async () => {
  symlinkSync(join(ROOT, 'node_modules'), join(sources, 'node_modules'))
  // The install from a git URL packs sources that have never been built, so this one need not.
  cpSync(join(ROOT, 'out'), join(sources, 'out'), { recursive: true })
  run(sources, 'npm', 'pack')
  const globally = ['--global', '--prefix', home]
  run(home, 'npm', ...INSTALL, ...globally, join(sources, `rangertorn-${MANIFEST.version}.tgz`))
  const data = await expectToWork(join(home, 'bin/rangertorn'), join(home, 'lib/node_modules/rangertorn'))

  run(home, 'npm', 'uninstall', ...globally, 'rangertorn')
  expect(queryLog(data, 'SELECT count(*) AS shifts FROM shift_ends')).toEqual([{ shifts: 2 }])
})

test('installed from a git URL by npm 10, it builds itself, humps a train and serves the desk', async () => {
  const author = ['-c', 'user.name=Rangertorn', '-c', 'user.email=test@rangertorn.invalid']
  // With their addresses, the tools for the build come straight from npm's cache.
  run(sources, 'node', 'scripts/lock-with-addresses.mjs', 'package-lock.json')
  run(sources, 'git', 'init')
  run(sources, 'git', 'add', '.')
  run(sources, 'git', ...author, '-c', 'commit.gpgsign=false', 'commit', '--message', 'The working tree')
  writeFileSync(join(home, 'package.json'), '{}')
  run(home, 'npm', ...OLDER_NPM, ...INSTALL, `git+${pathToFileURL(sources)}`)
  await expectToWork(join(home, 'node_modules/.bin/rangertorn'), join(home, 'node_modules/rangertorn'))
})
