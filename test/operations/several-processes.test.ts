import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { runCommand } from '../support/command.js'
import { runSql } from '../support/postgres.js'
import { useDatabases } from '../support/stores.js'
import { addToHome, addUser, editHome, envOf, retitle, serve, startSource } from './processes.js'

const databases = useDatabases()

/**
 * The promise, and no race: a process that has not heard from the database within this time stops using its cache,
 * however slow the machine is.
 */
const A_SECOND = 1000
const FEED = '<rss version="2.0"><channel><title>News</title><item><title>Tide tables</title></item></channel></rss>'

type Server = Awaited<ReturnType<typeof serve>>

it('two servers share one PostgreSQL, from their first start through its crash', { timeout: 180_000 }, async () => {
  const [postgres, place] = [await databases.postgres(), await databases.place('postgresql')]
  const env = { MULLION_FETCH_ALLOW: '127.0.0.1', MULLION_SECRET_KEY: 'one key for every process of the site' }
  const elsewhere = { ...(await databases.place('sqlite')), databaseUrl: place.databaseUrl }
  const [one, other] = await Promise.all([serve(place, env), serve(elsewhere, env)])
  const admin = await addUser(place, 'admin')

  const starts = 'SELECT count(*)::int FROM "Revision" WHERE "layerId" = \'home:site\''
  expect(await runSql(place.databaseUrl as string, starts), 'migrated and set up once').toEqual([{ count: 1 }])

  await expectChangesToReach(one, other, admin, 'ann', await addUser(place, 'ann'))
  await expectThrottlingToBeShared(one, other)
  await expectOneFetchForBoth(one, other, admin)

  const note = await addToHome(one.as(admin), 'note', { title: 'Before the crash' })
  await postgres.halt('crash')
  for (const server of [one, other]) {
    expect((await server.visitor.get('/healthz')).status).toBe(503)
    const refused = await editHome(server.as(admin), retitle(note, 'Never saved'))
    expect(refused).toMatchObject({ status: 503, text: expect.stringContaining('The database cannot be reached') })
    expect(await server.visitor.get('/')).toMatchObject({ status: 503, text: expect.stringContaining('<h1') })
  }

  await postgres.resume()
  for (const server of [one, other]) {
    await expect.poll(() => server.output.stdout).toContain('PostgreSQL is back')
    expect((await server.visitor.get('/healthz')).status).toBe(200)
    expect((await server.visitor.api('GET', '/widgetables/home')).text).toContain('Before the crash')
  }
  await expectChangesToReach(other, one, admin, 'bob', await addUser(place, 'bob'))
})

it('a command beside a SQLite server shows within a second', async () => {
  const place = await databases.place('sqlite')
  const token = await addUser(place, 'ann')
  const server = await serve(place)
  const look = async () => ({
    ann: (await server.as(token).api('GET', '/me')).status,
    newcomer: (await server.visitor.get('/people/newcomer')).status,
  })
  expect(await look()).toEqual({ ann: 200, newcomer: 404 })

  const options = { env: envOf(place), input: 'a long enough password\n' }
  const commands = [
    ['reset-password', 'ann'],
    ['add', 'newcomer'],
  ]
  const results = await Promise.all(commands.map((args) => runCommand(['user', ...args, '--password-stdin'], options)))
  expect(results).toMatchObject([{ code: 0 }, { code: 0 }])
  await sleep(A_SECOND)
  expect(await look()).toEqual({ ann: 401, newcomer: 200 })
})

/** An edit, a lost membership and a revoked sign-in, each after the other server has cached how things were. */
async function expectChangesToReach(from: Server, to: Server, adminToken: string, name: string, token: string) {
  const admin = from.as(adminToken)
  const note = await addToHome(admin, 'note', { title: `Old for ${name}` })
  await admin.api('POST', '/groups', { name: `${name}s`, title: 'Inner circle' })
  await admin.api('PUT', `/groups/${name}s/members/${name}`, { role: 'member' })
  await admin.api('PATCH', `/groups/${name}s`, { visibility: 'members' })
  const password = { username: `${name}2`, password: 'a long enough password' }
  await admin.api('POST', '/users', password)
  const revocable = (await from.signIn(password.username, password.password)).secret as string
  const look = async () => ({
    title: (await to.visitor.api('GET', '/widgetables/home')).text.match(`(Old|New) for ${name}`)?.[1],
    group: (await to.as(token).get(`/groups/${name}s`)).status,
    token: (await to.as(revocable).api('GET', '/me')).status,
  })
  await expect.poll(look).toEqual({ title: 'Old', group: 200, token: 200 })

  await editHome(admin, retitle(note, `New for ${name}`))
  await admin.api('DELETE', `/groups/${name}s/members/${name}`)
  const { tokens } = (await from.as(revocable).api('GET', '/tokens')).body
  await from.as(revocable).api('DELETE', `/tokens/${tokens[0].id}`)
  await sleep(A_SECOND)
  expect(await look()).toEqual({ title: 'New', group: 404, token: 401 })
}

async function expectThrottlingToBeShared(...servers: Server[]) {
  const guess = { username: 'ann2', password: 'not the password' }
  const statuses = []
  for (let round = 0; round < 6; round++) {
    for (const server of servers) statuses.push((await server.visitor.api('POST', '/tokens', guess)).status)
  }
  expect(statuses).toEqual([...Array(10).fill(401), 429, 429])
}

async function expectOneFetchForBoth(one: Server, other: Server, admin: string) {
  let requests = 0
  const source = await startSource((_, response) => {
    requests++
    response.end(FEED)
  })
  const data = `/widgetables/home/widgets/${await addToHome(one.as(admin), 'feed', { urls: [source] })}/data`
  await sleep(A_SECOND)
  const answers = await Promise.all([one, other, one, other].map(({ visitor }) => visitor.api('GET', data)))
  expect(answers.map(({ body }) => body.items[0].title)).toEqual(Array(4).fill('Tide tables'))
  expect(requests).toBe(1)
}
