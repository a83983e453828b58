// A backup is gzipped JSON, one value on each line: the header, each table and then its rows, each file and then its
// pieces, and last a checksum of all before it.
import { z } from 'zod'
import { KEY_FILE } from '../../store/secrets.js'

export const FORMAT = 1

/** What a site keeps in its folder, apart from its database and its key. */
export const SITE_FILES: readonly string[] = ['config.yml', 'widgets', 'layouts']

export const headerSchema = z.object({
  mullion: z.literal('backup'),
  format: z.number(),
  createdAt: z.iso.datetime(),
  /** The rows have the shape that these migrations give. */
  migrations: z.array(z.string()).min(1),
})

const filePath = z.string().refine((path) => {
  const [first = '', ...rest] = path.split('/')
  const staysInside = rest.every((part) => !['', '.', '..'].includes(part) && !/[\\\0]/.test(part))
  return path === KEY_FILE || (SITE_FILES.includes(first) && staysInside)
})

export const partSchema = z.union([
  z.array(z.union([z.string(), z.number(), z.boolean(), z.null()])),
  z.strictObject({ table: z.string(), columns: z.array(z.string()).min(1) }),
  z.strictObject({ file: filePath }),
  z.strictObject({ piece: z.string() }),
])

export type Header = z.infer<typeof headerSchema>
export type Part = z.infer<typeof partSchema>
export type Row = Extract<Part, unknown[]>
export type Cell = Row[number]

export interface Contents {
  rows: number
  files: number
  withKey: boolean
}

/** Counts `part` into `contents`. */
export function tally(contents: Contents, part: Part): void {
  if (Array.isArray(part)) contents.rows++
  else if ('file' in part && part.file === KEY_FILE) contents.withKey = true
  else if ('file' in part) contents.files++
}
