import { execFileSync, spawn } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { sum } from '../../shared/numbers.ts'
import { ROOT, tempFolder } from '../support/program.ts'
import { atLeast, plain } from './figure.ts'

const RELEASE = { name: '0.8.0', commit: 'd8170bf' }
const ROUNDS = 3

function startSide(...args) {
  const child = spawn(process.execPath, [join(import.meta.dirname, 'one-side.ts'), ...args], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  const hump = async (seed) => (child.stdin.write(`${seed}\n`), JSON.parse((await lines.next()).value))
  return { hump, quickest: [], end: () => child.stdin.end() }
}

/** The release's source, in a folder that the caller removes. Null without the git history. */
export function unpackedRelease() {
  const folder = tempFolder()
  try {
    const tar = execFileSync('git', ['archive', RELEASE.commit], { cwd: ROOT, maxBuffer: 2 ** 28 })
    execFileSync('tar', ['-x', '-C', folder.path], { input: tar })
  } catch {
    folder.remove()
    return null
  }
  symlinkSync(join(ROOT, 'node_modules'), join(folder.path, 'node_modules'), 'junction')
  return folder
}

export const NO_RELEASE = {
  what: `Beside release ${RELEASE.name}`,
  measured: 'not measured: it needs the git history',
}

/** The two hump the same trains by turns. Each train's quickest round counts, since other work can only slow it. */
export async function besideRelease(seeds) {
  const folder = unpackedRelease()
  if (!folder) return [NO_RELEASE]
  const sides = [startSide(folder.path, RELEASE.name), startSide(ROOT)]
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, seed] of seeds.entries())
      for (const { hump, quickest } of sides) {
        const run = await hump(seed)
        if (round === 0 || run.realMs < quickest[index].realMs) quickest[index] = run
      }
  const [before, now] = sides.map(({ quickest, end }) => {
    end()
    return sum(quickest, ({ yardMs }) => yardMs) / sum(quickest, ({ realMs }) => realMs)
  })
  folder.remove()
  return [
    atLeast('With the log, the recording and the automatic operator', now, 500, 'times real time'),
    plain(`The same in release ${RELEASE.name}`, before, 'times real time'),
    atLeast(`As a multiple of release ${RELEASE.name}`, now / before, 1.3),
  ]
}
