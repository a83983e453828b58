import { FileError, START } from '../../../text/file-error.js'
import { splitDatedName } from '../text/dates.js'
import type { Document } from '../text/document.js'
import { lineOf, titleOf } from '../text/facts.js'
import { splitName, tidyCollectionName } from '../text/names.js'
import { addressOf, ROOT_COLLECTION } from '../text/permalink.js'
import type { SettingsInput } from '../write/collections.js'
import type { Folder } from './folder.js'
import {
  type Adapted,
  type Fate,
  homeOf,
  isAboutRepository,
  isPageFile,
  keysIn,
  markupOf,
  type Plan,
  type PlannedFile,
  planFiles,
  splitExtension,
  textsIn,
  truthIn,
} from './plan.js'
import { withoutRuhohTags } from './template-tags.js'

type Config = Record<string, unknown>

const NOT_PAGES =
  /^_?(media|layouts|partials|widgets|stylesheets|javascripts|plugins|themes?|templates|data|dash|theme-.+)$/
const SCAFFOLD = /(^|\/)_scaffold(\.\w+)?$/

/** Each folder is a collection, unless ruhoh or the configuration has another use for it. */
export function planRuhoh(folder: Folder, config: Config): Plan {
  const collections = new Map<string, SettingsInput>()
  const plan = planFiles(
    folder.sources.filter((source) => !SCAFFOLD.test(source)),
    (source) => fateOf(source, config, (name) => textsIn(collections.get(name)?.permalink)[0] ?? ''),
  )
  for (const { source, collection } of plan.files) {
    if (collections.has(collection)) continue
    const key = keyOf(source)
    const scaffold =
      folder.sources.find((other) => other.startsWith(`${key}/_scaffold`)) ??
      folder.sources.find((other) => other.startsWith('_scaffold'))
    const files = plan.files.filter((file) => file.collection === collection)
    collections.set(collection, {
      ...settingsOf(collection, keysIn(config[key]), config, files),
      scaffold: scaffold && folder.read(scaffold),
    })
  }
  return { ...plan, collections, home: homeOf(config.production_url, config.base_path, ['.', ROOT_COLLECTION]) }
}

function fateOf(source: string, config: Config, formatOf: (collection: string) => string): Fate {
  const key = keyOf(source)
  const own = keysIn(config[key])
  const path = source.slice(source.indexOf('/') + 1)
  const use = own.use ?? (NOT_PAGES.test(key) ? key : 'pages')
  if (use !== 'pages' && use !== 'posts')
    return own.use ? `config.yml uses this folder as "${use}".` : 'ruhoh keeps no pages in this folder.'
  const rule = textsIn(own.exclude).find((pattern) => [path, source].some((text) => rubyPattern(pattern).test(text)))
  if (rule) return `config.yml excludes ${rule}`
  const extensions = source.includes('/')
    ? ['txt', 'textile', ...textsIn(own.ext).map((ext) => ext.replace('.', ''))]
    : []
  if (!isPageFile(source, extensions)) return 'It is not Markdown or HTML.'
  if (isAboutRepository(source)) return 'It is about the repository.'

  const parts = splitExtension(path).stem.split('/')
  const name = parts.filter((part, index) => part !== 'drafts' || index === parts.length - 1)
  const allDrafts = /^_?drafts$/.test(key)
  const collection = allDrafts ? 'posts' : key === ROOT_COLLECTION ? key : tidyCollectionName(key.replace(/^_+/, ''))
  return {
    collection,
    name: name.join('/'),
    draft: allDrafts || name.length < parts.length,
    adapt: (document) => adapt(document, { source, collection, name: name.join('/') }, formatOf(collection)),
  }
}

/** ruhoh's `:title` falls back on the file's name, never on a heading. */
function adapt({ metadata, body: text }: Document, file: Omit<PlannedFile, 'draft'>, format: string): Adapted {
  const { source, collection, name } = file
  const title = lineOf(metadata.title) || titleOf({}, '', name)
  const { body, warning } = withoutRuhohTags(text, markupOf(source), { ...metadata, title })
  return { metadata, body, address: addressOf({ name, title, metadata }, collection, format), warnings: [warning] }
}

function settingsOf(name: string, own: Config, config: Config, files: PlannedFile[]): SettingsInput {
  const dated = files.filter((file) => splitDatedName(splitName(file.name).filename).date)
  const isBlog = name === 'posts' || own.use === 'posts' || dated.length > files.length / 2
  const [sort = isBlog ? 'date' : 'id', direction = isBlog && !own.sort ? 'desc' : 'asc'] = textsIn(own.sort)
  const heading = truthIn(own.stop_at_header) ? 1 : Number(own.stop_at_header)
  // Before version 2, `pages` stood at the top and posts had their date in the address.
  const before2 = Number.parseFloat(String(config.RuhohSpec)) < 2
  const usual = !before2
    ? '/:path/:filename'
    : isBlog
      ? '/:categories/:year/:month/:day/:title.html'
      : '/:relative_path/:filename'
  return {
    title: name === ROOT_COLLECTION ? 'General' : undefined,
    sort: sort === 'id' ? 'filename' : sort,
    direction: direction.toLowerCase(),
    pageSize: keysIn(own.paginator).per_page ?? (isBlog ? undefined : 30),
    latest: own.latest,
    summaryBy: heading ? 'heading' : 'lines',
    summaryCount: heading || (own.summary_lines ?? 20),
    permalink: own.permalink ?? usual,
    layout: isBlog || name === ROOT_COLLECTION ? 'article' : 'handbook',
  }
}

/** A file at the top counts as one of `_root`. */
function keyOf(source: string): string {
  return source.includes('/') ? source.slice(0, source.indexOf('/')) : ROOT_COLLECTION
}

function rubyPattern(pattern: string): RegExp {
  try {
    return new RegExp(
      pattern.replace(/\\A/g, '^').replace(/\\z/gi, '$').replace('(?i)', ''),
      pattern.includes('(?i)') ? 'i' : '',
    )
  } catch {
    throw new FileError('config.yml', START, `The exclusion ${pattern} is not a regular expression.`)
  }
}
