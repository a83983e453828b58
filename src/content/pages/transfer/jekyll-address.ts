import { wallClock } from '../../events/wall-clock.js'
import { instantOf, splitDatedName } from '../text/dates.js'
import type { Metadata } from '../text/document.js'
import { categoriesOf, dateOf, lineOf } from '../text/facts.js'
import { splitName } from '../text/names.js'
import { addressOf, ROOT_COLLECTION } from '../text/permalink.js'

const TOKEN = /:[a-z_]*[a-z]/g

export const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
])

/** Jekyll's `:title` is from the file's name, and its `:categories` are all of them. */
const NEAREST_TOKENS = new Map([
  [':title', ':slug'],
  [':name', ':slug'],
  [':basename', ':filename'],
  [':categories', ':all_categories'],
  [':slugified_categories', ':all_categories'],
  [':path', ':relative_path/:filename'],
  [':output_ext', '.html'],
])

export function permalinkFromJekyll(format: string, collection: string): string {
  return (STYLES.get(format) ?? format).replace(TOKEN, (token) =>
    token === ':path' && collection === ROOT_COLLECTION ? token : (NEAREST_TOKENS.get(token) ?? token),
  )
}

interface JekyllPage {
  collection: string
  name: string
  metadata: Metadata
}

/** The address that Jekyll itself gives a page. It spells names and categories otherwise, and dates in the site's zone. */
export function jekyllAddressOf({ collection, name, metadata }: JekyllPage, format: string, timeZone: string): string {
  const { filename } = splitName(name)
  const slug = lineOf(metadata.slug) || splitDatedName(filename).stem
  const categories = categoriesOf({ categories: [metadata.categories, metadata.category] })
  const spelt = new Map([
    [':title', hyphenated(slug, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu)],
    [':slug', hyphenated(slug)],
    [':name', hyphenated(filename)],
    [':categories', categories.join('/').toLowerCase()],
    [':slugified_categories', categories.map((category) => hyphenated(category)).join('/')],
  ])
  const rest = (STYLES.get(format) ?? format).replace(TOKEN, (token) => spelt.get(token) ?? token)
  const written = dateOf({ name, metadata })
  const date = written?.offset === undefined ? metadata.date : wallClock(new Date(instantOf(written)), timeZone)
  return addressOf({ name, title: '', metadata: { date } }, collection, permalinkFromJekyll(rest, collection))
}

function hyphenated(text: string, marks = /[^\p{M}\p{L}\p{Nd}]+/gu): string {
  return text.replace(marks, '-').replace(/^-|-$/g, '')
}
