import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'

const NODE = ['node:*', 'electron', 'better-sqlite3']
const FEATURES = [
  'audit',
  'backups',
  'bills',
  'diagnostics',
  'link',
  'log',
  'planner',
  'playback',
  'settings',
  'staff',
  'telephone',
  'training',
  'yards',
]
const ABOVE_ENGINE = [...FEATURES, 'tower', 'hosts'].map((folder) => `**/${folder}/**`)

/** Imports point one way: hosts, tower, features, engine, shared. */
function mayNotImport(files, group, message) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] } }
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
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['**/*.cjs'], languageOptions: { globals: { module: 'readonly', process: 'readonly' } } },
  mayNotImport(
    ['shared/**'],
    [...NODE, '**/main/**', '**/renderer/**', 'vue'],
    'Both processes run this code.',
  ),
  mayNotImport(['renderer/**'], [...NODE, '**/main/**'], 'The renderer has only the contract in shared/.'),
  mayNotImport(
    ['main/**'],
    ['**/renderer/**', '**/hosts/**', 'electron'],
    'Only a host knows where it runs.',
  ),
  mayNotImport(['main/hosts/**'], ['**/renderer/**', '**/engine/**'], 'A host holds no yard logic.'),
  mayNotImport(
    [`main/{${FEATURES.join()}}/**`],
    ['**/tower/**', '**/hosts/**', 'electron'],
    'The tower composes these.',
  ),
  mayNotImport(['main/engine/**'], [...NODE, ...ABOVE_ENGINE], 'The engine is pure.'),
  mayNotImport(
    ['main/engine/simulation/**'],
    [...NODE, ...ABOVE_ENGINE, '**/control/**'],
    'The simulation and its observer share no code with control.',
  ),
  mayNotImport(
    ['main/engine/control/**'],
    [...NODE, ...ABOVE_ENGINE, '**/simulation/**', '**/engine.ts'],
    'Control knows only what the Field carries.',
  ),
  mayNotImport(
    ['main/engine/interlocking/**'],
    [...NODE, ...ABOVE_ENGINE, '**/traffic/**', '**/dispatcher/**', '**/plant.ts'],
    'The interlocking knows only what its field carries.',
  ),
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
