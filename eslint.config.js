import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'

const NODE = ['node:*', 'electron', 'better-sqlite3']
/** The folders of main/, from the top floor down. Each imports only from those after it, so no circle can form. */
const FLOORS = [
  ...['hosts', 'workstation', 'training', 'automation', 'shift', 'guidance', 'desks'],
  ...[
    'diagnostics',
    'backups',
    'collection',
    'audit',
    'marshalling',
    'register',
    'bills',
    'planner',
    'playback',
    'settings',
    'staff',
    'yards',
  ],
  ...['lasting', 'telephone', 'link', 'workers', 'log', 'engine'],
]
/** Inside the engine imports point down too, and the two sides of a field never import each other. */
const ENGINE_MAY_NOT_IMPORT = {
  '*': ['dispatcher', 'assemblies', 'control', 'simulation', 'interlocking', 'traffic'],
  'assemblies/**': ['dispatcher'],
  'control/**': ['dispatcher', 'assemblies', 'simulation'],
  'control/speed/*': ['dispatcher', 'assemblies', 'simulation', 'control.ts'],
  'control/routing/*': ['dispatcher', 'assemblies', 'simulation', 'control.ts', 'speed'],
  'simulation/**': ['dispatcher', 'assemblies', 'control'],
  'interlocking/**': ['dispatcher', 'assemblies', 'traffic'],
  'traffic/**': ['dispatcher', 'assemblies'],
}

/** Matches an import by way of these folders, but not of their namesakes in shared/. */
const through = (names) => `^\\.(?!.*/shared/).*/(${names.join('|')})(/|$)`

function mayNotImport(files, group, message, regex) {
  const patterns = [{ group, message }, ...(regex ? [{ regex, message }] : [])]
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

const SPREAD_LITERAL = {
  selector: 'ObjectExpression > SpreadElement > ObjectExpression',
  message: 'Write these fields into the object itself.',
}

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/essential'],
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error' },
  },
  {
    files: ['{main,renderer,shared,scripts}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { rules: { 'no-restricted-syntax': ['error', SPREAD_LITERAL] } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['**/*.cjs'], languageOptions: { globals: { module: 'readonly', process: 'readonly' } } },
  mayNotImport(
    ['shared/**'],
    [...NODE, '**/main/**', '**/renderer/**', 'vue'],
    'Both processes run this code.',
  ),
  mayNotImport(['renderer/**'], [...NODE, '**/main/**'], 'The renderer has only the contract in shared/.'),
  mayNotImport(['main/*.ts'], ['electron'], 'Every floor uses these.', through(FLOORS)),
  mayNotImport(['main/hosts/**'], ['**/renderer/**', '**/engine/**'], 'A host holds no yard logic.'),
  FLOORS.slice(1).map((floor, index) =>
    mayNotImport(
      [`main/${floor}/**`],
      ['**/renderer/**', ...(floor === 'engine' ? NODE : ['electron'])],
      'Imports point down: see docs/architecture.md.',
      through(FLOORS.slice(0, index + 1)),
    ),
  ),
  Object.entries(ENGINE_MAY_NOT_IMPORT).map(([files, above]) =>
    mayNotImport(
      [`main/engine/${files}${files.endsWith('**') ? '' : '.ts'}`],
      NODE,
      'The engine is pure, and control knows only what its field carries.',
      through([...FLOORS.slice(0, -1), ...above]),
    ),
  ),
  {
    files: ['main/**'],
    // The register map reads the signal off the wire, at the device's end.
    ignores: ['main/engine/control/routing/pusher-signal.ts', 'main/link/register-map.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        SPREAD_LITERAL,
        {
          selector: "AssignmentExpression[left.computed=false][left.property.name='signal']",
          message: 'The pusher’s signal has one owner: PusherSignal.',
        },
      ],
    },
  },
  {
    files: ['{shared,main/engine}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        'process',
        'window',
        'document',
        'Date',
        'performance',
        'setTimeout',
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
)
