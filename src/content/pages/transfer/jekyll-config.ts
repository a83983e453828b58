import type { Metadata } from '../text/document.js'
import { tidyCollectionName } from '../text/names.js'
import { ROOT_COLLECTION } from '../text/permalink.js'
import type { SettingsInput } from '../write/collections.js'
import { keysIn, textsIn } from './plan.js'

export interface JekyllConfig {
  /** `source` and `collections_dir`: empty, or ending in a slash. */
  root: string
  collectionsRoot: string
  collections: string[]
  extensions: string[]
  includes(path: string): boolean
  exclusionOf(path: string): string | undefined
  defaultsOf(path: string, type: string): Metadata
  settingsOf(collection: string): SettingsInput
}

const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
])

/** Jekyll's `:title` is from the file's name, and its `:categories` are all of them. */
const TOKENS = new Map([
  [':title', ':slug'],
  [':name', ':slug'],
  [':basename', ':filename'],
  [':categories', ':all_categories'],
  [':slugified_categories', ':all_categories'],
  [':path', ':relative_path/:filename'],
  [':output_ext', '.html'],
])

export function jekyllConfig(raw: Record<string, unknown>): JekyllConfig {
  const declared = Array.isArray(raw.collections)
    ? Object.fromEntries(textsIn(raw.collections).map((name) => [name, {}]))
    : keysIn(raw.collections)
  const includes = (path: string): boolean => textsIn(raw.include).some((glob) => matches(glob, path))
  return {
    root: asFolder(raw.source),
    collectionsRoot: asFolder(raw.collections_dir),
    collections: Object.keys(declared),
    extensions: textsIn(raw.markdown_ext)
      .flatMap((list) => list.split(/[\s,]+/))
      .filter(Boolean),
    includes,
    exclusionOf: (path) => (includes(path) ? undefined : textsIn(raw.exclude).find((glob) => matches(glob, path))),
    defaultsOf: (path, type) => defaultsOf(raw.defaults, path, type),
    settingsOf: (name) =>
      settingsOf(name, keysIn(Object.entries(declared).find(([key]) => tidyCollectionName(key) === name)?.[1]), raw),
  }
}

export function permalinkFromJekyll(format: string, collection: string): string {
  return (STYLES.get(format) ?? format).replace(/:[a-z_]*[a-z]/g, (token) =>
    token === ':path' && collection === ROOT_COLLECTION ? token : (TOKENS.get(token) ?? token),
  )
}

function settingsOf(name: string, own: Record<string, unknown>, raw: Record<string, unknown>): SettingsInput {
  const [site = 'date'] = textsIn(raw.permalink)
  const posts = permalinkFromJekyll(site, 'posts')
  const ending = posts.endsWith('/') ? '/' : STYLES.has(site) || site.endsWith(':output_ext') ? '.html' : ''
  const [given] = textsIn(own.permalink)
  const permalink = given ? permalinkFromJekyll(given, name) : name === 'posts' ? posts : `/:path/:filename${ending}`
  if (name === 'posts') return { permalink, pageSize: raw.paginate ?? keysIn(raw.pagination).per_page }
  return {
    title: name === ROOT_COLLECTION ? 'General' : undefined,
    permalink,
    sort: own.sort_by ?? 'filename',
    direction: 'asc',
    pageSize: 30,
    layout: name === ROOT_COLLECTION ? 'article' : 'handbook',
  }
}

/** A longer path wins, and then a scope with a type. */
function defaultsOf(defaults: unknown, path: string, type: string): Metadata {
  const sets = (Array.isArray(defaults) ? defaults : []).map(keysIn).flatMap(({ scope, values }) => {
    const [[glob = ''], [wanted]] = [textsIn(keysIn(scope).path), textsIn(keysIn(scope).type)]
    const applies =
      (asFolder(glob) === '' || matches(glob, path)) &&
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

function asFolder(value: unknown): string {
  const parts = (textsIn(value)[0] ?? '').split('/').filter((part) => part && part !== '.')
  return parts.map((part) => `${part}/`).join('')
}
