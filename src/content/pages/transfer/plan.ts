import type { Document } from '../text/document.js'
import type { Markup } from '../text/html.js'
import type { SettingsInput } from '../write/collections.js'

/** What a folder holds, as read from its configuration and its files' names. */
export interface Plan {
  /** Settings, by the collection's name. */
  collections: Map<string, SettingsInput>
  files: PlannedFile[]
  notes: Note[]
  home?: Home
  /** The configuration is unreadable: new pages become drafts, and nothing that exists is changed. */
  undecided?: boolean
}

/** Where the site was served, by which its links to itself are known. */
export interface Home {
  host?: string
  /** Empty, or a path with no closing slash. */
  base: string
  /** The folders that a path from the top of the site starts in. */
  roots: string[]
}

export interface PlannedFile {
  /** Relative to the folder, with forward slashes. */
  source: string
  collection: string
  name: string
  draft: boolean
  /** Puts the file into Mullion's terms. Without it, the file is in them already. */
  adapt?: (document: Document) => Adapted
  /** What an export knows beside the file. */
  exported?: { id?: string; revision?: number; author?: string; redirects?: string[] }
}

export interface Adapted extends Document {
  /** The address that its generator gave it. */
  address: string
  /** Why its generator did not publish it, where nothing in the file says so. */
  withheld?: string
  warnings?: (string | false)[]
}

/** One line of the report. */
export interface Note {
  kind: 'skipped' | 'moved' | 'warning'
  source: string
  reason: string
}

export const MARKDOWN_EXTENSIONS = ['md', 'markdown', 'mdown', 'mkdown', 'mkdn', 'mkd']
const HTML_EXTENSIONS = ['html', 'htm', 'xhtml']

/** Where a file goes, or the reason why it is skipped. */
export type Fate = Omit<PlannedFile, 'source'> | string

export function planFiles(sources: string[], fateOf: (source: string) => Fate): Omit<Plan, 'collections'> {
  const files: PlannedFile[] = []
  const notes: Note[] = []
  for (const source of sources) {
    const fate = fateOf(source)
    if (typeof fate === 'string') notes.push({ kind: 'skipped', source, reason: fate })
    else files.push({ source, ...fate })
  }
  return { files, notes }
}

export function isHeldBack({ metadata, withheld }: Adapted): boolean {
  return Boolean(
    withheld || truthIn(metadata.published) === false || truthIn(metadata.draft) || metadata.type === 'draft',
  )
}

export function homeOf(url: unknown, base: unknown, roots: string[]): Home {
  const [, host, path] = /^https?:\/\/([^/]+)(.*)/i.exec(textsIn(url)[0] ?? '') ?? []
  const parts = (textsIn(base)[0] || path || '').split('/').filter(Boolean)
  return { host: host?.toLowerCase(), base: parts.map((part) => `/${part}`).join(''), roots }
}

export function splitExtension(path: string): { stem: string; extension: string } {
  const [, stem = path, extension = ''] = /^(.*[^/])\.([^./]+)$/s.exec(path) ?? []
  return { stem, extension: extension.toLowerCase() }
}

export function markupOf(path: string): Markup {
  return HTML_EXTENSIONS.includes(splitExtension(path).extension) ? 'html' : 'markdown'
}

export function isPageFile(path: string, alsoExtensions: string[] = []): boolean {
  return [...MARKDOWN_EXTENSIONS, ...HTML_EXTENSIONS, ...alsoExtensions].includes(splitExtension(path).extension)
}

export function isAboutRepository(source: string): boolean {
  return /^(readme|licen[cs]e|copying|contributing|code_of_conduct)(\.\w+)?$/i.test(source)
}

/** A configuration's value as a set of keys, whatever it is. */
export function keysIn(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : {}
}

/** A configuration's value as a list of texts, whether it is one or many. */
export function textsIn(value: unknown): string[] {
  return [value].flat().flatMap((item) => (typeof item === 'string' || typeof item === 'number' ? [String(item)] : []))
}

/** Ruby reads YAML 1.1, where `no` and `off` are false. */
export function truthIn(value: unknown): boolean | undefined {
  if (/^(true|yes|on)$/i.test(String(value))) return true
  return /^(false|no|off)$/i.test(String(value)) ? false : undefined
}
