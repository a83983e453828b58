import { posix } from 'node:path'
import type { Owner } from '../../../accounts/owners.js'
import { FileError } from '../../../text/file-error.js'
import { routeAt } from '../reserved.js'
import { readDocument } from '../text/document.js'
import { titleOf } from '../text/facts.js'
import { firstHeadingOf, htmlOf } from '../text/html.js'
import { tidyName } from '../text/names.js'
import { addressKeyOf, addressOf, DEFAULT_PERMALINK } from '../text/permalink.js'
import { outsideCode } from './outside-code.js'
import { markupOf, type PlannedFile, textsIn } from './plan.js'
import type { FolderPlan } from './read-plan.js'
import { asLink, fileAt, pathWithin } from './references.js'

const LINK = /(\]\(\s*<?|\b(?:href|src)=["']|^ {0,3}\[[^\]\n]+\]:[ \t]*<?)([^\s"'<>()?#]+)/gm

/** Where a folder's pages are to be found here. */
export interface Directory {
  bySource: Map<string, string>
  /** By the key of the address that the page had. */
  byAddress: Map<string, string>
}

/**
 * Points links to the folder's other pages, by their file or by the address that they had, at their address here.
 * `unfollowed` are the files that it links to and that are no pages. Only a text with such links asks for the directory.
 */
export function linkPages(
  plan: FolderPlan,
  directory: () => Directory,
  from: { source: string; address: string },
  text: string,
): { body: string; unfollowed: string[] } {
  const unfollowed = new Set<string>()
  const base = /(^|\/)index\.\w+$/.test(from.source)
    ? addressKeyOf(from.address) || '/'
    : posix.dirname(`${from.address}.`)
  const body = outsideCode(text, (prose) =>
    prose.replace(LINK, (whole, opening: string, target: string) => {
      const path = pathWithin(plan, target)
      if (!path || path.startsWith('/uploads/')) return whole
      const file = fileAt(plan, from.source, path)
      const { bySource, byAddress } = directory()
      const address = file ? bySource.get(file) : byAddress.get(addressKeyOf(posix.resolve(base, path)))
      if (file && !address) unfollowed.add(file)
      return address ? opening + address : whole
    }),
  )
  return { body, unfollowed: [...unfollowed] }
}

export function directoryOf(plan: FolderPlan, owner: Owner): Directory {
  const directory: Directory = { bySource: new Map(), byAddress: new Map() }
  for (const file of plan.files) {
    try {
      const { former, present } = addressesOf(plan, owner, file)
      const link = asLink(owner.path + present)
      directory.bySource.set(file.source, link)
      if (!file.draft && !directory.byAddress.has(former)) directory.byAddress.set(former, link)
    } catch (error) {
      // The file is reported when its own turn comes.
      if (!(error instanceof FileError)) throw error
    }
  }
  return directory
}

function addressesOf(plan: FolderPlan, owner: Owner, file: PlannedFile): { former: string; present: string } {
  const written = readDocument(plan.folder.read(file.source), file.source)
  const { metadata, body, address } = file.adapt?.(written) ?? { ...written, address: '' }
  const name = tidyName(file.name)
  const title = titleOf(metadata, metadata.title ? '' : firstHeadingOf(htmlOf(body, markupOf(file.source))), name)
  const [format = DEFAULT_PERMALINK] = textsIn(plan.collections.get(file.collection)?.permalink)
  const wanted = addressOf({ name, title, metadata }, file.collection, format)
  const present = routeAt(owner.kind, addressKeyOf(wanted))
    ? addressOf({ name, title, metadata: {} }, file.collection, DEFAULT_PERMALINK)
    : wanted
  return { former: addressKeyOf(address), present }
}
