import { afterAll, expect, it } from 'vitest'
import type { Client } from '../support/client.js'
import { ON_CHOIR, startCast } from './cast.js'
import { type Placed, place } from './placed.js'

const { site, time, admin, leader, singer, outsider, visitor } = await startCast()
afterAll(site.close)

const pollWith = (options: object = {}) =>
  place(leader, 'poll', { ...ON_CHOIR, options: { question: 'When?', answers: ['Friday', 'Sunday'], ...options } })

/** Each answer's votes, or undefined where they are concealed. */
async function votes(poll: Placed, who?: Client): Promise<unknown[]> {
  return (await poll.data(who)).answers.map(({ result }: { result?: { votes: number } }) => result?.votes)
}

it('counts one vote each, which can be changed and withdrawn', async () => {
  const poll = await pollWith()
  await Promise.all([singer, singer, singer, leader, admin].map((who) => poll.act('vote', { answer: 'Friday' }, who)))
  expect(await votes(poll)).toEqual([3, 0])
  await singer.post(`${poll.path}/actions/vote`, { answer: 'Sunday' })
  expect((await poll.data(singer)).answers).toMatchObject([
    { chosen: false, result: { votes: 2, share: '67%' } },
    { chosen: true, result: { votes: 1, width: 33 } },
  ])
  await poll.act('withdraw', {}, singer)
  await poll.act('withdraw', {}, singer)
  expect(await votes(poll)).toEqual([2, 0])
})

it('takes votes only from those who may, for answers that exist', async () => {
  const poll = await pollWith()
  const status = async (who: Client, answer = 'Friday') => (await poll.attempt('vote', { answer }, who)).status
  expect([await status(visitor), await status(outsider), await status(singer, 'Never')]).toEqual([401, 403, 422])
  expect((await poll.attempt('close', {}, singer)).status).toBe(403)
  const ownRules = { layer: 'user', edits: [{ op: 'configure', id: poll.id, options: { voters: 'signed_in' } }] }
  expect((await outsider.api('POST', '/widgetables/group:choir/edits', ownRules)).status).toBeGreaterThan(400)
  await poll.edit({ op: 'configure', options: { voters: 'signed_in' } })
  expect(await status(outsider)).toBe(200)
  expect(await votes(poll)).toEqual([1, 0])
})

it('closes by hand, opens again and starts again', async () => {
  const poll = await pollWith()
  await poll.act('vote', { answer: 'Friday' }, singer)
  await poll.act('close')
  expect((await poll.attempt('withdraw', {}, singer)).body.error.message).toBe('This poll has closed.')
  await poll.act('reopen')
  await poll.act('reset')
  expect(await poll.data(singer)).toMatchObject({ total: 0, voted: false })
  await poll.act('vote', { answer: 'Friday' })
  await poll.act('vote', { answer: 'Sunday' }, singer)
  expect(await votes(poll)).toEqual([1, 1])
})

it("closes when its last day ends in the site's zone, whatever the voter's", async () => {
  await admin.post('/admin', { timeZone: 'Asia/Taipei' })
  await singer.api('PATCH', '/me', { timeZone: 'America/Los_Angeles' })
  const poll = await pollWith({ closes: '2030-05-08' })
  time.now = Date.parse('2030-05-08T15:59:59Z')
  await poll.act('vote', { answer: 'Friday' }, singer)
  expect(await poll.html(singer)).toContain('Open until May 8, 2030')
  time.now += 1000
  expect((await poll.attempt('vote', { answer: 'Sunday' }, singer)).status).toBe(422)
  expect(await poll.html(singer)).toContain('Closed')
})

it('keeps votes with their words when the answers change', async () => {
  const poll = await pollWith()
  await poll.act('vote', { answer: 'Friday' }, singer)
  await poll.edit({ op: 'configure', options: { answers: ['Monday', 'Sunday', 'FRIDAY'] } })
  expect(await votes(poll)).toEqual([0, 0, 1])
  await poll.edit({ op: 'configure', options: { answers: ['Monday', 'Sunday'] } })
  expect(await poll.data(singer)).toMatchObject({ total: 0, voted: false })
})

it.each([
  ['voted', [1, 0]],
  ['closed', [undefined, undefined]],
])('conceals results that are for when %s, in the data too', async (results, afterVoting) => {
  const poll = await pollWith({ results })
  expect(await votes(poll, singer)).toEqual([undefined, undefined])
  await poll.act('vote', { answer: 'Friday' }, singer)
  expect(await votes(poll, singer)).toEqual(afterVoting)
  expect(await poll.html(visitor)).not.toContain('100%')
  await poll.act('close')
  expect(await poll.html(visitor)).toContain('100%')
})
