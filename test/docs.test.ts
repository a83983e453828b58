import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { PACKAGE_ROOT } from '../src/package-root.js'

const read = (path: string): string => readFileSync(join(PACKAGE_ROOT, path), 'utf8')
const exists = (path: string): boolean => existsSync(join(PACKAGE_ROOT, path))
const prose = (path: string): string => read(path).replace(/^```[\s\S]*?^```/gm, '')
const found = (text: string, pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, part = '']) => part)

const DOCS = readdirSync(join(PACKAGE_ROOT, 'docs')).filter((name) => name.endsWith('.md'))
const PAGES = ['README.md', 'CONTRIBUTING.md', ...DOCS.map((name) => `docs/${name}`)]
const SOURCE_FOLDERS = readdirSync(join(PACKAGE_ROOT, 'src')).filter((name) => !name.includes('.'))
/** Paths with capitals or a star stand for many files. */
const SOURCE_PATH = /[` ]((?:src|test|scripts|prisma|public|deploy)\/[a-z\d./-]*[a-z/])(?=[` \n])/g
const PATH_IN_SRC = new RegExp(`\`((?:${SOURCE_FOLDERS.join('|')})/[a-z\\d./-]*)\``, 'g')

/** As GitHub makes them. */
function anchorsOf(path: string): string[] {
  return found(prose(path), /^#+ (.*)/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

test.each(PAGES)('%s names only links, anchors, source paths and scripts that exist', (page) => {
  const deadLinks = found(prose(page), /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
    const [file, anchor] = link.split('#')
    const target = file ? join(dirname(page), file) : page
    return !exists(target) || (anchor && !anchorsOf(target).includes(anchor))
  })
  const paths = [...found(read(page), SOURCE_PATH), ...found(prose(page), PATH_IN_SRC).map((path) => `src/${path}`)]
  const { scripts } = JSON.parse(read('package.json'))
  expect([
    ...deadLinks,
    ...paths.filter((path) => !exists(path)),
    ...found(read(page), /npm run ([\w:]+)/g).filter((name) => !(name in scripts)),
  ]).toEqual([])
})

test('the README lists every page of docs/', () => {
  expect(DOCS.filter((name) => !read('README.md').includes(`(docs/${name})`))).toEqual([])
})
