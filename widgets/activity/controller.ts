import { type ActivityEntry, defineWidget, type LoadContext, type Size } from 'mullion/widget'

interface Options {
  limit: number
  everywhere: boolean
}

const ROOM: Record<Size, number> = { small: 3, wide: 4, tall: 100, full: 100 }

export default defineWidget({
  async load(context: LoadContext<Options>) {
    const { options, size, content, format, now } = context
    const limit = Math.min(options.limit, ROOM[size])
    const { items } = await content.activity({ limit, everywhere: options.everywhere })
    const days = items.map(({ at }) => format.day(at))
    const entries = items.map((entry, index) => ({
      sentence: sentenceOf(entry, context),
      avatar: entry.actor?.avatar ?? null,
      place: options.everywhere && entry.owner.kind === 'group' ? entry.owner.title : null,
      at: entry.at.toISOString(),
      ago: format.relative(entry.at, now),
      time: format.time(entry.at),
      day: days[index] === days[index - 1] ? null : dayHeading(format.day(entry.at), context),
    }))
    return { entries, any: entries.length > 0 }
  },
})

interface Piece {
  text: string
  name: boolean
  url: string | null
}

/** In pieces, so that each language puts the names where it likes and the partial still escapes them. */
function sentenceOf(entry: ActivityEntry, { t }: LoadContext<Options>): Piece[] {
  const { actor, subject, verb, title, url, bySelf } = entry
  const names: Record<string, Piece> = {
    actor: { text: actor?.title ?? t('someone'), name: true, url: actor?.url ?? null },
    title: { text: title, name: true, url },
  }
  const unaided = subject === 'member' && (bySelf || !actor)
  return t(`${unaided ? 'self' : subject}.${verb}`, { actor: '|actor|', title: '|title|' })
    .split('|')
    .filter(Boolean)
    .map((text) => names[text] ?? { text, name: false, url: null })
}

function dayHeading(day: string, { format, now }: LoadContext<Options>): string {
  const daysAgo = (Date.parse(format.day(now)) - Date.parse(day)) / 86_400_000
  return daysAgo < 2 ? format.relative(day, now) : format.date(day, { weekday: 'long', day: 'numeric', month: 'long' })
}
