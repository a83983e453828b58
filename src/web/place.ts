import { mayManage } from '../accounts/access.js'
import { isLastAdmin } from '../accounts/membership-rows.js'
import type { Owner } from '../accounts/owners.js'
import { avatarOf } from '../content/avatar.js'
import { topic } from '../store/topics.js'
import type { Reader } from '../store/types.js'
import type { Visit } from './scene.js'

export type Tab = 'profile' | 'events' | 'pages' | 'members' | 'settings'

/**
 * What `{{>parts/place-header}}` draws, given to the view as `place`: a group's or a user's name, picture and tabs. The
 * site has none. The name is the page's `h1` on the profile alone, so other tabs bring their own.
 */
export async function describePlace(visit: Visit, owner: Owner, current: Tab): Promise<object | undefined> {
  if (owner.kind === 'site') return undefined
  const { portal, viewer, locale } = visit
  const { url } = portal
  const isGroup = owner.kind === 'group'
  const paths: Record<Tab, string | false> = {
    profile: owner.path,
    events: `${owner.path}/events`,
    pages: `${owner.path}/pages`,
    members: isGroup && `${owner.path}/members`,
    settings: mayManage(viewer, owner) && (isGroup ? `${owner.path}/settings` : '/settings/profile'),
  }
  const requests = isGroup && mayManage(viewer, owner) ? await countRequests(visit.reader, owner.id) : 0
  const waiting = requests > 0 && locale.t('shell.requests', { count: requests })
  return {
    title: owner.title,
    url: url(owner.path),
    heading: current === 'profile',
    subtitle: isGroup ? locale.t(`shell.group.${owner.visibility}`) : `\u2066@${owner.name}\u2069`,
    avatar: avatarOf(url, owner),
    membership: isGroup && (await describeMembership(visit, owner)),
    tabs: Object.entries(paths).flatMap(([tab, path]) =>
      path
        ? [
            {
              label: locale.t(`shell.tab.${tab}`),
              url: url(path),
              current: tab === current,
              waiting: tab === 'members' && waiting,
            },
          ]
        : [],
    ),
  }
}

function countRequests(reader: Reader, groupId: string): Promise<number> {
  return reader.cached(`join-requests:${groupId}`, (reader) => {
    reader.on(topic.members(groupId))
    return reader.db.membership.count({ where: { groupId, status: 'requested' } })
  })
}

async function describeMembership(
  { portal, reader, viewer, locale: { t } }: Visit,
  group: Owner,
): Promise<object | undefined> {
  const { user } = viewer
  if (!user) return undefined
  const button = (verb: 'join' | 'leave', label: string, status = ''): object => ({
    action: portal.url(`${group.path}/${verb}`),
    label: t(`group.join.${label}`),
    primary: verb === 'join',
    status,
  })
  const role = viewer.groups.find(({ id }) => id === group.id)?.role
  const pair = { groupId: group.id, userId: user.id }
  if (role === 'admin') {
    // The only admin would be refused, so is not offered to leave.
    reader.on(topic.members(group.id), topic.people)
    if (await isLastAdmin(reader, pair)) return { status: t('shell.role.admin') }
  }
  if (role) {
    const loss = group.joining === 'open' ? role === 'admin' && 'role' : 'place'
    const warning = !user.admin && loss && t(`shell.leave.${loss}`)
    return { ...button('leave', 'leave', t(`shell.role.${role}`)), warning }
  }

  const pending = viewer.pending?.[group.id]
  if (pending === 'requested') return button('leave', 'withdraw', t('group.join.requested'))
  if (pending === 'invited') return button('join', 'accept', t('shell.invited'))
  if (user.admin || group.joining === 'open') return button('join', 'join')
  return group.joining === 'request' ? button('join', 'ask') : undefined
}
