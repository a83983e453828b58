import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { IntlMessageFormat } from 'intl-messageformat'
import { parse } from 'yaml'
import type { Values } from '../problem.js'

export const LANGUAGES = { en: 'English', de: 'Deutsch', es: 'Español', ar: 'العربية' } as const
export type Language = keyof typeof LANGUAGES

export interface MessageTree {
  [key: string]: string | MessageTree
}

/** Formats the ICU message under a dotted key. An unknown key comes back as it is. */
export type Translate = (key: string, values?: Values) => string

export function isLanguage(name: unknown): name is Language {
  return typeof name === 'string' && Object.hasOwn(LANGUAGES, name)
}

const loaded = new Map<Language, { messages: MessageTree; t: Translate }>()

/** The app's own messages. English fills any gap. */
export function catalogueFor(language: Language): { messages: MessageTree; t: Translate } {
  let catalogue = loaded.get(language)
  if (!catalogue) {
    const own = readMessages(language)
    const messages = language === 'en' ? own : overlay(catalogueFor('en').messages, own)
    catalogue = { messages, t: translator(messages, language) }
    loaded.set(language, catalogue)
  }
  return catalogue
}

/** A language's folder holds one file for each area, whose name is the first part of its keys. */
export function readMessages(language: Language): MessageTree {
  const folder = new URL(`./messages/${language}/`, import.meta.url)
  const areas = readdirSync(folder).map((file) => [
    basename(file, '.yml'),
    parse(readFileSync(new URL(file, folder), 'utf8')),
  ])
  return Object.fromEntries(areas)
}

export function overlay(below: MessageTree, above: MessageTree): MessageTree {
  const merged = { ...below }
  for (const [key, value] of Object.entries(above)) {
    const under = merged[key]
    merged[key] = typeof value === 'object' && typeof under === 'object' ? overlay(under, value) : value
  }
  return merged
}

export function translator(messages: MessageTree, language: string): Translate {
  const sources = flatten(messages)
  const compiled = new Map<string, IntlMessageFormat>()
  return (key, values) => {
    const source = sources.get(key)
    if (source === undefined) return key
    if (!source.includes('{')) return source
    let message = compiled.get(key)
    if (!message) {
      message = new IntlMessageFormat(source, language, undefined, { ignoreTag: true })
      compiled.set(key, message)
    }
    return String(message.format(values))
  }
}

export function flatten(tree: MessageTree, prefix = '', into = new Map<string, string>()): Map<string, string> {
  for (const [key, value] of Object.entries(tree)) {
    if (typeof value === 'object' && value !== null) flatten(value, `${prefix}${key}.`, into)
    else into.set(prefix + key, String(value))
  }
  return into
}
