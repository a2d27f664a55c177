import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { ROOT } from '../support/program.ts'

export const readBuilderConfig = () => parse(readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8'))

export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
