import type { Standing } from '../accounts/access.js'
import type { Owner } from '../accounts/owners.js'
import type { Viewer } from '../accounts/viewer.js'
import type { Locale } from '../language/locale.js'
import type { Reader } from '../store/types.js'
import type { Urls } from '../urls.js'

/** Where a widget or a template stands, and for whom it is drawn. */
export interface Scope {
  reader: Reader
  owner: Owner
  /** The viewer's standing with `owner`. What depends on no more than this is shared between viewers. */
  standing: Standing
  /** Calling it makes the result this viewer's own, so prefer `standing`. */
  viewer(): Viewer
  url: Urls
  locale: Locale
  /** The start of the current minute. What is drawn is kept no longer than that minute. */
  now: Date
}
