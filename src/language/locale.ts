import { LRUCache } from 'lru-cache'
import type { Formatters } from '../kit/formatters.js'
import type { Problem } from '../problem.js'
import { createFormatters } from './formatters.js'
import { catalogueFor, isLanguage, type Language, type MessageTree, type Translate } from './messages.js'

/** How one viewer reads words, dates and numbers. */
export interface Locale {
  /** Equal for equal locales: a part of cache keys. */
  key: string
  language: Language
  direction: 'ltr' | 'rtl'
  timeZone: string
  messages: MessageTree
  t: Translate
  format: Formatters
}

const locales = new LRUCache<string, Locale>({ max: 500 })

/** A region, as in `en-GB`, shapes dates and numbers. An unknown language gives English, and an unknown zone UTC. */
export function localeFor(wanted: string, timeZone = 'UTC', dateFormat = 'medium'): Locale {
  const key = `${wanted} ${timeZone} ${dateFormat}`
  let locale = locales.get(key)
  if (!locale) {
    const spoken = /^([a-z]+)(-[A-Z]{2})?$/.exec(wanted)?.[1]
    const language = isLanguage(spoken) ? spoken : 'en'
    const zone = isTimeZone(timeZone) ? timeZone : 'UTC'
    const format = createFormatters(language === spoken ? wanted : language, zone, dateFormat)
    locale = {
      key,
      language,
      direction: language === 'ar' ? 'rtl' : 'ltr',
      timeZone: zone,
      format,
      ...catalogueFor(language),
    }
    locales.set(key, locale)
  }
  return locale
}

const zones = new LRUCache<string, boolean>({
  max: 1000,
  memoMethod(timeZone) {
    try {
      return Boolean(new Intl.DateTimeFormat('en', { timeZone }))
    } catch {
      return false
    }
  },
})

export function isTimeZone(name: unknown): name is string {
  return typeof name === 'string' && name.length <= 64 && zones.memo(name)
}

const accepted = new LRUCache<string, string[]>({
  max: 500,
  memoMethod: (header) =>
    header
      .split(',', 20)
      .map((wish) => ({
        parts: /^\s*([a-z]+)(-[a-z]{2}\b)?/i.exec(wish),
        weight: Number(/;\s*q=([\d.]+)/.exec(wish)?.[1] ?? 1),
      }))
      .filter(({ parts, weight }) => weight > 0 && isLanguage(parts?.[1]?.toLowerCase()))
      .sort((a, b) => b.weight - a.weight)
      .map(({ parts }) => `${parts?.[1]?.toLowerCase()}${parts?.[2]?.toUpperCase() ?? ''}`),
})

/** The first of our languages that an Accept-Language header asks for, or `chosen`, with the header's region for it. */
export function acceptedLanguage(header: string | undefined, chosen?: string | null): string | undefined {
  const tags = header ? accepted.memo(header.slice(0, 300)) : []
  return chosen ? (tags.find((tag) => tag.startsWith(chosen)) ?? chosen) : tags[0]
}

/** A problem in words. Where its own sentence is the general one, the message goes on to name the fields. */
export function explain(problem: Problem, t: Translate): { message: string; fields: Record<string, string> } {
  const fields = Object.entries(problem.fields).map(([name, { key, values }]) => [name, t(key, values)])
  const general = problem.phrase.key === 'problem.invalid' && fields.length > 0
  return {
    message: general ? fields.map((pair) => pair.join(': ')).join(' ') : t(problem.phrase.key, problem.phrase.values),
    fields: Object.fromEntries(fields),
  }
}
