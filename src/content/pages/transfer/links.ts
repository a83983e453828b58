import { posix } from 'node:path'
import type { Owner } from '../../../accounts/owners.js'
import { FileError } from '../../../text/file-error.js'
import { routeAt } from '../reserved.js'
import { readDocument } from '../text/document.js'
import { titleOf } from '../text/facts.js'
import { firstHeadingOf, htmlOf } from '../text/html.js'
import { tidyName } from '../text/names.js'
import { addressKeyOf, addressOf, DEFAULT_PERMALINK } from '../text/permalink.js'
import { isHeldBack, markupOf, type PlannedFile, textsIn } from './plan.js'
import type { FolderPlan } from './read-plan.js'
import { asLink, changeTargets, fileAt, pathWithin } from './references.js'

/** Where a folder's pages are to be found here. */
export interface Directory {
  bySource: Map<string, string>
  /** By the key of the address that the page had. */
  byAddress: Map<string, string>
}

interface Addresses {
  draft: boolean
  former: string
  wanted: string
  /** Where the page goes if the wanted address clashes. */
  usual: string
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
  const body = changeTargets(text, (target) => {
    const path = pathWithin(plan, target)
    if (!path || /^([?#]|\/uploads\/)/.test(target)) return undefined
    const file = fileAt(plan, from.source, path)
    const { bySource, byAddress } = directory()
    const address = file ? bySource.get(file) : byAddress.get(addressKeyOf(posix.resolve(base, path)))
    if (file && !address) unfollowed.add(file)
    return address && address + target.replace(/^[^?#]*/, '')
  })
  return { body, unfollowed: [...unfollowed] }
}

export function directoryOf(plan: FolderPlan, owner: Owner): Directory {
  const directory: Directory = { bySource: new Map(), byAddress: new Map() }
  const taken = new Set<string>()
  for (const file of plan.files) {
    try {
      const { former, wanted, usual, draft } = addressesOf(plan, file)
      const key = addressKeyOf(wanted)
      const link = asLink(owner.path + (taken.has(key) || routeAt(owner.kind, key) ? usual : wanted))
      directory.bySource.set(file.source, link)
      if (draft) continue
      taken.add(key)
      if (!directory.byAddress.has(former)) directory.byAddress.set(former, link)
    } catch (error) {
      // The file is reported when its own turn comes.
      if (!(error instanceof FileError)) throw error
    }
  }
  return directory
}

function addressesOf(plan: FolderPlan, file: PlannedFile): Addresses {
  const written = readDocument(plan.folder.read(file.source), file.source)
  const adapted = file.adapt?.(written) ?? { ...written, address: '' }
  const { metadata, body, address } = adapted
  const name = tidyName(file.name)
  const title = titleOf(metadata, metadata.title ? '' : firstHeadingOf(htmlOf(body, markupOf(file.source))), name)
  const [format = DEFAULT_PERMALINK] = textsIn(plan.collections.get(file.collection)?.permalink)
  return {
    draft: file.draft || isHeldBack(adapted),
    former: addressKeyOf(address),
    wanted: addressOf({ name, title, metadata }, file.collection, format),
    usual: addressOf({ name, title, metadata: {} }, file.collection, DEFAULT_PERMALINK),
  }
}
