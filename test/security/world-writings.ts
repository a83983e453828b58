import { VISIBILITIES } from '../../src/accounts/access.js'
import { createCollection } from '../../src/content/pages/write/collections.js'
import { createPage } from '../../src/content/pages/write/save.js'
import { saveUpload } from '../../src/content/uploads/save.js'
import type { Site } from '../support/site.js'
import { done, pictureFile } from '../web/accounts/answers.js'
import type { Audience } from './roles.js'
import type { Place, Text } from './world.js'

/** At each place and visibility an event, and a collection named for it with a page. Ids are under `NAME KIND`. */
export async function writeContent({ store }: Site, places: Place[], text: Text) {
  const events: Record<string, string> = {}
  const pages: Record<string, string> = {}
  const pictures = new Map<string, Audience>()
  const bytes = new Uint8Array(await (await pictureFile()).arrayBuffer())
  const start = new Date(store.now().getTime() + 86_400_000).toISOString()

  for (const { owner, ref, manager, readers } of places) {
    const actor = { owner, viewer: await manager.viewer() }
    for (const kind of [...VISIBILITIES, 'draft'] as const) {
      const say = (field: string): string => text(readers[kind], `${owner.name}_${field}`)
      const draft = kind === 'draft'
      if (!draft) {
        const words = { title: say('event'), location: say('event_place'), description: say('event_text') }
        const event = { ...words, start, visibility: kind, owner: ref === 'home' ? 'site' : ref }
        events[`${owner.name} ${kind}`] = done(await manager.api('POST', '/events', event)).body.id
        await createCollection(store, actor, {
          name: kind,
          visibility: kind,
          title: say('collection'),
          description: say('about'),
        })
      }
      const metadata = { title: say('page'), tags: ['shared', say('tag')], categories: ['shared'], date: '2020-01-01' }
      const page = {
        collection: draft ? 'public' : kind,
        name: `page-${kind}`,
        draft,
        metadata,
        body: `findable ${say('text')}`,
      }
      const { id } = await createPage(store, actor, page)
      pages[`${owner.name} ${kind}`] = id
      const upload = await saveUpload(store, actor.viewer, { ownerId: owner.id, purpose: 'page', subjectId: id, bytes })
      pictures.set(upload.id, readers[kind])
    }
  }
  return { events, pages, pictures }
}
