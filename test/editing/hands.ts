import type { Answer, Client } from '../support/client.js'
import { ok } from '../support/ok.js'
import type { Site, TestUser } from '../support/site.js'

interface Seen {
  slots: { name: string; widgets: { id: string; options: { title: string } }[] }[]
}

/** One person at one layer, through the API. */
export function hands(client: Client, ref: string, target: Record<string, string | boolean> = {}) {
  const at = `/widgetables/${ref}`
  const query = (more = {}) => new URLSearchParams({ ...target, ...more } as Record<string, string>)
  const get = (path = '', more?: object) => client.api('GET', `${at}${path}?${query(more)}`)
  const post = (path: string, body?: object) => client.api('POST', at + path, { ...target, ...body })
  const send = (edits: object | object[], more?: object) => post('/edits', { edits: [edits].flat(), ...more })
  return {
    get,
    post,
    send,
    read: (path?: string, more?: object) => ok(get(path, more)),
    edit: (...edits: object[]) => ok(send(edits)),
    discard: () => client.api('DELETE', `${at}/draft?${query()}`),
    /** Adds a list of events for each title, and gives their ids. */
    async add<const Titles extends string[]>(slot: string, ...titles: Titles) {
      const { added } = await ok(send(titles.map((title) => ({ op: 'add', name: 'events', slot, options: { title } }))))
      return added as { [Index in keyof Titles]: string }
    },
    sees: async () => titles(await ok(get())),
    async widget(id: string) {
      return (await ok(get())).slots
        .flatMap((slot: Seen['slots'][0]) => slot.widgets)
        .find((each: { id: string }) => each.id === id)
    },
    export: async () => (await get('/export')).text,
  }
}

/** Such as `main: A B; left: C`. */
export function titles({ slots }: Seen): string {
  const filled = slots.filter(({ widgets }) => widgets.length > 0)
  return filled
    .map(({ name, widgets }) => `${name}: ${widgets.map(({ options }) => options.title).join(' ')}`)
    .join('; ')
}

/** The status and the error's code, such as `409 locked`. */
export async function refusal(request: Promise<Answer>): Promise<string> {
  const { status, body } = await request
  return `${status} ${body?.error?.code}`
}

let made = 0

export function newUser(site: Site, admin = false): Promise<TestUser> {
  return site.user(`user${++made}`, { admin })
}

export async function newGroup(admin: TestUser, ...members: TestUser[]): Promise<string> {
  const name = `group${++made}`
  await ok(admin.api('POST', '/groups', { name, title: name }))
  for (const { username } of members)
    await ok(admin.api('PUT', `/groups/${name}/members/${username}`, { role: 'member' }))
  return name
}

/** A site layer, emptied, with the widgets A, B and C in `main`. */
export async function fresh(admin: TestUser, ref = 'home') {
  const site = hands(admin, ref, { layer: 'site' })
  await site.discard()
  await site.edit({ op: 'clear' }, { op: 'layout', layout: 'columns' })
  const [a, b, c] = await site.add('main', 'A', 'B', 'C')
  return { site, a, b, c }
}

export const move = (id: string, slot: string, after?: string | null) => ({ op: 'move', id, slot, after })
export const set = (id: string, options: object) => ({ op: 'configure', id, options })
export const lock = (id: string | undefined, ...locks: string[]) => ({ op: 'lock', id, locks })
export const fold = (id: string, folded = true) => ({ op: 'fold', id, folded })
export const remove = (id: string) => ({ op: 'remove', id })
export const audience = (id: string, ...groups: string[]) => ({ op: 'audience', id, audience: { groups } })
export const undo = { op: 'undo' }
export const redo = { op: 'redo' }
