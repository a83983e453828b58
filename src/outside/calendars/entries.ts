import { DAY_MS } from '../../durations.js'
import { oneLine } from '../../text/shorten.js'
import { decodeEntities } from '../entities.js'
import { failure } from '../failure.js'
import type { Pace } from '../pace.js'
import { webLink } from '../web-link.js'
import { all, type Component, firstValue, unescaped } from './components.js'
import { type Rule, readRule } from './rule.js'
import { type Duration, readDuration, readTime, type Time } from './times.js'

const MOST_RULES = 10
const MOST_DATES = 10_000

/** A start, with an end or a duration if it has its own. */
export interface Span {
  start: Time
  end?: Time
  duration?: Duration
}

/** One VEVENT: a single event, a series, or a change to one occurrence of a series. */
export interface Entry extends Span {
  uid: string
  title: string
  location: string
  url: string | null
  cancelled: boolean
  /** Of two versions of the same entry, the one that sorts later counts. */
  revision: string
  rules: Rule[]
  dates: Span[]
  exceptRules: Rule[]
  exceptDates: Time[]
  /** The start that the changed occurrence would have had. */
  replaces?: Time
  /** The change holds for all later occurrences too. */
  andFuture: boolean
  unreadableRule: boolean
}

/** Undefined if it has no start that can be read. */
export async function readEntry(event: Component, pace: Pace): Promise<Entry | undefined> {
  const time = (name: string): Time | undefined => readTime(firstValue(event, name), all(event, name)[0]?.parameters)
  // Sites' calendar plug-ins export their titles as they store them, escaped for HTML.
  const text = (name: string): string => oneLine(decodeEntities(unescaped(firstValue(event, name))), 500)
  const rules = (name: string): (Rule | undefined)[] =>
    all(event, name)
      .filter(({ value }) => value.trim())
      .slice(0, MOST_RULES)
      .map(({ value }) => readRule(value))

  const replaces = time('RECURRENCE-ID')
  const start = time('DTSTART') ?? replaces
  if (!start) return undefined
  const end = time('DTEND')
  // Outlook writes a whole day as midnight to midnight in the organiser's zone, with a flag.
  const isFlagged = /^true$/i.test(firstValue(event, 'X-MICROSOFT-CDO-ALLDAYEVENT')) && start.wall % DAY_MS === 0
  const repeating = rules('RRULE')

  return {
    uid: firstValue(event, 'UID').slice(0, 1000),
    title: text('SUMMARY'),
    location: text('LOCATION'),
    url: webLink(unescaped(firstValue(event, 'URL'))),
    cancelled: /^cancell?ed$/i.test(firstValue(event, 'STATUS')),
    revision: `${firstValue(event, 'SEQUENCE').slice(0, 20).padStart(20, '0')} ${firstValue(event, 'LAST-MODIFIED').slice(0, 20)}`,
    start: isFlagged ? { wall: start.wall, wholeDay: true } : start,
    end,
    duration: readDuration(firstValue(event, 'DURATION')),
    rules: repeating.filter((rule) => rule !== undefined),
    dates: await spansOf(event, 'RDATE', pace),
    exceptRules: rules('EXRULE').filter((rule) => rule !== undefined),
    exceptDates: (await spansOf(event, 'EXDATE', pace)).map((span) => span.start),
    replaces,
    andFuture: all(event, 'RECURRENCE-ID')[0]?.parameters.RANGE?.toUpperCase() === 'THISANDFUTURE',
    unreadableRule: repeating.includes(undefined),
  }
}

/** The dates, times and periods of every property of that name. */
async function spansOf(event: Component, name: string, pace: Pace): Promise<Span[]> {
  const spans: Span[] = []
  for (const { value, parameters } of all(event, name)) {
    for (const written of value.split(',', MOST_DATES + 1)) {
      const [from = '', to = ''] = written.split('/', 2)
      const start = readTime(from, parameters)
      if (start) spans.push({ start, end: readTime(to, parameters), duration: readDuration(to) })
      if (spans.length > MOST_DATES) throw failure('too_complex')
      await pace()
    }
  }
  return spans
}
