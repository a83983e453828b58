import { readFileSync } from 'node:fs'
import { readSite } from '../../accounts/site.js'
import { OPERATOR } from '../../accounts/viewer.js'
import { type Actor, sourceOf } from '../../content/pages/access.js'
import { visibleCollections } from '../../content/pages/collections.js'
import { pageNamed } from '../../content/pages/find.js'
import { ownerReferredTo } from '../../content/pages/owners.js'
import { pagePath } from '../../content/pages/paths.js'
import { readDocument } from '../../content/pages/text/document.js'
import { nameFromTitle, splitName } from '../../content/pages/text/names.js'
import { exportPages } from '../../content/pages/transfer/export.js'
import { importPages } from '../../content/pages/transfer/import.js'
import type { Generator } from '../../content/pages/transfer/read-plan.js'
import { describeReport } from '../../content/pages/transfer/report.js'
import { createCollection } from '../../content/pages/write/collections.js'
import { createPage, updatePage } from '../../content/pages/write/save.js'
import { fillScaffold } from '../../content/pages/write/scaffold.js'
import { titleize } from '../../content/pages/write/titleize.js'
import type { Portal } from '../../render/portal.js'
import { decodeText } from '../../text/decode.js'
import { withPortal } from '../open-portal.js'
import { showProgress } from './progress.js'

export interface Options {
  owner: string
  file?: string
  name?: string
  from?: Generator
}

export function create(name: string, title: string | undefined, draft: boolean, options: Options): Promise<void> {
  const { file } = options
  const given = file === undefined ? undefined : readDocument(decodeText(readFileSync(file === '-' ? 0 : file)), file)
  return asOperator(options, async ({ store, url }, actor) => {
    const [existing] = name ? await visibleCollections(store, sourceOf(actor), name) : []
    const collection = existing ?? (await createCollection(store, actor, { name }))
    const { metadata, body } = given ?? fillScaffold(collection.scaffold, store.now(), (await readSite(store)).timeZone)
    const { filename, folder } = splitTitle(title)
    const page = await createPage(store, actor, {
      collection: collection.name,
      name: options.name ?? (folder && `${folder}/`),
      metadata: filename ? Object.assign({ title: filename }, metadata, { title: filename }) : metadata,
      body,
      draft,
    })
    console.log(
      `${draft ? 'Drafted' : 'Published'} ${collection.name}/${page.name} at ${url.absolute(pagePath(actor.owner, page))}`,
    )
  })
}

export function publish(path: string, options: Options): Promise<void> {
  return asOperator(options, async ({ store, url }, actor) => {
    const { page: before, collection } = await pageNamed(store, actor, path)
    const page = await updatePage(store, actor, before.id, { draft: false, revision: before.revision })
    const at = url.absolute(pagePath(actor.owner, page))
    console.log(
      before.draft ? `Published ${collection.name}/${page.name} at ${at}` : `${path} is published already, at ${at}`,
    )
  })
}

export function rename(collection: string | undefined, options: Options): Promise<void> {
  return asOperator(options, async ({ store }, actor) => {
    let count = 0
    for await (const [from, to] of titleize(store, actor, collection)) {
      console.log(`Renamed ${from} to ${to}`)
      count++
    }
    if (count === 0) console.log('No untitled page has a title yet.')
  })
}

export function importFolder(folder: string, options: Options): Promise<void> {
  return asOperator(options, async ({ store }, actor) => {
    const report = await importPages(store, actor, folder, { from: options.from, onProgress: showProgress() })
    console.log(describeReport(report))
    if (Object.values(report.counts).every((count) => count === 0))
      throw new Error(`No page was imported from ${folder}.`)
  })
}

export function exportFolder(folder: string, options: Options): Promise<void> {
  return asOperator(options, async ({ store }, actor) => {
    const count = await exportPages(store, actor, folder)
    console.log(`Exported ${count} ${count === 1 ? 'page' : 'pages'} to ${folder}.`)
  })
}

function asOperator({ owner }: Options, work: (portal: Portal, actor: Actor) => Promise<void>): Promise<void> {
  return withPortal(async (portal) =>
    work(portal, { viewer: OPERATOR, owner: await ownerReferredTo(portal.store, OPERATOR, owner) }),
  )
}

/** `projects/Android` is a title in a folder. `TCP/IP` is a title, since a folder is written as its name would be. */
function splitTitle(typed = ''): { folder: string; filename: string } {
  const split = splitName(typed)
  const isPath = split.folder.split('/').every((part) => part === nameFromTitle(part))
  return isPath ? split : { folder: '', filename: typed }
}
