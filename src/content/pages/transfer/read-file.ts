import { createHash } from 'node:crypto'
import { readDate } from '../text/dates.js'
import { type Document, readDocument } from '../text/document.js'
import { lineOf } from '../text/facts.js'
import type { Markup } from '../text/html.js'
import { tidyName } from '../text/names.js'
import { pathOf } from '../text/permalink.js'
import { linkPages } from './links.js'
import { type Links, linkPictures } from './pictures.js'
import { markupOf, type PlannedFile, splitExtension, textsIn, truthIn } from './plan.js'
import type { FolderPlan } from './read-plan.js'
import type { Run } from './run.js'

const MARKUP = /&(?:#\d+|#x[\da-f]+|[a-z]{2,8});|<\/\w+>|<br\s*\/?>/i

export interface ReadFile extends PlannedFile {
  document: Document
  markup: Markup
  /** Of what it says, however it was encoded. */
  digest: string
  redirects: string[]
  warnings: string[]
  links: Links
}

export function readFile(run: Run, plan: FolderPlan, file: PlannedFile): ReadFile {
  const { source, adapt, exported } = file
  const { extension } = splitExtension(source)
  const written = readDocument(plan.folder.read(source), source)
  const adapted = adapt?.(written)
  const { metadata, body: text } = adapted ?? written
  const { body: pictured, links } = linkPictures(plan, source, text, `${run.actor.owner.id} ${run.origin}`)
  const { body, unfollowed } = adapted
    ? linkPages(plan, run.directory, { source, address: adapted.address }, pictured)
    : { body: pictured, unfollowed: [] }
  const document = { metadata, body }
  const marked = truthIn(metadata.published) === false || truthIn(metadata.draft) || metadata.type === 'draft'
  const draft = file.draft || Boolean(plan.undecided || (adapted && (marked || adapted.withheld)))
  const date = lineOf(metadata.date)

  const warnings = [
    date && !readDate(date) && `Its date "${date}" was not understood, and is not used. Write it as YYYY-MM-DD.`,
    /^---[ \t]*\n\w+ ?:/.test(body) &&
      Object.keys(metadata).length === 0 &&
      'Its front matter is never closed by a line of "---", and was taken for text.',
    !file.draft && adapted?.withheld && `It is a draft, since ${adapted.withheld}.`,
    ...(adapted?.warnings ?? []),
    unfollowed.length > 0 && `It links to files that are not imported: ${unfollowed.join(', ')}.`,
    adapted && MARKUP.test(lineOf(metadata.title)) && 'Its title holds HTML, which is shown as typed.',
    extension === 'textile' && 'It is Textile, and is shown as Markdown.',
  ]
  return {
    ...file,
    name: tidyName(file.name) || 'untitled',
    draft,
    markup: markupOf(source),
    digest: createHash('sha256')
      .update(JSON.stringify([draft, document]))
      .digest('hex'),
    redirects: [
      ...(exported?.redirects ?? []),
      ...textsIn(metadata.redirect_from).map(pathOf),
      ...(adapted && !draft ? [adapted.address] : []),
    ],
    warnings: warnings.filter((warning): warning is string => Boolean(warning)),
    document,
    links,
  }
}
