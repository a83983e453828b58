import { defineWidget, type LoadContext, type Size } from 'mullion/widget'

const ROOM: Record<Size, number> = { small: 7, wide: 10, tall: 100, full: 100 }

export default defineWidget({
  async load({ options, size, owner, content, format, t, url }: LoadContext<{ limit: number }>) {
    const { items, total } = await content.members({ limit: Math.min(options.limit, ROOM[size]) })
    const members = items.map((member) => ({
      ...member,
      joined: t('joined', { date: format.date(member.joinedAt, { month: 'short', year: 'numeric' }) }),
    }))
    const count = format.number(total.count) + (total.capped ? '+' : '')
    return {
      members,
      any: members.length > 0,
      hidden: total.count > 0,
      count,
      unit: t('unit', { count: total.count }),
      all: t('all', { count }),
      all_url: owner.kind === 'group' ? content.ownerUrl('/members') : url('/people'),
    }
  },
})
