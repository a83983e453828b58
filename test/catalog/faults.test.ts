import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { loadCatalog } from '../../src/catalog/load.js'
import type { Catalog } from '../../src/catalog/types.js'
import { definitionIn, siteFolder, type Tree, told, widget } from './folder.js'

const defined = (text: string) => ({ 'definition.yml': `name: T\n${text}\n` })
const option = (keys: string) => defined(`options:\n  - { name: x, ${keys} }`)

/** A widget's name, its files, and how its first finding starts after the folder. */
const BROKEN: [string, Partial<Tree>, string][] = [
  [
    'tab',
    defined('options:\n\t- name: x'),
    'definition.yml:3:1: This line is indented with a tab. Indent with spaces.',
  ],
  ['misspelt', defined('optoins: []'), 'definition.yml:2:1: There is no key "optoins". Did you mean "options"?'],
  ['inner_key', option('defualt: 1'), 'definition.yml:3:16: There is no key "defualt". Did you mean "default"?'],
  ['nameless', { 'definition.yml': '' }, 'definition.yml:1:1: "name" is missing. Add "name:".'],
  ['type', option('type: intger'), 'definition.yml:3:22: "options.0.type" cannot be "intger". Did you mean "integer"?'],
  [
    'range',
    option('type: integer, max: 5, default: 9'),
    'definition.yml:3:48: "x" cannot be 9. This must be 5 or less.',
  ],
  ['no_choices', option('type: choice'), 'definition.yml:3:22: A choice has nothing to choose from.'],
  [
    'bad_choice',
    option('choices: [left, right], default: rihgt'),
    'definition.yml:3:49: "x" cannot be "rihgt". Did you mean "right"?',
  ],
  [
    'kept_secret',
    option('type: secret, default: abc'),
    'definition.yml:3:39: The secret "x" cannot be kept in a file.',
  ],
  ['destination', option('type: secret, sent_to: [link]'), 'definition.yml:3:30: There is no option "link".'],
  ['css_secret', option('type: secret, css: --x'), 'definition.yml:3:35: This option cannot be a CSS property.'],
  [
    'hash',
    defined('options:\n  - name: x\n    type: colour\n    default: #abc'),
    'definition.yml:5:14: "x" is empty. Put quotes around a colour',
  ],
  ['twice', defined('options:\n  - name: x\n  - name: x'), 'definition.yml:4:11: The option "x" appears twice.'],
  [
    'retyped',
    defined('options:\n  - { name: title, type: integer }'),
    'definition.yml:3:26: "title" is already of the type string.',
  ],
  [
    'partial',
    defined('partials: { wide: defualt }'),
    'definition.yml:2:19: There is no defualt.mustache. Did you mean "default"?',
  ],
  ['no_partial', { 'default.mustache': undefined }, 'definition.yml:1:1: This widget has no partial.'],
  [
    'yaml',
    { 'definition.yml': undefined, 'definition.yaml': 'name: T' },
    'definition.yaml:1:1: This widget has no definition.yml. Rename',
  ],
  ['Capital', {}, 'definition.yml:1:1: A widget cannot be called "Capital".'],
  ['orphan', defined('extends: evnts'), 'definition.yml:2:10: There is no widget "evnts". Did you mean "events"?'],
  ['circle', defined('extends: circle'), 'definition.yml:2:10: "circle" extends itself'],
  [
    'latin',
    { 'default.mustache': Buffer.from('a\ncaf\xe9', 'latin1') },
    'default.mustache:2:1: This line is not UTF-8 or UTF-16.',
  ],
  ['huge', { 'default.mustache': 'a'.repeat(2 ** 21 + 1) }, 'default.mustache:1:1: This file is over 2 MB.'],
  ['unclosed', { 'row.mustache': 'a\n  {{#b}}' }, 'row.mustache:2:3: '],
  ['snippet', { 'snippets/a.mustache': '---\ntitle: A\n---\n\n {{/b}}' }, 'snippets/a.mustache:5:2: '],
  [
    'matter',
    { 'snippets/a.mustache': '---\ntitel: A\n---\n' },
    'snippets/a.mustache:2:1: There is no option "titel". Did you mean "title"?',
  ],
  ['english', { 'messages/en.yml': 'a: b\nc: [d]' }, 'messages/en.yml:2:1: "c": Write text'],
  ['syntax', { 'controller.ts': '// é\nconst é = = 1' }, 'controller.ts:2:11: Unexpected "=".'],
  [
    'package',
    { 'controller.js': 'import x from "not-installed"\nexport default x' },
    'controller.js:1:15: Could not resolve "not-installed".',
  ],
  [
    'throws',
    { 'controller.ts': 'import "./db.js"\nexport default {}', 'db.ts': 'type A = 1\n\nthrow new Error("No database")' },
    'db.ts:3:7: Loading this threw Error: No database.',
  ],
  ['throws_text', { 'controller.js': 'throw "no"' }, 'controller.js:1:1: Loading this threw no.'],
  ['throws_bare', { 'controller.js': 'throw Object.create(null)' }, 'controller.js:1:1: Loading this threw [Object'],
  [
    'getter',
    { 'controller.js': 'export default {\n get load() { throw new Error("No") } }' },
    'controller.js:2:21: Loading this threw Error: No.',
  ],
  ['loops', { 'controller.js': 'for (;;);' }, 'controller.js:1:1: Loading this took over 3 seconds.'],
  [
    'waits',
    { 'controller.js': 'await new Promise(() => {}); export default {}' },
    'controller.js:1:1: Loading this took over 3 seconds.',
  ],
  ['exports', { 'controller.js': 'export const a = 1' }, 'controller.js:1:1: This file exports no controller.'],
  [
    'lod',
    { 'controller.js': 'export default { lod() {} }' },
    'controller.js:1:1: There is no key "lod". Did you mean "load"?',
  ],
  [
    'anyone',
    {
      'controller.js':
        'import { z } from "mullion/widget"; export default { actions: { a: { input: z.any(), run() {} } } }',
    },
    'controller.js:1:1: "actions.a.permission" is missing.',
  ],
  ['no_init', { 'client.js': 'export function start() {}' }, 'client.js:1:1: No matching export'],
  [
    'picture',
    { 'style.css': 'a {\n  background: url(assets/dto.svg) }', 'assets/dot.svg': '' },
    'style.css:2:15: There is no "dto.svg" in assets/. Did you mean "dot.svg"?',
  ],
  ['css', { 'style.css': '\na { color red }' }, 'style.css:2:10: Expected ":".'],
  ['leak', { 'assets/a.txt': '' }, 'assets/b.txt:1:1: This is a link that leads out of assets/.'],
]

const logged: string[] = []
const log = (...parts: unknown[]) => void logged.push(String(parts.at(-1)))
const folder = siteFolder({
  ...Object.assign({}, ...BROKEN.map(([name, files]) => widget(name, files))),
  ...widget('patient', { 'controller.js': 'await new Promise((done) => setTimeout(done, 20)); export default {}' }),
  ...widget('blemished', {
    'messages/en.yml': 'a: Yes',
    'messages/de.yml': 'a: [',
    'sample.yml': 'ful: {}',
    'style.css': 'a { colr: red }\nb { top: 0 }',
  }),
  'config.yml':
    'widgets:\n  evnts: false\n  events:\n    limit: 500\n    starred: true\n    everywhere: yes\n  note: sometimes\nwidget: {}\n',
  'config.yaml': '',
  'layouts/pair.yml': 'rows:\n  - { kind: small-small, slots: [one] }',
  'layouts/mine.yml': 'rows:\n  - { kind: wide, slots: [main] }',
  'layouts/odd.yml': 'rows:\n  - kind: smal-small',
  'layouts/rows/wide.mustache': '{{#slots}}',
  'layouts/header.mustache': '{{/a}}',
})
let catalog: Catalog

beforeAll(async () => {
  symlinkSync('../definition.yml', join(folder, 'widgets/leak/assets/b.txt'))
  catalog = await loadCatalog(folder, { error: log, warn: log })
})

test.each(BROKEN)('the widget %s is broken, with its place and cause', (name, _, start) => {
  const expected = `widgets/${name}/${start}`
  expect(told(folder, catalog.broken.get(name))[0]?.slice(0, expected.length)).toBe(expected)
  expect(logged.some((line) => line.includes(expected))).toBe(true)
})

test('a broken widget costs no other', () => {
  expect([...catalog.broken.keys()].sort()).toEqual(BROKEN.map(([name]) => name).sort())
  expect([...catalog.widgets.keys()]).toEqual(expect.arrayContaining(['patient', 'events', 'note']))
})

test.each([
  'config.yaml:1:1: Nothing reads this file.',
  'config.yml:2:3: There is no widget "evnts". Did you mean "events"?',
  'config.yml:4:12: "limit" cannot be 500. This must be 100 or less.',
  'config.yml:5:5: There is no option "starred".',
  'config.yml:7:9: "widgets.note.enabled" cannot be "sometimes". Write true or false.',
  'config.yml:8:1: There is no key "widget". Did you mean "widgets"?',
  'layouts/header.mustache:1:1: ',
  'layouts/mine.yml:2:27: There is a slot "main" already.',
  'layouts/odd.yml:2:11: "rows.0.kind" cannot be "smal-small". Did you mean "small-small"?',
  'layouts/pair.yml:2:26: A small-small row has 2 slots, not 1.',
  'layouts/rows/wide.mustache:1:1: ',
  'widgets/blemished/messages/de.yml:1:',
  'widgets/blemished/sample.yml:1:1: There is no key "ful". Did you mean "full"?',
  'widgets/blemished/style.css:1:5: "colr" is not a known CSS property. Did you mean "color" instead?',
])('is a finding: %s', (start) => {
  expect(told(folder, catalog.findings)).toContainEqual(expect.stringContaining(start))
})

test('a bad value in config.yml costs only itself', () => {
  expect(definitionIn(catalog, 'events').defaults).toMatchObject({ limit: 10, everywhere: true })
})

test('a broken layout or row of the site gives way to the bundled one', () => {
  expect(catalog.layouts.get('pair')?.rows[0]?.slots.map(({ name }) => name)).toEqual(['top_left', 'top_right'])
  expect(catalog.rows.wide({ slots: ['here'] })).toContain('here')
  expect(catalog.chrome.header).toBeUndefined()
})

test('a slip in a translation or a style leaves the rest of the widget working', () => {
  const { words, style = '' } = definitionIn(catalog, 'blemished')
  expect(words('de').t('a')).toBe('Yes')
  expect(String(catalog.assets.get(style)?.body)).toMatch(/b:where\(.*\)\{top:0\}/)
})
