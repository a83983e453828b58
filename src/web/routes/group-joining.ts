import { requireUser } from '../../accounts/access.js'
import { approachGroup, endMembership, joinGroup } from '../../accounts/memberships.js'
import type { Portal } from '../../render/portal.js'
import { nameParams as params } from '../accounts/api-shapes.js'
import { describeOffer, situationOf } from '../accounts/join-offers.js'
import { wayBack, wayBackFromOutside } from '../accounts/way-back.js'
import type { App } from '../app.js'

export default function (app: App, { store, url }: Portal): void {
  app.get('/groups/:name/join', { schema: { params } }, async ({ t, viewer, params }, reply) => {
    const { group, membership } = await approachGroup(store, viewer, params.name)
    const situation = situationOf(membership, viewer.user?.admin ? 'open' : group.joining)
    if (!situation) return reply.goTo(group.path)
    return reply.page('group/join', { title: group.title, offer: describeOffer(t, group, situation) })
  })

  app.post('/groups/:name/join', { schema: { params } }, async (request, reply) => {
    const { group } = await approachGroup(store, request.viewer, request.params.name)
    const { status } = await joinGroup(store, request.viewer, group)
    const path = status === 'active' ? wayBack(request, url, group.path) : wayBackFromOutside(request, url, group)
    return reply.goTo(path, `group.join.${status}_notice`)
  })

  app.post('/groups/:name/leave', { schema: { params } }, async (request, reply) => {
    const { viewer, params } = request
    const { group } = await approachGroup(store, viewer, params.name)
    await endMembership(store, viewer, group, requireUser(viewer).username)
    return reply.goTo(wayBackFromOutside(request, url, group), 'group.join.left_notice')
  })
}
