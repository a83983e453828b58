import type { Calendar, Copy, DayRange, FetchOptions, Outside, Sources } from '../kit/outside.js'
import type { Locale } from '../language/locale.js'
import { type Phrase, Problem } from '../problem.js'
import type { Reader } from '../store/types.js'
import { cachedStatus, cachedValue, type Status } from './copies.js'
import type { Fetcher } from './fetcher.js'
import { FORMATS } from './formats.js'
import { scheduleOf } from './schedule.js'
import { type Format, type Source, sourceFor } from './source.js'

const USUAL_MAX_AGE_S = 900

interface Drawing {
  fetcher: Fetcher
  reader: Reader
  locale: Locale
  /** Whether to wait for a source of which there is no copy yet. */
  wait: boolean
  /** Called when a first or a newer copy is on its way, so that the widget is asked for again. */
  onPending(): void
}

/** Turns a source's parsed document into what the widget asked for. `version` changes when the document does. */
type View<Parsed, Value> = (parse: (reader: Reader) => Promise<Parsed>, version: string) => Promise<Value>

export function outsideFor(drawing: Drawing): Outside {
  const { reader, locale } = drawing
  const whole = <Value>(parse: (reader: Reader) => Promise<Value>): Promise<Value> => parse(reader)

  function fetch(url: string, options?: FetchOptions & { as?: 'json' }): Promise<Copy<unknown>>
  function fetch(url: string, options: FetchOptions & { as: 'text' }): Promise<Copy<string>>
  function fetch(url: string, options: FetchOptions & { as?: 'json' | 'text' } = {}): Promise<Copy<unknown>> {
    return copyOf<unknown, unknown>(drawing, url, FORMATS[options.as ?? 'json'], whole, options)
  }

  function calendar(url: string, range: DayRange): Promise<Copy<Calendar>> {
    return copyOf(drawing, url, FORMATS.calendar, (parse, version) =>
      reader.cached(`outside:occurrences:${version}:${range.from}:${range.to}:${locale.timeZone}`, async (inner) => {
        const { occurrencesIn } = await import('./calendars/occurrences.js')
        return occurrencesIn(await parse(inner), range, locale.timeZone)
      }),
    )
  }

  return {
    fetch,
    calendar,
    feed: (url) => copyOf(drawing, url, FORMATS.feed, whole),
    sources: (copies) => describeSources(locale, copies),
  }
}

function describeSources({ t }: Locale, copies: readonly Copy<unknown>[]): Sources {
  const ready = copies.some(({ value }) => value !== undefined)
  const waits = !ready && copies.some(({ state }) => state === 'pending')
  return {
    ready,
    waiting: waits ? { loading: t('widget.loading'), reload: t('widget.reload') } : null,
    mend: copies.length > 0 && !ready && !waits ? t('outside.mend') : null,
    notices: [...new Set(copies.flatMap(({ notice }) => notice ?? []))],
  }
}

async function copyOf<Parsed, Value>(
  drawing: Drawing,
  url: string,
  format: Format<Parsed>,
  view: View<Parsed, Value>,
  { headers, maxAge = USUAL_MAX_AGE_S }: FetchOptions = {},
): Promise<Copy<Value>> {
  let host = URL.parse(url)?.hostname || url.slice(0, 60)
  try {
    const source = sourceFor(url, format, headers)
    host = new URL(source.url).hostname.replace(/^www\./, '')
    const status = await statusOf(drawing, source, maxAge)
    if (status?.digest && status.fetchedAt) {
      const { digest, fetchedAt, failure } = status
      const value = await view((reader) => cachedValue(reader, source, digest), `${source.id}:${digest}`)
      if (!failure) return { state: 'fresh', host, value, fetchedAt }
      return { state: 'stale', host, value, fetchedAt, ...inWords(drawing, host, failure, fetchedAt) }
    }
    if (status?.failure) return { state: 'failed', host, ...inWords(drawing, host, status.failure) }
  } catch (error) {
    if (!(error instanceof Problem && error.phrase.key.startsWith('outside.'))) throw error
    return { state: 'failed', host, ...inWords(drawing, host, error.phrase) }
  }

  drawing.reader.until(0)
  drawing.onPending()
  return { state: 'pending', host }
}

/** Starts a refresh behind the page if one is due. */
async function statusOf(
  { fetcher, reader, wait, onPending }: Drawing,
  source: Source<unknown>,
  maxAge: number,
): Promise<Status | undefined> {
  const status = await cachedStatus(reader, source.id)
  const { dueAt, underWay } = scheduleOf(status, maxAge * 1000, reader.now())
  if (dueAt > reader.now().getTime()) reader.until(dueAt)
  else void fetcher.refresh(source, status)
  if (underWay && status?.digest) onPending()

  if (!wait || status?.digest || status?.failure) return status
  reader.until(0)
  return fetcher.firstOutcome(source.id)
}

function inWords(
  { locale, reader }: Drawing,
  host: string,
  failure: Phrase,
  fetchedAt?: Date,
): { reason: string; notice: string } {
  const reason = locale.t(failure.key, failure.values)
  if (!fetchedAt) return { reason, notice: locale.t('outside.failed', { host, reason }) }
  return {
    reason,
    notice: locale.t('outside.stale', { host, reason, age: locale.format.relative(fetchedAt, reader.now()) }),
  }
}
