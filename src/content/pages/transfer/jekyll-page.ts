import { HOUR_MS } from '../../../durations.js'
import { instantOf } from '../text/dates.js'
import type { Document, Metadata } from '../text/document.js'
import { dateOf, lineOf } from '../text/facts.js'
import { jekyllAddressOf, permalinkFromJekyll } from './jekyll-address.js'
import type { JekyllConfig } from './jekyll-config.js'
import { withoutKramdown, withSummaryBefore } from './kramdown.js'
import { type Adapted, markupOf, textsIn, truthIn } from './plan.js'
import { withoutLiquid } from './template-tags.js'

/** A date with no zone may be this far ahead of UTC, and yet have come. */
const WIDEST_ZONE = 14 * HOUR_MS

/** Where Jekyll would put a file. `type` is what its `defaults` call it. */
export interface Place {
  path: string
  collection: string
  type: string
  name: string
  /** The folders above `_posts`, which are categories. */
  above: string[]
}

export interface JekyllSite {
  config: JekyllConfig
  now: Date
  fileNamed(tag: string, name: string): string | undefined
}

export function adaptJekyllPage({ config, now, fileNamed }: JekyllSite, place: Place, document: Document): Adapted {
  const { collection, name, path } = place
  const metadata = metadataOf(config, place, document.metadata)
  const format = lineOf(metadata.permalink)
  if (format) metadata.permalink = permalinkFromJekyll(format, collection)

  const text = document.body || (lineOf(metadata.redirect_to) && `<${lineOf(metadata.redirect_to)}>`)
  const markup = markupOf(path)
  const { body, warning } = withoutLiquid(text, markup, { values: { site: config.raw, page: metadata }, fileNamed })
  const [separator = ''] = textsIn(metadata.excerpt_separator ?? config.raw.excerpt_separator)
  const hasCommas = [metadata.tags, metadata.categories].flatMap(textsIn).some((term) => term.endsWith(','))
  return {
    metadata,
    body: withSummaryBefore(separator, markup === 'html' ? body : withoutKramdown(body)),
    address: jekyllAddressOf({ collection, name, metadata }, format || config.permalinkOf(collection), config.timeZone),
    withheld: withheldBy(config, place, metadata, now),
    warnings: [warning, hasCommas && 'Some of its tags or categories end in a comma, as in Jekyll. Write [a, b].'],
  }
}

function metadataOf(config: JekyllConfig, { path, type, above }: Place, own: Metadata): Metadata {
  const metadata: Metadata = { ...own }
  for (const [key, value] of Object.entries(config.defaultsOf(path, type))) metadata[key] ??= value
  for (const key of ['tags', 'categories']) {
    const value = metadata[key]
    if (typeof value === 'string') metadata[key] = value.split(/\s+/).filter(Boolean)
  }
  if (above.length > 0) metadata.categories = [...new Set([...above, ...textsIn(metadata.categories)])]
  const rank = textsIn(config.collections.get(type)?.order).findIndex((file) => path.endsWith(`_${type}/${file}`))
  if (rank >= 0) metadata.order = rank + 1
  return metadata
}

function withheldBy(config: JekyllConfig, { type, name }: Place, metadata: Metadata, now: Date): string | undefined {
  if (type === 'pages') return undefined
  const date = dateOf({ name, metadata })
  if (type === 'posts' && !date) return 'Jekyll publishes no post without a date'
  if (type !== 'posts' && !truthIn(config.collections.get(type)?.output))
    return `_config.yml does not give the collection ${type} "output: true"`
  const isAhead = date && instantOf(date) > now.getTime() + (date.offset === undefined ? WIDEST_ZONE : 0)
  return isAhead && !truthIn(config.raw.future) ? 'its date is ahead, and _config.yml has no "future: true"' : undefined
}
