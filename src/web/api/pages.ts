import { z } from 'zod'
import { mayWriteIn, sourceOf } from '../../content/pages/access.js'
import { ownerReferredTo } from '../../content/pages/owners.js'
import { pagePath } from '../../content/pages/paths.js'
import { CURSOR, recentlyChanged } from '../../content/pages/read/recent.js'
import { categoriesOf, tagsOf } from '../../content/pages/text/facts.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'

const querystring = z.object({
  owner: z.string().max(100).default('site').describe('`site`, `group:NAME` or `user:NAME`'),
  collection: z.string().max(100).optional(),
  drafts: z.stringbool().default(false).describe('Also the drafts that you may edit'),
  limit: z.coerce.number().int().min(1).max(1000).default(50),
  after: z.string().regex(CURSOR).optional().describe('The `next` of the answer before'),
})

const pageShape = z.object({
  id: z.string().describe('`COLLECTION/NAME`'),
  url: z.string(),
  source: z.string().nullable().describe("The imported file's relative path"),
  title: z.string(),
  date: z.string().nullable().describe('YYYY-MM-DD as written'),
  tags: z.array(z.string()),
  categories: z.array(z.string()),
  draft: z.boolean(),
  metadata: z.record(z.string(), z.unknown()).optional().describe('The front matter, for those who may edit the page'),
  updatedAt: z.string(),
})

export default function (app: App, { store, url }: Portal): void {
  app.get(
    '/pages',
    {
      schema: {
        tags: ['Pages'],
        summary: "List an owner's pages, the last changed first",
        querystring,
        response: { 200: z.object({ pages: z.array(pageShape), next: z.string().optional() }) },
      },
    },
    async ({ viewer, query }) => {
      const owner = await ownerReferredTo(store, viewer, query.owner)
      const { rows, collections, next } = await recentlyChanged(store, { viewer, owner }, { ...query, published: true })
      // An imported page's front matter can hold what its site never showed, such as commenters' addresses.
      const writable = collections.filter((one) => mayWriteIn(sourceOf({ viewer, owner }), one))
      const pages = rows.map((row) => ({
        ...row,
        metadata: writable.some(({ id }) => id === row.collectionId) ? row.metadata : undefined,
        id: `${collections.find(({ id }) => id === row.collectionId)?.name}/${row.name}`,
        url: url.absolute(pagePath(owner, row)),
        date: row.day,
        tags: tagsOf(row.metadata),
        categories: categoriesOf(row.metadata),
        updatedAt: row.updatedAt.toISOString(),
      }))
      return { pages, next }
    },
  )
}
