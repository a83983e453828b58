import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { runCommand, startServer } from '../support/command.js'
import { scratchFolder } from '../support/stores.js'

it('serves a marked sample community from a folder of its own, with one click to sign in', async () => {
  const MULLION_DATA = join(scratchFolder(), 'data')
  const server = await startServer({ MULLION_DATA, DATABASE_URL: 'postgresql://127.0.0.1:1/never' }, ['--demo'])
  onTestFinished(async () => void (await server.stop()))
  expect([existsSync(MULLION_DATA), existsSync(`${MULLION_DATA}-demo`)]).toEqual([false, true])

  for (const username of ['amara', 'jonas', 'mei']) {
    const cookie = (await server.visitor.post('/login/demo', { username })).headers.getSetCookie()[0].split(';')[0]
    for (const path of ['/', '/dashboard', '/groups/choir', `/people/${username}`]) {
      const { status, text } = await server.visitor.get(path, { cookie })
      expect([path, status, text.includes('This is sample data')]).toEqual([path, 200, true])
      expect(text).not.toContain('data-failed')
    }
  }
  for (const words of ['Footbridge', 'Chair yoga', '1.4 m', 'new roof', 'Ferry times']) {
    await expect.poll(async () => (await server.visitor.get('/')).text).toContain(words)
  }

  const { text } = await server.visitor.get('/')
  expect([text.match(/data-widget=/g)?.length, text.match(/data-pinned/g)?.length]).toEqual([12, 1])
  const links = new Set([...text.matchAll(/<a [^>]*href="(\/[^"?#]*)"/g)].map(([, path]) => path))
  expect(links).toContain('/pages/handbook/booking-a-room')
  for (const path of links) expect([path, (await server.visitor.get(path)).status]).toEqual([path, 200])
})

it('listens on loopback only', async () => {
  const { code, stderr } = await runCommand(['serve', '--demo', '--host', '0.0.0.0'], {
    env: { MULLION_DATA: scratchFolder() },
  })
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: .*loopback only.*\n$/)])
})

it('never opens a real site to one-click sign-in', async () => {
  const MULLION_DATA = join(scratchFolder(), 'data')
  await runCommand(['user', 'add', 'amara', '--admin', '--password-stdin'], {
    env: { MULLION_DATA },
    input: 'a long pass phrase\n',
  })
  renameSync(MULLION_DATA, `${MULLION_DATA}-demo`)
  const { code, stderr } = await runCommand(['serve', '--demo'], { env: { MULLION_DATA } })
  expect([code, stderr]).toEqual([1, expect.stringContaining('not the sample')])
})
