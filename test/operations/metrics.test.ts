import { expect, it, onTestFinished } from 'vitest'
import { createMetrics } from '../../src/operations/metrics.js'
import { type Site, startSite } from '../support/site.js'
import { openTestStore, scratchFolder } from '../support/stores.js'

const SAMPLE = /^[a-z_]+(\{[a-z]+="[^"]*"(,[a-z]+="[^"]*")*\})? [\d.e-]+$/

async function siteWith(env: Record<string, string>): Promise<Site> {
  const site = await startSite({ env })
  onTestFinished(site.close)
  return site
}

it('has no /metrics until a token is set', async () => {
  const { visitor } = await siteWith({})
  expect((await visitor.get('/metrics')).status).toBe(404)
})

it('reports to the bearer of the token alone, by route and never by address', async () => {
  const site = await siteWith({ MULLION_METRICS_TOKEN: 'scrape me' })
  const admin = await site.user('admin', { admin: true })
  for (const authorization of ['', 'Bearer scrape', `Bearer ${admin.secret}`]) {
    expect(await admin.get('/metrics', { authorization })).toMatchObject({ status: 401, text: '' })
  }
  for (const path of ['/api/v1/groups/choir', '/api/v1/groups/chess', '/healthz']) await admin.get(path)

  const { text, headers } = await site.visitor.get('/metrics', { authorization: 'Bearer scrape me' })
  expect(headers.get('content-type')).toContain('text/plain; version=0.0.4')
  expect(text.split('\n').filter((line) => !SAMPLE.test(line) && !/^# (HELP|TYPE) /.test(line))).toEqual([''])
  expect(text).toContain('mullion_http_requests_total{method="GET",route="/api/v1/groups/:name",status="404"} 2\n')
  expect(text).toContain('mullion_http_requests_total{method="GET",route="/healthz",status="200"} 1\n')
  expect(text).toContain(`mullion_database_writes_total ${site.store.stats().writes}\n`)
  expect(text).toContain('mullion_database_up 1\n')
  expect(text).not.toContain('choir')
})

it('counts a request in every bucket that holds it', async () => {
  const metrics = createMetrics(await openTestStore({ folder: scratchFolder() }))
  for (const seconds of [0.25, 0.5, 60]) metrics.observe({ method: 'GET', route: '/', status: 200, seconds })
  const values = [...(await metrics.report()).matchAll(/^mullion_http_request_duration.* (\S+)$/gm)]
  expect(values.map(([, value]) => Number(value))).toEqual([0, 0, 0, 0, 1, 2, 2, 2, 3, 60.75, 3])
})

it('answers /healthz to anyone, with or without the sub-path, even on a closed site', async () => {
  const site = await siteWith({ MULLION_URL: 'http://127.0.0.1:{port}/portal' })
  await site.store.write(async ({ db, touchEverything }) => {
    await db.site.updateMany({ data: { access: 'signed_in' } })
    touchEverything()
  })
  for (const path of ['/healthz', '/portal/healthz']) {
    expect(await (await fetch(new URL(path, site.url))).json()).toEqual({ status: 'ok' })
  }
})
