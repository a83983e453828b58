import { storeFixedCopy } from '../../src/outside/fixed-copy.js'
import type { Site, TestUser } from '../support/site.js'
import { done, pictureFile } from '../web/accounts/answers.js'
import type { Audience } from './roles.js'
import type { Place, Text } from './world.js'

export interface Placed {
  name: string
  id: string
  /** Its address, for pages as for the API. */
  path: string
  audience: Audience
}

interface Layer {
  by: TestUser
  ref: string
  target: { layer: string; group?: string; draft?: boolean }
  audience: Audience
  /** The widgets' own audience, as the edit takes it. */
  shownTo?: unknown
}

type Say = (field: string) => string

const FILLED_BY_HAND = ['note', 'links', 'image', 'checklist']

/** Every widget of the catalogue at each open place, and those that hold words of their own in each private layer. */
export async function placeWidgets(
  site: Site,
  places: Record<'site' | 'choir' | 'board' | 'mei', Place>,
  text: Text,
): Promise<Placed[]> {
  const [admin, groupAdmin, mei] = [places.site.manager, places.choir.manager, places.mei.manager]
  const options = await optionsFor(site, text)
  const placed: Placed[] = []

  async function place({ by, ref, target, audience, shownTo }: Layer, names: string[]): Promise<void> {
    const edit = async (edits: object[]) =>
      done(await by.api('POST', `/widgetables/${ref}/edits`, { ...target, edits })).body
    const say = (field: string): string => text(audience, `${ref.replace(/.*:/, '')}_${field}`)
    const adds = names.map((name) => ({
      op: 'add',
      name,
      slot: 'main',
      options: { title: say(name), ...options[name]?.(say) },
    }))
    const ids: string[] = (await edit(adds)).added
    if (shownTo) await edit(ids.map((id) => ({ op: 'audience', id, audience: shownTo })))
    for (const [index, id] of ids.entries()) {
      const widget = { name: `${names[index]}`, id, path: `/widgetables/${ref}/widgets/${id}`, audience }
      if (!target.draft) await fill(by, widget, say)
      placed.push(widget)
    }
  }

  for (const { owner, ref, manager: by } of [places.site, places.choir, places.mei]) {
    const names = [...site.portal.catalog.widgets.values()].flatMap(({ name, owners }) =>
      owners.includes(owner.kind) ? name : [],
    )
    await place({ by, ref, target: { layer: owner.kind }, audience: 'ANYONE' }, names)
  }
  const home = { by: admin, ref: 'home', target: { layer: 'site' } }
  await place({ ...home, audience: 'USERS', shownTo: 'signed_in' }, FILLED_BY_HAND)
  await place({ ...home, audience: 'ADMINS', target: { layer: 'site', draft: true } }, ['note'])
  await place({ ...home, audience: 'USERS', ref: 'dashboard' }, ['events', 'activity', 'groups'])
  await place(
    {
      by: groupAdmin,
      ref: 'group:choir',
      target: { layer: 'group' },
      audience: 'MEMBERS',
      shownTo: { groups: ['board'] },
    },
    FILLED_BY_HAND,
  )
  await place({ by: groupAdmin, ref: 'group:board', target: { layer: 'group' }, audience: 'MEMBERS' }, [
    ...FILLED_BY_HAND,
    'profile',
  ])
  await place(
    { by: groupAdmin, ref: 'dashboard', target: { layer: 'group', group: 'board' }, audience: 'MEMBERS' },
    FILLED_BY_HAND,
  )
  for (const ref of ['home', 'group:choir'])
    await place({ by: mei, ref, target: { layer: 'user' }, audience: 'MEI' }, FILLED_BY_HAND)
  return placed
}

async function optionsFor({ store, portal }: Site, text: Text): Promise<Record<string, (say: Say) => object>> {
  const [feed, calendar] = [portal.url.absolute('/fixed.json'), portal.url.absolute('/fixed.ics')]
  const day = new Date(store.now().getTime() + 86_400_000).toISOString().slice(0, 10).replaceAll('-', '')
  const item = { id: '1', title: text('ANYONE', 'feed_item'), url: portal.url.absolute('/') }
  const event = `BEGIN:VEVENT\nUID:1\nDTSTART;VALUE=DATE:${day}\nSUMMARY:${text('ANYONE', 'calendar_entry')}\nEND:VEVENT`
  await storeFixedCopy(
    store,
    'feed',
    feed,
    JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'News', items: [item] }),
  )
  await storeFixedCopy(store, 'calendar', calendar, `BEGIN:VCALENDAR\nVERSION:2.0\n${event}\nEND:VCALENDAR\n`)
  return {
    note: (say) => ({ text: say('note_text') }),
    separator: (say) => ({ text: say('separator_text') }),
    clock: (say) => ({ zones: ['UTC'], labels: [say('clock_label')] }),
    poll: (say) => ({ question: say('question'), answers: [say('answer'), 'No'] }),
    feed: () => ({ urls: [feed] }),
    calendar: () => ({ urls: [calendar] }),
    json: () => ({ secret: text('NOBODY', 'secret') }),
    events: () => ({ everywhere: true, limit: 50 }),
    activity: () => ({ everywhere: true, limit: 50 }),
  }
}

async function fill(by: TestUser, { name, path }: Placed, say: Say): Promise<void> {
  if (name === 'links')
    done(
      await by.post(`${path}/actions/add`, {
        url: 'example.org',
        title: say('link'),
        group: say('links_group'),
        note: say('link_note'),
      }),
    )
  if (name === 'image')
    done(await by.post(`${path}/actions/save`, { file: await pictureFile(), alt: say('alt'), caption: say('caption') }))
  if (name === 'checklist') done(await by.post(`${path}/actions/add`, { text: say('task') }))
}
