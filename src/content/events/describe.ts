import type { Owner } from '../../accounts/owners.js'
import { DAY_MS, HOUR_MS } from '../../durations.js'
import type { CommunityEvent } from '../../kit/community.js'
import type { Locale } from '../../language/locale.js'
import type { Event } from '../../store/types.js'
import { partyOf } from '../community/party.js'
import type { Scope } from '../scope.js'
import { excerptOf } from './excerpt.js'
import { spanOf } from './times.js'

/** A date tile names no year, which goes without saying for about this long. */
const TILE_IS_CLEAR_MS = 300 * DAY_MS

export function eventPath(owner: Owner, id: string): string {
  return `${owner.path}/events/${id}`
}

export function describeEvent(
  { url, locale, now }: Pick<Scope, 'url' | 'locale' | 'now'>,
  owner: Owner,
  event: Event,
): CommunityEvent {
  const { id, title, description, location, starred, wholeDay } = event
  const { start, end } = spanOf(event)
  const today = locale.format.day(now)
  return {
    id,
    title,
    url: url(eventPath(owner, id)),
    owner: partyOf(url, owner),
    description,
    excerpt: excerptOf(description),
    location,
    starred,
    visibility: event.visibility as CommunityEvent['visibility'],
    wholeDay,
    start,
    end,
    ongoing: wholeDay ? start <= today && today <= end : event.startsAt <= now && now < event.endsAt,
    ...phrases(locale, event, today),
    relative: locale.format.relative(start, now),
    tile: locale.format.tile(start),
  }
}

function phrases({ format, t }: Locale, event: Event, today: string): { when: string; hours: string } {
  const { start, end } = spanOf(event)
  const firstDay = format.day(start)
  const year = firstDay.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric'
  const days = { weekday: 'short', day: 'numeric', month: 'short', year } as const
  const isFarOff = Math.abs(Date.parse(firstDay) - Date.parse(today)) > TILE_IS_CLEAR_MS
  const onTile = format.date(start, isFarOff ? days : { weekday: 'short' })

  if (event.wholeDay) {
    const when = format.range(start, end, days)
    return { when, hours: start === end ? `${onTile} · ${t('events.all_day')}` : when }
  }
  const when = format.range(start, end, { ...days, hour: 'numeric', minute: '2-digit' })
  if (format.day(end) === firstDay) {
    return { when, hours: `${onTile} · ${format.range(start, end, { timeStyle: 'short' })}` }
  }
  // An evening that runs past midnight is still one evening.
  const overnight = event.endsAt.getTime() - event.startsAt.getTime() < 12 * HOUR_MS
  const hours = overnight ? `${onTile} · ${format.time(start)} – ${format.time(end)}` : format.range(start, end, days)
  return { when, hours }
}

/** By the viewer's days. A day's whole-day events come before its timed ones. */
export function inCalendarOrder<Item extends { event: Event }>({ format }: Locale, items: Item[]): Item[] {
  const keyed = items.map((item) => {
    const { start } = spanOf(item.event)
    return { item, key: `${format.day(start)} ${item.event.wholeDay ? '' : start} ${item.event.id}` }
  })
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ item }) => item)
}
