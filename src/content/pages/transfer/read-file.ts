import { createHash } from 'node:crypto'
import { readDate } from '../text/dates.js'
import { type Document, readDocument } from '../text/document.js'
import { lineOf } from '../text/facts.js'
import type { Markup } from '../text/html.js'
import { tidyName } from '../text/names.js'
import { pathOf } from '../text/permalink.js'
import { type Links, linkPictures } from './pictures.js'
import { HTML_EXTENSIONS, type PlannedFile, splitExtension, textsIn, truthIn } from './plan.js'
import type { FolderPlan } from './read-plan.js'
import { holdsTemplateTags } from './template-tags.js'

export interface ReadFile extends PlannedFile {
  document: Document
  markup: Markup
  /** Of what it says, however it was encoded. */
  digest: string
  redirects: string[]
  warnings: string[]
  links: Links
}

export function readFile({ folder, undecided = false }: FolderPlan, file: PlannedFile, salt: string): ReadFile {
  const { source, adapt, exported } = file
  const { extension } = splitExtension(source)
  const written = readDocument(folder.read(source), source)
  const { metadata, body: adapted } = adapt?.(written) ?? written
  const { body, links } = linkPictures(folder, source, adapted, salt)
  const document = { metadata, body }
  const withheld = truthIn(metadata.published) === false || truthIn(metadata.draft) || metadata.type === 'draft'
  const draft = file.draft || undecided || Boolean(adapt && withheld)
  const markup = HTML_EXTENSIONS.includes(extension) ? 'html' : 'markdown'
  const date = lineOf(metadata.date)

  const warnings = [
    date && !readDate(date) && `Its date "${date}" was not understood, and is not used. Write it as YYYY-MM-DD.`,
    /^---[ \t]*\n\w+ ?:/.test(body) &&
      Object.keys(metadata).length === 0 &&
      'Its front matter is never closed by a line of "---", and was taken for text.',
    adapt &&
      holdsTemplateTags(written.body.replace(/\{%-?\s*raw[\s\S]*?endraw\s*-?%\}/g, '')) &&
      holdsTemplateTags(body) &&
      'It holds template tags, which are shown as text.',
    extension === 'textile' && 'It is Textile, and is shown as Markdown.',
  ]
  return {
    ...file,
    name: tidyName(file.name) || 'untitled',
    draft,
    markup,
    digest: createHash('sha256')
      .update(JSON.stringify([draft, document]))
      .digest('hex'),
    redirects: [...(exported?.redirects ?? []), ...textsIn(metadata.redirect_from).map(pathOf)],
    warnings: warnings.filter((warning): warning is string => Boolean(warning)),
    document,
    links,
  }
}
