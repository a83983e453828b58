import type { Site } from '../../support/site.js'
import type { Place, World } from '../world.js'
import { only, type Row } from './row.js'

export function events({ writings }: World, { owner, ref, readers }: Place): Row[] {
  const [at, of] = [`${owner.path}/events`, ref === 'home' ? 'site' : ref]
  const [open, closed] = [writings.events[`${owner.name} public`], writings.events[`${owner.name} members`]]
  const event = { title: 'Party', start: '2030-01-01' }
  return [
    ...only(readers.public, [[`GET ${at}`], [`GET ${at}.ics`], [`GET /api/v1/events?owner=${of}`]]),
    ...only(readers.members, [
      [`GET ${at}/${closed}`],
      [`GET ${at}/${closed}/event.ics`],
      [`GET /api/v1/events/${closed}`],
    ]),
    ...only(readers.draft, [
      [`GET ${at}/new`],
      [`POST ${at}/new`, event],
      [`GET ${at}/${open}/edit`],
      [`POST ${at}/${open}/edit`, event],
      [`POST ${at}/${open}/star`, { starred: true }],
      [`GET ${at}/${open}/delete`],
      [`POST ${at}/${open}/delete`],
      ['POST /api/v1/events', { ...event, owner: of }],
      [`PATCH /api/v1/events/${open}`, { starred: true }],
      [`DELETE /api/v1/events/${open}`],
    ]),
  ]
}

export async function pages({ store }: Site, { writings }: World, { owner, ref, readers }: Place): Promise<Row[]> {
  const at = `${owner.path}/pages/-`
  const idOf = (kind: string): string => `${writings.pages[`${owner.name} ${kind}`]}`
  const [open, closed, draft] = ['public', 'members', 'draft'].map((kind) => `${at}/page/${idOf(kind)}`)
  const revision = await store.db.pageRevision.findFirstOrThrow({ where: { pageId: idOf('public') } })
  const { address } = await store.db.page.findUniqueOrThrow({ where: { id: idOf('members') } })
  return [
    ...only(readers.public, [
      [`GET ${owner.path}/pages`],
      [`GET ${at}/search?q=findable`],
      [`GET ${at}/tags`],
      [`GET ${at}/tags/shared`],
      [`GET ${at}/categories`],
      [`GET ${at}/categories/shared`],
      [`GET /api/v1/pages?owner=${ref === 'home' ? 'site' : ref}`],
    ]),
    ...only(readers.members, [[`GET ${closed}`], [`GET ${owner.path}${address}`]]),
    [`GET ${at}/drafts`, readers.signed_in],
    ...only(readers.draft, [
      [`GET ${draft}`],
      [`GET ${open}/edit`],
      [`POST ${open}/edit`, { title: 'Changed', revision: 1 }],
      [`GET ${open}/history`],
      [`POST ${open}/history`, { revision: revision.id, current: 1 }],
      [`GET ${open}/delete`],
      [`POST ${open}/delete`],
      [`GET ${at}/collections`],
      [`POST ${at}/collections`, { name: 'more' }],
      [`GET ${at}/collections/public`],
      [`POST ${at}/collections/public`, { title: 'Changed' }],
      [`GET ${at}/collections/public/new`],
      [`POST ${at}/collections/public/new`, { title: 'New' }],
      [`GET ${at}/collections/public/delete`],
      [`POST ${at}/collections/public/delete`],
    ]),
  ]
}
