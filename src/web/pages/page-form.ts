// The editor shows five keys of the front matter as fields of their own, and the rest as YAML.
import { z } from 'zod'
import {
  type Document,
  type Metadata,
  readDocument,
  readMetadata,
  writeMetadata,
} from '../../content/pages/text/document.js'
import { categoriesOf, LONGEST_TITLE, lineOf, tagsOf } from '../../content/pages/text/facts.js'
import { inField } from '../../content/pages/write/scaffold.js'

const line = z.string().trim().default('')

export const pageFormSchema = z.object({
  intent: z.enum(['save', 'publish', 'draft', 'preview', 'upload']).default('save'),
  id: z
    .string()
    .regex(/^[a-z0-9]{16}$/)
    .optional(),
  revision: z.coerce.number().int().min(0).default(0),
  title: z.string().trim().max(LONGEST_TITLE).default(''),
  body: z.string().default(''),
  date: line,
  tags: line,
  categories: line,
  name: z.string().trim().optional(),
  permalink: line,
  metadata: z.string().max(100_000).default(''),
  picture: z.instanceof(File).optional().catch(undefined),
})

export type PageForm = z.output<typeof pageFormSchema>

const KEYS_OF = {
  title: ['title'],
  date: ['date'],
  tags: ['tag', 'tags'],
  categories: ['category', 'categories'],
  permalink: ['permalink'],
}
const FRONT_MATTER = /^\s*(?:---[ \t]*\n\s*(?:[^\s:]+ ?:|\{)|\{\s*")/

type Field = keyof typeof KEYS_OF

export function fieldsOf({ metadata, body }: Document): Record<Field | 'metadata' | 'body', string> {
  const shown = Object.values(KEYS_OF).flat()
  return {
    title: lineOf(metadata.title),
    date: lineOf(metadata.date),
    tags: tagsOf(metadata).join(', '),
    categories: categoriesOf(metadata).join(', '),
    permalink: lineOf(metadata.permalink),
    metadata: writeMetadata(Object.fromEntries(Object.entries(metadata).filter(([key]) => !shown.includes(key)))),
    body,
  }
}

/** A field that was left as it was keeps its value exactly. Front matter pasted above the text wins over the fields. */
export function documentFrom(form: PageForm, before: Document): Document {
  const shown = fieldsOf(before)
  const own = Object.entries(KEYS_OF).flatMap(([name, keys]): [string, unknown][] => {
    const typed = form[name as Field]
    if (typed === shown[name as Field]) return Object.entries(before.metadata).filter(([key]) => keys.includes(key))
    if (!typed) return []
    return [
      [
        name,
        keys.length > 1
          ? typed
              .split(/[,،、，]/)
              .map(lineOf)
              .filter(Boolean)
          : typed,
      ],
    ]
  })
  const others = inField('metadata', () =>
    readMetadata(form.metadata.replace(/^---[ \t]*\n([\s\S]*?)\n---\s*$/, '\n$1'), 'metadata'),
  )
  const isPasted = FRONT_MATTER.test(form.body) && !FRONT_MATTER.test(before.body)
  const pasted = isPasted ? inField('body', () => readDocument(form.body, 'text')) : { metadata: {}, body: form.body }
  return {
    metadata: inOrderOf(before.metadata, { ...Object.fromEntries(own), ...others, ...pasted.metadata }),
    body: pasted.body,
  }
}

function inOrderOf(model: Metadata, metadata: Metadata): Metadata {
  const order = [...('title' in model ? [] : ['title']), ...Object.keys(model)].filter((key) =>
    Object.hasOwn(metadata, key),
  )
  return { ...Object.fromEntries(order.map((key) => [key, undefined])), ...metadata }
}
