import type { ActionContext } from 'mullion/widget'
import { LONGEST, oneLine } from './shelf.js'

export const MOST_READ = 50_000
const DEEPEST = 20
const RAW_TEXT = /<(?=\/?(script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)\b)/gi
const ENDS_TEXT = new Set(['a', 'dt', 'dd', 'dl', 'h1', 'h2', 'h3', 'hr', 'li', 'ul', 'ol'])

export interface Bookmark {
  title: string
  href: string
  note: string
  /** Outermost first. */
  folders: string[]
  secret: boolean
}

/**
 * Reads the Netscape format that browsers and bookmark services export. It is HTML in which little is closed: an H3
 * names the DL that follows it, and a DD describes the A before it. It keeps at most one more than `MOST_READ`.
 */
export function readBookmarks(html: string, walkHtml: ActionContext['walkHtml']): Bookmark[] {
  const bookmarks: Bookmark[] = []
  const open: string[][] = []
  let heading = ''
  let latest: Bookmark | undefined
  let reading: 'title' | 'note' | 'heading' | undefined

  function text(piece: string): void {
    if (reading === 'heading') heading += piece
    else if (reading && latest) latest[reading] += piece
  }

  walkHtml(withoutRawText(html), {
    text,
    open(tag, attributes) {
      const href = tag === 'a' ? attributes.get('href') : undefined
      if (ENDS_TEXT.has(tag)) reading = undefined
      if (href !== undefined) {
        latest = { title: '', note: '', href, folders: open.at(-1) ?? [], secret: attributes.get('private') === '1' }
        if (bookmarks.length <= MOST_READ) bookmarks.push(latest)
        reading = 'title'
      } else if (tag === 'h3') {
        heading = ''
        latest = undefined
        reading = 'heading'
      } else if (tag === 'dl') open.push(within(open.at(-1) ?? [], oneLine(heading)))
      else if (tag === 'dd') reading = 'note'
      else if (tag === 'br' || tag === 'p') text(' ')
      if (tag === 'dl' || tag === 'dt' || href !== undefined) heading = ''
    },
    close(tag) {
      if (ENDS_TEXT.has(tag)) reading = undefined
      if (tag === 'dl') open.pop()
    },
  })
  return bookmarks.map((bookmark) => ({ ...bookmark, title: oneLine(bookmark.title), note: oneLine(bookmark.note) }))
}

/** Some services do not escape titles and notes, and one `<script>` in them would swallow the rest of the file. */
function withoutRawText(html: string): string {
  const first = html.search(/<dt>\s*<a /i)
  return first < 0 ? html : html.slice(0, first) + html.slice(first).replace(RAW_TEXT, '&lt;')
}

function within(folders: string[], name: string): string[] {
  return name && folders.length < DEEPEST ? [...folders, name.slice(0, LONGEST.group)] : folders
}
