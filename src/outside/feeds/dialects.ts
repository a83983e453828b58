import {
  type AtomFeed,
  parseAtomFeed,
  parseJsonFeed,
  parseRdfFeed,
  parseRssFeed,
  type RdfFeed,
  type RssFeed,
} from 'feedsmith'
import type { Dialect } from './batches.js'
import type { Written } from './plain-text.js'

/** What the four formats have in common, as it is written. Of each list, the first usable value counts. */
export interface RawFeed {
  title: Written
  links: Maybe[]
  /** xml:base values, outermost first. */
  bases: Maybe[]
  items: RawItem[]
}

export interface RawItem {
  title: Written
  links: Maybe[]
  bases: Maybe[]
  dates: Maybe[]
  texts: Written[]
  authors: Maybe[]
}

type Maybe = string | undefined

export const READ_XML: Record<Dialect, (xml: string) => RawFeed> = {
  rss: (xml) => fromRss(parseRssFeed(xml)),
  rdf: (xml) => fromRss(parseRdfFeed(xml)),
  feed: (xml) => fromAtom(parseAtomFeed(xml)),
}

type RssItem = RssFeed.Item<string> & Pick<RdfFeed.Item<string>, 'rdf'>

function fromRss(feed: RssFeed.Feed<string>): RawFeed {
  return {
    title: { value: feed.title },
    links: [feed.link],
    bases: [feed.xml?.base],
    items: (feed.items ?? []).map((item: RssItem) => ({
      title: {
        value:
          item.title ??
          item.dc?.titles?.[0] ??
          item.atom?.title?.value ??
          item.itunes?.title ??
          item.media?.title?.value,
      },
      links: [
        item.link,
        ...alternates(item.atom?.links),
        permalink(item.guid),
        permalink({ value: item.rdf?.about }),
        item.enclosures?.[0]?.url,
      ],
      bases: [item.xml?.base],
      dates: [
        item.pubDate,
        item.dc?.dates?.[0],
        item.atom?.published,
        item.atom?.updated,
        item.dcterms?.issued?.[0],
        item.prism?.publicationDates?.[0],
      ],
      texts: [
        html(item.description),
        html(item.content?.encoded),
        html(item.dc?.descriptions?.[0]),
        item.atom?.summary ?? {},
        html(item.itunes?.summary),
        html(item.itunes?.subtitle),
        mediaText(item.media),
      ],
      authors: [item.dc?.creators?.[0], item.authors?.[0]?.name, item.itunes?.author],
    })),
  }
}

function fromAtom(feed: AtomFeed.Feed<string>): RawFeed {
  return {
    title: feed.title ?? {},
    links: alternates(feed.links),
    bases: [feed.xml?.base],
    items: (feed.entries ?? []).map((entry) => ({
      title: entry.title ?? { value: entry.dc?.titles?.[0] },
      links: [
        ...alternates(entry.links),
        permalink({ value: entry.id }),
        entry.links?.find(({ rel }) => rel === 'enclosure')?.href,
      ],
      bases: [entry.xml?.base],
      dates: [entry.published, entry.updated, entry.dc?.dates?.[0]],
      texts: [entry.summary ?? {}, prose(entry.content), mediaText(entry.media)],
      authors: [entry.authors?.[0]?.name, feed.authors?.[0]?.name],
    })),
  }
}

export function readJsonFeed(json: unknown, maxItems: number): RawFeed {
  // The parser takes a feed with nothing in it for no feed.
  const feed = parseJsonFeed(Object.assign({ description: '-' }, json), { maxItems })
  return {
    title: { value: feed.title },
    links: [feed.home_page_url],
    bases: [],
    items: (feed.items ?? []).map((item) => ({
      title: { value: item.title },
      links: [item.url, item.external_url, permalink({ value: item.id })],
      bases: [],
      dates: [item.date_published, item.date_modified],
      texts: [{ value: item.summary }, { value: item.content_text, type: 'text' }, html(item.content_html)],
      authors: [item.authors?.[0]?.name, feed.authors?.[0]?.name],
    })),
  }
}

function alternates(links: AtomFeed.Link<string>[] = []): Maybe[] {
  const pages = links.filter(({ rel }) => !rel || /(^|\/)alternate$/i.test(rel))
  return [...pages.filter(({ type }) => !type || type.includes('html')), ...pages].map(({ href }) => href)
}

/** An id stands in for a missing link only if it is a whole web address. */
function permalink({ value, isPermaLink }: { value?: string; isPermaLink?: boolean } = {}): Maybe {
  return isPermaLink !== false && /^https?:\/\//i.test(value ?? '') ? value : undefined
}

/** A video's description, or a picture's alternative text: all that a post with no words of its own has. */
function mediaText(media: RssItem['media']): Written {
  const described = [media, ...(media?.groups ?? []), ...(media?.contents ?? [])].find((part) => part?.description)
  return { value: described?.description?.value }
}

/** Atom's content may be a whole file in Base64. */
function prose(content: Written = {}): Written {
  return /^(image|audio|video|application)\/(?!xhtml)/.test(content.type ?? '') ? {} : content
}

function html(value: Maybe): Written {
  return { value, type: 'html' }
}
