import type { FastifyRequest } from 'fastify'
import { requireManager } from '../../accounts/access.js'
import { type Collection, requireCollection } from '../../content/pages/collections.js'
import { indexPath, toolPath } from '../../content/pages/paths.js'
import { createCollection, deleteCollection, updateCollection } from '../../content/pages/write/collections.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { attemptForm } from '../forms.js'
import { describeCollectionForm, settingsFromForm } from '../pages/collection-form.js'
import { type Desk, deskOf, PREFIXES, paramOf } from '../pages/desk.js'

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  for (const collections of PREFIXES.map((prefix) => `${prefix}/-/collections`)) {
    for (const path of [collections, `${collections}/:collection`]) {
      app.get(path, async (request, reply) => {
        const desk = await managedDesk(request)
        return reply.page('pages/collection', await describeCollectionForm(desk, await collectionIfNamed(desk)))
      })

      app.post(path, async (request, reply) => {
        const desk = await managedDesk(request)
        const before = await collectionIfNamed(desk)
        const save = async (): Promise<unknown> => {
          const input = settingsFromForm(desk, before)
          const saved = await (before
            ? updateCollection(store, desk.actor, before.name, input)
            : createCollection(store, desk.actor, input))
          return reply.goTo(
            indexPath(desk.actor.owner, saved),
            before ? 'pages.collection.saved' : 'pages.collection.created',
          )
        }
        return attemptForm(request, reply, save, async (state) =>
          reply.page('pages/collection', await describeCollectionForm(desk, before, state)),
        )
      })
    }

    app.get(`${collections}/:collection/delete`, async (request, reply) => {
      const desk = await managedDesk(request)
      const { name, title } = await requireCollection(store, desk.shelf, paramOf(desk, 'collection'))
      const settings = url(toolPath(desk.actor.owner, 'collections', name))
      return reply.page('account/confirm', {
        title: request.t('pages.collection.delete_title', { collection: title }),
        warnings: [request.t('pages.collection.delete_warning')],
        action: `${settings}/delete`,
        submit: request.t('pages.collection.delete'),
        cancelUrl: settings,
      })
    })

    app.post(`${collections}/:collection/delete`, async (request, reply) => {
      const desk = await deskOf(request, portal)
      await deleteCollection(store, desk.actor, paramOf(desk, 'collection'))
      return reply.goTo(indexPath(desk.actor.owner), 'pages.collection.deleted')
    })
  }

  async function managedDesk(request: FastifyRequest): Promise<Desk> {
    const desk = await deskOf(request, portal)
    requireManager(desk.actor.viewer, desk.actor.owner)
    return desk
  }

  async function collectionIfNamed(desk: Desk): Promise<Collection | undefined> {
    const name = paramOf(desk, 'collection')
    return name ? requireCollection(store, desk.shelf, name) : undefined
  }
}
