import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { ROOT } from '../support/program.ts'
import { MANIFEST, readBuilderConfig } from './builder-config.ts'

// These need no installer: they read the scripts that electron-builder makes them from.

const config = readBuilderConfig()
const load = createRequire(createRequire(import.meta.url).resolve('electron-builder'))
const TEMPLATES = join(dirname(load.resolve('app-builder-lib/package.json')), 'templates')

function templates(folder, names) {
  return readdirSync(join(TEMPLATES, folder), { recursive: true })
    .filter((name) => names.test(name))
    .map((name) => readFileSync(join(TEMPLATES, folder, name), 'utf8'))
    .join('\n')
}

/** Where the program keeps its log when it believes that it runs on that system. */
function dataFolderOn(platform, env) {
  const script = `
    Object.defineProperty(process, 'platform', { value: '${platform}' })
    const { USUAL_DATA_FOLDER } = await import('${pathToFileURL(join(ROOT, 'main/hosts/data-folder.ts'))}')
    console.log(USUAL_DATA_FOLDER)`
  const args = ['--input-type=module', '--eval', script]
  return execFileSync(process.execPath, args, { env: { ...process.env, ...env }, encoding: 'utf8' }).trim()
}

/** Every path that a pattern can stand for. A variable that is not known fails the test. */
function expand(pattern, variables) {
  const [variable] = /\$\{\w+\}|\$\w+/.exec(pattern) ?? []
  if (!variable) return [pattern]
  expect(variables).toHaveProperty([variable])
  return [variables[variable]].flat().flatMap((value) => expand(pattern.replace(variable, value), variables))
}

function overlap(...paths) {
  const [a, b] = paths.map((path) => posix.normalize(`${path.replaceAll('\\', '/')}/`).toLowerCase())
  return a.startsWith(b) || b.startsWith(a)
}

test('electron-builder knows every option', async () => {
  const { validateConfiguration } = load('app-builder-lib/out/util/config/config.js')
  const validate = (options) => validateConfiguration(structuredClone(options), { isEnabled: false })
  await expect(validate(config)).resolves.toBeUndefined()
  await expect(validate({ ...config, deb: { maintener: '' } })).rejects.toThrow('deb')
})

describe('on Windows', () => {
  const account = {
    APPDATA: 'C:\\Users\\tower\\AppData\\Roaming',
    LOCALAPPDATA: 'C:\\Users\\tower\\AppData\\Local',
  }
  const variables = {
    $APPDATA: account.APPDATA,
    $TEMP: `${account.LOCALAPPDATA}\\Temp`,
    $PLUGINSDIR: '$TEMP\\nsis.tmp',
    $INSTDIR: ['C:\\Program Files\\${APP_FILENAME}', '$TEMP\\portable'],
    '${APP_FILENAME}': MANIFEST.productName,
    '${APP_PRODUCT_FILENAME}': MANIFEST.productName,
    '${APP_PACKAGE_NAME}': MANIFEST.name,
  }

  test('the program’s folder is in Program Files, and the scripts are electron-builder’s own', () => {
    expect(config.nsis).toMatchObject({ oneClick: true, perMachine: true, deleteAppDataOnUninstall: false })
    for (const key of ['script', 'include']) expect(config.nsis).not.toHaveProperty(key)
  })

  test('each start of the portable program has a folder of its own', () => {
    // The typings say that false does this. The source, which is checked here, gives that a name that is fixed at the build.
    const source = readFileSync(load.resolve('app-builder-lib/out/targets/nsis/NsisTarget.js'), 'utf8')
    expect(source).toContain('if (typeof unpackDirName === "string" || !unpackDirName) {')
    expect(config.portable.unpackDirName).toBe(true)
  })

  test('nothing that is emptied holds the log, even with --delete-app-data', () => {
    const removals = [...templates('nsis', /\.ns[hi]$/).matchAll(/^\s*RMDir \/r (.+?)\s*$/gim)]
    const emptied = removals.flatMap(([, path]) => expand(path.replaceAll('"', ''), variables))
    expect(emptied).toContain(`${account.APPDATA}\\Rangertorn`)
    const data = dataFolderOn('win32', account)
    expect(overlap(data, account.LOCALAPPDATA)).toBe(true)
    expect(emptied.filter((folder) => overlap(folder, data))).toEqual([])
  })
})

describe('on Linux', () => {
  test('nothing that the deb owns or removes holds the log', () => {
    for (const key of ['afterInstall', 'afterRemove']) expect(config.deb).not.toHaveProperty(key)
    const variables = {
      '${executable}': config.linux.executableName,
      $APPARMOR_PROFILE_DEST: '/etc/apparmor.d/${executable}',
    }
    const removals = [...templates('linux', /^after-/).matchAll(/^\s*rm (?:-\w+ )*(.+?)\s*$/gm)]
    const removed = removals.flatMap(([, path]) => expand(path.replace(/["']/g, ''), variables))
    expect(removed).toContain('/usr/bin/rangertorn-desk')
    const data = dataFolderOn('linux', { HOME: '/home/tower', USERPROFILE: '/home/tower', XDG_DATA_HOME: '' })
    expect(overlap(data, '/home/tower')).toBe(true)
    const owned = [
      `/opt/${MANIFEST.productName}`,
      '/usr/share',
      ...config.deb.fpm.map((file) => file.split('=')[1]),
    ]
    expect([...owned, ...removed].filter((path) => overlap(path, data))).toEqual([])
  })

  test('the deb’s command does not replace npm’s, and its window is known by its menu entry', () => {
    expect(Object.keys(MANIFEST.bin)).not.toContain(config.linux.executableName)
    expect(MANIFEST.desktopName).toBe(`${config.linux.executableName}.desktop`)
  })
})

test('the lock file keeps an older npm from compiling SQLite’s driver', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'))
  expect(packages['node_modules/better-sqlite3'].gypfile, 'Run "node scripts/keep-gypfile.mjs"').toBe(false)
})
