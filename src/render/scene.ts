import type { Site } from '../accounts/site.js'
import type { Viewer } from '../accounts/viewer.js'
import type { Target, Widgetable } from '../editing/widgetables.js'
import type { Locale } from '../language/locale.js'
import type { Reader } from '../store/types.js'
import type { Portal } from './portal.js'

/** One widgetable, being drawn for one viewer. */
export interface Scene {
  portal: Portal
  reader: Reader
  site: Site
  viewer: Viewer
  locale: Locale
  widgetable: Widgetable
  /** The layer being edited, which widgets' own requests must then name. */
  target?: Target
  /** The widget that a link or a form was addressed to. */
  linked?: Linked
  /** Waits for slow widgets, in place of drawing placeholders. */
  wait?: boolean
  /** Draws copies that no script picks up: frames have no id and no URL. */
  inert?: boolean
}

export interface Linked {
  id: string
  params: Record<string, string>
  form?: ActionOutcome
}

/** How an action went, for the drawing that follows it. */
export interface ActionOutcome {
  notice?: string
  error?: string
  errors?: Record<string, string>
  values?: Record<string, unknown>
  /** Holds `true` under the action's name. */
  action?: Record<string, boolean>
}

export interface Drawn {
  html: string
  /** The definitions whose styles and scripts the HTML needs. */
  assets: string[]
}
