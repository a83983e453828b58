import { topic } from '../store/topics.js'
import type { Reader } from '../store/types.js'

export const SITE_ID = 'site'
export const SITE_ACCESS = ['public', 'signed_in'] as const
export const SIGN_UP = ['open', 'invitation', 'off'] as const

export interface Site {
  id: string
  name: string
  logoId: string | null
  /** As `#rrggbb`. */
  accent: string | null
  access: (typeof SITE_ACCESS)[number]
  signUp: (typeof SIGN_UP)[number]
  language: string
  timeZone: string
  dateFormat: string
  /** Lower-case host names, each with its port where it has one. */
  embedHosts: string[]
  sample: boolean
}

export function readSite(reader: Reader): Promise<Site> {
  return reader.cached('site', loadSite)
}

async function loadSite(reader: Reader): Promise<Site> {
  reader.on(topic.site)
  const row = await reader.db.site.findUniqueOrThrow({ where: { id: SITE_ID } })
  return { ...row, embedHosts: row.embedHosts.split('\n').filter(Boolean) } as Site
}
