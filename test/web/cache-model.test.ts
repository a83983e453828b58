import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { findOwnerByName, siteOwner } from '../../src/accounts/owners.js'
import { updateProfile } from '../../src/accounts/profiles.js'
import { startSignIn } from '../../src/accounts/sign-ins.js'
import { updateSite } from '../../src/accounts/site-settings.js'
import { OPERATOR } from '../../src/accounts/viewer.js'
import { changeEvent, createEvent } from '../../src/content/events/save.js'
import { createCollection } from '../../src/content/pages/write/collections.js'
import { createPage, deletePage } from '../../src/content/pages/write/save.js'
import { Problem } from '../../src/problem.js'
import { openStore } from '../../src/store/open.js'
import { buildApp } from '../../src/web/app.js'
import { createClient } from '../support/client.js'
import { startSite } from '../support/site.js'

const SEED = Number(process.env.MODEL_SEED ?? 8)
const STEPS = Number(process.env.MODEL_STEPS ?? 90)
const NAMES = ['root', 'ann', 'bob']
const PATHS = { home: '/', dashboard: '/dashboard', 'group:club': '/groups/club', 'user:ann': '/people/ann' }
const KINDS = ['events', 'members', 'groups', 'activity', 'checklist', 'poll', 'page_list', 'tags']
const VISIBILITIES = ['public', 'signed_in', 'members']

it('shows every viewer, after every random step, the page that an uncached server draws', {
  timeout: 600_000,
}, async () => {
  let time = Date.parse('2030-05-01T10:00:20Z')
  const clock = () => time
  const site = await startSite({ clock })
  const { store } = site
  const uncachedStore = await openStore({ folder: site.folder, cacheBytes: 0, clock })
  const uncached = await buildApp({ ...site.portal, store: uncachedStore })
  onTestFinished(() => uncachedStore.close().then(site.close))

  const people = {}
  for (const name of NAMES) people[name] = await site.user(name, { admin: name === 'root' })
  await people.ann.api('POST', '/groups', { name: 'club', title: 'Club' })
  const owners = async () => [
    await siteOwner(store),
    await findOwnerByName(store, 'group', 'club'),
    await findOwnerByName(store, 'user', 'ann'),
  ]
  for (const owner of await owners()) await createCollection(store, { viewer: OPERATOR, owner }, { name: 'posts' })

  const optionsOf = {
    poll: { question: 'Tea?', answers: ['Yes', 'No'] },
    events: { everywhere: true },
    activity: { everywhere: true },
  }
  const add = (name) => ({ op: 'add', name, slot: 'main', options: optionsOf[name] })
  for (const [ref, kinds] of [
    ['home', KINDS],
    ['dashboard', ['events', 'checklist']],
    ['group:club', ['profile', 'members', 'events', 'poll']],
    ['user:ann', ['profile', 'groups']],
  ]) {
    expect(
      (await people.root.api('POST', `/widgetables/${ref}/edits`, { layer: 'site', edits: kinds.map(add) })).status,
    ).toBe(200)
  }

  const dice = fc.sample(fc.nat().map(Number), { seed: SEED, numRuns: STEPS * 20, unbiased: true })
  const pick = (choices) => choices[dice.pop() % choices.length]
  const someone = () => people[pick(NAMES)]
  const events = []
  const pages = []
  const worked = ({ status, text }) => {
    expect(status, text).toBeLessThan(500)
    return status < 400
  }
  const widgetsOf = async (person, ref) =>
    (await person.api('GET', `/widgetables/${ref}`)).body.slots?.flatMap(({ widgets }) => widgets) ?? []

  const steps = {
    async edit() {
      const [name, ref, layer] = pick([
        ['root', 'home', 'site'],
        ['root', 'dashboard', 'site'],
        ['root', 'group:club', 'site'],
        ['ann', 'group:club', 'group'],
        ['ann', 'dashboard', 'group'],
        ['ann', 'user:ann', 'user'],
        ['ann', 'home', 'user'],
        ['bob', 'home', 'user'],
        ['bob', 'group:club', 'user'],
      ])
      const id = pick(await widgetsOf(people[name], ref))?.id
      const edit = pick([
        add(pick(KINDS)),
        { op: 'move', id, slot: 'main', after: null },
        { op: 'configure', id, options: { title: `Title ${dice.length}` } },
        { op: 'fold', id, folded: true },
        { op: 'remove', id },
        { op: 'lock', id, locks: ['move', 'fold'] },
        { op: 'audience', id, audience: pick(['signed_in', { groups: ['club'] }]) },
        { op: 'layout', layout: pick(['sidebars', 'banner']) },
        { op: 'undo' },
      ])
      const group = ref === 'dashboard' && layer === 'group' ? 'club' : undefined
      return worked(await people[name].api('POST', `/widgetables/${ref}/edits`, { layer, group, edits: [edit] }))
    },
    async action() {
      const [person, ref] = [someone(), pick(['home', 'dashboard', 'group:club'])]
      const widget = pick((await widgetsOf(person, ref)).filter(({ name }) => name === 'poll' || name === 'checklist'))
      const [action, input] =
        widget?.name === 'poll' ? ['vote', { answer: pick(['Yes', 'No']) }] : ['add', { text: `Item ${dice.length}` }]
      return worked(await person.api('POST', `/widgetables/${ref}/widgets/${widget?.id}/actions/${action}`, input))
    },
    async event() {
      const fields = { title: `Event ${dice.length}`, visibility: pick(VISIBILITIES) }
      if (events.length > 0 && pick([true, false])) return changeEvent(store, OPERATOR, pick(events), fields)
      const start = new Date(time + pick([1, 90, 3000]) * 60_000).toISOString()
      return events.push((await createEvent(store, OPERATOR, pick(await owners()), { ...fields, start })).event.id)
    },
    async page() {
      if (pages.length > 1 && pick([true, false])) return deletePage(store, ...pages.shift())
      const actor = { viewer: OPERATOR, owner: await siteOwner(store) }
      const metadata = { title: `Page ${dice.length}`, tags: [pick(['a', 'b'])] }
      return pages.push([actor, (await createPage(store, actor, { collection: 'posts', metadata, body: 'Text' })).id])
    },
    async membership() {
      const role = pick(['admin', 'member', undefined])
      return worked(
        await people.root.api(
          role ? 'PUT' : 'DELETE',
          `/groups/club/members/${pick(['bob', 'root'])}`,
          role && { role },
        ),
      )
    },
    async profile() {
      const change = pick([{ title: `Name ${dice.length}` }, { visibility: pick(VISIBILITIES) }])
      return updateProfile(store, OPERATOR, pick((await owners()).slice(1)), change)
    },
    site: () =>
      updateSite(
        store,
        OPERATOR,
        pick([{ name: `Site ${dice.length}` }, { timeZone: pick(['Asia/Taipei', 'UTC']) }]),
      ).then(() => true),
    async signOut() {
      const name = pick(NAMES)
      signedOut = people[name].secret
      await people[name].post('/logout')
      return Object.assign(
        people[name],
        createClient(site.url, await startSignIn(store, people[name].id, 'browser', 'Test')),
      )
    },
    clock() {
      time += pick([10, 70, 7200, 86_400]) * 1000
      return true
    },
  }

  const kinds = Object.keys(steps)
  let signedOut = 'nobody'
  const succeeded = new Set()
  for (let count = 1; count <= STEPS; count++) {
    // Every fourth step takes the kinds in turn, so that no seed leaves one out.
    const kind =
      count % 4 === 0 ? kinds[(count / 4) % kinds.length] : pick(['edit', 'edit', 'edit', 'action', 'event', ...kinds])
    const done = await Promise.resolve(steps[kind]()).catch((error) =>
      error instanceof Problem ? false : Promise.reject(error),
    )
    if (done) succeeded.add(kind)
    for (const secret of [signedOut, ...NAMES.map((name) => people[name].secret)]) {
      for (const url of Object.values(PATHS)) {
        const request = { url, headers: { cookie: `mullion=${secret}` } }
        const [shown, truth] = await Promise.all([site.app.inject(request), uncached.inject(request)])
        expect(shown.statusCode).toBeLessThan(500)
        expect(shown.body, `${url} after step ${count}, ${kind}`).toBe(truth.body)
      }
    }
  }
  expect([...succeeded].sort()).toEqual(Object.keys(steps).sort())
  expect(store.stats().hits).toBeGreaterThan(STEPS * 10)
  expect(uncachedStore.stats().hits).toBe(0)
})
