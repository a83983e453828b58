import { DAY_MS } from '../../../durations.js'
import { splitDatedName, type WrittenDate } from './dates.js'
import { categoriesOf, dateOf, type Heading, lineOf, valueAt } from './facts.js'
import { slugOf, splitName } from './names.js'

export const DEFAULT_PERMALINK = '/pages/:collection/:relative_path/:filename'

/** The collection whose `:path` is empty, so that its pages stand at the top. */
export const ROOT_COLLECTION = '_root'

const PRESERVED = '/:path/:filename.html'
const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')
const TOKEN = /:([a-z_][a-z0-9_]*)/gi

/** A page's address below its owner's path, from its own `permalink` or else from the collection's format. */
export function addressOf(page: Heading, collection: string, collectionFormat: string): string {
  const given = lineOf(page.metadata.permalink) || collectionFormat
  const format = given === 'preserve' ? PRESERVED : pathOf(given)
  const tokens = tokensOf(page, collection)
  const address = tidyAddress(
    format.replace(TOKEN, (_, token: string) => {
      const key = Object.hasOwn(tokens, token) || token in page.metadata ? token : token.replace(/_+$/, '')
      return (tokens[key] ?? slugPath([valueAt(page.metadata, key)].flat()[0])) + token.slice(key.length)
    }),
  )
  // `docs/index` stands at `docs`, unless that is the collection's own index.
  const folder = address.replace(/\/index\/?$/, '') || '/'
  return folder === indexAddressOf(collection) ? address : folder
}

export function indexAddressOf(collection: string): string {
  return `/pages/${collection}`
}

export function feedAddressOf(collection: string): string {
  return `${indexAddressOf(collection)}/rss.xml`
}

/** One spelling for addresses that differ only in letter case, a closing slash or `.html`. */
export function addressKeyOf(address: string): string {
  return tidyAddress(address)
    .toLowerCase()
    .replace(/(?:\/index)?\.html?\/?$|\/$/, '')
}

export function encodeAddress(address: string): string {
  return encodeURI(address).replace(/[?#]/g, encodeURIComponent)
}

/** The path of an address as people write it: perhaps a whole URL, perhaps percent-encoded. */
export function pathOf(written: string): string {
  const path = written.replace(/^https?:\/\/[^/]*/i, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** Browsers would resolve `..`, and read `//` as another host. */
function tidyAddress(address: string): string {
  const clean = address.normalize('NFC').replace(/[\p{Cc}\p{Cs}]/gu, '')
  const parts = clean.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part))
  return `/${parts.join('/')}${parts.length > 0 && clean.endsWith('/') ? '/' : ''}`
}

function tokensOf(page: Heading, collection: string): Record<string, string> {
  const { folder, filename } = splitName(page.name)
  const categories = categoriesOf(page.metadata).map(slugPath)
  return Object.assign(Object.create(null), dateTokens(dateOf(page)), {
    title: slugOf(page.title) || filename,
    filename,
    slug: slugPath(page.metadata.slug) || splitDatedName(filename).stem,
    collection,
    path: collection === ROOT_COLLECTION ? folder : `${collection}/${folder}`,
    relative_path: folder,
    categories: categories[0] ?? '',
    all_categories: categories.join('/'),
  })
}

function dateTokens(date: WrittenDate | undefined): Record<string, string> {
  const [year = '', month = '', day = ''] = date?.day.split('-') ?? []
  const [hour = '', minute = '', second = ''] = date?.time.split(':') ?? []
  const dayOfYear = date && (Date.parse(date.day) - Date.parse(year)) / DAY_MS + 1
  return {
    ...{ year, month, day, hour, minute, second },
    i_month: month.replace(/^0/, ''),
    i_day: day.replace(/^0/, ''),
    short_year: year.slice(2),
    y_day: dayOfYear ? String(dayOfYear).padStart(3, '0') : '',
    ...(date && calendarTokens(new Date(date.day))),
  }
}

/** English names, and the ISO week, which belongs to the year of its Thursday. */
function calendarTokens(day: Date): Record<string, string> {
  const [month = '', weekday = ''] = [MONTHS[day.getUTCMonth()], WEEKDAYS[(day.getUTCDay() + 6) % 7]]
  const thursday = new Date(day.getTime() + (3 - WEEKDAYS.indexOf(weekday)) * DAY_MS)
  const year = thursday.getUTCFullYear()
  return {
    ...{ long_month: month, short_month: month.slice(0, 3), long_day: weekday, short_day: weekday.slice(0, 3) },
    w_year: String(year),
    week: String(Math.floor((thursday.getTime() - Date.UTC(year)) / (7 * DAY_MS)) + 1).padStart(2, '0'),
    w_day: String(WEEKDAYS.indexOf(weekday) + 1),
  }
}

function slugPath(value: unknown): string {
  return lineOf(value).split('/').map(slugOf).filter(Boolean).join('/')
}
