import { titleOf } from '../catalog/title.js'
import type { Definition } from '../catalog/types.js'
import type { Size } from '../kit/controller.js'
import type { Locale } from '../language/locale.js'
import { type Attributes, attributeList } from './attributes.js'
import type { Portal } from './portal.js'
import { templates } from './templates.js'

/** HTML that goes into and before a widget's frame. */
export interface Tools {
  before?: string
  lead?: string
  trail?: string
  attributes?: Attributes
  /** Stands in for `trail`, and unlike it does not make a frameless widget show its frame. */
  fold?: (title: string) => string
}

export interface Framed {
  name: string
  /** Undefined when it is missing or broken. */
  definition: Definition | undefined
  size: Size
  options: Record<string, unknown>
  body: string
  folded?: boolean
  failed?: boolean
  /** The rest of what templates/frame.mustache takes, for a widget that scripts are to pick up. */
  live?: Record<string, unknown>
}

/** The one card that every widget stands in, whether it is fine, pending or failed. */
export function drawFrame(locale: Locale, framed: Framed, tools: Tools = {}): string {
  const { name, definition, size, options, body, folded, failed } = framed
  const title = titleOf(locale, name, definition, options)
  const properties = Object.entries(definition?.cssProperties(options) ?? {})
  return templates.frame({
    name,
    size,
    title,
    body,
    folded,
    failed,
    classes: definition?.scopeClasses,
    style: properties.map((pair) => pair.join(':')).join(';'),
    bare: definition?.frame === false && !tools.lead && !tools.trail && !folded && !failed,
    before: tools.before,
    lead: tools.lead,
    trail: tools.trail ?? tools.fold?.(title),
    attributes: attributeList(tools.attributes),
    ...framed.live,
  })
}

/** `cause` is for site admins only. */
export function failedBody({ bundles }: Portal, locale: Locale, cause: string | undefined): string {
  return templates.failed({ icon: bundles.icons['triangle-alert'], message: locale.t('widget.failed'), cause })
}
