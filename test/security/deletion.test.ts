import { describe, expect, onTestFinished, test } from 'vitest'
import { Prisma, type Store } from '../../src/store/types.js'
import { startSite } from '../support/site.js'
import { DIALECTS, useDatabases } from '../support/stores.js'
import { done } from '../web/accounts/answers.js'
import { buildWorld } from './world.js'

const databases = useDatabases()

/** The tables that hold one of these texts anywhere. */
async function tablesWith(store: Store, traces: string[]): Promise<string[]> {
  const found: string[] = []
  for (const table of Object.values(Prisma.ModelName).filter((name) => name !== 'Change')) {
    const rows = await store.db.$queryRawUnsafe(`SELECT * FROM "${table}"`)
    const text = JSON.stringify(rows, (_, value) =>
      typeof value === 'bigint' || value instanceof Uint8Array ? '' : value,
    )
    if (traces.some((trace) => text.includes(trace))) found.push(table)
  }
  return found
}

describe.each(DIALECTS)('on %s', (dialect) => {
  test('deleting a user or a group leaves no trace of them, and takes nothing of anyone else’s', async () => {
    const { databaseUrl } = await databases.place(dialect)
    const site = await startSite({ settings: { databaseUrl } })
    onTestFinished(site.close)
    const { people, places, labels } = await buildWorld(site)
    const { siteAdmin, member, groupAdmin } = people
    const labelsWith = (pattern: RegExp): string[] => [...labels.keys()].filter((label) => pattern.test(label))
    const choirAsSeen = async (): Promise<string[]> => {
      const { text } = await siteAdmin.get('/groups/choir?edit=group')
      return labelsWith(/^(ANYONE|USERS|MEMBERS)_CHOIR_/).filter((label) => text.includes(label))
    }
    const before = await choirAsSeen()
    const traces = [member.id, places.board.owner.id, ...labelsWith(/^MEI_|_MEI_|_BOARD_/)]
    expect((await tablesWith(site.store, traces)).length).toBeGreaterThan(12)

    done(await groupAdmin.post('/groups/board/delete'))
    done(await siteAdmin.post('/admin/users/mei/delete'))
    expect((await member.api('GET', '/me')).status).toBe(401)
    expect((await siteAdmin.get('/people/mei')).status).toBe(404)
    // The choir's own widgets still name the deleted group as their audience, which is now nobody.
    expect(await tablesWith(site.store, traces.toSpliced(1, 1))).toEqual([])
    expect(await tablesWith(site.store, [places.board.owner.id])).toEqual(['Widget', 'Revision'])

    expect((await siteAdmin.get('/admin/users/jonas/delete')).text).toContain('the only admin of ANYONE_CHOIR_TITLE_')
    done(await siteAdmin.post('/admin/users/jonas/delete'))
    expect((await siteAdmin.viewer()).groups).toMatchObject([{ name: 'choir', role: 'admin' }])
    expect(await tablesWith(site.store, [groupAdmin.id])).toEqual([])
    expect(await choirAsSeen()).toEqual(before)
  })
})
