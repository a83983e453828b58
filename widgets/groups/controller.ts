import { defineWidget, type GroupCard, type LoadContext, type Size } from 'mullion/widget'

interface Options {
  show: 'all' | 'mine' | 'owner'
  limit: number
}

const ROOM: Record<Size, number> = { small: 3, wide: 4, tall: 100, full: 100 }

export default defineWidget({
  async load(context: LoadContext<Options>) {
    const { options, size, content, may, link, t } = context
    const { items } = await content.groups({ which: options.show, limit: Math.min(options.limit, ROOM[size]) })
    return {
      groups: items.map((group) => describe(group, context)),
      any: items.length > 0,
      back: link(),
      nothing: t(options.show === 'mine' && !may.signedIn ? 'empty.visitor' : `empty.${options.show}`),
      can_start: options.show === 'all' && may.signedIn,
      can_find: options.show === 'mine' || (options.show === 'owner' && content.manages),
    }
  },
})

function describe(group: GroupCard, { options, t }: LoadContext<Options>): object {
  const { members, membership, joining, title } = group
  const way = membership === 'invited' ? 'accept' : joining === 'request' ? 'ask' : 'join'
  const goesWithoutSaying = options.show === 'mine' && membership === 'member'
  // In a list of someone's groups, the viewer's role would be read as theirs.
  const misleads = options.show === 'owner' && membership !== 'requested'
  return {
    ...group,
    headcount: t(members.capped ? 'many_members' : 'members', { count: members.count }),
    join: group.joinUrl && { label: t(`${way}.label`), description: t(`${way}.description`, { title }) },
    status: membership && !group.joinUrl && !goesWithoutSaying && !misleads ? t(`status.${membership}`) : null,
  }
}
