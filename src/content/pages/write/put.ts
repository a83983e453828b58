import { topic } from '../../../store/topics.js'
import type { Page, Store, Writer } from '../../../store/types.js'
import { foldCase } from '../../../text/fold.js'
import type { Actor } from '../access.js'
import type { Collection } from '../collections.js'
import { idOfName } from '../find.js'
import { pagePath } from '../paths.js'
import type { Brief, Whole } from '../rows.js'
import { dateOf, titleOf } from '../text/facts.js'
import { nameKeyOf } from '../text/names.js'
import { addressOf } from '../text/permalink.js'
import { clashAt, moveTo, refusal } from './addresses.js'
import { listPages, unlistPage } from './listing.js'
import { type Prepared, requireWithin } from './prepare.js'
import { addRevision, type RevisionKind } from './revisions.js'

const LONGEST_NAME = 400

/** A page as it is to be. */
interface Version {
  id: string
  name: string
  draft: boolean
  text: Prepared
  kind: RevisionKind
  /** The page as it is, if it exists. */
  before?: Whole
  extras?: Partial<Pick<Page, 'markup' | 'authorId' | 'origin' | 'source' | 'sourceDigest'>>
}

/** One transaction in which nobody else changes this owner's pages, so that names, addresses and counts hold. */
export function writePages<Result>(
  store: Store,
  ownerId: string,
  work: (writer: Writer) => Promise<Result>,
): Promise<Result> {
  return store.write(async (writer) => {
    await writer.lock(`pages ${ownerId}`)
    writer.touch(topic.pages(ownerId))
    return work(writer)
  })
}

/** The one way that a page is stored: with its address, lists, revision and activity. Any refusal precedes any change. */
export async function putPage(writer: Writer, actor: Actor, collection: Collection, version: Version): Promise<Whole> {
  const { id, name, draft, text, kind, before, extras } = version
  const { metadata, body } = text
  const [ownerId, actorId] = [actor.owner.id, actor.viewer.user?.id ?? null]
  const title = titleOf(metadata, text.firstHeading, name)
  const address = draft ? null : addressOf({ name, title, metadata }, collection.name, collection.permalink)

  requireWithin('name', name.length, LONGEST_NAME, 'long_name')
  if (name !== before?.name && ((await idOfName(writer.reader, collection.id, name)) ?? id) !== id) {
    throw refusal({ key: 'pages.problem.name_taken', values: { name: `${collection.name}/${name}` } }, 'name')
  }
  const moves = address !== (before?.address ?? null)
  const clash = moves && address !== null && (await clashAt(writer, actor, address, id))
  if (clash) throw refusal(clash, 'permalink')

  const page: Whole = {
    ...(before ?? { collectionId: collection.id, authorId: actorId, markup: 'markdown', source: null }),
    ...{ id, name, draft, address, title, metadata, body, ...extras },
    day: dateOf({ name, metadata })?.day ?? null,
    revision: (before?.revision ?? 0) + 1,
    updatedAt: writer.now(),
  }
  const data = {
    ...page,
    nameKey: nameKeyOf(name),
    metadata: JSON.stringify(metadata),
    searchText: `${foldCase(title)}\n${text.words}`,
    sourceRevision: kind === 'imported' ? page.revision : undefined,
  }
  if (before) await writer.db.page.updateMany({ where: { id }, data })
  else await writer.db.page.createMany({ data: { ...data, ownerId, createdAt: page.updatedAt } })

  if (moves) await moveTo(writer, ownerId, id, address)
  if (before && !before.draft) await unlistPage(writer, id)
  if (!draft) await listPages(writer, collection, [page])
  await addRevision(writer, page, kind, actorId)
  if (before || kind !== 'imported') {
    await tell(writer, actor, collection, page, before?.draft === false ? 'changed' : 'added', kind === 'imported')
  }
  return page
}

/** A draft adds nothing to the activity, and takes what was said of it out of everyone's sight but the admins'. */
export function tell(
  writer: Writer,
  { owner, viewer }: Actor,
  collection: Collection,
  page: Brief,
  verb: 'added' | 'changed' | 'removed',
  quiet = false,
): Promise<void> {
  return writer.record({
    ownerId: owner.id,
    actorId: viewer.user?.id ?? null,
    verb,
    subject: 'page',
    subjectId: page.id,
    title: page.title,
    path: verb === 'removed' ? undefined : pagePath(owner, page),
    visibility: page.draft ? 'admins' : collection.visibility,
    quiet: quiet || page.draft,
  })
}
