/**
 * Other people's servers, through one guarded fetcher. Each call answers from the last good copy, which is refreshed
 * behind the page. None of them throws for a bad address or a failing source: the copy says what went wrong.
 */
export interface Outside {
  /** A JSON document, parsed. */
  fetch(url: string, options?: FetchOptions & { as?: 'json' }): Promise<Copy<unknown>>
  /** Any text, decoded. */
  fetch(url: string, options: FetchOptions & { as: 'text' }): Promise<Copy<string>>
  /** RSS, RDF, Atom or JSON Feed. Given a site's address, it finds the feed. */
  feed(url: string): Promise<Copy<Feed>>
  /** The occurrences of an iCalendar file that touch a range of the viewer's days. */
  calendar(url: string, range: DayRange): Promise<Copy<Calendar>>
  /** How some copies stand. Return it as `sources`, and `{{>parts/sources}}` draws the placeholder and the notices. */
  sources(copies: readonly Copy<unknown>[]): Sources
}

export interface Sources {
  /** Whether any of the copies has a value. */
  ready: boolean
  /** The words for the placeholder, while there is no value and one is on its way. */
  waiting: { loading: string; reload: string } | null
  /** One for each stale or failed copy. */
  notices: string[]
  /** The words for a link to the widget's settings, when every source has failed. */
  mend: string | null
}

export interface FetchOptions {
  /** Sent to the address's own origin only, and never stored or logged. */
  headers?: Record<string, string>
  /** Seconds for which a copy is new enough: 900 unless given, and at least 60. */
  maxAge?: number
}

export interface Copy<Value> {
  /**
   * `pending`: the first request is under way. `fresh`: the last request succeeded. `stale`: it failed, and `value` is
   * from an earlier one. `failed`: none has succeeded.
   */
  state: 'pending' | 'fresh' | 'stale' | 'failed'
  /** Shared between viewers: never change it. */
  value?: Value
  /** When the source last gave or confirmed `value`. */
  fetchedAt?: Date
  /** The source's host name. */
  host: string
  /** Why the last request failed, in the viewer's language. */
  reason?: string
  /** For a stale or failed copy: the host, the reason and the copy's age, ready to show. */
  notice?: string
}

/** All text is plain, and every address is absolute http or https. */
export interface Feed {
  title: string
  /** The site that the feed belongs to. */
  url: string | null
  /** In the feed's own order. */
  items: readonly FeedItem[]
}

export interface FeedItem {
  /** The start of the item's text where it has no title; empty if it has neither. */
  title: string
  url: string | null
  /** An ISO instant. */
  date: string | null
  summary: string
  author: string
}

/** Days as `YYYY-MM-DD`; `to` is the first day left out. */
export interface DayRange {
  from: string
  to: string
}

export interface Calendar {
  title: string
  /** In order of their start. */
  events: readonly CalendarEvent[]
  /** Some event repeats too often for all of its occurrences to be listed. */
  cutOff: boolean
  /** Time zones that the file names but does not define. Their times are taken as the viewer's own. */
  unknownZones: readonly string[]
  /** How many events were left out, or shown only once, because their start or their rule cannot be read. */
  unreadable: number
}

export interface CalendarEvent {
  title: string
  /** An ISO instant, or `YYYY-MM-DD` for a whole day. */
  start: string
  /** In the form of `start`, and exclusive: a single whole day ends on the next one. */
  end: string
  wholeDay: boolean
  location: string
  url: string | null
}
