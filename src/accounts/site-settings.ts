import { z } from 'zod'
import { DATE_FORMATS } from '../language/formatters.js'
import { parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Store } from '../store/types.js'
import { requireSiteAdmin } from './access.js'
import { languageSchema, orNone, timeZoneSchema } from './locale-input.js'
import { titleSchema } from './names.js'
import { SIGN_UP, SITE_ACCESS, SITE_ID } from './site.js'
import type { Viewer } from './viewer.js'

const MOST_HOSTS = 100

// Hosts go into the Content-Security-Policy header, where any other character could end the directive.
const HOST = /^[a-z0-9-]+(\.[a-z0-9-]+)*(:\d+)?$/

const colourSchema = z
  .string()
  .overwrite((typed) =>
    typed
      .trim()
      .toLowerCase()
      .replace(/^#?/, '#')
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3'),
  )
  .regex(/^#[0-9a-f]{6}$/, 'admin.problem.bad_colour')

/** Hosts or whole addresses, apart by lines, commas or spaces. */
const hostsSchema = z
  .string()
  .max(20_000)
  .transform((text, context) => {
    const typed = text.split(/[\s,]+/).filter(Boolean)
    const bad = typed.find((entry) => !HOST.test(hostOf(entry)))
    if (bad)
      context.addIssue({ code: 'custom', message: 'admin.problem.bad_host', params: { host: bad.slice(0, 100) } })
    return [...new Set(typed.map(hostOf))]
  })
  .pipe(z.array(z.string().max(260)).max(MOST_HOSTS))

const siteChangeSchema = z
  .object({
    name: titleSchema,
    accent: orNone(colourSchema),
    access: z.enum(SITE_ACCESS),
    signUp: z.enum(SIGN_UP),
    language: languageSchema,
    timeZone: timeZoneSchema,
    dateFormat: z.enum(DATE_FORMATS),
    embedHosts: hostsSchema,
  })
  .partial()

export function parseSiteChange(viewer: Viewer, input: unknown): z.output<typeof siteChangeSchema> {
  requireSiteAdmin(viewer)
  return parseInput(siteChangeSchema, input)
}

/** Whatever is left out stays as it is. `logoId` is an upload of the site's, or null for no logo. */
export async function updateSite(store: Store, viewer: Viewer, input: unknown, logoId?: string | null): Promise<void> {
  const { embedHosts, ...change } = parseSiteChange(viewer, input)
  await store.write(async (writer) => {
    const data = { ...change, embedHosts: embedHosts?.join('\n'), logoId }
    await writer.db.site.update({ where: { id: SITE_ID }, data })
    writer.touch(topic.site, topic.owner(SITE_ID))
  })
}

function hostOf(typed: string): string {
  const url = typed.includes('://') ? typed : `https://${typed}`
  return URL.canParse(url) ? new URL(url).host : ''
}
