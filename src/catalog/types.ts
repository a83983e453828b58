import type { Layout, RowKind } from '../arrangement/layouts.js'
import type { Controller, Size } from '../kit/controller.js'
import type { MessageTree, Translate } from '../language/messages.js'
import type { Template } from '../mustache/index.js'

export type OwnerKind = 'site' | 'group' | 'user'
export type Options = Record<string, unknown>

/** All that was read from the bundled and the site's own widgets/ and layouts/. */
export interface Catalog {
  /** Changes whenever a file does. */
  version: string
  widgets: ReadonlyMap<string, Definition>
  broken: ReadonlyMap<string, Finding[]>
  /** Turned off in the site's config.yml. */
  disabled: ReadonlyMap<string, Definition>
  /** Faults that cost no widget: in config.yml, in a layout, or in a translation. */
  findings: readonly Finding[]
  layouts: ReadonlyMap<string, Layout>
  rows: Record<RowKind, Template>
  /** The site's layouts/header.mustache and layouts/footer.mustache. */
  chrome: { header?: Template; footer?: Template }
  /** `layouts/PATH.mustache`, through the cascade. It can include the others by their paths. */
  template(path: string): Template | undefined
  /** By URL path under /assets/. Every key holds a hash of its content. */
  assets: ReadonlyMap<string, Asset>
}

export interface Asset {
  body: Buffer
  type: string
}

export interface Finding {
  /** Stable, such as `unknown-key`. */
  code: string
  file: string
  line: number
  column: number
  reason: string
  fix: string
}

/** `overridden` is a bundled widget with at least one file replaced or added by the site. */
export type Origin = 'bundled' | 'site' | 'overridden'

/** One kind of widget. */
export interface Definition {
  /** Its folder's name. */
  name: string
  /** A Lucide icon's name. */
  icon: string
  sizes: Size[]
  owners: OwnerKind[]
  /** `title` comes first. */
  options: OptionSpec[]
  /** A value for every option: the definition's, then config.yml's. */
  defaults: Options
  origin: Origin
  extends?: string
  /** English fills any gap. */
  words(language: string): Words
  /** The partial of the nearest size there is, or the snippet that the option `use` names. */
  partial(size: Size, options: Options): Template
  /** Goes above `defaults` and below the layers. Empty when `use` names no snippet. */
  snippetDefaults(use: unknown): Options
  controller?: Controller
  /** False draws no card or title. */
  frame: boolean
  cache: boolean
  /** Seconds after which an open tab redraws it. */
  refresh?: number
  /** Keys of `Catalog.assets`. */
  style?: string
  script?: string
  /** The folder of the keys under which the files of assets/ are found. */
  assetsPath: string
  /** The frame needs these for style.css to apply. */
  scopeClasses: string
  /** Such as `{ '--tint': '#aabbcc' }`. The values are safe in a style attribute once HTML-escaped. */
  cssProperties(options: Options): Record<string, string>
  sample: Sample
}

export interface Sample {
  options: Options
  full: Record<string, unknown>
  empty: Record<string, unknown>
  /** What else `load` may return, such as while editing. Only the check draws these. */
  others: Record<string, unknown>[]
}

export interface Words {
  title: string
  description: string
  options: Record<string, { label: string; description: string; choices: Record<string, string> }>
  messages: MessageTree
  /** Formats one of `messages`. */
  t: Translate
}

export const OPTION_TYPES = [
  'string',
  'text',
  'markdown',
  'integer',
  'boolean',
  'choice',
  'url',
  'date',
  'colour',
  'secret',
  'time_zone',
  'template',
] as const
export type OptionType = (typeof OPTION_TYPES)[number]

export interface OptionSpec {
  name: string
  type: OptionType
  list: boolean
  label: string
  description: string
  /** The definition's own. An integer without one has null. */
  default: unknown
  /** An integer's range, or a text's length. */
  min?: number
  max?: number
  maxItems?: number
  choices?: string[]
  /** In English. Show people those of `Words`. */
  choiceLabels?: Record<string, string>
  /** It cannot be set to nothing. */
  required?: boolean
  /** False keeps a viewer's own layer from changing it on a widget that it inherits. */
  personal: boolean
  adminOnly: boolean
  /** For a secret: the options that say where it goes. */
  sentTo?: string[]
  /** The CSS custom property that holds its value. */
  css?: string
}
