import { z } from 'zod'
import type { Viewer } from '../../accounts/viewer.js'
import type { Catalog } from '../../catalog/types.js'
import type { Deps } from '../../editing/commit.js'
import { findWidgetable, targetSchema, type Widgetable } from '../../editing/widgetables.js'
import type { Portal } from '../../render/portal.js'
import type { Reader } from '../../store/types.js'

export const tags = ['Widgetables']

export const refParams = z.object({
  ref: z.string().describe('home, dashboard, group:NAME or user:NAME; for site admins, group-default or user-default.'),
})

/** A query string or a form spells it as a word. */
export const flag = z.union([z.boolean(), z.stringbool()], 'input.expected.boolean')

export const targetQuery = targetSchema.extend({ draft: flag.optional().describe("The caller's draft of that layer.") })

interface Addressed {
  viewer: Viewer
  params: { ref: string }
}

/** The first arguments of every verb that reads a widgetable. */
export async function reading(portal: Portal, request: Addressed): Promise<[Reader, Catalog, Viewer, Widgetable]> {
  const { store, catalog } = portal
  return [store, catalog, request.viewer, await findWidgetable(store, request.viewer, request.params.ref)]
}

/** The same of every verb that changes one. */
export async function changing(portal: Portal, request: Addressed): Promise<[Deps, Viewer, Widgetable]> {
  return [portal, request.viewer, await findWidgetable(portal.store, request.viewer, request.params.ref)]
}
