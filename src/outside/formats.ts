import type { Document, Format } from './source.js'

/** Each reader is loaded when it is first needed, so a site without feeds or calendars does not hold them in memory. */
export const FORMATS = {
  feed: {
    name: 'feed',
    accept:
      'application/rss+xml, application/atom+xml, application/feed+json, application/rdf+xml;q=0.9, application/xml;q=0.9, text/xml;q=0.9, application/json;q=0.8, text/html;q=0.5, */*;q=0.1',
    read: async (document: Document) => (await import('./feeds/read.js')).readFeed(document),
    discover: async (page: Document) => (await import('./feeds/discover.js')).feedsOf(page),
  },
  calendar: {
    name: 'calendar',
    accept: 'text/calendar, text/plain;q=0.5, */*;q=0.1',
    read: async (document: Document) => (await import('./calendars/read.js')).readCalendar(document),
  },
  json: {
    name: 'json',
    accept: 'application/json, */*;q=0.1',
    read: async (document: Document) => (await import('./json.js')).readJson(document),
  },
  text: {
    name: 'text',
    accept: 'text/plain, text/*;q=0.9, */*;q=0.1',
    read: async (document: Document) => (await import('./document-text.js')).readText(document),
  },
} satisfies Record<string, Format<unknown>>
