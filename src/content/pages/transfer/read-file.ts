import { createHash } from 'node:crypto'
import { type Document, readDocument } from '../text/document.js'
import type { Markup } from '../text/html.js'
import { tidyName } from '../text/names.js'
import { pathOf } from '../text/permalink.js'
import { doubtsAbout } from './doubts.js'
import { linkPages } from './links.js'
import { type Links, linkPictures } from './pictures.js'
import { isHeldBack, markupOf, type PlannedFile, textsIn } from './plan.js'
import type { FolderPlan } from './read-plan.js'
import type { Run } from './run.js'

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
  const written = readDocument(plan.folder.read(source), source)
  const adapted = adapt?.(written)
  const { metadata, body: text } = adapted ?? written
  const { body: pictured, links } = linkPictures(plan, source, text, `${run.actor.owner.id} ${run.origin}`)
  const { body, unfollowed } = adapted
    ? linkPages(plan, run.directory, { source, address: adapted.address }, pictured)
    : { body: pictured, unfollowed: [] }
  const document = { metadata, body }
  const draft = file.draft || Boolean(plan.undecided || (adapted && isHeldBack(adapted)))

  const warnings = [
    !file.draft && adapted?.withheld && `It is a draft, since ${adapted.withheld}.`,
    ...(adapted?.warnings ?? []),
    ...doubtsAbout(source, written),
    unfollowed.length > 0 && `It links to files that are not imported: ${unfollowed.join(', ')}.`,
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
