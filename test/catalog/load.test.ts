import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { slotsOf } from '../../src/arrangement/layouts.js'
import { loadCatalog } from '../../src/catalog/load.js'
import type { Catalog } from '../../src/catalog/types.js'
import type { LoadContext } from '../../src/kit/controller.js'
import { z } from '../../src/widget.js'
import { definitionIn, siteFolder, widget } from './folder.js'

const BASE = {
  'definition.yml': `name: Café
description: The first.
icon: star
partials: { small: brief, tall: long.mustache }
supported_owners: [group]
options:
  - { name: limit, type: integer, default: 5, max: "9" }
  - { name: side, choices: { left: On the left, right: On the right }, personal: no }
  - { name: link, type: url }
  - { name: token, type: secret }
`,
  'brief.mustache': 'brief é {{>row}}\n',
  'long.mustache': 'long',
  'row.mustache': 'row',
  'controller.ts': 'import { word } from "./word.js"\nexport default { load: (): object => ({ word }) }',
  'word.ts': 'export const word: string = "thé"',
  'style.css': 'p::after { content: "é"; background: url(assets/dot.svg) }',
  'client.ts': 'export function init(): string { return "é" }',
  'templates/item.mustache': '<li>{{é}}</li>\n',
  'messages/en.yml': 'hi: Hello\nbye: Bye',
  'messages/de.yml':
    'hi: Grüß dich\ndefinition: { name: Kaffee, description: Das erste., options: { side: { label: Seite, choices: { left: Links } } } }',
}
const SAVED: Record<string, (text: string) => Buffer> = {
  bom: (text) => Buffer.from(`\uFEFF${text}`),
  crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  utf16le: (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
}
const base = (name: string, save: (text: string) => Buffer = Buffer.from) => {
  const files = Object.fromEntries(Object.entries(BASE).map(([path, text]) => [path, save(text)]))
  return widget(name, { ...files, 'default.mustache': undefined, 'assets/dot.svg': '<svg/>' })
}

const folder = siteFolder({
  ...base('base'),
  ...Object.assign({}, ...Object.entries(SAVED).map(([name, save]) => base(name, save))),
  ...widget('heir', {
    'definition.yml':
      'name: Heir\nextends: base\npartials: { wide: long }\noptions:\n  - { name: limit, default: 2 }\n  - { name: more, default: true }',
    'default.mustache': undefined,
    'row.mustache': 'own row',
    'style.css': 'b { top: 0 }',
  }),
  ...widget('looks', {
    'definition.yml': 'name: Looks\noptions: [{ name: limit, default: 5 }]',
    'snippets/brief.mustache': '---\nlimit: 1\n---\nbrief',
    'snippets/plain.mustache': 'plain',
  }),
  ...widget('keys', {
    'definition.yml':
      'name: K\noptions: [{ name: host }, { name: a, type: secret }, { name: b, type: secret, sent_to: [] }]',
  }),
  ...widget('node', {
    'controller.js': `import { basename } from 'node:path'
      import { z } from 'mullion/widget'
      import pad from 'pad'
      export async function load() { return { z, file: pad(basename(import.meta.url)), eol: (await import('os')).EOL } }`,
    'node_modules/pad/index.js': 'module.exports = (text) => require("util").format("[%s]", text)',
  }),
  ...widget('common', {
    'controller.js': 'module.exports = require("mullion/widget").defineWidget({ load: () => ({ n: 1 }) })',
  }),
  'widgets/note/default.mustache': 'my note',
  'widgets/members/controller.js': 'export default { load: () => ({ mine: true }) }',
  'widgets/README.md': 'Not a widget.',
  'widgets/base/.definition.yml.swp': '\0',
  'layouts/pair.yml': SAVED.utf16le?.('order: 0\nrows:\n  - { kind: wide, slots: [mine] }\n') ?? '',
  'layouts/rows/wide.mustache': '<hr>{{>parts/mine}}',
  'layouts/parts/mine.mustache': '{{slots.0}}',
  'config.yml':
    SAVED.utf16be?.(
      'widgets:\n  base: { limit: 7, title: Thé }\n  groups: false\n  profile: { enabled: no }\n  image:\n',
    ) ?? '',
})
let catalog: Catalog
beforeAll(async () => {
  catalog = await loadCatalog(folder)
})

const named = (name: string) => definitionIn(catalog, name)
const loaded = (name: string) => named(name).controller?.load?.({} as LoadContext)
const asset = (key = '') => String(catalog.assets.get(key)?.body)

test('sound files give no finding, and loading writes nothing', () => {
  expect([...catalog.broken, ...catalog.findings]).toEqual([])
  expect(readdirSync(folder).sort()).toEqual(['config.yml', 'layouts', 'widgets'])
})

test('the bundled layouts have the slots of the design', async () => {
  const { layouts } = await loadCatalog(join(folder, 'absent'))
  const slots = [...layouts].map(([name, layout]) => [
    name,
    slotsOf(layout)
      .map((slot) => `${slot.name}:${slot.size[0]}`)
      .join(' '),
  ])
  expect(Object.fromEntries(slots)).toEqual({
    banner: 'top:w main:f',
    pair: 'top_left:s top_right:s main:f',
    'pair-banner': 'top_left:s top_right:s middle:w main:f',
    grid: 'top_left:s top_right:s middle_left:s middle_right:s main:f',
    'banner-pair': 'top:w middle_left:s middle_right:s main:f',
    stack: 'top:w middle:w main:f',
    'tall-left': 'left:t top_right:s middle_right:s main:f',
    columns: 'left:t right:t main:f',
    'tall-right': 'top_left:s middle_left:s right:t main:f',
    'sidebar-left': 'left_sidebar:t main:f',
    'sidebar-right': 'main:f right_sidebar:t',
    sidebars: 'left_sidebar:t main:f right_sidebar:t',
  })
})

describe('a definition', () => {
  test('has its sizes, owners and options, with title first', () => {
    expect(named('bom')).toMatchObject({ sizes: ['small', 'tall'], owners: ['group'], icon: 'star', origin: 'site' })
    expect(Object.entries(named('bom').defaults)).toEqual(
      Object.entries({ title: '', limit: 5, side: 'left', link: '', token: '' }),
    )
    expect(named('bom').options[2]?.personal).toBe(false)
  })

  test('ties a secret to every option that may hold an address, unless it says otherwise', () => {
    expect(named('base').options.at(-1)?.sentTo).toEqual(['link'])
    expect(named('keys').options.map(({ sentTo }) => sentTo)).toEqual([undefined, undefined, ['host'], []])
  })

  test('draws a size that it lacks with the nearest partial', () => {
    expect(named('base').partial('full', {})()).toBe('long')
  })

  test('speaks the language asked for, and English where that has a gap', () => {
    const { title, options, t } = named('base').words('de')
    expect([title, t('hi'), t('bye'), options.title?.label, options.limit?.label]).toEqual([
      'Kaffee',
      'Grüß dich',
      'Bye',
      'Titel',
      'Limit',
    ])
    expect(options.side).toMatchObject({ label: 'Seite', choices: { left: 'Links', right: 'On the right' } })
  })

  test.each(Object.keys(SAVED))('reads the same when all its files are saved as %s', async (name) => {
    expect([named(name).words('en').title, named(name).words('de').t('hi')]).toEqual(['Café', 'Grüß dich'])
    expect(named(name).partial('small', {})()).toBe('brief é row\n')
    expect(await loaded(name)).toEqual({ word: 'thé' })
    expect(asset(named(name).style)).toBe(asset(named('base').style).replaceAll('w-base', `w-${name}`))
    expect(asset(named(name).script)).toBe(asset(named('base').script))
  })
})

describe('the cascade', () => {
  test('replaces one bundled file and keeps the others', () => {
    expect(named('note').partial('full', {})()).toBe('my note')
    expect(named('note')).toMatchObject({ origin: 'overridden', defaults: { text: '' }, style: expect.any(String) })
    expect(named('events').origin).toBe('bundled')
  })

  test("lets the site's controller.js replace a bundled controller.ts", async () => {
    expect(await loaded('members')).toEqual({ mine: true })
  })

  test('replaces layouts and rows', () => {
    expect([...catalog.layouts.values()][0]).toMatchObject({ name: 'pair', rows: [{ kind: 'wide' }, { kind: 'main' }] })
    expect(catalog.rows.wide({ slots: ['a'] })).toBe('<hr>a')
  })

  test('takes defaults from config.yml, and turns widgets off', () => {
    expect(named('base').defaults).toMatchObject({ limit: 7, title: 'Thé' })
    expect([...catalog.disabled.keys()]).toEqual(['groups', 'profile'])
    expect(catalog.widgets.has('groups')).toBe(false)
  })
})

describe('extends', () => {
  test('inherits options, and changes only the keys that it gives', () => {
    expect(named('heir').defaults).toEqual({ title: '', limit: 2, side: 'left', link: '', token: '', more: true })
    expect(named('heir').options[1]).toMatchObject({ type: 'integer', max: 9 })
  })

  test('inherits partials and the controller, under its own files', async () => {
    expect(named('heir')).toMatchObject({ sizes: ['small', 'wide', 'tall'], owners: ['group'], icon: 'star' })
    expect(named('heir').partial('small', {})()).toBe('brief é own row\n')
    expect(await loaded('heir')).toEqual({ word: 'thé' })
  })

  test('inherits assets, and adds its style to the inherited one', () => {
    expect(asset(named('heir').style)).toMatch(/^p:where\(\.w-heir.*\}b:where\(\.w-heir/)
    expect(asset(`${named('heir').assetsPath}/dot.svg`)).toBe('<svg/>')
  })

  test('inherits translations, but not that of the name', () => {
    expect(named('heir').words('de')).toMatchObject({
      title: 'Heir',
      description: 'Das erste.',
      messages: { hi: 'Grüß dich' },
    })
  })
})

test('the option "use" chooses a snippet, whose front matter gives defaults', () => {
  const { options, defaults, partial, snippetDefaults } = named('looks')
  expect(options[1]).toMatchObject({ name: 'use', choices: ['default', 'brief', 'plain'] })
  expect([defaults.use, 'brief', 'plain'].map((use) => partial('wide', { use })())).toEqual(['looks', 'brief', 'plain'])
  expect([snippetDefaults('brief'), snippetDefaults('default')]).toEqual([{ limit: 1 }, {}])
})

describe('a controller', () => {
  test("imports Node's modules, installed packages, and our own copy of the kit", async () => {
    const data = (await loaded('node')) as { z: unknown }
    expect(data).toMatchObject({ file: '[controller.js]', eol: '\n' })
    expect(data.z).toBe(z)
  })

  test('may be CommonJS', async () => {
    expect(await loaded('common')).toEqual({ n: 1 })
  })
})

describe('assets', () => {
  test('are the style, the script and the files of assets/, and nothing else', () => {
    const keys = [...catalog.assets.keys()].filter((key) => key.startsWith('widgets/base/'))
    expect(keys.map((key) => key.replace(/[\da-f]{12}/, '#'))).toEqual(
      ['#/dot.svg', 'style-#.css', 'client-#.js'].map((key) => `widgets/base/${key}`),
    )
    expect(catalog.assets.get(keys[0] ?? '')?.type).toBe('image/svg+xml')
  })

  test("include the client's templates in its script", async () => {
    const { init, templates } = new Function(
      asset(named('base').script).replace(
        /export\{(\w+) as init,(\w+) as templates\}/,
        'return {init:$1,templates:$2}',
      ),
    )()
    expect([init(), templates]).toEqual(['é', { item: '<li>{{é}}</li>\n' }])
  })

  test('get a new URL when they or a picture that they use change, and only then', async () => {
    const before = named('base')
    expect(asset(before.style)).toContain(`url(${before.assetsPath.split('/').at(-1)}/dot.svg)`)
    writeFileSync(join(folder, 'widgets/base/assets/dot.svg'), '<svg></svg>')
    const changed = await loadCatalog(folder)
    const after = definitionIn(changed, 'base')
    expect([
      after.style === before.style,
      after.assetsPath === before.assetsPath,
      after.script === before.script,
    ]).toEqual([false, false, true])
    expect(changed.version).not.toBe(catalog.version)
  })
})
