import { splitFrontMatter } from '../../../text/front-matter.js'
import { splitDatedName } from '../text/dates.js'
import type { Document, Metadata } from '../text/document.js'
import { splitName, tidyCollectionName } from '../text/names.js'
import { ROOT_COLLECTION } from '../text/permalink.js'
import type { Folder } from './folder.js'
import { type JekyllConfig, jekyllConfig, permalinkFromJekyll } from './jekyll-config.js'
import {
  type Fate,
  isAboutRepository,
  isPageFile,
  MARKDOWN_EXTENSIONS,
  type Plan,
  planFiles,
  splitExtension,
  textsIn,
} from './plan.js'
import { withoutLiquid } from './template-tags.js'

/** Where Jekyll would put a file. `type` is what its `defaults` call it. */
interface Place {
  collection: string
  type: string
  name: string
  /** The folders above `_posts`, which are categories. */
  above: string[]
}

export function planJekyll(folder: Folder, raw: Record<string, unknown>): Plan {
  const config = jekyllConfig(raw)
  // Without a `_posts` in it, the folder may itself be one.
  const flat = !folder.sources.some((source) => /(^|\/)_posts\//.test(source))
  const plan = planFiles(folder.sources, (source) => fateOf(folder, source, config, flat))
  const names = new Set(plan.files.map(({ collection }) => collection))
  return { ...plan, collections: new Map([...names].map((name) => [name, config.settingsOf(name)])) }
}

function fateOf(folder: Folder, source: string, config: JekyllConfig, flat: boolean): Fate {
  if (!source.startsWith(config.root)) return `_config.yml has its source in ${config.root}`
  const path = source.slice(config.root.length)
  const rule = config.exclusionOf(path)
  if (rule) return `_config.yml excludes ${rule}`
  if (!isPageFile(path, ['textile', 'text', ...config.extensions])) return 'It is not Markdown or HTML.'
  const place = placeOf(path, config, flat)
  if (!place) return 'Jekyll makes no pages of a name that starts with "_".'

  const { collection, type, name } = place
  const markdown = MARKDOWN_EXTENSIONS.includes(splitExtension(path).extension)
  if (type === 'pages' && (!markdown || isAboutRepository(path)) && !hasFrontMatter(folder, source)) {
    return markdown ? 'It is about the repository.' : 'It has no front matter, so Jekyll only copies it.'
  }
  return { collection, name, draft: type === 'drafts', adapt: (document) => adapt(document, path, place, config) }
}

function placeOf(path: string, config: JekyllConfig, flat: boolean): Place | undefined {
  const { stem } = splitExtension(path)
  const parts = (stem.startsWith(config.collectionsRoot) ? stem.slice(config.collectionsRoot.length) : stem).split('/')
  const at = parts.findIndex((part) => part.startsWith('_'))
  const type = parts[at]?.slice(1) ?? ''
  const [above, below] = [parts.slice(0, Math.max(at, 0)), parts.slice(at + 1)]

  if (below.length > 0 && (type === 'posts' || type === 'drafts')) {
    return { collection: 'posts', type, name: [...above, ...below].join('/'), above }
  }
  if (below.length > 0 && at === 0 && config.collections.includes(type)) {
    return { collection: tidyCollectionName(type), type, name: below.join('/'), above }
  }
  if (at >= 0 && !config.includes(path)) return undefined
  const isPost = flat && splitDatedName(splitName(stem).filename).date
  return { collection: isPost ? 'posts' : ROOT_COLLECTION, type: isPost ? 'posts' : 'pages', name: stem, above: [] }
}

function adapt({ metadata: own, body }: Document, path: string, place: Place, config: JekyllConfig): Document {
  const metadata: Metadata = { ...own }
  for (const [key, value] of Object.entries(config.defaultsOf(path, place.type))) metadata[key] ??= value
  for (const key of ['tags', 'categories']) {
    const value = metadata[key]
    if (typeof value === 'string') metadata[key] = value.split(/\s+/).filter(Boolean)
  }
  if (place.above.length > 0) metadata.categories = [...new Set([...place.above, ...textsIn(metadata.categories)])]
  if (typeof metadata.permalink === 'string')
    metadata.permalink = permalinkFromJekyll(metadata.permalink, place.collection)
  return { metadata, body: withoutLiquid(body) }
}

/** A file that cannot be read counts as having it, and is then reported when it is imported. */
function hasFrontMatter(folder: Folder, source: string): boolean {
  try {
    return splitFrontMatter(folder.read(source)).matter !== undefined
  } catch {
    return true
  }
}
