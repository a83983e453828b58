import { Parser } from 'htmlparser2'
import { textOf } from '../document-text.js'
import { createPace } from '../pace.js'
import type { Document } from '../source.js'
import { webLink } from '../web-link.js'

const MOST_TRIES = 4
const LONGEST_READ = 2_000_000
const STRIDE = 20_000
const FEED_TYPE = /^application\/((rss|atom|rdf)\+xml|feed\+json)/i
const FEED_PATH = /(\/(feed|rss|atom|index)\.(xml|json)|\/(feed|rss|atom)\/?|\.(rss|atom))$/i
const USUAL_PATHS = ['/feed', '/feed.xml', '/rss.xml', '/index.xml']

/** The feeds that a page announces, else its links that look like feeds, else the places where feeds usually are. */
export async function feedsOf(page: Document): Promise<string[]> {
  const [announced, comments, linked]: [string[], string[], string[]] = [[], [], []]
  let base: string | undefined
  const parser = new Parser({
    onopentag(name, { href, rel = '', type = '', title = '' }) {
      if (!href) return
      if (name === 'base') base ??= webLink(href, page.url) ?? undefined
      else if (name === 'link' && /alternate|feed/i.test(rel) && FEED_TYPE.test(type.trim())) {
        const list = /\bcomments?\b/i.test(`${title} ${href}`) ? comments : announced
        list.push(href)
      } else if (FEED_PATH.test(href)) linked.push(href)
    },
  })

  const html = textOf(page).slice(0, LONGEST_READ)
  const pace = createPace()
  for (let at = 0; at < html.length; at += STRIDE) {
    parser.write(html.slice(at, at + STRIDE))
    await pace()
  }

  const resolved = (links: string[]): string[] =>
    links.slice(0, 100).flatMap((link) => webLink(link, base ?? page.url) ?? [])
  // A page's ordinary links lead to other people's feeds too.
  const ownSite = resolved([...linked, ...USUAL_PATHS]).filter((url) => new URL(url).host === new URL(page.url).host)
  const declared = resolved([...announced, ...comments])
  return [...new Set(declared.length > 0 ? declared : ownSite)].slice(0, MOST_TRIES)
}
