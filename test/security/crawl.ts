import { Parser } from 'htmlparser2'
import type { Answer, Client } from '../support/client.js'
import type { World } from './world.js'

const LINKING = /^(href|src|action|formaction|data-(url|assets|[\w-]+-url))$/
/** The parameters that choose what a page shows. Others only move within it, without end in a calendar. */
const TELLING = ['edit', 'layer', 'group', 'draft', 'show', 'status', 'q']

/** Every address that the page names, as it is written there. `followed` are those that a browser would GET. */
export function addressesOn(html: string): { all: string[]; followed: string[] } {
  const found = { all: [] as string[], followed: [] as string[] }
  const parser = new Parser({
    onopentag(_, attributes) {
      for (const [name, value] of Object.entries(attributes)) {
        const addresses =
          name === 'srcset' || LINKING.test(name) ? value.split(/[\s,]+\d+[wx],?\s*|\s+/).filter(Boolean) : []
        found.all.push(...addresses)
        if (name === 'href' || name === 'src') found.followed.push(...addresses)
      }
    },
  })
  parser.end(html)
  return found
}

/** Reads `seeds` and whatever they link to on the site `within` those paths, one page of each kind. The answers are by path. */
export async function crawl(
  siteUrl: string,
  client: Client,
  seeds: string[],
  within = /^\//,
): Promise<Map<string, Answer>> {
  const answers = new Map<string, Answer>()
  const queue = [...seeds]
  const kinds = new Set(seeds.map(kindOf))
  for (const path of queue) {
    const answer = await client.get(path)
    answers.set(path, answer)
    const links = isHtml(answer) ? addressesOn(answer.text).followed : []
    for (const link of answer.location ? [answer.location] : links) {
      const { href } = new URL(link.replace(/#.*/, ''), siteUrl + path)
      const next = href.slice(siteUrl.length)
      if (!href.startsWith(`${siteUrl}/`) || !within.test(next) || kinds.has(kindOf(next))) continue
      kinds.add(kindOf(next))
      queue.push(next)
    }
  }
  return answers
}

export function isHtml({ headers }: Answer): boolean {
  return headers.get('content-type')?.startsWith('text/html') ?? false
}

function kindOf(path: string): string {
  const { pathname, searchParams } = new URL(path, 'http://site.invalid')
  // The editor's panels and the forms of events and pages are alike for every widget, event and page.
  const alike = /\/editor\/|\/(edit|delete|history|settings)\b/.test(pathname)
  if (alike) return pathname.replace(/^\/(groups|people|widgetables)\/[^/]+/, '/$1').replace(/\b[a-z0-9]{16}\b/g, 'ID')
  return [pathname, ...TELLING.map((name) => searchParams.get(name))].join(' ')
}

/** The starts of a crawl, with the API and all else that no page links to. */
export function seedsOf({ places, widgets }: World): string[] {
  const atPlaces = Object.values(places).flatMap(({ owner, ref }) => {
    const of = `owner=${ref === 'home' ? 'site' : ref}`
    const api = [
      `/widgetables/${ref}`,
      `/widgetables/${ref}/history?layer=${owner.kind}`,
      `/widgetables/${ref}/export?layer=${owner.kind}`,
      `/events?${of}`,
      `/pages?${of}&drafts=true`,
    ]
    return [owner.path || '/', `${owner.path}/events.ics`, ...api.map((path) => `/api/v1${path}`)]
  })
  const lists = ['/users', '/groups', '/groups/choir/members', '/groups/board', '/users/shy', '/users/sam', '/tokens']
  return [
    ...atPlaces,
    ...[
      '/dashboard',
      '/dashboard?edit=group&group=board',
      '/?edit=site&draft=true',
      '/people/shy',
      '/people/sam',
      '/login',
      '/admin/users',
      '/settings/tokens',
    ],
    ...lists.map((path) => `/api/v1${path}`),
    ...widgets.map(({ path }) => `/api/v1${path}/data?q=findable`),
  ]
}
