import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { renderManual } from '../../scripts/manual.ts'
import { ROOT, tempFolder } from '../support/program.ts'

test('every link in the manual leads to a page and a heading that are there', () => {
  const { pages } = renderManual(ROOT)
  const places = pages.flatMap(({ id, sections }) => [id, ...sections.map(({ anchor }) => `${id}/${anchor}`)])
  const links = pages.flatMap(({ html }) => [...html.matchAll(/href="#([^"]*)"/g)].map(([, to]) => to))
  expect(links).toContain('audit/backups')
  expect(links.filter((to) => !places.includes(to))).toEqual([])
})

test('every page is listed for one of the six readers, in their order', () => {
  const readers = renderManual(ROOT)
    .pages.slice(1)
    .map(({ reader }) => reader)
  expect([...new Set(readers)]).toEqual(
    ['operator', 'yardmaster', 'instructor', 'auditor', 'installer', 'developer'].map(
      (name) => `For the ${name}`,
    ),
  )
})

test('a new page is taken in by itself, with no HTML of its own and no way out', () => {
  const { path, remove } = tempFolder()
  onTestFinished(remove)
  mkdirSync(join(path, 'docs'))
  writeFileSync(join(path, 'README.md'), '# Front\n[Old](docs/old.md)')
  writeFileSync(join(path, 'docs/old.md'), '# Old')
  writeFileSync(
    join(path, 'docs/new.md'),
    '# New\n<b>A</b> [guide](https://example.org/) [back](../README.md#front)',
  )
  const { pages } = renderManual(path)
  expect(pages.map(({ title }) => title)).toEqual(['Front', 'Old', 'New'])
  expect(pages[2].html).toContain(
    '&lt;b&gt;A&lt;/b&gt; guide (<code>https://example.org/</code>) <a href="#readme/front">back</a>',
  )
})
