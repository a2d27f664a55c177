import { execSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { argv } from 'node:process'

// The lock file names no registry, so npm would fetch and parse every package's list of versions only to learn where
// its archive is. This writes the lock file to the given path with the usual addresses at this machine's registry.
// It runs before anything is installed, on whatever Node the machine has, so it is plain JavaScript.

const registry = execSync('npm config get registry', { encoding: 'utf8' }).trim().replace(/\/$/, '')
const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'))
for (const [path, entry] of Object.entries(lock.packages)) {
  const name = entry.name ?? path.split('node_modules/').at(-1)
  if (entry.integrity)
    entry.resolved ??= `${registry}/${name}/-/${name.split('/').at(-1)}-${entry.version}.tgz`
}
writeFileSync(argv[2], JSON.stringify(lock))
