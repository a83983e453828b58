import type { Page } from 'playwright-core'
import { afterAll, expect, test } from 'vitest'
import { createProvider } from '../../src/accounts/oidc-provider.js'
import { closeBrowser, openPage } from '../support/browser.js'
import { freePort } from '../support/postgres.js'
import { CLIENT, startProvider } from '../support/provider.js'
import { startSite } from '../support/site.js'

const port = await freePort()
const site = await startSite({
  env: {
    MULLION_URL: 'http://127.0.0.1:{port}/portal',
    MULLION_OIDC_ISSUER: `http://localhost:${port}`,
    MULLION_OIDC_CLIENT_ID: CLIENT.id,
    MULLION_OIDC_CLIENT_SECRET: CLIENT.secret,
    MULLION_OIDC_LABEL: 'Lakeside ID',
  },
})
const admin = await site.user('amara', { admin: true })
await admin.post('/admin', { access: 'signed_in', signUp: 'off' })
const whileDown = await site.visitor.get('/login/oidc')

const people: Record<string, object> = {
  ana: { preferred_username: 'amara', name: 'Ana Ruiz', groups: ['Staff'] },
  lee: { email: 'lee@lakeside.example' },
}
const provider = await startProvider(port, `${site.url}/login/oidc/callback`, people)
afterAll(() => Promise.all([closeBrowser(), provider.close(), site.close()]))

async function goToProvider(path = 'login'): Promise<Page> {
  const page = await openPage(site)
  await page.goto(path)
  await page.getByRole('link', { name: 'Sign in with Lakeside ID' }).click()
  return page
}

async function signInAs(login: string, path?: string): Promise<Page> {
  const page = await goToProvider(path)
  await page.getByLabel('Login').fill(login)
  await page.getByRole('button', { name: 'Continue' }).click()
  await page.waitForURL(`${site.url}/**`)
  return page
}

test('the site starts while the provider is down, and says so to whoever tries', () => {
  expect(whileDown.status).toBe(503)
  expect(whileDown.text).toContain('cannot be reached')
})

test('a first sign-in makes an account, and audiences follow the groups claim', async () => {
  const first = await signInAs('ana', 'settings/security')
  expect(first.url()).toBe(`${site.url}/settings/security`)
  expect(await first.textContent('main')).toContain('you have no password here')
  expect((await admin.api('GET', '/groups/staff/members')).body.members).toMatchObject([
    { name: 'amara-2', title: 'Ana Ruiz' },
  ])

  const edit = (change: object) => admin.api('POST', '/widgetables/home/edits', { layer: 'site', edits: [change] })
  const [id] = (await edit({ op: 'add', name: 'note', slot: 'main', options: { text: 'For staff' } })).body.added
  await edit({ op: 'audience', id, audience: { groups: ['staff'] } })
  await first.goto('')
  expect(await first.textContent('main')).toContain('For staff')

  people.ana = { ...people.ana, groups: [] }
  await signInAs('ana')
  await first.reload()
  expect(await first.textContent('main')).not.toContain('For staff')
  expect(await site.store.db.identity.count()).toBe(1)
})

test('cancelling at the provider leads back to the sign-in page', async () => {
  const page = await goToProvider()
  await page.getByRole('button', { name: 'Cancel' }).click()
  expect(await page.getByRole('alert').textContent()).toContain('cancelled or refused')
})

test('an answer counts only once, and only in the browser that asked', async () => {
  const page = await goToProvider()
  await page.getByLabel('Login').fill('lee')
  const asked = (await page.context().cookies(`${site.url}/`)).map(({ name, value }) => `${name}=${value}`).join('; ')
  const answered = page.waitForRequest(/oidc\/callback/)
  await page.getByRole('button', { name: 'Continue' }).click()
  const path = (await answered).url().replace(site.url, '')
  await page.waitForURL(`${site.url}/`)

  const other = (await site.visitor.get('/login/oidc')).headers.getSetCookie()[0]?.split(';')[0] ?? ''
  for (const cookie of ['', other, asked]) {
    const { status, headers } = await site.visitor.get(path, { cookie })
    expect(status).toBe(403)
    expect(headers.getSetCookie().join()).not.toContain('mullion=')
  }
  const logs = JSON.stringify(site.logs)
  expect(logs).toContain('invalid_grant')
  expect(logs).not.toContain(new URLSearchParams(path.split('?')[1]).get('code'))
})

test('a suspended user is turned away, whatever the provider says', async () => {
  await admin.post('/admin/users/lee', { suspended: true })
  expect(await (await signInAs('lee')).getByRole('alert').textContent()).toContain('suspended')
})

test('a provider on another machine must be reached over https', () => {
  expect(() => createProvider({ issuer: 'http://id.example', clientId: 'x', scope: 'openid' }, '')).toThrow(
    'MULLION_OIDC_ISSUER',
  )
})
