import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { IntlMessageFormat } from 'intl-messageformat'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { flatten, LANGUAGES, readMessages } from '../../src/language/messages.js'
import { PACKAGE_ROOT } from '../../src/package-root.js'
import { loadBundles } from '../../src/render/bundles.js'

const OTHERS = Object.keys(LANGUAGES).filter((language) => language !== 'en')
const WIDGETS = readdirSync(join(PACKAGE_ROOT, 'widgets'))
const english = flatten(readMessages('en'))

function widgetMessages(name: string, language: string) {
  const file = join(PACKAGE_ROOT, 'widgets', name, 'messages', `${language}.yml`)
  return flatten(existsSync(file) ? parse(readFileSync(file, 'utf8')) : {})
}

function argumentsOf(message: string, language: string): string[] {
  const namesIn = (parts) =>
    parts.flatMap((part) => [
      ...(part.type > 0 && part.value ? [part.value] : []),
      ...Object.values<{ value: unknown }>(part.options ?? {}).flatMap(({ value }) => namesIn(value)),
    ])
  return [
    ...new Set<string>(namesIn(new IntlMessageFormat(message, language, undefined, { ignoreTag: true }).getAst())),
  ].sort()
}

function faultsOf(source: Map<string, string>, translation: Map<string, string>, language: string): string[] {
  return [...source].flatMap(([key, message]) => {
    const translated = translation.get(key)
    if (translated === undefined) return [`${key} is missing`]
    if (!message.includes('{') || message.includes('{{')) return []
    // A language may have no use for a count that only chooses a verb's form, but it must show all that English shows.
    const [given, used] = [argumentsOf(message, 'en'), argumentsOf(translated, language)]
    const lost = given.filter((name) => message.includes(`{${name}}`) && !used.includes(name))
    return [...lost, ...used.filter((name) => !given.includes(name))].map((name) => `${key} differs in {${name}}`)
  })
}

function usesIn(folders: string[], extension: string, pattern: RegExp): string[] {
  const files = folders.flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith(extension) && !file.includes('generated'))
      .map((file) => join(PACKAGE_ROOT, folder, file)),
  )
  const uses = files.flatMap((file) => [...readFileSync(file, 'utf8').matchAll(pattern)].map((match) => match[1]))
  expect(uses.length).toBeGreaterThan(20)
  return [...new Set(uses)]
}

describe.each(OTHERS)('%s', (language) => {
  it("has each of the app's messages with the same arguments, and no other", () => {
    const translation = flatten(readMessages(language))
    expect(faultsOf(english, translation, language)).toEqual([])
    expect([...translation.keys()].filter((key) => !english.has(key))).toEqual([])
  })

  it("has each bundled widget's messages", () => {
    const faults = WIDGETS.flatMap((name) =>
      faultsOf(widgetMessages(name, 'en'), widgetMessages(name, language), language).map(
        (fault) => `${name}: ${fault}`,
      ),
    )
    expect(faults).toEqual([])
  })
})

it('has every message that a view or the code names', () => {
  const inViews = usesIn(['src/web', 'layouts'], '.mustache', /\{\{t\.(\w+\.[\w.]+)\}\}/g)
  const inCode = usesIn(['src'], '.ts', /(?:\bt\(|new Problem\(\s*'\w+',\s*|\bkey: )'([a-z_]+\.[\w.]+)'/g)
  expect([...inViews, ...inCode].filter((key) => !english.has(key))).toEqual([])
})

it('has every icon that a template names', () => {
  const { icons } = loadBundles()
  const named = usesIn(['src', 'layouts', 'widgets'], '.mustache', /\{\{\{ ?icon\.([\w-]+) ?\}\}\}/g)
  expect(named.filter((name) => !icons[name])).toEqual([])
})
