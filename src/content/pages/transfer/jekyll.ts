import { splitFrontMatter } from '../../../text/front-matter.js'
import { splitDatedName } from '../text/dates.js'
import { splitName, tidyCollectionName } from '../text/names.js'
import { ROOT_COLLECTION } from '../text/permalink.js'
import type { Folder } from './folder.js'
import { type JekyllConfig, jekyllConfig } from './jekyll-config.js'
import { adaptJekyllPage, type JekyllSite, type Place } from './jekyll-page.js'
import {
  type Fate,
  homeOf,
  isAboutRepository,
  isPageFile,
  MARKDOWN_EXTENSIONS,
  type Plan,
  planFiles,
  splitExtension,
} from './plan.js'
import { fileAt } from './references.js'

const SPECIAL = /^[_#~]/
/** Jekyll takes 69 to 99 for the last century. */
const SHORT_YEAR = /(?<=^|\/)(\d\d)(?=-\d\d?-\d\d?-[^/]*$)/

export function planJekyll(folder: Folder, raw: Record<string, unknown>, now: Date): Plan {
  const config = jekyllConfig(raw)
  // Without a `_posts` in it, the folder may itself be one.
  const flat = !folder.sources.some((source) => /(^|\/)_posts\//.test(source))
  const posts = new Map<string, string>()
  const home = homeOf(raw.url, raw.baseurl, [config.root, config.root + config.collectionsRoot])
  const fileNamed = (tag: string, name: string): string | undefined =>
    tag === 'link' ? fileAt({ folder, home }, '', `/${name}`) && name : posts.get(splitName(name).filename)
  const site: JekyllSite = { config, now, fileNamed }
  const plan = planFiles(folder.sources, (source) => fateOf(folder, source, site, flat))
  for (const { source, collection } of plan.files) {
    if (collection === 'posts')
      posts.set(splitName(splitExtension(source).stem).filename, source.slice(config.root.length))
  }
  const names = new Set(plan.files.map(({ collection }) => collection))
  return {
    ...plan,
    collections: new Map([...names].map((name) => [name, config.settingsOf(name)])),
    home,
  }
}

function fateOf(folder: Folder, source: string, site: JekyllSite, flat: boolean): Fate {
  const { config } = site
  if (!source.startsWith(config.root)) return `_config.yml has its source in ${config.root}`
  const path = source.slice(config.root.length)
  const exclusion = config.exclusionOf(path)
  if (exclusion) return exclusion
  if (!isPageFile(path, ['textile', 'text', ...config.extensions])) return 'It is not Markdown or HTML.'
  const place = placeOf(path, config, flat)
  if (place.name.split('/').some((part) => SPECIAL.test(part)) && !config.includes(path))
    return 'Jekyll makes no pages of a name that starts with "_", "#" or "~".'
  if (/^404\.\w+$/.test(path)) return 'Mullion has its own page for an unknown address.'

  const { collection, type, name } = place
  const markdown = MARKDOWN_EXTENSIONS.includes(splitExtension(path).extension)
  if (type === 'pages' && (!markdown || isAboutRepository(path)) && !hasFrontMatter(folder, source)) {
    return markdown ? 'It is about the repository.' : 'It has no front matter, so Jekyll only copies it.'
  }
  return { collection, name, draft: type === 'drafts', adapt: (document) => adaptJekyllPage(site, place, document) }
}

function placeOf(path: string, config: JekyllConfig, flat: boolean): Place {
  const { stem } = splitExtension(path)
  const parts = (stem.startsWith(config.collectionsRoot) ? stem.slice(config.collectionsRoot.length) : stem).split('/')
  const at = parts.findIndex((part) => part.startsWith('_'))
  const type = parts[at]?.slice(1) ?? ''
  const [above, below] = [parts.slice(0, Math.max(at, 0)), parts.slice(at + 1)]

  if (below.length > 0 && (type === 'posts' || type === 'drafts')) {
    const name = [...above, ...below].join('/').replace(SHORT_YEAR, (year) => (year < '69' ? '20' : '19') + year)
    return { path, collection: 'posts', type, name, above }
  }
  if (below.length > 0 && at === 0 && config.collections.has(type)) {
    return { path, collection: tidyCollectionName(type), type, name: below.join('/'), above }
  }
  const isPost = flat && splitDatedName(splitName(stem).filename).date
  return {
    path,
    collection: isPost ? 'posts' : ROOT_COLLECTION,
    type: isPost ? 'posts' : 'pages',
    name: stem,
    above: [],
  }
}

/** A file that cannot be read counts as having it, and is then reported when it is imported. */
function hasFrontMatter(folder: Folder, source: string): boolean {
  try {
    return splitFrontMatter(folder.read(source)).matter !== undefined
  } catch {
    return true
  }
}
