import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { type GroupCard, listGroups, listPending } from '../../accounts/group-lists.js'
import { searchSchema } from '../../accounts/paging.js'
import type { Portal } from '../../render/portal.js'
import { describeOffer, situationOf } from '../accounts/join-offers.js'
import { describeCard, describeList } from '../accounts/lists.js'
import type { App } from '../app.js'

const querystring = searchSchema.extend({ show: z.literal('mine').optional() })
const JOIN_LABELS = { open: 'group.join.join', request: 'group.join.ask', invitation: null }

export default function (app: App, { store, url }: Portal): void {
  app.get('/groups', { schema: { querystring } }, async (request, reply) => {
    const { t, viewer, query } = request
    const mine = query.show === 'mine'
    const page = await listGroups(store, viewer, { ...query, mine })
    const pending = await listPending(store, viewer)
    return reply.page('group/list', {
      title: t('group.title'),
      tabsLabel: t('group.title'),
      tabs: [
        { href: url('/groups', { q: query.q }), label: t('group.all'), current: !mine },
        { href: url('/groups', { show: 'mine', q: query.q }), label: t('group.mine'), current: mine },
      ],
      list: describeList(url, '/groups', query, page),
      back: url('/groups', query),
      pending: pending.map((group) => describeOffer(t, group, situationOf(group) ?? 'imposed')),
      groups: page.items.map((group) => describeGroup(request, group)),
    })
  })

  function describeGroup({ t, viewer }: FastifyRequest, group: GroupCard): object {
    const role = viewer.groups.find(({ id }) => id === group.id)?.role
    const waiting = viewer.pending?.[group.id]
    const tag = role ? `group.role.${role}` : waiting && `group.join.${waiting}`
    const join = viewer.user && !tag && JOIN_LABELS[group.joining]
    const details = [t('group.member_count', { count: group.members }), t(`group.joining.${group.joining}`)]
    return { ...describeCard(url, group, details), summary: group.summary, tag: tag && t(tag), join: join && t(join) }
  }
}
