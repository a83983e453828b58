import { type CommunityEvent, defineWidget, type LoadContext, type Size } from 'mullion/widget'

interface Options {
  limit: number
  starred_only: boolean
  everywhere: boolean
}

const ROOM: Record<Size, number> = { small: 3, wide: 4, tall: 100, full: 100 }

export default defineWidget({
  async load(context: LoadContext<Options>) {
    const { options, size, content, format, t } = context
    const { items } = await content.events({
      limit: Math.min(options.limit, ROOM[size]),
      starredOnly: options.starred_only,
      everywhere: options.everywhere,
    })
    const events = items.map((event, index) => ({
      ...describe(event, context),
      first: index === 0,
      month: monthOf(event) === monthOf(items[index - 1]) ? null : monthOf(event),
    }))
    return {
      events,
      any: events.length > 0,
      all_url: content.ownerUrl(options.everywhere ? '/events?everywhere=true' : '/events'),
      new_url: content.manages ? content.ownerUrl('/events/new') : null,
    }

    function monthOf(event?: CommunityEvent): string | undefined {
      return event && (event.ongoing ? t('ongoing') : format.date(event.start, { month: 'long', year: 'numeric' }))
    }
  },
})

function describe(event: CommunityEvent, { options, format }: LoadContext<Options>): object {
  const { description: _, owner, ...shown } = event
  return {
    ...shown,
    host: options.everywhere && owner.kind === 'group' ? owner.title : null,
    date: format.date(event.start, { month: 'short', day: 'numeric' }),
  }
}
