import type { ActionResult } from 'mullion/widget'
import { type Bookmark, MOST_READ, readBookmarks } from './bookmarks.js'
import { type Acting, type Link, LONGEST, MOST_LINKS, shortAddress } from './shelf.js'

/** A widget keeps 1 MB. This leaves room for links added by hand. */
const MOST_BYTES = 950_000
const MOST_LISTED = 1000
const REASONS = ['not_web', 'too_long', 'already_here', 'no_room'] as const

type Reason = (typeof REASONS)[number]

interface Outcome {
  links: Link[]
  imported: Bookmark[]
  skipped: { title: string; url: string; reason: Reason }[]
}

export async function importFile(context: Acting, file: File, replace: boolean): Promise<ActionResult> {
  const { state, refuse, t } = context
  const { html, doubtful } = await decode(file, context)
  if (html.startsWith('PK\x03\x04')) refuse(t('import.zip'), 'file')
  const bookmarks = /^\s*[{[]/.test(html) ? [] : readBookmarks(html, context.walkHtml)
  if (bookmarks.length === 0) refuse(t('import.no_bookmarks'), 'file')
  if (bookmarks.length > MOST_READ) refuse(t('import.too_many', { limit: MOST_READ }), 'file')

  let outcome: Outcome = { links: [], imported: [], skipped: [] }
  await state.updateShared((current = []) => {
    outcome = sortOut(bookmarks, replace ? [] : current, context)
    return outcome.imported.length > 0 ? outcome.links : current
  })
  const { imported, skipped } = outcome
  return {
    notice: report(outcome, context) + (doubtful ? ` ${t('import.doubtful')}` : ''),
    imported: imported.length,
    skipped: skipped.slice(0, MOST_LISTED),
    params: {},
  }
}

/** `doubtful` says that the encoding had to be guessed, or that some bytes fit none. */
async function decode(file: File, { readText }: Acting): Promise<{ html: string; doubtful: boolean }> {
  const asUtf8 = await file.text()
  const declared = /<meta[^>]{0,200}charset\s*=\s*["']?([\w-]+)/i.exec(asUtf8.slice(0, 2048))?.[1]
  const html = await readText(file, declared)
  const isUnicode = !asUtf8.includes('\uFFFD') || asUtf8.includes('\0')
  const isLabelled = declared !== undefined && !/^utf/i.test(declared)
  return { html, doubtful: html.includes('\uFFFD') || !(isUnicode || isLabelled) }
}

/** A link that the file holds twice is kept twice, but importing the same file again adds nothing. */
function sortOut(bookmarks: Bookmark[], current: Link[], { address, newId }: Acting): Outcome {
  const outcome: Outcome = { links: [...current], imported: [], skipped: [] }
  const here = new Set(current.map(({ group, url }) => `${url} ${group}`))
  let bytes = bytesOf(current)

  function admit({ title, href, note, folders }: Bookmark): Reason | undefined {
    const url = /^\s*https?:/i.test(href) ? address(href) : undefined
    if (!url) return 'not_web'
    if (url.length > LONGEST.url) return 'too_long'
    const group = clip(folders.join(' / '), LONGEST.group)
    if (here.has(`${url} ${group}`)) return 'already_here'
    if (outcome.links.length >= MOST_LINKS || bytes > MOST_BYTES) return 'no_room'
    const link = {
      id: newId(),
      title: clip(title, LONGEST.title) || shortAddress(url),
      url,
      group,
      note: clip(note, LONGEST.note),
    }
    outcome.links.push(link)
    bytes += bytesOf(link) + 1
    return undefined
  }

  for (const bookmark of bookmarks) {
    const reason = admit(bookmark)
    if (reason) outcome.skipped.push({ title: clip(bookmark.title, 60), url: clip(bookmark.href, 200), reason })
    else outcome.imported.push(bookmark)
  }
  return outcome
}

function report({ imported, skipped }: Outcome, { t, format }: Acting): string {
  const secret = imported.filter((bookmark) => bookmark.secret).length
  const omissions = REASONS.flatMap((reason) => {
    const names = skipped.filter((one) => one.reason === reason).map(({ title, url }) => title || clip(url, 60) || '?')
    const some = names.slice(0, 3).map((name) => t('import.name', { name }))
    const listed = format.list(names.length > 3 ? [...some, t('import.others', { count: names.length - 3 })] : some)
    return names.length > 0 ? t(`import.${reason}`, { count: names.length, names: listed }) : []
  })
  const warning = secret > 0 ? [t('import.secret', { count: secret })] : []
  return [t('import.done', { count: imported.length }), ...omissions, ...warning].join(' ')
}

function clip(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1).replace(/\p{Surrogate}$/u, '')}…` : text
}

function bytesOf(value: unknown): number {
  return new TextEncoder().encode(JSON.stringify(value)).length
}
