import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { compile } from '../../src/mustache/index.js'
import { failure, render } from './render.js'

const root = mkdtempSync(join(tmpdir(), 'mullion-partials-'))
const partials = ['absent', 'site', 'base'].map((folder) => join(root, folder))
const files = {
  'site/header.mustache': 'site header',
  'site/wide.mustache': Buffer.from('\uFEFFcafé', 'utf16le'),
  'site/.env': 'secret',
  'base/header.mustache': 'base header',
  'base/parts/row.mustache': 'row',
  'base/logo.svg': 'logo',
  'base/broken.mustache': '{{#a}}',
  'site-private/key.mustache': 'secret',
}
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(root, name)), { recursive: true })
  writeFileSync(join(root, name), content)
}
symlinkSync(join(root, 'site-private'), join(root, 'site/door'))
symlinkSync(join(root, 'site-private/key.mustache'), join(root, 'site/link.mustache'))
afterAll(() => rmSync(root, { recursive: true }))

it('takes partials from an object, a Map or a function', () => {
  for (const given of [{ a: 'A' }, new Map([['a', 'A']]), (name: string) => (name === 'a' ? 'A' : undefined)]) {
    expect(render('{{>a}}{{>b}}{{>toString}}{{>*n}}', { n: 'a' }, { partials: given })).toBe('AA')
  }
})

it('asks once for a partial that exists, and once in each render for one that does not', () => {
  const asked: string[] = []
  const template = compile('{{>a}}{{>a}}{{>b}}{{>b}}{{#no}}{{>c}}{{/no}}', {
    partials: (name) => (asked.push(name) && name === 'a' ? '' : undefined),
  })
  template()
  template()
  expect(asked).toEqual(['a', 'b', 'b'])
})

it('searches folders in order', () => {
  expect(render('{{>header}}|{{>parts/row}}|{{>./logo.svg}}|{{>wide}}', {}, { partials })).toBe(
    'site header|row|logo|café',
  )
})

it.each([
  '../site-private/key',
  'parts/../../site-private/key.mustache',
  join(root, 'site-private/key'),
  'door/key',
  'link',
  '.env',
  'parts',
  'header.mustache/x',
  'header\0',
  'x'.repeat(500),
])('finds nothing outside the folders, or that is no file (case %#)', (name) => {
  expect(render(`{{>${name}}}{{>*name}}`, { name }, { partials })).toBe('')
})

it('names the file in an error, and suggests from the folders', () => {
  expect(failure('{{>broken}}', {}, { partials }).file).toBe(join(root, 'base/broken.mustache'))
  expect(failure('{{>parts/rwo}}', {}, { partials, strict: true }).reason).toContain('Did you mean "parts/row"?')
})
