import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { runCommand, startCommand } from '../support/command.js'
import { writeFiles } from '../support/site.js'
import { openTestStore, scratchFolder } from '../support/stores.js'

it('drafts, renames, publishes and exports pages, and refuses a reserved address by name', async () => {
  const [folder, from, to] = [scratchFolder(), scratchFolder(), scratchFolder()]
  const pages = (args: string[], input?: string) =>
    runCommand(['pages', ...args], { env: { MULLION_DATA: folder }, input })
  writeFiles(from, { 'essays/drafts/untitled-draft-1.md': '---\ntitle: Found a title\n---\nText' })
  await pages(['import', from])

  expect((await pages(['titleize'])).stdout).toBe('Renamed essays/untitled-draft-1 to essays/found-a-title\n')
  expect((await pages(['publish', 'essays/found-a-title'])).stdout).toMatch(/ at http.*\/essays\/found-a-title\n$/)
  expect((await pages(['draft', 'notes', 'projects/Android Apps'])).stdout).toContain(
    'Drafted notes/projects/android-apps',
  )
  expect(await pages(['new', 'notes', 'Door', '--file', '-'], '---\npermalink: /login\n---\n')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("The address /login clashes with Mullion's own /login."),
  })
  expect((await pages(['export', to])).stdout).toContain('Exported 2 pages')
  expect(readFileSync(join(to, 'notes/_drafts/projects/android-apps.md'), 'utf8')).toMatch(
    /^---\ntitle: Android Apps\ndate: \d{4}-/,
  )
})

it('leaves only whole pages when an import is killed, and completes it on the next run', async () => {
  const [folder, from] = [scratchFolder(), scratchFolder()]
  const total = 250
  const posts = Array.from({ length: total }, (_, n) => [`_posts/2020-01-01-post-${n}.md`, '---\ntags: a\n---\nText'])
  writeFiles(from, Object.fromEntries(posts))
  const [args, options] = [['pages', 'import', from], { env: { MULLION_DATA: folder } }]

  const { child, exited } = startCommand(args, options)
  await once(child.stdout, 'data')
  child.kill('SIGKILL')
  await exited

  const { db } = await openTestStore({ folder })
  const partsOfPages = async () => [
    await db.pageRevision.count(),
    await db.pageAddress.count(),
    (await db.pageEntry.count()) / 2,
    ...(await db.pageList.findMany()).map(({ count }) => count),
  ]
  const stored = await db.page.count()
  expect(stored).toBeGreaterThan(0)
  expect(stored).toBeLessThan(total)
  expect(await partsOfPages()).toEqual(Array(5).fill(stored))

  expect((await runCommand(args, options)).stdout).toContain(`${total - stored} added, 0 updated, ${stored} unchanged`)
  expect(await partsOfPages()).toEqual(Array(5).fill(total))
})
