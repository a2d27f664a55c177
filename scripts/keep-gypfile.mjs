import { existsSync, readFileSync, writeFileSync } from 'node:fs'

// SQLite's driver comes built, and says so with "gypfile": false. npm leaves that out of the lock file, and before 11.16
// `npm ci` then runs node-gyp, which needs Python and a compiler. This puts it back whenever npm has written the file.
// It runs on whatever Node the machine has, so it is plain JavaScript.

const LOCK = 'package-lock.json'

const lock = existsSync(LOCK) ? JSON.parse(readFileSync(LOCK, 'utf8')) : null
const driver = lock?.packages['node_modules/better-sqlite3']
if (driver && driver.gypfile !== false) {
  driver.gypfile = false
  writeFileSync(LOCK, `${JSON.stringify(lock, null, 2)}\n`)
}
