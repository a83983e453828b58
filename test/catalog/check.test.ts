import { beforeAll, expect, test } from 'vitest'
import { checkCatalog } from '../../src/catalog/check.js'
import { loadCatalog } from '../../src/catalog/load.js'
import type { Catalog } from '../../src/catalog/types.js'
import { loadBundles } from '../../src/render/bundles.js'
import { siteFolder, type Tree, told, widget } from './folder.js'

const LOADING = {
  'definition.yml': 'name: T\noptions: [{ name: limit, default: 1 }, { name: token, type: secret }]',
  'controller.js':
    'import { z } from "mullion/widget"; export default { load: () => ({}), actions: { save: { permission: "edit", input: z.any(), run() {} } } }',
  'sample.yml':
    'full: { items: [{ title: A }, { title: B, star: true }], never: false, kind: row }\nothers: [{ draft: { text: "" } }]',
  'messages/en.yml': 'hello: Hello\ncount: "{n} things"',
}
const drawing = (template: string, files: Partial<Tree> = {}) => ({
  ...LOADING,
  'default.mustache': template,
  ...files,
})

/** A widget's name, its files, and all its findings after the folder. */
const CASES: [string, Partial<Tree>, ...string[]][] = [
  [
    'supplied',
    drawing(
      '{{#items}}{{title}}{{#star}}{{-index}}{{.}}{{/star}}{{/items}}{{items.0.title}}{{items.length}}{{draft.text}}',
    ),
  ],
  [
    'built_in',
    drawing(
      '{{widget.owner.url}}{{current_user.name}}{{params.a}}{{form.values.b}}{{#form.action.save}}{{actions.save}}{{/form.action.save}}{{{widgets.note}}}{{t.hello}}',
    ),
  ],
  ['recursive', drawing('{{#never}}{{>default}}{{/never}}')],
  [
    'in_list',
    drawing('{{#items}}\n  {{titel}}\n{{/items}}'),
    'default.mustache:2:3: Nothing supplies "titel". Did you mean "title"?',
  ],
  [
    'not_taken',
    drawing('{{#never}}{{itmes}}{{/never}}'),
    'default.mustache:1:11: Nothing supplies "itmes". Did you mean "items"?',
  ],
  [
    'out_of_list',
    drawing('{{^items}}{{star}}{{/items}}'),
    'default.mustache:1:11: Nothing supplies "star". Return it from load(), and give it a value in sample.yml.',
  ],
  [
    'section',
    drawing('{{#itms}}{{title}}{{/itms}}'),
    'default.mustache:1:1: Nothing supplies "itms". Did you mean "items"?',
  ],
  [
    'dotted',
    drawing('{{this_config.limt}}'),
    'default.mustache:1:1: Nothing supplies "this_config.limt". Did you mean "this_config.limit"?',
  ],
  [
    'bare_option',
    drawing('{{limit}}'),
    'default.mustache:1:1: Nothing supplies "limit". For the option, write "this_config.limit".',
  ],
  [
    'secret',
    drawing('{{this_config.token}}'),
    'default.mustache:1:1: Nothing supplies "this_config.token". A secret never reaches a partial. Use it in the controller.',
  ],
  [
    'action',
    drawing('{{actions.delete}}'),
    `default.mustache:1:1: Nothing supplies "actions.delete". Add it to the controller's actions.`,
  ],
  [
    'unsampled',
    drawing('{{day}}', { 'sample.yml': undefined }),
    'default.mustache:1:1: Nothing supplies "day". Return it from load(), and give it a value in sample.yml.',
  ],
  [
    'sample_only',
    drawing('{{kind}}', { 'controller.js': undefined }),
    'default.mustache:1:1: Nothing supplies "kind". Return it from load() in controller.ts, and give it a value in sample.yml.',
  ],
  [
    'included',
    drawing('{{>*kind}}{{>rwo}}', { 'row.mustache': '\n{{t.helo}}' }),
    'default.mustache:1:11: There is no partial "rwo". Did you mean "row"?',
    'row.mustache:2:1: Nothing supplies "t.helo". Did you mean "t.hello"?',
  ],
  [
    'block',
    drawing('{{<list}}{{$item}}{{title}}{{tilte}}{{/item}}{{/list}}', {
      'list.mustache': '{{#items}}{{$item}}{{/item}}{{/items}}',
    }),
    'default.mustache:1:28: Nothing supplies "tilte". Did you mean "title"?',
  ],
  [
    'snippet',
    drawing('', { 'snippets/a.mustache': '---\nlimit: 2\n---\n{{knid}}' }),
    'snippets/a.mustache:4:1: Nothing supplies "knid". Did you mean "kind"?',
  ],
  ['endless', drawing('{{>default}}'), expect.stringMatching(/^default.mustache:1:1: .*(deep|limit)/)],
  [
    'values',
    drawing('{{t.count}}'),
    `default.mustache:1:1: The message "t.count" needs values. Call t('count', values) in the controller, and return the text.`,
  ],
  [
    'inline',
    drawing('<p>\n<a onclick="go()">'),
    'default.mustache:2:4: Browsers refuse inline scripts and styles on this site. Move it to client.ts or style.css.',
  ],
  [
    'icon',
    { 'definition.yml': 'name: T\nicon: calender' },
    'definition.yml:2:7: There is no icon "calender". Did you mean "calendar"?',
  ],
  ['misnamed', { 'styles.css': '' }, 'styles.css:1:1: Nothing reads this file. Rename it to style.css.'],
  [
    'translation',
    drawing('', { 'messages/de.yml': 'helo: Hallo\ncount: "{n Dinge"' }),
    'messages/de.yml:1:1: There is no "helo" to translate. Did you mean "hello"?',
    expect.stringContaining('messages/de.yml:2:8: "count" is not an ICU message.'),
  ],
  [
    'broken',
    { 'definition.yml': 'name: T\nikon: x' },
    'definition.yml:2:1: There is no key "ikon". Did you mean "icon"?',
  ],
]

const folder = siteFolder(Object.assign({}, ...CASES.map(([name, files]) => widget(name, files))))
const { icons } = loadBundles()
let catalog: Catalog
let found: string[]
beforeAll(async () => {
  catalog = await loadCatalog(folder)
  found = told(folder, checkCatalog(folder, catalog, icons))
})

test.each(CASES)('finds just what is wrong with %s', (name, _, ...expected) => {
  const prefix = `widgets/${name}/`
  expect(found.filter((line) => line.startsWith(prefix)).map((line) => line.slice(prefix.length))).toEqual(expected)
})

test('checks only the widgets that are named', () => {
  expect(told(folder, checkCatalog(folder, catalog, icons, ['supplied', 'icon']))).toEqual([
    expect.stringContaining('widgets/icon/'),
  ])
})

test('finds nothing wrong with the bundled widgets', () => {
  expect(found.filter((line) => !line.startsWith('widgets/'))).toEqual([])
})
