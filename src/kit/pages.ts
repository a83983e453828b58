/** An owner's published pages, in the collections that the viewer may see. */
export interface Pages {
  /** In the collection's own order where one is named, and otherwise newest first. */
  list(query?: PageQuery): Promise<PageListing>
  /** By `COLLECTION/NAME` or by address. */
  get(reference: string): Promise<FullPage | undefined>
  /** The most used, by name. */
  tags(query?: TermQuery): Promise<Term[]>
  categories(query?: TermQuery): Promise<Term[]>
  /** The pages that hold every word in any letter case: matches in the title first, then the newest. */
  search(words: string, query?: { collection?: string; limit?: number; page?: number }): Promise<SearchResults>
  /** The URLs of the owner's own screens, for one collection or for all. `write` is null for those who may not. */
  urls(
    collection?: string,
  ): Promise<Record<'index' | 'search' | 'tags' | 'categories', string> & { write: string | null }>
  /** The site's pages in place of the owner's. Anywhere but on the site, that makes the answers the viewer's own. */
  ofSite(): Promise<Pages>
}

export interface PageQuery {
  collection?: string
  tag?: string
  category?: string
  /** A user's name, or the `author` in the front matter. */
  author?: string
  order?: 'newest' | 'oldest' | 'title'
  /** How many make one page of the list: 1 to 500, and the collection's page size unless given. */
  limit?: number
  /** A listing's `previous` or `next`, such as from the widget's `params`. */
  at?: { page?: string; from?: string }
  /** Reads the pages' texts, for `summary` and `excerpt`. */
  summaries?: boolean
}

export interface PageListing {
  items: PageCard[]
  total: number
  /** Counted from 1. */
  page: number
  pageCount: number
  previous: Turn | null
  next: Turn | null
  /** The first, the last and those around this one. */
  navigation: Turn[]
}

/** The parameters that lead to one page of a list. Deep in a long list, `from` spares counting up to it. */
export type Turn = { page: string; from?: string }

export interface PageCard {
  /** `COLLECTION/NAME` */
  id: string
  url: string
  title: string
  /** `YYYY-MM-DD` as written, and the same in the site's date format. */
  day: string | null
  date: string | null
  /** `url` is null for a name from the front matter. */
  byline: { name: string; url: string | null } | null
  collection: { name: string; title: string; url: string }
  tags: Omit<Term, 'count'>[]
  categories: Omit<Term, 'count'>[]
  /** The front matter, exactly as a person typed it: escape it. */
  metadata: Record<string, unknown>
  /** Sanitised HTML, and the start of it as text. */
  summary?: string
  excerpt?: string
  /** Whether the page has more than its summary. */
  more?: boolean
}

export interface FullPage extends PageCard {
  /** Sanitised HTML, whose headings begin at h2. */
  content: string
  summary: string
  excerpt: string
  more: boolean
  /** Null for those who may not edit it. */
  editUrl: string | null
}

export interface TermQuery {
  collection?: string
  /** Up to 1,000. */
  limit?: number
}

/** A tag or a category. */
export interface Term {
  name: string
  count: number
  url: string
}

export interface SearchResults {
  items: (PageCard & { snippet: SnippetPart[] })[]
  more: boolean
}

export interface SnippetPart {
  text: string
  /** Whether it is one of the words searched for. */
  hit: boolean
}
