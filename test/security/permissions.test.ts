import { setImmediate as nextTurn } from 'node:timers/promises'
import type { HTTPMethods, InjectOptions, LightMyRequestResponse } from 'fastify'
import { afterAll, expect, test } from 'vitest'
import { updateSite } from '../../src/accounts/site-settings.js'
import { OPERATOR } from '../../src/accounts/viewer.js'
import { freePort } from '../support/postgres.js'
import { CLIENT, startProvider } from '../support/provider.js'
import { startSite } from '../support/site.js'
import { isIn, ROLES, type Role } from './roles.js'
import { takeSnapshot } from './snapshot.js'
import { permissionTable } from './table/all.js'
import type { Row } from './table/row.js'
import { buildWorld } from './world.js'

// With everything turned on that adds a route.
const port = await freePort()
const env = {
  MULLION_OIDC_ISSUER: `http://localhost:${port}`,
  MULLION_OIDC_CLIENT_ID: CLIENT.id,
  MULLION_METRICS_TOKEN: 'a token for metrics',
}
const site = await startSite({ env, settings: { demo: true, dev: true } })
const provider = await startProvider(port, `${site.url}/login/oidc/callback`, {})
afterAll(() => Promise.all([site.close(), provider.close()]))
const world = await buildWorld(site)
const table = await permissionTable(site, world)
let restore = await takeSnapshot(site.store)

async function send([request, , body = {}]: Row, role: Role, headers = {}): Promise<LightMyRequestResponse> {
  const [method, url = ''] = request.split(' ') as [InjectOptions['method'], string]
  const [type, payload] = url.startsWith('/api/')
    ? ['json', JSON.stringify(body)]
    : ['x-www-form-urlencoded', `${new URLSearchParams({ ...body })}`]
  // Without this, a run of injected requests looks like a backlog and is answered with 503.
  await nextTurn()
  return site.app.inject({
    method,
    url,
    headers: {
      cookie: `mullion=${world.people[role].secret ?? ''}`,
      'content-type': `application/${type}`,
      ...headers,
    },
    ...(method !== 'GET' && { payload }),
  })
}

/** `done`, `refused`, or what else came of it. A refusal and a GET must write nothing. */
async function attempt(row: Row, role: Role, headers = {}): Promise<string> {
  const [method] = row[0].split(' ')
  const answer = await send(row, role, headers)
  const wrote = await restore()
  const { statusCode: status } = answer
  const refused =
    [401, 403, 404].includes(status) || (method === 'GET' && `${answer.headers.location}`.startsWith('/login'))
  if (wrote && (refused || method === 'GET')) return `${status} after writing`
  if (refused) return 'refused'
  return status < 400 ? 'done' : `${status}`
}

function routeOf([request]: Row): string | undefined {
  const [method = '', path = ''] = request.split(/[ ?]/)
  const { params } = site.app.findRoute({ method: method as HTTPMethods, url: path })
  const filled = (pattern: string): string => pattern.replace(/:(\w+)|\*/g, (all, name) => params[name ?? all] ?? all)
  const route = site.routes.find((route) => route.method === method && filled(route.url) === path)
  return route && `${method} ${route.url}`
}

test('every route is in the table', () => {
  const covered = new Set(table.map(routeOf))
  const routes = site.routes.filter(({ method }) => method !== 'HEAD').map(({ method, url }) => `${method} ${url}`)
  expect(routes.filter((route) => !covered.has(route))).toEqual([])
})

test.each(table.map((row) => ({ row, name: row[0].replace(/\b[a-z0-9]{16}\b|(?<=token=).*/g, 'ID'), who: row[1] })))(
  '$name is for $who',
  async ({ row, who }) => {
    const outcomes: Record<string, string> = {}
    for (const role of ROLES) outcomes[role] = await attempt(row, role)
    expect(outcomes).toEqual(
      Object.fromEntries(ROLES.map((role) => [role, who === 'DOORS' || isIn(who, role) ? 'done' : 'refused'])),
    )
  },
)

test('no route takes a write from another site', async () => {
  const taken: string[] = []
  for (const row of table.filter(([request]) => !request.startsWith('GET'))) {
    const outcome = await attempt(row, row[1] === 'MEI' ? 'member' : 'siteAdmin', { 'sec-fetch-site': 'cross-site' })
    if (outcome !== 'refused') taken.push(row[0])
  }
  expect(taken).toEqual([])
})

test('to an outsider, a hidden group answers like one that does not exist', async () => {
  for (const [request, who, body] of table.filter(([request]) => request.includes('choir'))) {
    const statusAt = async (name: string) =>
      (await send([request.replace('choir', name), who, body], 'user')).statusCode
    expect([await statusAt('board'), await statusAt('nowhere')], request).toEqual([404, 404])
  }
})

test('on a site for signed-in users, a visitor reaches only the doors', async () => {
  await updateSite(site.store, OPERATOR, { access: 'signed_in' })
  restore = await takeSnapshot(site.store)
  const reached: string[] = []
  for (const row of table) if ((await attempt(row, 'visitor')) !== 'refused') reached.push(row[0])
  expect(reached).toEqual(table.flatMap(([request, who]) => (who === 'DOORS' ? request : [])))
})
