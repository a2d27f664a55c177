import vue from '@vitejs/plugin-vue'
import { createHash } from 'node:crypto'
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { build } from 'vite'
import { BUILD_FILE, PACKAGE_ROOT } from '../main/package.ts'
import { manualPlugin } from './manual.ts'

const inRoot = (...parts: string[]): string => join(PACKAGE_ROOT, ...parts)

/** CommonJS, sharing no file: a sandboxed preload can load nothing else, and the launcher must not. */
const PROGRAMS = {
  desktop: 'main/hosts/desktop/main.ts',
  preload: 'main/hosts/desktop/preload.ts',
  rangertorn: 'main/hosts/cli/launcher.ts',
  cli: 'main/hosts/cli/program.ts',
  worker: 'main/hosts/worker.ts',
  seat: 'main/hosts/class/seat.ts',
}
/** For the PDF, with their licence. The desk's own have only the Latin of western Europe. */
const PDF_FONTS = ['ttf/DejaVuSansCondensed.ttf', 'ttf/DejaVuSansCondensed-Bold.ttf', 'LICENSE']

function isStale(): boolean {
  if (!existsSync(BUILD_FILE)) return true
  const sources = ['main', 'renderer', 'shared', 'scripts', 'docs'].flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' }).map((name) => inRoot(folder, name)),
  )
  const builtAtMs = statSync(BUILD_FILE).mtimeMs
  return [...sources, inRoot('package.json'), inRoot('README.md')].some(
    (file) => statSync(file).mtimeMs > builtAtMs,
  )
}

async function buildRenderer(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    root: inRoot('renderer'),
    base: './',
    plugins: [
      vue({ features: { optionsAPI: false }, template: { compilerOptions: { comments: false } } }),
      manualPlugin(PACKAGE_ROOT),
    ],
    build: {
      outDir: inRoot('out', 'renderer'),
      emptyOutDir: false,
      target: 'chrome114',
      assetsDir: '',
      // The page's policy allows no data: addresses.
      assetsInlineLimit: 0,
      modulePreload: false,
      chunkSizeWarningLimit: 1500,
    },
  })
}

async function buildProgram(name: string, entry: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    root: PACKAGE_ROOT,
    // pdfkit is bundled, since not every Electron can import it from an archive. This form of its table reads no file.
    resolve: {
      alias: { '#binary-trie': inRoot('node_modules', 'unicode-properties', 'binaryTrie.browser.js') },
    },
    ssr: {
      noExternal: true,
      external: ['electron', 'better-sqlite3', 'open'],
      resolve: { mainFields: ['module', 'main'] },
    },
    build: {
      ssr: entry,
      outDir: inRoot('out', 'main'),
      emptyOutDir: false,
      target: 'node18',
      rolldownOptions: {
        // A seat is a tower and a worker in one, so what a worker loads late is there already.
        checks: { ineffectiveDynamicImport: name !== 'seat' },
        output: {
          format: 'cjs',
          entryFileNames: `${name}.cjs`,
          chunkFileNames: `${name}-[name].cjs`,
          banner: name === 'rangertorn' ? '#!/usr/bin/env node' : '',
        },
      },
    },
  })
}

if (!process.argv.includes('--if-stale') || isStale()) {
  rmSync(inRoot('out'), { recursive: true, force: true })
  await buildRenderer()
  for (const [name, entry] of Object.entries(PROGRAMS)) await buildProgram(name, entry)
  for (const font of PDF_FONTS) {
    cpSync(
      createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/${font}`),
      inRoot('out', 'fonts', basename(font)),
    )
  }
  chmodSync(inRoot('out', 'main', 'rangertorn.cjs'), 0o755)
  const hash = createHash('sha256')
  for (const name of readdirSync(inRoot('out', 'main')).sort())
    hash.update(readFileSync(inRoot('out', 'main', name)))
  writeFileSync(BUILD_FILE, hash.digest('hex'))
}
