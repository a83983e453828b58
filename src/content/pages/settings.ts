import { z } from 'zod'
import { VISIBILITIES } from '../../accounts/access.js'
import { lineSchema } from '../../accounts/names.js'
import { DEFAULT_PERMALINK } from './text/permalink.js'

export const LAYOUT_NAME = /^[\w-]{1,60}$/
export const DEFAULT_LAYOUT = 'article'

const count = (most: number): z.ZodCoercedNumber => z.coerce.number().int().min(1).max(most)

/** A collection's settings. A form's text passes as well as an export's values. */
export const settingsSchema = z.object({
  title: lineSchema(100).default(''),
  description: lineSchema(500).default(''),
  visibility: z.enum(VISIBILITIES).default('public'),
  writers: z.enum(['admins', 'members']).default('admins'),
  sort: lineSchema(100).min(1).default('date'),
  direction: z.enum(['asc', 'desc']).default('desc'),
  pageSize: count(100).default(10),
  latest: count(100).default(10),
  summaryBy: z.enum(['lines', 'heading']).default('lines'),
  summaryCount: count(1000).default(2),
  permalink: lineSchema(300).min(1).default(DEFAULT_PERMALINK),
  layout: z.string().trim().regex(LAYOUT_NAME, 'pages.problem.layout_name').default(DEFAULT_LAYOUT),
  scaffold: z.string().max(20_000).default("---\ndate: '{{NOW}}'\n---\n"),
})

export type Settings = z.output<typeof settingsSchema>
