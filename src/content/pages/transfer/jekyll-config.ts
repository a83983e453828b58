import { isTimeZone } from '../../../language/locale.js'
import type { Metadata } from '../text/document.js'
import { tidyCollectionName } from '../text/names.js'
import { ROOT_COLLECTION } from '../text/permalink.js'
import type { SettingsInput } from '../write/collections.js'
import { permalinkFromJekyll, STYLES } from './jekyll-address.js'
import { keysIn, textsIn } from './plan.js'

export interface JekyllConfig {
  raw: Record<string, unknown>
  /** `source` and `collections_dir`: empty, or ending in a slash. */
  root: string
  collectionsRoot: string
  /** Each one's own keys, by the name of its folder. */
  collections: Map<string, Record<string, unknown>>
  extensions: string[]
  timeZone: string
  includes(path: string): boolean
  exclusionOf(path: string): string | undefined
  defaultsOf(path: string, type: string): Metadata
  /** In Jekyll's own tokens. */
  permalinkOf(collection: string): string
  settingsOf(collection: string): SettingsInput
}

const ALWAYS_EXCLUDED = /^(gemfiles|vendor\/(cache|gems|ruby))\//

export function jekyllConfig(raw: Record<string, unknown>): JekyllConfig {
  const declared = Array.isArray(raw.collections)
    ? textsIn(raw.collections).map((name) => [name, {}] as const)
    : Object.entries(keysIn(raw.collections))
  const collections = new Map(declared.map(([name, own]) => [name, keysIn(own)]))
  const ownOf = (name: string): Record<string, unknown> =>
    [...collections].find(([key]) => tidyCollectionName(key) === name)?.[1] ?? {}
  const collectionsRoot = asFolder(raw.collections_dir)
  const includes = (path: string): boolean =>
    textsIn(raw.include).some((glob) => matches(glob, path) || path.split('/').includes(glob))
  const exclusionOf = (path: string): string | undefined => {
    const rule = textsIn(raw.exclude).find((glob) => matches(glob, path) || startsWith(glob, path))
    return rule ? `_config.yml excludes ${rule}` : ALWAYS_EXCLUDED.test(path) ? 'Jekyll excludes it.' : undefined
  }
  return {
    raw,
    root: asFolder(raw.source),
    collectionsRoot,
    collections,
    extensions: textsIn(raw.markdown_ext)
      .flatMap((list) => list.split(/[\s,]+/))
      .filter(Boolean),
    timeZone: textsIn(raw.timezone).find(isTimeZone) ?? 'UTC',
    includes,
    exclusionOf: (path) => (includes(path) ? undefined : exclusionOf(path)),
    defaultsOf: (path, type) => defaultsOf(raw.defaults, [path, path.replace(collectionsRoot, '')], type),
    permalinkOf: (name) => permalinkOf(name, ownOf(name), raw),
    settingsOf: (name) => settingsOf(name, ownOf(name), raw),
  }
}

function permalinkOf(name: string, own: Record<string, unknown>, raw: Record<string, unknown>): string {
  const [site = 'date'] = textsIn(raw.permalink)
  const posts = STYLES.get(site) ?? site
  const ending = posts.endsWith('/') ? '/' : posts.endsWith(':output_ext') ? ':output_ext' : ''
  const others = name === ROOT_COLLECTION ? '/:path/:basename' : '/:collection/:path'
  return textsIn(own.permalink)[0] ?? (name === 'posts' ? posts : others + ending)
}

function settingsOf(name: string, own: Record<string, unknown>, raw: Record<string, unknown>): SettingsInput {
  const permalink = permalinkFromJekyll(permalinkOf(name, own, raw), name)
  // Jekyll's excerpt is the first paragraph.
  if (name === 'posts') return { permalink, pageSize: raw.paginate ?? keysIn(raw.pagination).per_page, summaryCount: 1 }
  return {
    title: name === ROOT_COLLECTION ? 'General' : undefined,
    permalink,
    sort: Array.isArray(own.order) ? 'order' : (own.sort_by ?? 'filename'),
    direction: 'asc',
    pageSize: 30,
    layout: name === ROOT_COLLECTION ? 'article' : 'handbook',
  }
}

/** A longer path wins, and then a scope with a type. */
function defaultsOf(defaults: unknown, paths: string[], type: string): Metadata {
  const sets = (Array.isArray(defaults) ? defaults : []).map(keysIn).flatMap(({ scope, values }) => {
    const [[glob = ''], [wanted]] = [textsIn(keysIn(scope).path), textsIn(keysIn(scope).type)]
    const applies =
      (asFolder(glob) === '' || paths.some((path) => matches(glob, path) || startsWith(glob, path))) &&
      (!wanted || [wanted, `${wanted}s`].includes(type) || (wanted === 'posts' && type === 'drafts'))
    return applies ? [{ rank: 2 * glob.length + Number(Boolean(wanted)), values: keysIn(values) }] : []
  })
  return Object.assign({}, ...sets.sort((a, b) => a.rank - b.rank).map(({ values }) => values))
}

/** As Ruby's fnmatch with no flags, where `*` also crosses slashes. A folder takes in what is below it. */
function matches(glob: string, path: string): boolean {
  const pattern = asFolder(glob)
    .slice(0, -1)
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*\*\/|\*+/g, '.*')
  return new RegExp(`^${pattern}(/|$)`).test(path)
}

/** To Jekyll, `TODO` also names `TODO.md`. */
function startsWith(rule: string, path: string): boolean {
  return asFolder(rule) !== '' && path.startsWith(rule.replace(/^\//, ''))
}

function asFolder(value: unknown): string {
  const parts = (textsIn(value)[0] ?? '').split('/').filter((part) => part && part !== '.')
  return parts.map((part) => `${part}/`).join('')
}
