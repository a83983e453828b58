import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import { startPruning } from '../../src/operations/pruning.js'
import type { Store } from '../../src/store/types.js'
import { startSite } from '../support/site.js'
import { addToHome, editHome } from './processes.js'

const MINUTE_MS = 60_000
const HOUR_MS = 60 * MINUTE_MS

afterEach(() => vi.restoreAllMocks())

it('prunes what has expired soon after the start, goes on past a failure, and stops when told', async () => {
  let now = Date.now()
  const site = await startSite({ clock: () => now })
  onTestFinished(site.close)
  const admin = await site.user('admin', { admin: true })
  await addToHome(admin, 'note')
  await editHome(admin, { op: 'remove', id: await addToHome(admin, 'note') })
  await site.store.write(async ({ db, now }) => {
    const picture = { mediaType: 'image/webp', width: 1, height: 1, bytes: Buffer.of(1), thumbnail: Buffer.of(1) }
    await db.upload.createMany({
      data: { id: 'unused', ownerId: 'site', purpose: 'logo', createdAt: now(), ...picture },
    })
    await db.fetched.createMany({ data: { id: 'unread', url: 'https://example.org/', nextAt: now() } })
  })
  const { signIn, revision, widget, activity, upload, fetched } = site.store.db
  const counts = () =>
    Promise.all([signIn.count(), revision.count(), widget.count(), activity.count(), upload.count(), fetched.count()])
  expect(await counts()).not.toContain(0)

  now += 365 * 24 * HOUR_MS
  const write = vi.fn(site.store.write).mockRejectedValueOnce(new Error('The disk is full.'))
  const timers = vi.spyOn(globalThis, 'setTimeout')
  const stop = startPruning({ store: { ...site.store, write } as Store, log: site.portal.log })
  const waits = (least: number) => timers.mock.calls.filter(([, ms = 0]) => ms >= least && ms <= least * 1.1)
  await waits(MINUTE_MS)[0]?.[0]()
  expect(await counts()).toEqual([1, 0, 1, 0, 0, 0])
  expect(site.logs).toContainEqual(expect.objectContaining({ job: 'accounts', msg: expect.stringContaining('failed') }))
  await waits(HOUR_MS)[0]?.[0]()
  expect(await counts()).toEqual([0, 0, 1, 0, 0, 0])

  stop()
  write.mockClear()
  await waits(HOUR_MS)[1]?.[0]()
  expect(write).not.toHaveBeenCalled()
  expect(waits(HOUR_MS)).toHaveLength(2)
})
