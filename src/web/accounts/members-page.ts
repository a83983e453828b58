import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { mayManage } from '../../accounts/access.js'
import { listMembers, type Member } from '../../accounts/group-lists.js'
import { MEMBERSHIP_STATUSES, type Membership } from '../../accounts/membership-rows.js'
import type { Owner } from '../../accounts/owners.js'
import { searchSchema } from '../../accounts/paging.js'
import type { Portal } from '../../render/portal.js'
import { describeFields, type FormState } from '../forms.js'
import { describePlace } from '../place.js'
import { visitOf } from '../scene.js'
import { usernameField } from './doors.js'
import { describeCard, describeList } from './lists.js'

type Status = Membership['status']

const HEADINGS = { active: 'title', requested: 'requests', invited: 'invitations' }

export const membersQuery = searchSchema.extend({ status: z.enum(MEMBERSHIP_STATUSES).optional() })

export async function showMembers(
  request: FastifyRequest,
  reply: FastifyReply,
  portal: Portal,
  group: Owner,
  { query = {}, state = {} }: { query?: z.output<typeof membersQuery>; state?: FormState },
): Promise<unknown> {
  const { t, viewer } = request
  const { store, url } = portal
  const path = `${group.path}/members`
  const manages = mayManage(viewer, group)

  const describeMember = (member: Member, status: Status): object => ({
    ...describeCard(url, member, [`@${member.name}`, member.location]),
    ...(!member.visible && { href: null }),
    [status]: true,
    isAdmin: member.role === 'admin',
    actions: t('group.members.actions', { name: member.title }),
  })

  async function waitingAs(status: Status): Promise<object[]> {
    const { items, next } = await listMembers(store, viewer, group, {}, status)
    const members = items.map((member) => describeMember(member, status))
    const heading = t(`group.members.${HEADINGS[status]}`)
    return items.length > 0 ? [{ heading, members, moreUrl: next ? url(path, { status }) : null }] : []
  }

  const { status = 'active' } = query
  const page = await listMembers(store, viewer, group, query, status)
  const onOverview = manages && status === 'active' && !query.q && !query.after
  const inviteField = { ...usernameField(t), autocomplete: 'off', hint: t('group.members.invite_hint') }
  return reply.page('group/members', {
    title: t('group.members.of', { title: group.title }),
    place: await describePlace(visitOf(request, portal), group, 'members'),
    problem: state.problem,
    manages,
    membersUrl: url(path),
    back: url(path, query),
    waiting: onOverview ? [...(await waitingAs('requested')), ...(await waitingAs('invited'))] : [],
    heading: t(`group.members.${HEADINGS[status]}`),
    list: describeList(url, path, query, page),
    members: page.items.map((member) => describeMember(member, status)),
    fields: describeFields([inviteField], state),
    shareUrl: group.joining !== 'invitation' && url.absolute(`${group.path}/join`),
  })
}
