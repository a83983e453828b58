import { z } from 'zod'
import { type Target, targetSchema } from '../../editing/widgetables.js'
import { parseInput } from '../../problem.js'
import { hostIdOf } from '../../render/placement.js'
import type { Linked } from '../../render/scene.js'

const MOST_PARAMS = 30
const paramsSchema = z.array(z.tuple([z.string().max(100), z.string().max(2000)])).max(MOST_PARAMS)

export const widgetPath = z.object({
  ref: z.string().describe('`home`, `dashboard`, `group:NAME` or `user:NAME`'),
  id: z.string(),
})

/** A widget's parameters: the query, less the names that say which widget and layer are meant. */
export function paramsFrom(query: unknown): Record<string, string> {
  const given = Object.entries(query ?? {})
    .filter(([name]) => name !== 'widget' && !name.startsWith('_'))
    .map(([name, value]) => [name, [value].flat().at(-1)])
  return Object.fromEntries(parseInput(paramsSchema, given, 'query'))
}

/** The widget that a page's address links back to, as `?widget=ID&page=2`. */
export function linkedFrom(query: unknown): Linked | undefined {
  const { widget } = (query ?? {}) as { widget?: unknown }
  return typeof widget === 'string' ? { id: hostIdOf(widget), params: paramsFrom(query) } : undefined
}

/** The layer being edited, where a widget's request comes from edit mode. */
export function targetFrom(query: unknown): Target | undefined {
  const { _layer: layer, _group: group, _draft: draft } = query as Record<string, unknown>
  return layer === undefined
    ? undefined
    : parseInput(targetSchema, { layer, group, draft: draft === 'true' || undefined })
}
