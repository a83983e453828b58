import { issueResetLink } from '../../../src/accounts/password-changes.js'
import { createUser } from '../../../src/accounts/users.js'
import { OPERATOR } from '../../../src/accounts/viewer.js'
import type { Site } from '../../support/site.js'
import { PASSWORD, tokenIn } from '../../web/accounts/answers.js'
import type { World } from '../world.js'
import { only, type Row } from './row.js'

export async function doors({ store, portal }: Site): Promise<Row[]> {
  const kim = { username: 'kim', password: PASSWORD }
  await createUser(store, kim)
  const token = tokenIn((await issueResetLink(store, OPERATOR, 'kim')).path)
  return [
    ['GET /login', 'DOORS'],
    ['POST /login', 'DOORS', kim],
    ['POST /login/demo', 'DOORS', { username: 'mei' }],
    ['GET /login/oidc', 'DOORS'],
    ['GET /login/oidc/callback?code=guessed', 'NOBODY'],
    ['POST /logout', 'DOORS'],
    ['GET /signup', 'DOORS'],
    ['POST /signup', 'DOORS', { ...kim, username: 'new' }],
    ['GET /setup', 'NOBODY'],
    ['POST /setup', 'NOBODY', { ...kim, username: 'new' }],
    [`GET /reset?token=${token}`, 'DOORS'],
    ['POST /reset', 'NOBODY', kim],
    ['POST /api/v1/tokens', 'DOORS', kim],
    ['GET /api/v1/openapi.json', 'DOORS'],
    ['GET /api', 'ANYONE'],
    ['GET /healthz', 'DOORS'],
    ['GET /metrics', 'NOBODY'],
    [`GET /assets/${[...portal.bundles.assets.keys()][0]}`, 'DOORS'],
    [`GET /uploads/${(await store.db.site.findFirst())?.logoId}`, 'DOORS'],
    ['GET /workbench', 'ANYONE'],
    ['GET /workbench/separator', 'ANYONE'],
    ['GET /catalog-changed?since=0', 'DOORS'],
  ]
}

export async function ownSettings({ store }: Site, { people: { member } }: World): Promise<Row[]> {
  const { passwordHash } = await store.db.user.findUniqueOrThrow({ where: { username: 'kim' } })
  await store.write(({ db }) => db.user.updateMany({ data: { passwordHash } }))
  const { id } = await store.db.signIn.findFirstOrThrow({ where: { userId: member.id, kind: 'token' } })
  const { pictureId } = await store.db.profile.findFirstOrThrow({ where: { owner: { user: { username: 'shy' } } } })
  return [
    ['GET /settings', 'USERS'],
    ['POST /settings', 'USERS', { theme: 'dark' }],
    ['GET /settings/profile', 'USERS'],
    ['POST /settings/profile', 'USERS', { location: 'Here' }],
    ['GET /settings/security', 'USERS'],
    ['POST /settings/security', 'USERS', { current: PASSWORD, password: PASSWORD }],
    ['POST /settings/sign-ins/revoke', 'USERS'],
    [`POST /settings/sign-ins/${id}/revoke`, 'MEI'],
    ['GET /settings/tokens', 'USERS'],
    ['POST /settings/tokens', 'USERS'],
    [`POST /settings/tokens/${id}/revoke`, 'MEI'],
    ['GET /api/v1/me', 'USERS'],
    ['PATCH /api/v1/me', 'USERS', { theme: 'dark' }],
    ['GET /api/v1/tokens', 'USERS'],
    [`DELETE /api/v1/tokens/${id}`, 'MEI'],
    ['GET /people', 'ANYONE'],
    ['GET /people/mei', 'ANYONE'],
    ['GET /people/shy', 'MEMBERS'],
    ['GET /people/sam', 'ADMINS'],
    [`GET /uploads/${pictureId}`, 'MEMBERS'],
    [`GET /uploads/${pictureId}/thumbnail`, 'MEMBERS'],
    ['GET /api/v1/users', 'ANYONE'],
    ['GET /api/v1/users/shy', 'MEMBERS'],
    ['PATCH /api/v1/users/mei', 'MEI', { location: 'Here' }],
  ]
}

export async function administration({ store }: Site): Promise<Row[]> {
  const invitation = await store.db.oneTimeLink.findFirstOrThrow({ where: { purpose: 'invitation' } })
  return only('ADMINS', [
    ['GET /admin'],
    ['POST /admin', { name: 'Ours' }],
    ['GET /admin/users'],
    ['POST /admin/users/lee', { admin: true }],
    ['POST /admin/users/lee/reset'],
    ['GET /admin/users/lee/delete'],
    ['POST /admin/users/lee/delete'],
    ['POST /admin/users'],
    [`POST /admin/invitations/${invitation.id}/revoke`],
    ['GET /admin/defaults'],
    ['GET /admin/defaults/groups'],
    ['GET /admin/defaults/users'],
    ['POST /api/v1/users', { username: 'new', password: PASSWORD }],
    ['PATCH /api/v1/users/sam/account', { suspended: false }],
    ['DELETE /api/v1/users/lee'],
  ])
}
