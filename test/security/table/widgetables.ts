import { done } from '../../web/accounts/answers.js'
import type { Audience } from '../roles.js'
import type { Place, World } from '../world.js'
import { only, type Row } from './row.js'

const NEW_NOTE = { op: 'add', name: 'note', slot: 'main' }

export function widgets(world: World): Row[] {
  const find = (ref: string, name: string, audience: Audience): string =>
    `${world.widgets.find((one) => one.path.includes(ref) && one.name === name && one.audience === audience)?.path}`
  const link = { url: 'example.com' }
  return ['', '/api/v1'].flatMap((api): Row[] => [
    [`GET ${api}${find('home', 'note', 'ANYONE')}${api && '/data'}`, 'ANYONE'],
    [`GET ${api}${find('home', 'note', 'USERS')}${api && '/data'}`, 'USERS'],
    [`GET ${api}${find('home', 'note', 'MEI')}${api && '/data'}`, 'MEI'],
    [`GET ${api}${find('board', 'note', 'MEMBERS')}${api && '/data'}`, 'MEMBERS'],
    [`POST ${api}${find('home', 'links', 'ANYONE')}/actions/add`, 'ADMINS', link],
    [`POST ${api}${find('choir', 'links', 'ANYONE')}/actions/add`, 'GROUPADMINS', link],
    [`POST ${api}${find('choir', 'links', 'MEI')}/actions/add`, 'MEI', link],
    [`POST ${api}${find('mei', 'links', 'ANYONE')}/actions/add`, 'MEI', link],
    [`POST ${api}${find('choir', 'checklist', 'ANYONE')}/actions/add`, 'MEMBERS', { text: 'Task' }],
    [`POST ${api}${find('mei', 'checklist', 'ANYONE')}/actions/add`, 'MEI', { text: 'Task' }],
    [`POST ${api}${find('choir', 'poll', 'ANYONE')}/actions/vote`, 'MEMBERS', { answer: 'No' }],
    [`POST ${api}${find('choir', 'poll', 'ANYONE')}/actions/close`, 'GROUPADMINS'],
  ])
}

export function arranging({ places }: World): Row[] {
  const edit = (ref: string, target: object, who: Audience): Row => [
    `POST /api/v1/widgetables/${ref}/edits`,
    who,
    { ...target, edits: [NEW_NOTE] },
  ]
  return [
    ['GET /', 'ANYONE'],
    ['GET /?edit=user', 'USERS'],
    ['GET /dashboard', 'USERS'],
    ['GET /dashboard?edit=group&group=choir', 'GROUPADMINS'],
    ['GET /api/v1/widgetables/dashboard', 'USERS'],
    edit('home', { layer: 'user' }, 'USERS'),
    edit('dashboard', { layer: 'site' }, 'ADMINS'),
    edit('dashboard', { layer: 'group', group: 'choir' }, 'GROUPADMINS'),
    edit('group:choir', { layer: 'site' }, 'ADMINS'),
    edit('group:board', { layer: 'user' }, 'MEMBERS'),
    edit('user:mei', { layer: 'site' }, 'ADMINS'),
    edit('user-default', { layer: 'site' }, 'ADMINS'),
    ['GET /api/v1/widgetables/home/view-as?layer=site&as=visitor', 'ADMINS'],
    ['GET /api/v1/widgetables/group:choir/usage?layer=group', 'GROUPADMINS'],
    ['GET /api/v1/widgetables/home/draft?layer=site', 'ADMINS'],
    ['POST /api/v1/widgetables/home/draft/publish', 'ADMINS', { layer: 'site' }],
    ['DELETE /api/v1/widgetables/home/draft?layer=site', 'ADMINS'],
    [`POST /api/v1/widgetables/${places.choir.ref}/copy`, 'GROUPADMINS', { layer: 'group', from: 'board' }],
  ]
}

/** A place's own layer is its admins'. */
export async function layer({ owner, ref, manager, readers }: Place): Promise<Row[]> {
  const [page, api, layer] = [`/widgetables/${ref}`, `/api/v1/widgetables/${ref}`, owner.kind]
  const file = done(await manager.get(`${api}/export?layer=${layer}`)).text
  return [
    [`GET ${api}`, readers.public],
    ...only(readers.draft, [
      [`GET ${owner.path || '/'}?edit=${layer}`],
      [`POST ${page}/edits`, { layer, ...NEW_NOTE }],
      [`GET ${page}/editor/history?layer=${layer}`],
      [`POST ${page}/editor/layout`, { layer }],
      [`POST ${page}/editor/layout/save`, { layer, op: 'layout', layout: 'pair' }],
      [`GET ${page}/editor/version?layer=${layer}`],
      [`GET ${page}/editor/export?layer=${layer}`],
      [`GET ${api}?layer=${layer}`],
      [`POST ${api}/edits`, { layer, edits: [NEW_NOTE] }],
      [`GET ${api}/history?layer=${layer}`],
      [`POST ${api}/history/1/restore`, { layer }],
      [`GET ${api}/export?layer=${layer}`],
      [`POST ${api}/import`, { layer, file }],
    ]),
  ]
}
