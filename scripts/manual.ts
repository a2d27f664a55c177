import { decodeHTML, escapeUTF8 } from 'entities'
import { Marked, type Tokens } from 'marked'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Plugin } from 'vite'
import { ANCHOR_PREFIX, type ManualPage } from '../shared/display/manual.ts'

const MODULE = 'virtual:manual'
const FRONT_PAGE = 'README.md'

export interface Manual {
  pages: ManualPage[]
  /** By the name that each is served under. */
  pictures: Map<string, Buffer>
}

/** Gives the desk the documentation under `root` as a module, with its pictures beside it. */
export function manualPlugin(root: string): Plugin {
  return {
    name: 'manual',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    load(id) {
      if (id !== `\0${MODULE}`) return null
      const { pages, pictures } = renderManual(root)
      for (const [fileName, source] of pictures) this.emitFile({ type: 'asset', fileName, source })
      return `export default ${JSON.stringify(pages)}`
    },
  }
}

/** The pages come in the order of the front page's tables, and then those that it does not name. */
export function renderManual(root: string): Manual {
  const front = readFileSync(join(root, FRONT_PAGE), 'utf8')
  const rank = (file: string): number => front.lastIndexOf(`(${file})`) + 1 || front.length
  const docs = readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))
  const files = [FRONT_PAGE, ...docs.sort().sort((a, b) => rank(a) - rank(b))]
  const pictures: Manual['pictures'] = new Map()
  const readerOf = (file: string): string | undefined =>
    front.includes(`(${file})`)
      ? [...front.slice(0, rank(file)).matchAll(/^### (.+)$/gm)].at(-1)?.[1]
      : undefined
  const pages = files.map((file) => ({ ...renderPage(root, file, files, pictures), reader: readerOf(file) }))
  return { pages, pictures }
}

function renderPage(root: string, file: string, files: string[], pictures: Manual['pictures']): ManualPage {
  const id = idOf(file)
  const headings: Omit<ManualPage['sections'][number], 'text'>[] = []
  const pathOf = (href: string): string => posix.join(posix.dirname(file), decodeURI(href))
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const html = this.parser.parseInline(tokens)
        const heading = textOf(html)
        const anchor = freeAnchor(
          heading,
          headings.map((each) => each.anchor),
        )
        headings.push({ anchor, heading, depth })
        return `<h${depth} id="${ANCHOR_PREFIX}${anchor}" tabindex="-1">${html}</h${depth}>\n`
      },
      link({ href, tokens }) {
        const html = this.parser.parseInline(tokens)
        const [path = '', anchor] = href.split('#')
        const target = path === '' ? file : pathOf(path)
        if (files.includes(target))
          return `<a href="#${idOf(target)}${anchor ? `/${escapeUTF8(anchor)}` : ''}">${html}</a>`
        // The source and the web are out of reach, so the reader is only told where to look.
        const place = escapeUTF8(/^\w+:/.test(href) ? href : target)
        return place.endsWith(textOf(html)) ? html : `${html} (<code>${place}</code>)`
      },
      image({ href, text }: Tokens.Image) {
        const path = pathOf(href)
        if (!existsSync(join(root, path))) {
          console.warn(`${file} shows ${href}, which is not there. The manual has its text in its place.`)
          return escapeUTF8(text)
        }
        const [name, bytes] = [`manual-${path.replace(/[^\w.]+/g, '-')}`, readFileSync(join(root, path))]
        pictures.set(name, bytes)
        return `<img src="${name}" alt="${escapeUTF8(text)}"${sizeOf(path, bytes)}>`
      },
      html: ({ text }) => (text.startsWith('<!--') ? '' : escapeUTF8(text)),
    },
  })
  const html = marked.parse(readFileSync(join(root, file), 'utf8'), { async: false })
  const bodies = html.split(/<h\d id=.*?<\/h\d>/s).slice(1)
  const sections = headings.map((heading, index) => ({ ...heading, text: textOf(bodies[index] ?? '') }))
  return { id, title: sections[0]?.heading ?? id, html, sections }
}

function idOf(file: string): string {
  return posix.basename(file, '.md').toLowerCase()
}

/** As GitHub makes them, which is what the pages' links are written for. */
function freeAnchor(heading: string, taken: string[]): string {
  const stem = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
  let anchor = stem
  for (let count = 1; taken.includes(anchor); count++) anchor = `${stem}-${count}`
  return anchor
}

function textOf(html: string): string {
  return decodeHTML(html.replace(/<[^>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim()
}

/** With its size known, a picture that loads late does not push the heading that was asked for out of view. */
function sizeOf(path: string, bytes: Buffer): string {
  return path.endsWith('.png') ? ` width="${bytes.readUInt32BE(16)}" height="${bytes.readUInt32BE(20)}"` : ''
}
